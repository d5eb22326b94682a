// Branch and bound over rotas, slots and groups. docs/specification.md gives the proofs that it writes.

import type { Plan } from "@rookcut/common";
import { decimal, type Listeners, NotFoundError, Rational, tell } from "@rookcut/common";
import type { Measure } from "../../core/cake/cake.ts";
import { evaluate } from "../model/evaluate.ts";
import type { Candidate, Problem } from "../model/problem.ts";
import { Boxes } from "./boxes.ts";
import { CaseSplitter } from "./cases.ts";
import { Examiner } from "./examine.ts";
import { operationsPerAgent } from "./limits.ts";
import { ProofTree } from "./tree.ts";

export interface Proved {
  readonly best: Candidate;
  readonly lowerBound: NonNullable<Plan["lowerBound"]>;
  /** Whether a time limit ended it. */
  readonly stopped: boolean;
}

/**
 * With no time limit and an effort of 1: about half a minute, since work counts operations of about
 * a nanosecond. Judge a change to any constant of the prover by `npm run bench:bound`.
 */
const MAX_WORK = 3e10;
/**
 * With no bound yet, the prover looks at its pace after this part of the work, and after each doubling. It
 * gives up if at that pace any bound would take so many times the limit.
 */
const HOPELESS = { from: 1 / 20, times: 100 };
/** The work between two looks at the clock. Each starts again from the root, so less is slower. */
const CHUNK = 2e7;
/** A single case may cost this much, since it cannot be interrupted. */
const MAX_CASE_WORK = 4e8;
/** Proofs from only some of the agents: how many are tried, and the part of the work for each. */
const TRIES = 3;
const TRY_WORK = 1 / 100;

/**
 * Returns a plan that is at least as good as the given one, and the greatest bound that it could
 * prove on the envy of all plans.
 */
export async function prove(
  problem: Problem,
  given: Candidate,
  listeners: Listeners,
): Promise<Proved> {
  const trivial = { epsilon: "0", proof: { steps: [] } };
  if (given.epsilon.sign === 0) return { best: given, lowerBound: trivial, stopped: false };
  const boxes = Boxes.of(problem.timeline.rules, problem.cake.time);
  if (!boxes || workOfCase(problem, boxes) > MAX_CASE_WORK) {
    tell(listeners, {
      cause: "this instance is too large to try a proof, so the lower bound is 0",
    });
    return { best: given, lowerBound: trivial, stopped: false };
  }

  const prover = new Prover(problem, boxes, given);
  let stopped = false;
  try {
    await prover.run();
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
    stopped = true;
  }
  const { best, tree } = prover;
  if (tree.proved.sign === 0) return { best, lowerBound: trivial, stopped };
  const proof = { tick: `${boxes.timeline.moment(1n)}`, steps: tree.steps() };
  return { best, lowerBound: { epsilon: `${tree.proved}`, proof }, stopped };
}

class Prover {
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #splitter: CaseSplitter;
  readonly #examiner: Examiner;
  readonly #trees: ProofTree[] = [];

  constructor(problem: Problem, boxes: Boxes, given: Candidate) {
    this.#problem = problem;
    this.#boxes = boxes;
    this.#splitter = new CaseSplitter(problem, boxes);
    this.#examiner = new Examiner(problem, boxes, this.#splitter, given);
  }

  get best(): Candidate {
    return this.#examiner.best;
  }

  /** The first of the trees that prove the most. */
  get tree(): ProofTree {
    return this.#trees.reduce((a, b) => (b.proved.compare(a.proved) > 0 ? b : a));
  }

  /**
   * A bound for some agents, with the others indifferent, holds for all. If a few are the cause of
   * the envy, that proof is short, can be put in words, and is within reach on large instances too.
   */
  async run(): Promise<void> {
    const { cake, budget, effort } = this.#problem;
    const few = new Set<number>();
    for (let [tries, last] = [0, this.best]; tries < TRIES; tries++) {
      const before = few.size;
      for (const agent of this.#examiner.violatorIn(last)) few.add(agent);
      if (few.size === before || few.size === cake.measures.length) break;
      const problem = onlyFor(few, this.#problem);
      const examiner = new Examiner(
        problem,
        this.#boxes,
        this.#splitter,
        evaluate(problem, this.best),
      );
      await this.#grow(examiner, TRY_WORK * MAX_WORK * effort);
      if (this.tree.proved.equals(this.best.epsilon)) return;
      last = examiner.best;
    }
    await this.#grow(this.#examiner, budget.timed ? Infinity : MAX_WORK * effort);
  }

  /** Grows a new tree until it proves its examiner's best plan, meets a limit, or looks hopeless. */
  async #grow(examiner: Examiner, maxWork: number): Promise<void> {
    const { budget } = this.#problem;
    const tree = new ProofTree(examiner);
    const percent = (share: Rational) => `${decimal(share.times(Rational.of(100)), 2)}%`;
    this.#trees.push(tree);
    let [nextLook, progressBefore] = [HOPELESS.from * maxWork, Infinity];
    while (!tree.full && tree.work < maxWork) {
      if (this.tree.proved.compare(examiner.best.epsilon) >= 0) return;
      tree.grow(Math.min(tree.work + CHUNK, maxWork));
      if (tree.work >= nextLook && tree.proved.sign === 0) {
        const pace = (tree.progress - progressBefore) / (nextLook / 2);
        if (pace >= 0 && pace * HOPELESS.times * maxWork < 1) return;
        [nextLook, progressBefore] = [2 * nextLook, tree.progress];
      }
      if (!budget.due) continue;
      await budget.checkpoint(
        `envy ${percent(this.best.epsilon)}, proved ${percent(this.tree.proved)}`,
      );
    }
  }
}

/** The same problem, with all other agents indifferent. */
function onlyFor(agents: ReadonlySet<number>, problem: Problem): Problem {
  const { cake } = problem;
  const { length } = (cake.measures[0] as Measure).totals;
  const indifferent = { totals: new Float64Array(length), scale: 0n };
  const measures = cake.measures.map((measure, i) => (agents.has(i) ? measure : indifferent));
  return { ...problem, cake: { ...cake, measures } };
}

/** Valuing the whole box for everyone, and assigning them one by one. */
function workOfCase(problem: Problem, boxes: Boxes): number {
  const agents = problem.cake.measures.length;
  const runs = boxes.runs(boxes.whole());
  const corners = runs.map((run) => boxes.corners(run));
  return agents * (operationsPerAgent(problem, runs, corners) + agents * problem.groups);
}
