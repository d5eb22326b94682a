import { favouriteIn, runnerUp } from "../cake/appraise.ts";
import type { FloatValues } from "./float-values.ts";

/** A refresh costs about two appraisals of every agent, so it waits for this many misses of each. */
const MISSES_PER_REFRESH = 4;

/**
 * Each agent's favourite group at one point, and its margin over her second. While the order and
 * the cells stay the same, her values are linear in the knives. So she keeps that favourite as long
 * as margin > slope × (the furthest move of a knife) + (the spread of the changes in money).
 */
export class MarginCache {
  readonly #values: FloatValues;
  readonly #favourites: Uint8Array;
  readonly #margins: Float64Array;
  readonly #slopes: Float64Array;
  readonly #knives: Float64Array;
  readonly #money: Float64Array;
  #order: readonly number[] = [];
  #cells: readonly number[] = [];
  #sameCells = false;
  /** The two changes in that inequality, since the last refresh. */
  #distance = Infinity;
  #moneyChange = 0;
  #misses = 0;

  constructor(values: FloatValues, n: number, q: number) {
    this.#values = values;
    this.#favourites = new Uint8Array(n);
    this.#margins = new Float64Array(n);
    this.#slopes = new Float64Array(n);
    this.#knives = new Float64Array(q);
    this.#money = new Float64Array(q);
  }

  get stale(): boolean {
    return this.#misses > MISSES_PER_REFRESH * this.#margins.length;
  }

  enter(order: readonly number[], cells: readonly number[]): void {
    this.#values.enter(order, cells);
    this.#sameCells = order === this.#order && cells.every((cell, k) => cell === this.#cells[k]);
  }

  refresh(
    order: readonly number[],
    cells: readonly number[],
    knives: Float64Array,
    money: Float64Array,
  ): void {
    const q = knives.length;
    const worth = new Float64Array(q);
    [this.#order, this.#cells, this.#misses] = [order, [...cells], 0];
    this.enter(order, cells);
    this.#knives.set(knives);
    this.#money.set(money);
    for (let agent = 0; agent < this.#margins.length; agent++) {
      this.#values.appraise(agent, knives, worth);
      for (let g = 0; g < q; g++) worth[g] += money[g];
      const favourite = favouriteIn(worth);
      this.#favourites[agent] = favourite;
      this.#margins[agent] = worth[favourite] - runnerUp(worth, favourite);
      this.#slopes[agent] = this.#values.slope(agent, favourite);
    }
  }

  /** Sets the point for `favourite`, and the margin by which a favourite must lead there. */
  moveTo(knives: Float64Array, money: Float64Array, margin = 0): void {
    let [distance, least, most] = [0, Infinity, -Infinity];
    for (let k = 0; k < knives.length; k++) {
      distance = Math.max(distance, Math.abs(knives[k] - this.#knives[k]));
      least = Math.min(least, money[k] - this.#money[k]);
      most = Math.max(most, money[k] - this.#money[k]);
    }
    this.#distance = distance;
    this.#moneyChange = this.#sameCells ? most - least + margin + 1e-14 : Infinity;
  }

  /** The group that she surely likes best at that point, or −1 if she must be appraised. */
  favourite(agent: number): number {
    if (this.#margins[agent] > this.#slopes[agent] * this.#distance + this.#moneyChange) {
      return this.#favourites[agent];
    }
    this.#misses++;
    return -1;
  }
}
