// Spares a pivot from looking at the many agents who are far from any tie.
import { favouriteIn, runnerUp } from "../../../../core/cake/appraise.ts";
import type { FloatValues } from "./float-values.ts";

/** A refresh costs about three appraisals of every agent, so it waits for this many misses of each. */
const MISSES_PER_REFRESH = 4;
/** Agents are sorted by radius into bands, two to each power of 2 from 2⁻⁶⁴ up. */
const BANDS = 140;
/** Added to the shift, so that rounding errors never hide a change of favourite. */
const SAFETY = 1e-14;
const bandOf = (radius: number) =>
  Math.min(Math.max(Math.floor(2 * Math.log2(radius)) + 128, 0), BANDS - 1) || 0;

/**
 * Each agent's favourite group at one point, and its margin over her second. While the order and
 * the cells stay the same, her values are linear in the knives. So she keeps that favourite as long
 * as margin > slope × distance + shift, where
 *
 * - `distance` is the furthest move of a knife,
 * - `shift` is the spread of the changes in the groups' mean worth and subsidy,
 * - `slope` bounds how differently from the mean her own values change.
 *
 * Agents are kept in order of how soon that can fail, so a short move looks at few of them.
 */
export class MarginCache {
  readonly favourites: Uint8Array;
  /** All agents. Only the first `doubtful` may have changed their favourites. */
  readonly agents: Int32Array;
  doubtful: number;
  readonly #values: FloatValues;
  readonly #margins: Float64Array;
  readonly #slopes: Float64Array;
  readonly #bands: Uint8Array;
  /** Where each band ends in `agents`. */
  readonly #ends = new Int32Array(BANDS);
  #meanSlope = 1;
  #meanForms: Float64Array = new Float64Array(0);
  readonly #knives: Float64Array;
  readonly #subsidy: Float64Array;
  #order: readonly number[] = [];
  #cells: readonly number[] = [];
  #sameCells = false;
  #distance = Infinity;
  #shift = 0;
  #misses = 0;

  constructor(values: FloatValues, n: number, q: number) {
    this.#values = values;
    this.favourites = new Uint8Array(n);
    this.agents = new Int32Array(n).map((_, agent) => agent);
    this.doubtful = n;
    this.#margins = new Float64Array(n);
    this.#slopes = new Float64Array(n);
    this.#bands = new Uint8Array(n);
    this.#knives = new Float64Array(q);
    this.#subsidy = new Float64Array(q);
  }

  /** Whether so many agents had to be appraised that `refresh` would pay. */
  get stale(): boolean {
    return this.#misses > MISSES_PER_REFRESH * this.agents.length;
  }

  enter(order: readonly number[], cells: readonly number[]): void {
    this.#values.enter(order, cells);
    this.#sameCells = order === this.#order && cells.every((cell, k) => cell === this.#cells[k]);
  }

  /** Appraises every agent at this point, from which distances are then measured. */
  refresh(
    order: readonly number[],
    cells: readonly number[],
    knives: Float64Array,
    subsidy: Float64Array,
  ): void {
    const [n, q] = [this.agents.length, knives.length];
    const worth = new Float64Array(q);
    [this.#order, this.#cells, this.#misses] = [order, [...cells], 0];
    this.enter(order, cells);
    this.#knives.set(knives);
    this.#subsidy.set(subsidy);
    this.#meanForms = this.#values.meanForms();
    let slopes = 0;
    for (let agent = 0; agent < n; agent++) {
      this.#values.appraise(agent, knives, worth);
      for (let g = 0; g < q; g++) worth[g] += subsidy[g];
      const favourite = favouriteIn(worth);
      this.favourites[agent] = favourite;
      this.#margins[agent] = worth[favourite] - runnerUp(worth, favourite);
      this.#slopes[agent] = this.#values.slope(agent, favourite, this.#meanForms);
      slopes += this.#slopes[agent];
    }
    this.#meanSlope = slopes / n || 1;
    this.#sort();
  }

  /** Sets the point for `doubtful` and `keeps`, and the margin by which a favourite must lead there. */
  moveTo(knives: Float64Array, subsidy: Float64Array, margin = 0): void {
    const q = knives.length;
    if (!this.#sameCells) {
      this.#shift = Infinity;
      this.doubtful = this.agents.length;
      return;
    }
    let [distance, least, most] = [0, Infinity, -Infinity];
    for (let g = 0; g < q; g++) {
      let change = subsidy[g] - this.#subsidy[g];
      for (let k = 1; k < q; k++)
        change += this.#meanForms[g * q + k] * (knives[k] - this.#knives[k]);
      distance = Math.max(distance, Math.abs(knives[g] - this.#knives[g]));
      least = Math.min(least, change);
      most = Math.max(most, change);
    }
    this.#distance = distance;
    this.#shift = most - least + margin + SAFETY;
    this.doubtful = this.#ends[bandOf(Math.max(distance, this.#shift / this.#meanSlope))];
  }

  /** Whether an agent surely has the same favourite at that point. If not, she must be appraised. */
  keeps(agent: number): boolean {
    if (this.#margins[agent] > this.#slopes[agent] * this.#distance + this.#shift) return true;
    this.#misses++;
    return false;
  }

  /**
   * A counting sort by radius. An agent keeps her favourite while `distance` and
   * `shift / meanSlope` are both below her radius.
   */
  #sort(): void {
    const [bands, ends] = [this.#bands, this.#ends.fill(0)];
    for (let agent = 0; agent < bands.length; agent++) {
      bands[agent] = bandOf(this.#margins[agent] / (this.#slopes[agent] + this.#meanSlope));
      if (bands[agent] + 1 < BANDS) ends[bands[agent] + 1]++;
    }
    for (let band = 1; band < BANDS; band++) ends[band] += ends[band - 1];
    for (let agent = 0; agent < bands.length; agent++) this.agents[ends[bands[agent]]++] = agent;
  }
}
