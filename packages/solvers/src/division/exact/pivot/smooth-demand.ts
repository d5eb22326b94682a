import { list, sum } from "@rookcut/common";
import { favouriteIn, runnerUp } from "../../../core/cake/appraise.ts";
import type { Start } from "./chamber.ts";
import type { FloatValues } from "./float-values.ts";
import { MarginCache } from "./margin-cache.ts";
import { positionOf } from "./starts.ts";
import type { TransportProblem } from "./transport.ts";

export interface Excess {
  /** The Euclidean norm of the groups' excess demands, in agents. */
  readonly norm: number;
  /** How many different agents are spread over several groups. */
  readonly shared: number;
  /** About how much the demands change by chance when those agents each take one group. */
  readonly noise: number;
  /** The normal equations of a Gauss–Newton step of knives 1 to q − 1, for `solveDamped`. */
  readonly equations: Float64Array[];
}

/**
 * The demand for each group, if each agent spreads herself over the groups that are within some
 * width of her best. Her parts are the point of the simplex nearest to her values ÷ the width, so
 * demand is continuous and piecewise linear in the knives.
 */
export class SmoothDemand {
  readonly #counts: readonly number[];
  readonly #values: FloatValues;
  readonly #margins: MarginCache;
  readonly #sizes: readonly number[];
  /** The excess demands if every agent took her favourite in the cache. */
  readonly #cached: Float64Array;
  readonly #noMoney: Float64Array;
  readonly #worth: Float64Array;
  readonly #support: Int32Array;

  constructor({ counts, capacities }: TransportProblem, values: FloatValues) {
    const q = capacities.length;
    const perSeat = sum(counts) / sum(capacities);
    this.#counts = counts;
    this.#values = values;
    this.#margins = new MarginCache(values, counts.length, q);
    this.#sizes = capacities.map((capacity) => perSeat * capacity);
    [this.#cached, this.#noMoney, this.#worth] = list(3, () => new Float64Array(q));
    this.#support = new Int32Array(q);
    this.#countFavourites();
  }

  /** How much better than the average group the best is: to a typical agent, and by mean values. */
  spreadsAt(start: Start): { typical: number; common: number } {
    const [worth, position] = [this.#worth, positionOf(start)];
    const n = this.#counts.length;
    const sample = Math.min(n, 1024);
    const spreadOf = (own: Float64Array) => (Math.max(...own) - sum(own) / own.length) / sample;
    const total = new Float64Array(worth.length);
    let typical = 0;
    this.#values.enter(start.order, start.cells);
    for (let k = 0; k < sample; k++) {
      this.#values.appraise(Math.floor((k * n) / sample), position, worth);
      for (let g = 0; g < worth.length; g++) total[g] += worth[g];
      typical += spreadOf(worth);
    }
    return { typical, common: spreadOf(total) };
  }

  excessAt(start: Start, width: number): Excess {
    const [counts, margins, worth] = [this.#counts, this.#margins, this.#worth];
    const q = worth.length;
    const position = positionOf(start);
    const excess = this.#cached.slice();
    const slopes = new Float64Array(q * q);
    let shared = 0;
    let variance = 0;
    margins.enter(start.order, start.cells);
    margins.moveTo(position, this.#noMoney, width);
    // When many are in doubt, it is quicker to read all, in their own order.
    const all = margins.doubtful > counts.length / 4;
    for (let k = 0, end = all ? counts.length : margins.doubtful; k < end; k++) {
      const agent = all ? k : margins.agents[k];
      if (margins.keeps(agent)) continue;
      const count = counts[agent];
      excess[margins.favourites[agent]] -= count;
      this.#values.appraise(agent, position, worth);
      const favourite = favouriteIn(worth);
      if (worth[favourite] - runnerUp(worth, favourite) >= width) {
        excess[favourite] += count;
        continue;
      }
      this.#spread(agent, worth[favourite], width, excess, slopes);
      shared++;
      variance += count * count;
    }
    const norm = Math.hypot(...excess);
    return { norm, shared, noise: Math.sqrt(variance), equations: normalEquations(slopes, excess) };
  }

  /** Says that later points will be near this one. */
  settleAt(start: Start): void {
    if (!this.#margins.stale) return;
    this.#margins.refresh(start.order, start.cells, positionOf(start), this.#noMoney);
    this.#countFavourites();
  }

  /** Adds her parts to the demands, and their derivatives by each knife to `slopes`. */
  #spread(agent: number, best: number, width: number, excess: Float64Array, slopes: Float64Array) {
    const worth = this.#worth;
    const support = this.#support;
    const { forms } = this.#values;
    const q = worth.length;
    // Michelot's projection: the level rises until just one width of value stands above it.
    let level = best - width;
    let size = 0;
    for (let before = -1; size !== before; ) {
      let total = 0;
      before = size;
      size = 0;
      for (let g = 0; g < q; g++) {
        if (worth[g] < level) continue;
        support[size++] = g;
        total += worth[g];
      }
      level = Math.min(Math.max(level, (total - width) / size), best);
    }
    const rate = this.#counts[agent] / width;
    for (let s = 0; s < size; s++) excess[support[s]] += rate * (worth[support[s]] - level);
    for (let k = 1, at = agent * q * q + 1; k < q; k++, at++) {
      let mean = 0;
      for (let s = 0; s < size; s++) mean += forms[at + support[s] * q];
      mean /= size;
      for (let s = 0; s < size; s++) {
        slopes[support[s] * q + k] += rate * (forms[at + support[s] * q] - mean);
      }
    }
  }

  #countFavourites(): void {
    const { favourites } = this.#margins;
    this.#cached.set(this.#sizes.map((size) => -size));
    for (let agent = 0; agent < favourites.length; agent++) {
      this.#cached[favourites[agent]] += this.#counts[agent];
    }
  }
}

function normalEquations(slopes: Float64Array, excess: Float64Array): Float64Array[] {
  const q = excess.length;
  return list(q, (j) => {
    const row = new Float64Array(q - 1);
    for (let g = 0; g < q; g++) {
      const factor = j < q - 1 ? slopes[g * q + j + 1] : -excess[g];
      for (let k = 1; k < q; k++) row[k - 1] += factor * slopes[g * q + k];
    }
    return row;
  });
}
