import { type Rational, range } from "@rookcut/common";
import { type Draft, type Problem, rotaOf } from "../model/problem.ts";
import type { Boxes, Run } from "./boxes.ts";
import type { Branch, Case } from "./cases.ts";
import { leastCrowded } from "./crowd.ts";
import { type EnvyBounds, shareWithin } from "./envies.ts";
import { EnvyProgram, type Optimum } from "./program.ts";

/** Floats tell envies apart only if they differ by more than this. */
const TOLERANCE = 1e-12;
/** Rows that join the program at a time. It stays small, and most are never needed. */
const NEW_ROWS = 2;

/**
 * A case in which the rota is decided and each end stays in one cell, so that all values are linear.
 * The agents who accept one group alone give a linear program. The others are left to branches.
 */
export class LinearCase {
  readonly program: EnvyProgram;
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #envies: EnvyBounds;
  readonly #owners: Case["owners"];
  readonly #accepted: readonly (readonly number[])[];
  readonly #epsilon: Rational;

  constructor(
    { problem, boxes, envies }: { problem: Problem; boxes: Boxes; envies: EnvyBounds },
    current: Case,
    runs: readonly Run[],
    accepted: readonly (readonly number[])[],
    epsilon: Rational,
  ) {
    this.program = new EnvyProgram(problem, boxes, current, runs);
    this.#problem = problem;
    this.#boxes = boxes;
    this.#envies = envies;
    this.#owners = current.owners;
    this.#accepted = accepted;
    this.#epsilon = epsilon;
  }

  /** The least envy of those who accept one group alone. It stops on reaching epsilon. */
  relaxed(): Optimum | undefined {
    return this.#minimise(this.#accepted.map((own) => (own.length === 1 ? own[0] : -1)));
  }

  /** From slots that keep the rules: a plan that looks better than epsilon, and a branch for if not. */
  regroup(at: Optimum): { draft?: Draft; branch: Branch | undefined } {
    const { groups, blocks, timeline } = this.#problem;
    const accepted = this.#accepted;
    const envies = this.#envies
      .at(this.#owners, at)
      .map((envy, k) => (accepted[Math.floor(k / groups)].includes(k % groups) ? envy : Infinity));
    shareWithin(blocks, envies, groups);
    const { envy, agents, groupOf, work } = leastCrowded(envies, this.#problem);
    this.program.work += work;

    // One of the crowd must go where she envies at these slots. Either child rules that out.
    const free = (among: readonly number[]) => among.filter((i) => accepted[i].length > 1);
    const candidates = free(agents).length > 0 ? free(agents) : free(range(accepted.length));
    let [branch, worst]: [Branch | undefined, number] = [undefined, -1];
    for (const i of candidates) {
      for (const g of accepted[i]) {
        const own = envies[i * groups + g];
        if (own > worst) [branch, worst] = [["agent", i, g], own];
      }
    }
    if (branch && envy >= this.#epsilon.toNumber() - TOLERANCE) return { branch };

    const tied = brokenTie(this.#problem, groupOf);
    if (tied !== undefined) return { branch: ["agent", tied, groupOf[tied]] };
    const slots = this.#boxes.slotsAt(timeline.rules.step ? at : (this.#minimise(groupOf) ?? at));
    return { draft: { slots, rota: rotaOf(this.#owners, groups), assignments: [groupOf] }, branch };
  }

  /** For the agents whose group is not −1. */
  #minimise(groupOf: readonly number[]): Optimum | undefined {
    const { program } = this;
    const { groups } = this.#problem;
    for (;;) {
      const optimum = program.solve();
      if (!optimum || optimum.envy.compare(this.#epsilon) >= 0) return optimum;
      const envies = this.#envies.at(this.#owners, optimum);
      const envyOf = (i: number) => (groupOf[i] < 0 ? 0 : envies[i * groups + groupOf[i]]);
      const level = optimum.envy.toNumber() + TOLERANCE;
      const added = range(groupOf.length)
        .filter((i) => envyOf(i) > level)
        .sort((i, j) => envyOf(j) - envyOf(i))
        .slice(0, NEW_ROWS)
        .map((i) => program.count(i, groupOf[i], envies.indexOf(0, i * groups) - i * groups));
      if (added.includes(true)) continue;
      if (groupOf.includes(-1)) return optimum;
      // With everyone placed no branch is left, so floats must not have the last word.
      for (const [i, own] of groupOf.entries()) {
        for (const other of range(groups)) if (other !== own) program.count(i, own, other);
      }
      return program.solve();
    }
  }
}

/** An agent who is not with her block, or is with one whom she must be apart from. */
function brokenTie({ blocks, rules: { apart } }: Problem, groupOf: readonly number[]) {
  const split = blocks.find((block) => block.some((i) => groupOf[i] !== groupOf[block[0]]));
  const meets = (agents: readonly number[]) =>
    agents.filter((i) => agents.some((j) => j !== i && groupOf[j] === groupOf[i]));
  return split ? split[0] : apart.flatMap(meets).at(0);
}
