import type { FloatValues } from "./float-values.ts";

/** Anchoring costs about two passes over the agents, so it waits until this many were needed. */
const PATIENCE = 4;

/**
 * Spares a search the agents who are far from a tie. It notes each one's favourite and margin at an
 * anchor; within the anchor's cells, her worths move no faster than a known slope.
 */
export class Watch {
  readonly #values: FloatValues;
  readonly #favourites: Uint8Array;
  readonly #margins: Float64Array;
  readonly #slopes: Float64Array;
  readonly #knives: Float64Array;
  readonly #money: Float64Array;
  #order: readonly number[] = [];
  #cells: readonly number[] = [];
  #here = false;
  /** How far the knives and the money are from the anchor. */
  #distance = Infinity;
  #drift = 0;
  #unsettled = 0;

  constructor(values: FloatValues, n: number, q: number) {
    this.#values = values;
    this.#favourites = new Uint8Array(n);
    this.#margins = new Float64Array(n);
    this.#slopes = new Float64Array(n);
    this.#knives = new Float64Array(q);
    this.#money = new Float64Array(q);
  }

  get stale(): boolean {
    return this.#unsettled > PATIENCE * this.#margins.length;
  }

  enter(order: readonly number[], cells: readonly number[]): void {
    this.#values.enter(order, cells);
    this.#here = order === this.#order && cells.every((cell, k) => cell === this.#cells[k]);
  }

  anchor(
    order: readonly number[],
    cells: readonly number[],
    knives: Float64Array,
    money: Float64Array,
  ): void {
    const q = knives.length;
    const worth = new Float64Array(q);
    [this.#order, this.#cells, this.#unsettled] = [order, [...cells], 0];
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

  /** Sets the point that `favourite` speaks of, and the margin that it must leave. */
  lookAt(knives: Float64Array, money: Float64Array, margin = 0): void {
    let [distance, least, most] = [0, Infinity, -Infinity];
    for (let k = 0; k < knives.length; k++) {
      distance = Math.max(distance, Math.abs(knives[k] - this.#knives[k]));
      least = Math.min(least, money[k] - this.#money[k]);
      most = Math.max(most, money[k] - this.#money[k]);
    }
    this.#distance = distance;
    this.#drift = this.#here ? most - least + margin + 1e-14 : Infinity;
  }

  /** The group that she surely likes best at that point, or −1 if she must be appraised. */
  favourite(agent: number): number {
    if (this.#margins[agent] > this.#slopes[agent] * this.#distance + this.#drift) {
      return this.#favourites[agent];
    }
    this.#unsettled++;
    return -1;
  }
}

export function favouriteIn(worth: Float64Array): number {
  let favourite = 0;
  for (let g = 1; g < worth.length; g++) if (worth[g] > worth[favourite]) favourite = g;
  return favourite;
}

export function runnerUp(worth: Float64Array, favourite: number): number {
  let best = -Infinity;
  for (let g = 0; g < worth.length; g++) if (g !== favourite && worth[g] > best) best = worth[g];
  return best;
}
