// Voters who answer through their own functions. A chooser picks among pieces, and a valuer puts a
// number on each. No valuer sees a piece twice.
import type { Division } from "@rookcut/common";
import { commonDenominator, list, quote, type Rational, refuse } from "@rookcut/common";
import { Envies, type Envy, envyOf } from "../../core/cake/envy.ts";
import { type Answers, Favourites } from "./answers.ts";
import { isEmpty, PreferenceOracle } from "./oracle.ts";
import type { CheckedAgent, ReadProblem } from "./read-problem.ts";
import {
  compareWorth,
  exactly,
  gather,
  plainPiece,
  readPicks,
  readWorth,
  type Worth,
} from "./replies.ts";

type Voter = CheckedAgent & { readonly voter: number };

export class FunctionOracle extends PreferenceOracle {
  readonly #problem: ReadProblem;
  readonly #choosers: readonly Voter[];
  readonly #valuers: readonly Voter[];
  /** What a piece is worth to each valuer. */
  readonly #worth = new Map<string, Worth[]>();

  constructor(problem: ReadProblem) {
    super(problem.setting);
    const voters = problem.voters.map((checked, voter) => ({ ...checked, voter }));
    this.#problem = problem;
    this.#choosers = voters.filter(({ agent }) => agent.choose);
    this.#valuers = voters.filter(({ agent }) => agent.value);
  }

  lipschitz(): Rational | undefined {
    return this.#problem.lipschitz;
  }

  who(voter: number): string {
    const { index, agent } = this.#problem.voters[voter];
    return `agents[${index}] (${quote(agent.name)})`;
  }

  onlyChooses(voter: number): boolean {
    return this.#problem.voters[voter].agent.choose !== undefined;
  }

  /** A chooser accepts just the groups that she chose somewhere on the simplex. */
  async envy(division: Division<Rational>, nearby: readonly Division<Rational>[]): Promise<Envies> {
    const envies = list<Envy | undefined>(this.setting.voters + 1, () => undefined);
    const worth = await this.#appraise(division);
    for (const [k, { index, scale }] of this.#valuers.entries()) {
      const values = worth.map((all) => exactly(all[k]));
      const unit = commonDenominator([...values, scale]);
      const integers = values.map((value) => value.numeratorOver(unit));
      envies[index] = envyOf(integers, scale.numeratorOver(unit));
    }
    const answers: Answers[] = [];
    for (const vertex of nearby) answers.push(await this.ask(vertex));
    for (const { index, voter } of this.#choosers) {
      const chosen = division.map((_, g) => answers.some((at) => at.prefers(voter, g)));
      envies[index] = { gaps: chosen.map((yes) => (yes ? 0n : undefined)), scale: 1n };
    }
    return new Envies(envies.length, division.length, (agent) => envies[agent]);
  }

  protected async query(pieces: Division<Rational>): Promise<Favourites> {
    const favourites = new Favourites(this.setting.voters, pieces.length);
    // A valuer's favourites are the pieces of the greatest worth.
    const worth = await this.#appraise(pieces);
    for (const [k, { voter }] of this.#valuers.entries()) {
      let most = worth[0][k];
      for (const all of worth) if (compareWorth(all[k], most) > 0) most = all[k];
      for (let piece = 0; piece < worth.length; piece++) {
        if (compareWorth(worth[piece][k], most) === 0) favourites.mark(voter, piece);
      }
    }

    // The choosers are all asked at once.
    const shown = Object.freeze(pieces.map(plainPiece));
    const empty = pieces.flatMap((piece, index) => (isEmpty(piece) ? index : []));
    const asked = this.#choosers.map(({ agent }) => agent.choose?.(shown));
    for (const [k, reply] of (await gather(asked, this.setting.budget)).entries()) {
      const { index, voter } = this.#choosers[k];
      for (const pick of readPicks(reply, index, pieces.length)) {
        // Nobody can tell two empty pieces apart.
        for (const piece of empty.includes(pick) ? empty : [pick]) favourites.mark(voter, piece);
      }
    }
    return favourites;
  }

  /** `worth[piece][valuer]`. */
  async #appraise(pieces: Division<Rational>): Promise<Worth[][]> {
    const worth: Worth[][] = [];
    for (const piece of this.#valuers.length > 0 ? pieces : []) {
      const key = piece.join(";");
      let known = this.#worth.get(key);
      if (!known) {
        const shown = plainPiece(piece);
        const asked = this.#valuers.map(({ agent }) => agent.value?.(shown));
        const replies = await gather(asked, this.setting.budget);
        known = replies.map((reply, k) => readWorth(reply, this.#valuers[k].index));
        this.#worth.set(key, known);
      }
      worth.push(known);
    }
    // Envy is a share of the scale, so with a scale of 0 any envy would count as none.
    for (const [k, { agent, index, scale }] of this.#valuers.entries()) {
      if (scale.sign !== 0 || worth.every((all) => compareWorth(all[k], worth[0][k]) === 0))
        continue;
      refuse(
        `agents[${index}].scale`,
        `it is 0, but ${quote(agent.name)} values two pieces differently; give a positive scale`,
      );
    }
    return worth;
  }
}
