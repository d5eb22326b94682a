// The demand for each group, if each agent spreads herself over the groups that are within some
// width of her best. Her parts are the point of the simplex nearest to her values ÷ the width, so
// demand is continuous and piecewise linear in the knives.
import { list, sum } from "@rookcut/common";
import { favouriteIn, runnerUp } from "../../../../core/cake/appraise.ts";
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

/** The agents from whom the spreads are estimated. They set only the first width, so few will do. */
const SPREAD_SAMPLE = 1024;
/** If more than this part of the agents are in doubt, it is quicker to read all in memory order. */
const MANY_DOUBTFUL = 1 / 4;

export class SmoothDemand {
  readonly #counts: readonly number[];
  readonly #values: FloatValues;
  readonly #margins: MarginCache;
  readonly #sizes: readonly number[];
  /** The excess demands if every agent took her favourite in the cache. */
  readonly #cached: Float64Array;
  readonly #noSubsidy: Float64Array;
  readonly #worth: Float64Array;
  readonly #support: Int32Array;

  constructor({ counts, capacities }: TransportProblem, values: FloatValues) {
    const q = capacities.length;
    const agentsAMass = sum(counts) / sum(capacities);
    this.#counts = counts;
    this.#values = values;
    this.#margins = new MarginCache(values, counts.length, q);
    this.#sizes = capacities.map((capacity) => agentsAMass * capacity);
    [this.#cached, this.#noSubsidy, this.#worth] = list(3, () => new Float64Array(q));
    this.#support = new Int32Array(q);
    this.#countFavourites();
  }

  /** How much better than the average group the best is: to a typical agent, and by mean values. */
  spreadsAt(start: Start): { typical: number; common: number } {
    const [worth, position] = [this.#worth, positionOf(start)];
    const n = this.#counts.length;
    const sample = Math.min(n, SPREAD_SAMPLE);
    const spreadOf = (row: Float64Array) => (Math.max(...row) - sum(row) / row.length) / sample;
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
    margins.moveTo(position, this.#noSubsidy, width);
    // Correct the cached demand for each agent who may no longer have her clear favourite.
    const all = margins.doubtful > MANY_DOUBTFUL * counts.length;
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
  centreAt(start: Start): void {
    if (!this.#margins.stale) return;
    this.#margins.refresh(start.order, start.cells, positionOf(start), this.#noSubsidy);
    this.#countFavourites();
  }

  /** Adds an agent's parts to the demands, and their derivatives by each knife to `slopes`. */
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

    // A part is her value above the level, which moves with the mean value of the support.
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

/** JᵀJ and then −Jᵀr, where J is `slopes` without knife 0, and r is `excess`. */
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
