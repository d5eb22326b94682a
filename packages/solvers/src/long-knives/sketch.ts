import type { Rational } from "@rookcut/common";
import { cellAt } from "../cake/appraise.ts";
import { type Cake, floatTotals } from "../cake/cake.ts";

/** Values of long-knife divisions in floats, as shares of each agent's scale, to guide a search. */
export class Sketch {
  /** The agents whose values are known. */
  readonly agents: number;
  readonly #cake: Cake;
  readonly #measures: { totals: ArrayLike<number>; unit: number }[];

  constructor(cake: Cake) {
    this.#cake = cake;
    this.#measures = cake.measures.filter((measure) => measure !== undefined).map(floatTotals);
    this.agents = this.#measures.length;
  }

  /** Running totals at a knife, by agent and then by layer. */
  totalsAt(cut: Rational): Float64Array {
    const { time, layers } = this.#cake;
    const cell = cellAt(time, cut);
    const part = cut
      .minus(time[cell])
      .over(time[cell + 1].minus(time[cell]))
      .toNumber();
    const result = new Float64Array(this.agents * layers);
    let k = 0;
    for (const { totals, unit } of this.#measures) {
      for (let layer = 0, at = cell; layer < layers; layer++, at += time.length - 1) {
        result[k++] = (totals[at] + part * (totals[at + 1] - totals[at])) * unit;
      }
    }
    return result;
  }

  /** By agent and then by group, from `totalsAt` each knife and the owners of each slot. */
  worth(knives: readonly Float64Array[], owners: readonly (readonly number[])[]): Float64Array {
    const { layers } = this.#cake;
    const q = owners.length;
    const worth = new Float64Array(this.agents * q);
    for (let slot = 0; slot < q; slot++) {
      const [from, to, owner] = [knives[slot], knives[slot + 1], owners[slot]];
      for (let agent = 0, k = 0; agent < this.agents; agent++) {
        for (let layer = 0; layer < layers; layer++, k++)
          worth[agent * q + owner[layer]] += to[k] - from[k];
      }
    }
    return worth;
  }
}
