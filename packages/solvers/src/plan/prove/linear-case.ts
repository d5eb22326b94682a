// A case in which the rota is decided and each end stays in one cell, so that all values are linear.
// The agents who accept one group alone give a linear program. The others are left to branches.
import { type Rational, range } from "@rookcut/common";
import { type Draft, type Problem, rotaOf } from "../model/problem.ts";
import { bottleneckAssignment } from "./bottleneck-assignment.ts";
import type { Boxes, EndRun } from "./boxes.ts";
import type { Branch, Case } from "./cases.ts";
import { type EnvyBounds, levelWithinBlocks } from "./envy-bounds.ts";
import { EnvyProgram, type Optimum } from "./envy-program.ts";

/** Floats tell envies apart only if they differ by more than this. */
const TOLERANCE = 1e-12;
/** Rows that join the program at a time. It stays small, and most are never needed. */
const NEW_ROWS = 2;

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
    runs: readonly EndRun[],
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
    return this.#minimise(this.#accepted.map((groups) => (groups.length === 1 ? groups[0] : -1)));
  }

  /** From slots that keep the rules: a plan that looks better than epsilon, and a branch for if not. */
  regroup(at: Optimum): { draft?: Draft; branch: Branch | undefined } {
    const { groups, blocks, timeline } = this.#problem;
    const accepted = this.#accepted;
    const envies = this.#envies
      .at(this.#owners, at)
      .map((envy, k) => (accepted[Math.floor(k / groups)].includes(k % groups) ? envy : Infinity));
    levelWithinBlocks(blocks, envies, groups);
    const { envy, violator, groupOf, work } = bottleneckAssignment(envies, this.#problem);
    this.program.work += work;

    // Branch on the agent and group with the most envy in the Hall violator. Both children exclude
    // the program's present solution.
    const free = (among: readonly number[]) => among.filter((i) => accepted[i].length > 1);
    const candidates = free(violator).length > 0 ? free(violator) : free(range(accepted.length));
    let [branch, worst]: [Branch | undefined, number] = [undefined, -1];
    for (const i of candidates) {
      for (const g of accepted[i]) {
        const there = envies[i * groups + g];
        if (there > worst) [branch, worst] = [["agent", i, g], there];
      }
    }
    if (branch && envy >= this.#epsilon.toNumber() - TOLERANCE) return { branch };

    // The assignment looks better. It ignores `together` and `apart`, so branch if it breaks them.
    const misplaced = misplacedAgent(this.#problem, groupOf);
    if (misplaced !== undefined) return { branch: ["agent", misplaced, groupOf[misplaced]] };
    const slots = this.#boxes.slotsAt(timeline.rules.step ? at : (this.#minimise(groupOf) ?? at));
    return { draft: { slots, rota: rotaOf(this.#owners, groups), assignments: [groupOf] }, branch };
  }

  /** The least envy of the agents whose group is not −1. Their rows are added as they are broken. */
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
        .map((i) => program.addEnvy(i, groupOf[i], envies.indexOf(0, i * groups) - i * groups));
      if (added.includes(true)) continue;
      if (groupOf.includes(-1)) return optimum;
      // With everyone placed no branch is left, so floats must not have the last word.
      for (const [i, ownGroup] of groupOf.entries()) {
        for (const other of range(groups))
          if (other !== ownGroup) program.addEnvy(i, ownGroup, other);
      }
      return program.solve();
    }
  }
}

/** An agent who is not with her block, or is with one whom she must be apart from. */
function misplacedAgent({ blocks, rules: { apart } }: Problem, groupOf: readonly number[]) {
  const split = blocks.find((block) => block.some((i) => groupOf[i] !== groupOf[block[0]]));
  const meets = (agents: readonly number[]) =>
    agents.filter((i) => agents.some((j) => j !== i && groupOf[j] === groupOf[i]));
  return split ? split[0] : apart.flatMap(meets).at(0);
}
