// One step of the branch and bound: bounds the envy of a case by Hall's condition or by a linear
// program, or else says how to branch. It keeps the best plan that it meets on the way.
import { range, sum } from "@rookcut/common";
import { evaluate } from "../model/evaluate.ts";
import { type Candidate, type Draft, ownersIn, type Problem } from "../model/problem.ts";
import { bottleneckAssignment } from "./bottleneck-assignment.ts";
import type { Boxes, EndRun } from "./boxes.ts";
import { BranchChooser, type RatedBranch } from "./branch-choice.ts";
import type { Branch, Case, CaseSplitter } from "./cases.ts";
import { EnvyBounds, levelWithinBlocks } from "./envy-bounds.ts";
import { MAX, operationsPerAgent, operationsPerStep } from "./limits.ts";
import { LinearCase } from "./linear-case.ts";

export interface Finding {
  /** `leaf` proves this of the case, but for rounding. Infinite if it proves the best plan's envy. */
  readonly bound: number;
  readonly leaf: string;
  /** What the checker counts for this case, at most. */
  readonly operations: number;
  /** How to go on, if the bound is below the target and no better plan was found. */
  readonly branch?: Branch | undefined;
}

/** A cut comes before an entry of the rota only if it removes so many times the uncertainty. */
const ROTA_FIRST = 4;
/**
 * A linear program costs about ten cuts, and branches on agents grow with their choices of group.
 * So a linear case is halved while they have more choices than this, down to a least uncertainty.
 */
const FEW_CHOICES = 12;
const LEAST_UNCERTAINTY = 0.002;
/** With so few steps to each run, halving reaches single points sooner than a program helps. */
const FEW_STEPS = 3n;
/** What a case costs besides its arithmetic. Like all the terms of `work`, these are estimates. */
const OVERHEAD = { bound: 5000, branch: 5000, program: 20_000 };

export class Examiner {
  readonly splitter: CaseSplitter;
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #envies: EnvyBounds;
  readonly #chooser: BranchChooser;
  #best: Candidate;
  #work = 0;

  constructor(problem: Problem, boxes: Boxes, splitter: CaseSplitter, best: Candidate) {
    this.splitter = splitter;
    this.#problem = problem;
    this.#boxes = boxes;
    this.#envies = new EnvyBounds(problem, boxes);
    this.#chooser = new BranchChooser(problem, boxes, splitter);
    this.#best = best;
    this.#envies.epsilon = best.epsilon;
  }

  get best(): Candidate {
    return this.#best;
  }

  get work(): number {
    return this.#work + this.#envies.work;
  }

  /** The Hall violator that keeps the envy of these slots and this rota from being less, with its blocks. */
  violatorIn({ slots, rota }: Draft): number[] {
    const owners = ownersIn(rota, this.#problem.cake.layers);
    const envies = this.#envies.at(owners, this.#boxes.pointOf(slots));
    levelWithinBlocks(this.#problem.blocks, envies, this.#problem.groups);
    return bottleneckAssignment(envies, this.#problem).violator.flatMap((i) =>
      this.splitter.blockOf(i),
    );
  }

  examine(current: Case, target: number): Finding {
    const { groups, cake } = this.#problem;
    const runs = this.#boxes.runs(current.box);
    const corners = runs.map((run) => this.#boxes.corners(run));
    // The checker reads the values of an agent's whole block, and for a sum her own once more.
    const operationsFor = (agents: readonly number[]) =>
      operationsPerStep(this.#problem) +
      operationsPerAgent(this.#problem, runs, corners) *
        (1 + sum(agents.map((i) => this.splitter.blockOf(i).length)));

    // Hall's condition, on each agent's least envy in each group, may be enough.
    this.#envies.bound(current, runs, corners);
    const {
      envy,
      violator: agents,
      work,
    } = bottleneckAssignment(this.#envies.least, this.#problem);
    const leaf = `crowd ${agents.join(" ")}`;
    const byHall = { bound: envy, leaf, operations: operationsFor(agents) };
    this.#work += OVERHEAD.bound + work + 100 * agents.length;
    if (envy >= target) return byHall;

    // Branch on the rota or at a bend, for as long as some value is not linear.
    const slots = current.owners.length;
    const entry = this.#chooser.entry(current, this.#envies);
    const bend = this.#chooser.cut(current, runs, corners, false);
    this.#work += OVERHEAD.branch + (entry ? 20 * cake.layers * slots * (groups + slots) : 0);
    const split =
      bend && (!entry || bend.uncertainty > ROTA_FIRST * entry.uncertainty) ? bend : entry;
    if (split) return { ...byHall, branch: split.branch };

    const halving = this.#chooser.cut(current, runs, corners, true);
    return { ...byHall, ...this.#linear(current, runs, target, halving, operationsFor) };
  }

  /** For a case in which all values are linear: a `sum`, a better plan, or a branch. */
  #linear(
    current: Case,
    runs: readonly EndRun[],
    target: number,
    halving: RatedBranch | undefined,
    operationsFor: (agents: readonly number[]) => number,
  ): Partial<Finding> {
    const [problem, boxes, envies] = [this.#problem, this.#boxes, this.#envies];
    const { groups, cake, timeline } = problem;
    const leastOf = (i: number, g: number) => envies.least[i * groups + g];
    const accepted = cake.measures.map((_, i) =>
      range(groups).filter((g) => leastOf(i, g) < target),
    );

    // Halve the box instead, if that is likely to be cheaper than a linear program.
    const choices = sum(
      accepted.map((options, i) => (cake.measures[i]?.scale ? options.length - 1 : 0)),
    );
    const coarse =
      timeline.rules.step &&
      runs.every(({ low, high }) => high - low <= FEW_STEPS * boxes.timeline.step);
    this.#work += 20 * envies.least.length;
    if (halving && (coarse || (choices > FEW_CHOICES && halving.uncertainty > LEAST_UNCERTAINTY))) {
      return { branch: halving.branch };
    }

    // Solve for the agents who have no choice. If they fall short of the target, place the others.
    const { epsilon } = this.#best;
    const linear = new LinearCase({ problem, boxes, envies }, current, runs, accepted, epsilon);
    const optimum = linear.relaxed();
    const bound =
      optimum && (optimum.envy.compare(epsilon) < 0 ? optimum.envy.toNumber() : Infinity);
    let finding: Partial<Finding> = { branch: halving?.branch };
    if (bound && bound >= target) {
      const { leaf, agents } = linear.program.step();
      // It holds only for an epsilon at which its agents accept no other group.
      const others = agents.flatMap((i) => range(groups).map((g) => leastOf(i, g)));
      finding = {
        bound: others.reduce(
          (least, envy) => (envy < target ? least : Math.min(least, envy)),
          bound,
        ),
        leaf,
        operations: leaf.length > MAX.sumCharacters ? Infinity : 2 * operationsFor(agents),
      };
    } else if (optimum && timeline.admits(boxes.slotsAt(optimum))) {
      const { draft, branch } = linear.regroup(optimum);
      finding = draft && this.#offer(draft) ? {} : { branch };
    }
    this.#work += OVERHEAD.program + linear.program.work;
    return finding;
  }

  /** Values a draft exactly, and keeps it if it has less envy than the best plan. */
  #offer(draft: Draft): boolean {
    const plan = evaluate(this.#problem, draft);
    this.#work += 5000 * this.#envies.least.length;
    if (plan.epsilon.compare(this.#best.epsilon) >= 0) return false;
    this.#best = plan;
    this.#envies.epsilon = plan.epsilon;
    return true;
  }
}
