// Starts near a solution, for many agents. A path takes a pivot for each agent who changes groups.
// Here Gauss–Newton steps balance a smoothed demand instead, and the smoothing is narrowed in steps.
import { list, type Random } from "@rookcut/common";
import { solveDamped } from "../../../../core/linear/cholesky.ts";
import type { StepCounter, Steps } from "../../../../core/run/budget.ts";
import type { Start } from "./chamber.ts";
import type { FloatValues } from "./float-values.ts";
import { type SearchSpace, SPAN } from "./search-space.ts";
import { type Excess, SmoothDemand } from "./smooth-demand.ts";
import { startAt } from "./starts.ts";

/** In spreads of the values. Wider is slower, but agents who are alike must not all choose one group. */
const FIRST_WIDTH = { typical: 0.6, common: 3 };
/** Narrowing faster takes fewer widths, and loses the solution more often. */
const NARROWING = 2.5;
/** The excess that counts as balanced, as a part of the change that narrowing brings anyway. */
const TOLERANCE = 0.3;
/** At one width. A fresh start is cheaper than more. */
const MOST_STEPS = 12;

/**
 * How far knives start from equal slots, in slots. The first start is close, since solutions found
 * from there tend to be even. Later ones are far apart, so as not to fail in the same way.
 */
const JITTER = { first: 0.1, later: 0.9 };
/** Agents left between groups, for each group: few enough to stop narrowing, and to try a path. */
const SHARED = { done: 1.5, near: 6 };
/** Below this width, floats cannot tell the values apart. */
const LEAST_WIDTH = 1e-12;
/** More damping takes safer and shorter steps. It falls after a gain, and rises after a loss. */
const DAMPING = { first: 1e-3, fall: 5, rise: 8, leastAfterLoss: 0.02 };
/** The part of its length that a slot may lose in one step. A warm start cannot cross a ridge. */
const MOST_LOSS = 0.8;

export class WarmStarts {
  /** How many points have been tried. Each counts as a pivot. */
  pointsTried = 0;
  readonly #space: SearchSpace;
  readonly #demand: SmoothDemand;
  readonly #random: Random;
  readonly #counter: StepCounter;

  constructor(space: SearchSpace, values: FloatValues, random: Random, counter: StepCounter) {
    this.#space = space;
    this.#demand = new SmoothDemand(space.problem, values);
    this.#random = random;
    this.#counter = counter;
  }

  /** `near` says that the smoothing was narrowed until few agents were left between groups. */
  *next(order: readonly number[]): Steps<{ start: Start; near: boolean }> {
    const q = order.length;
    const jitter = this.pointsTried === 0 ? JITTER.first : JITTER.later;
    const knives = list(q + 1, (k) => (k % q === 0 ? k : k + jitter * (this.#random.next() - 0.5)));
    let start = startAt(
      this.#space,
      order,
      knives.map((x) => Math.round((x / q) * SPAN)),
    );
    const { typical, common } = this.#demand.spreadsAt(start);
    let width = FIRST_WIDTH.typical * typical + FIRST_WIDTH.common * common;
    // Narrow the width until few agents are shared, or two widths could not be balanced.
    for (let misses = 0; ; width /= NARROWING) {
      let excess: Excess;
      [start, excess] = yield* this.#balance(start, width);
      if (!isBalanced(excess)) misses++;
      if (misses > 1 || excess.shared <= SHARED.done * q || width < LEAST_WIDTH) {
        return { start, near: excess.shared <= SHARED.near * q };
      }
    }
  }

  /** The method of Levenberg and Marquardt, at one width. */
  *#balance(start: Start, width: number): Steps<[Start, Excess]> {
    let excess = yield* this.#try(start, width);
    this.#demand.centreAt(start);
    for (
      let steps = 0, damping = DAMPING.first;
      steps < MOST_STEPS && !isBalanced(excess);
      steps++
    ) {
      const next = this.#moved(start, solveDamped(excess.equations, damping));
      const there = yield* this.#try(next, width);
      if (there.norm < excess.norm) {
        [start, excess] = [next, there];
        this.#demand.centreAt(start);
        damping /= DAMPING.fall;
      } else {
        damping = Math.max(DAMPING.rise * damping, DAMPING.leastAfterLoss);
      }
    }
    return [start, excess];
  }

  *#try(start: Start, width: number): Steps<Excess> {
    this.pointsTried++;
    this.#counter.steps++;
    yield;
    return this.#demand.excessAt(start, width);
  }

  /** By the step, or by as much of it as shortens no slot by more than `MOST_LOSS`. */
  #moved({ order, knives }: Start, step: Float64Array): Start {
    const moves = [0, ...step, 0].map((move) => move * SPAN || 0);
    let part = 1;
    for (let s = 0; s < order.length; s++) {
      const [room, loss] = [Math.max(knives[s + 1] - knives[s] - 2, 0), moves[s] - moves[s + 1]];
      if (loss > 0) part = Math.min(part, (MOST_LOSS * room) / loss);
    }
    const moved = knives.map((knife, k) => Math.round(knife + part * moves[k]));
    return startAt(this.#space, order, moved);
  }
}

const isBalanced = ({ norm, noise }: Excess) => norm <= TOLERANCE * noise;
