import { range, sum } from "@rookcut/common";
import { evaluate } from "../model/evaluate.ts";
import { type Candidate, type Draft, ownersIn, type Problem } from "../model/problem.ts";
import type { Boxes, Run } from "./boxes.ts";
import type { Branch, Case, Cases } from "./cases.ts";
import { leastCrowded } from "./crowd.ts";
import { EnvyBounds, shareWithin } from "./envies.ts";
import { MAX, operationsPerAgent, operationsPerStep } from "./limits.ts";
import { LinearCase } from "./linear-case.ts";
import { type Split, Splits } from "./splits.ts";

export interface Finding {
  /** `leaf` proves this of the case, but for rounding. Infinite if it proves the best plan's envy. */
  readonly bound: number;
  readonly leaf: string;
  /** What the checker counts for this case, at most. */
  readonly operations: number;
  /** How to go on, if the bound is below the target and no better plan was found. */
  readonly branch?: Branch | undefined;
}

/** A cut comes before an entry of the rota only if it settles so many times as much. */
const ROTA_FIRST = 4;
/**
 * A linear program costs about ten cuts, and branches on agents grow with their choices of group.
 * So a linear case is halved while they have more choices than this, down to a least doubt.
 */
const FEW_CHOICES = 12;
const LEAST_DOUBT = 0.002;
/** With so few steps to each run, halving reaches single places sooner than a program helps. */
const FEW_STEPS = 3n;
/** What a case costs besides its arithmetic, in the units of work. */
const OVERHEAD = { bound: 5000, branch: 5000, program: 20_000 };

/** Bounds the envy of one case at a time, and keeps the best plan that it meets. */
export class Examiner {
  readonly cases: Cases;
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #envies: EnvyBounds;
  readonly #splits: Splits;
  #best: Candidate;
  #work = 0;

  constructor(problem: Problem, boxes: Boxes, cases: Cases, best: Candidate) {
    this.cases = cases;
    this.#problem = problem;
    this.#boxes = boxes;
    this.#envies = new EnvyBounds(problem, boxes);
    this.#splits = new Splits(problem, boxes, cases);
    this.#best = best;
    this.#envies.epsilon = best.epsilon;
  }

  get best(): Candidate {
    return this.#best;
  }

  get work(): number {
    return this.#work + this.#envies.work;
  }

  /** Those who keep the envy of these slots and this rota from being less, with their blocks. */
  crowdIn({ slots, rota }: Draft): number[] {
    const owners = ownersIn(rota, this.#problem.cake.layers);
    const envies = this.#envies.at(owners, this.#boxes.pointOf(slots));
    shareWithin(this.#problem.blocks, envies, this.#problem.groups);
    return leastCrowded(envies, this.#problem).agents.flatMap((i) => this.cases.blockOf(i));
  }

  examine(current: Case, target: number): Finding {
    const { groups, cake } = this.#problem;
    const runs = this.#boxes.runs(current.box);
    const corners = runs.map((run) => this.#boxes.corners(run));
    // The checker reads the values of an agent's whole block, and for a sum her own once more.
    const operationsFor = (agents: readonly number[]) =>
      operationsPerStep(this.#problem) +
      operationsPerAgent(this.#problem, runs, corners) *
        (1 + sum(agents.map((i) => this.cases.blockOf(i).length)));

    this.#envies.bound(current, runs, corners);
    const { envy, agents, work } = leastCrowded(this.#envies.least, this.#problem);
    const leaf = `crowd ${agents.join(" ")}`;
    const crowded = { bound: envy, leaf, operations: operationsFor(agents) };
    this.#work += OVERHEAD.bound + work + 100 * agents.length;
    if (envy >= target) return crowded;

    const slots = current.owners.length;
    const entry = this.#splits.entry(current, this.#envies);
    const bend = this.#splits.cut(current, runs, corners, false);
    this.#work += OVERHEAD.branch + (entry ? 20 * cake.layers * slots * (groups + slots) : 0);
    const split = bend && (!entry || bend.doubt > ROTA_FIRST * entry.doubt) ? bend : entry;
    if (split) return { ...crowded, branch: split.branch };

    const halving = this.#splits.cut(current, runs, corners, true);
    return { ...crowded, ...this.#linear(current, runs, target, halving, operationsFor) };
  }

  #linear(
    current: Case,
    runs: readonly Run[],
    target: number,
    halving: Split | undefined,
    operationsFor: (agents: readonly number[]) => number,
  ): Partial<Finding> {
    const [problem, boxes, envies] = [this.#problem, this.#boxes, this.#envies];
    const { groups, cake, timeline } = problem;
    const leastOf = (i: number, g: number) => envies.least[i * groups + g];
    const accepted = cake.measures.map((_, i) =>
      range(groups).filter((g) => leastOf(i, g) < target),
    );
    const choices = sum(accepted.map((own, i) => (cake.measures[i]?.scale ? own.length - 1 : 0)));
    const coarse =
      timeline.rules.step &&
      runs.every(({ low, high }) => high - low <= FEW_STEPS * boxes.timeline.step);
    this.#work += 20 * envies.least.length;
    if (halving && (coarse || (choices > FEW_CHOICES && halving.doubt > LEAST_DOUBT))) {
      return { branch: halving.branch };
    }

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

  #offer(draft: Draft): boolean {
    const plan = evaluate(this.#problem, draft);
    this.#work += 5000 * this.#envies.least.length;
    if (plan.epsilon.compare(this.#best.epsilon) >= 0) return false;
    this.#best = plan;
    this.#envies.epsilon = plan.epsilon;
    return true;
  }
}
