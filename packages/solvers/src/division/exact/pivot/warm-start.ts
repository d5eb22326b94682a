import { list, type Random } from "@rookcut/common";
import { solveDamped } from "../../../core/linear/cholesky.ts";
import type { Budget, Steps } from "../../../core/run/budget.ts";
import type { Start } from "./chamber.ts";
import type { FloatValues } from "./float-values.ts";
import { type SearchSpace, SPAN } from "./search-space.ts";
import { type Excess, SmoothDemand } from "./smooth-demand.ts";
import { startAt } from "./starts.ts";

/** In spreads of the values. Wider is slower, but agents who are alike must not all choose one group. */
const FIRST_WIDTH = { typical: 0.6, common: 3 };
/** Narrowing faster takes fewer widths, and loses the solution more often. */
const NARROWING = 2.5;
/** As a part of the change that the next narrowing brings anyway. */
const TOLERANCE = 0.3;
/** At one width. A fresh start is cheaper than more. */
const MOST_STEPS = 12;

/**
 * Starts near a solution, for many agents. A path takes a pivot for each agent who changes groups;
 * here Gauss–Newton steps balance a smoothed demand, and the smoothing is narrowed step by step.
 */
export class WarmStarts {
  /** How many points have been tried. Each counts as a pivot. */
  work = 0;
  readonly #space: SearchSpace;
  readonly #demand: SmoothDemand;
  readonly #random: Random;
  readonly #budget: Budget;

  constructor(space: SearchSpace, values: FloatValues, random: Random, budget: Budget) {
    this.#space = space;
    this.#demand = new SmoothDemand(space.problem, values);
    this.#random = random;
    this.#budget = budget;
  }

  /** `near` says that the smoothing was narrowed until few agents were left between groups. */
  *next(order: readonly number[]): Steps<{ start: Start; near: boolean }> {
    const q = order.length;
    // The first is close to equal slots, since solutions found from there tend to be even.
    const jitter = this.work === 0 ? 0.1 : 0.9;
    const knives = list(q + 1, (k) => (k % q === 0 ? k : k + jitter * (this.#random.next() - 0.5)));
    let start = startAt(
      this.#space,
      order,
      knives.map((x) => Math.round((x / q) * SPAN)),
    );
    const { typical, common } = this.#demand.spreadsAt(start);
    let width = FIRST_WIDTH.typical * typical + FIRST_WIDTH.common * common;
    for (let misses = 0; ; width /= NARROWING) {
      let excess: Excess;
      [start, excess] = yield* this.#balance(start, width);
      if (!isBalanced(excess)) misses++;
      if (misses > 1 || excess.shared <= 1.5 * q || width < 1e-12) {
        return { start, near: excess.shared <= 6 * q };
      }
    }
  }

  /** The method of Levenberg and Marquardt, at one width. */
  *#balance(start: Start, width: number): Steps<[Start, Excess]> {
    let excess = yield* this.#try(start, width);
    this.#demand.settleAt(start);
    for (let steps = 0, damping = 1e-3; steps < MOST_STEPS && !isBalanced(excess); steps++) {
      const next = this.#moved(start, solveDamped(excess.equations, damping));
      const there = yield* this.#try(next, width);
      if (there.norm < excess.norm) {
        [start, excess] = [next, there];
        this.#demand.settleAt(start);
        damping /= 5;
      } else {
        damping = Math.max(8 * damping, 0.02);
      }
    }
    return [start, excess];
  }

  *#try(start: Start, width: number): Steps<Excess> {
    this.work++;
    this.#budget.steps++;
    yield;
    return this.#demand.excessAt(start, width);
  }

  /** By the step, or by as much of it as leaves every slot a fifth of its length. */
  #moved({ order, knives }: Start, step: Float64Array): Start {
    const moves = [0, ...step, 0].map((move) => move * SPAN || 0);
    let part = 1;
    for (let s = 0; s < order.length; s++) {
      const [room, loss] = [Math.max(knives[s + 1] - knives[s] - 2, 0), moves[s] - moves[s + 1]];
      if (loss > 0) part = Math.min(part, (0.8 * room) / loss);
    }
    const moved = knives.map((knife, k) => Math.round(knife + part * moves[k]));
    return startAt(this.#space, order, moved);
  }
}

const isBalanced = ({ norm, noise }: Excess) => norm <= TOLERANCE * noise;
