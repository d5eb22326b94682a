// Checks a proof that no plan has envy below epsilon. docs/specification.md gives the format.
import type { Fraction } from "mathjs";
import { show } from "../read/errors.ts";
import type { BoundReason, Failure } from "../verdict.ts";
import { Case } from "./case.ts";
import { Ends, max } from "./ends.ts";
import { type Context, type EnvyRow, Leaf, type LinkRow } from "./leaves.ts";
import { checkLimit, demand, FalseStep, slownessOf } from "./limits.ts";
import type { BoundProblem } from "./problem.ts";
import type { LowerBound, Proof } from "./read.ts";
import { Reasons } from "./reason.ts";
import { Valuer } from "./values.ts";

/** The rule `lower-bound`. Some plan must keep the problem's rules, so that they are consistent. */
export function checkLowerBound({ problem, epsilon, proof }: LowerBound): {
  failures: Failure[];
  reason: BoundReason | null;
} {
  const walk = new Walk(problem, proof);
  try {
    // No plan has envy below 0, which needs no step.
    if (epsilon.gt(0)) walk.all(epsilon);
    walk.finish();
    return { failures: [], reason: walk.reasons.short() };
  } catch (error) {
    if (!(error instanceof FalseStep)) throw error;
    const message = `the proof of the lower bound fails${walk.place}: ${error.message}`;
    return { failures: [{ rule: "lower-bound", message }], reason: null };
  }
}

class Walk {
  readonly reasons: Reasons;
  readonly #problem: BoundProblem;
  readonly #proof: Proof;
  #at = -1;
  #operations = 0;
  /** What an operation on the numbers of this problem counts as. */
  #slowness = 1;

  constructor(problem: BoundProblem, proof: Proof) {
    this.reasons = new Reasons(problem);
    this.#problem = problem;
    this.#proof = proof;
  }

  get place(): string {
    const step = this.#proof.steps[this.#at];
    return step === undefined ? "" : ` at steps[${this.#at}], ${show(step)}`;
  }

  all(epsilon: Fraction): void {
    const ends = new Ends(this.#problem, this.#proof.tick);
    const valuer = new Valuer(this.#problem, ends.time);
    const scales = this.#problem.instance.agents.map((_, agent) => valuer.scale(agent));
    const farthest = ends.time.reduce((most, time) => max(most, max(time, -time)), 0n);
    this.#slowness = slownessOf(scales.reduce(max) * valuer.unit * farthest);
    const spend = (operations: number) => this.#spend(operations);
    const context = { ends, valuer, epsilon, reasons: this.reasons, spend };
    this.#prove(context, new Case(this.#problem, ends), 0);
  }

  finish(): void {
    demand(++this.#at === this.#proof.steps.length, "no case is left for it");
  }

  #prove(context: Context, current: Case, depth: number): void {
    checkLimit("levels of branches", depth);
    demand(++this.#at < this.#proof.steps.length, "it ends with a case left open");
    for (const _ of this.#step(context, current)) this.#prove(context, current, depth + 1);
  }

  /** Checks the current step, and returns its children. */
  #step(context: Context, current: Case): Iterable<void> {
    const { instance, groups, rules } = this.#problem;
    const [kind, ...words] = this.#proof.steps[this.#at].split(" ");
    const agent = (word: string) => indexIn(word, "agent", instance.agents.length);
    const group = (word: string) => indexIn(word, "group", groups);
    this.#spend(rules.slots * instance.layers.length + groups * groups);

    if (kind === "cut") {
      return current.cut(indexIn(words[0], "end", context.ends.count), BigInt(words[1]));
    }
    if (kind === "rota") {
      const layer = indexIn(words[0], "layer", instance.layers.length);
      const slot = indexIn(words[1], "slot", rules.slots);
      demand(current.owners[layer][slot] === undefined, "that entry is already decided");
      return current.rota(layer, slot);
    }
    if (kind === "agent") {
      this.#spend((instance.agents.length + rules.apart.length) * groups);
      this.reasons.placed(current.twinsOf(agent(words[0])));
      return current.agent(agent(words[0]), group(words[1]));
    }
    const leaf = new Leaf(context, current);
    if (kind === "crowd") {
      const agents = [...new Set(words.map(agent))];
      this.reasons.crowded(agents, leaf.crowd(agents));
      return [];
    }
    // A row that stands several times is one row, with the sum of their weights.
    const envies = new Map<string, EnvyRow>();
    const links: LinkRow[] = [];
    for (const word of words) {
      const [factor, ...of] = word.split(/[*:]/);
      const weight = BigInt(factor);
      if (of.length === 1) {
        links.push({ weight, end: indexIn(of[0], "link", 2 * rules.slots - 1) });
        continue;
      }
      const row = { agent: agent(of[0]), own: group(of[1]), other: group(of[2]) };
      const key = `${row.agent}:${row.own}:${row.other}`;
      envies.set(key, { ...row, weight: weight + (envies.get(key)?.weight ?? 0n) });
    }
    leaf.sum([...envies.values()], links);
    this.reasons.summed();
    return [];
  }

  #spend(operations: number): void {
    this.#operations += operations * this.#slowness;
    checkLimit("operations", this.#operations);
  }
}

function indexIn(word: string, what: string, count: number): number {
  if (Number(word) >= count) throw new FalseStep(`there is no ${what} ${word}`);
  return Number(word);
}
