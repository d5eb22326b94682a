// Section 2 of the paper: preferences are known only by asking which piece of a division an agent
// likes best. The label searches see the agents through this class alone.
import type { Division } from "@rookcut/common";
import { type Rational, range } from "@rookcut/common";
import type { Envies } from "../../core/cake/envy.ts";
import { LimitReached } from "../../core/run/budget.ts";
import type { DivisionTask } from "../task.ts";
import { Answers, type Favourites } from "./answers.ts";

/** All that a label search knows before it asks. */
export interface Setting extends Omit<DivisionTask, "cake"> {
  readonly layers: number;
  readonly span: readonly [Rational, Rational];
  /** The n − 1 agents who are asked: all but the birthday agent, or else all but the last. */
  readonly voters: number;
}

/** Every answer is kept, so memory sets these. */
const MOST_QUERIES = 500_000;
const MOST_ANSWERS = 2_000_000_000;

/** The voters' preferences. A query shows them one division; it is counted, and never repeated. */
export abstract class PreferenceOracle {
  readonly setting: Setting;
  readonly mostQueries: number;
  readonly #favourites = new Map<string, Favourites>();
  readonly #knifeNumbers = new Map<string, number>();

  constructor(setting: Setting) {
    this.setting = setting;
    const answers = setting.voters * Math.ceil(setting.groups / 8);
    this.mostQueries = Math.min(MOST_QUERIES, Math.floor(MOST_ANSWERS / answers));
  }

  /** The paper's K, on a span of length 1 and in shares of scale, where it is known. */
  abstract lipschitz(): Rational | undefined;

  /** How a message names a voter. */
  abstract who(voter: number): string;

  /** Whether a voter has only a choice function, and no valuation. */
  abstract onlyChooses(voter: number): boolean;

  /** Everyone's envy at one vertex. `nearby` is the rest of the simplex. */
  abstract envy(
    division: Division<Rational>,
    nearby: readonly Division<Rational>[],
  ): Promise<Envies>;

  /** Asks every voter. The pieces come in `showingOrder`. */
  protected abstract query(pieces: Division<Rational>): Favourites | Promise<Favourites>;

  /** Divisions that differ only in the groups' names are one query. */
  async ask(division: Division<Rational>): Promise<Answers> {
    const { budget, counter } = this.setting;
    const shown = showingOrder(division);
    const pieces = shown.map((group) => division[group]);
    const key = this.#key(pieces);
    let favourites = this.#favourites.get(key);
    if (!favourites) {
      if (this.#favourites.size >= this.mostQueries) {
        throw new LimitReached(`the limit of ${this.mostQueries} queries`);
      }
      if (budget.due) await budget.checkpoint("asking the agents");
      counter.steps++;
      favourites = await this.query(pieces);
      this.#favourites.set(key, favourites);
    }
    return new Answers(favourites, shown);
  }

  /** A short name for a query. Each layer is covered once, so the ends of the intervals are enough. */
  #key(pieces: Division<Rational>): string {
    const numbers = new Map<Rational, number>();
    const numberOf = (knife: Rational) => {
      if (!numbers.has(knife)) {
        const text = `${knife}`;
        if (!this.#knifeNumbers.has(text)) this.#knifeNumbers.set(text, this.#knifeNumbers.size);
        numbers.set(knife, this.#knifeNumbers.get(text) as number);
      }
      return numbers.get(knife);
    };
    return pieces.map((piece) => piece.map(([only]) => only && numberOf(only[1]))).join();
  }
}

export function isEmpty(piece: readonly (readonly unknown[])[]): boolean {
  return piece.every((layer) => layer.length === 0);
}

/**
 * The groups in an order that does not depend on their names: by the first layer that they have
 * time in, then by when that time starts. Empty pieces come last.
 */
export function showingOrder(division: Division<Rational>): number[] {
  const first = division.map((piece) => piece.findIndex((layer) => layer.length > 0));
  const start = (group: number) => division[group][first[group]][0][0];
  return range(division.length).sort((a, b) =>
    first[a] < 0 || first[b] < 0
      ? first[b] - first[a]
      : first[a] - first[b] || start(a).compare(start(b)),
  );
}
