// A first guess at which cells a large program needs, before it has duals to go by.
import { range } from "@rookcut/common";
import type { Blocks } from "./blocks.ts";
import { loadOf, type Problem } from "./problem.ts";

const ROUNDS = 40;
const MAX_SAMPLE = 500;

/** For each cell, a price in shares at which about as many groups want it as it has places for. */
export function roughPrices(problem: Problem, blocks: Blocks): Float64Array {
  const { groups, layers, places, slots, most, typicalShare } = problem;
  const stride = Math.ceil(groups.length / MAX_SAMPLE);
  const prices = new Float64Array(blocks.length * layers);
  for (let round = 0; round < ROUNDS; round++) {
    const demand = new Float64Array(prices.length);
    for (let g = round % stride; g < groups.length; g += stride) {
      for (const [block, own] of blocks.entries()) {
        const wanted = (own.length * most) / slots;
        const count = Math.ceil(wanted);
        const usable = (layer: number) => own.some((s) => groups[g].allowed[s * layers + layer]);
        for (const layer of bestLayers(
          problem,
          g,
          own[0],
          count,
          usable,
          prices.subarray(block * layers),
        )) {
          demand[block * layers + layer] +=
            (stride * loadOf(groups[g], places[layer]) * wanted) / count;
        }
      }
    }
    for (const cell of range(prices.length)) {
      const { max, runs } = places[cell % layers];
      const room = max * Math.min(runs, blocks[Math.floor(cell / layers)].length);
      const excess = Math.min(demand[cell] / (room || 1) - 1, 2);
      prices[cell] = Math.max(prices[cell] + (excess * typicalShare) / (6 + round), 0);
    }
  }
  return prices;
}

/** A group's best usable layers in a slot, less their prices. Groups break ties in different ways. */
export function bestLayers(
  { groups, layers }: Problem,
  g: number,
  slot: number,
  count: number,
  usable: (layer: number) => boolean,
  prices?: Float64Array,
): number[] {
  const { share } = groups[g];
  const [best, values]: number[][] = [[], []];
  for (let step = 0; step < layers; step++) {
    const layer = (step + 31 * g + 17 * slot) % layers;
    const value = share[slot * layers + layer] - (prices ? prices[layer] : 0);
    if ((best.length === count && value <= values[count - 1]) || !usable(layer)) continue;
    let place = Math.min(best.length, count - 1);
    for (; place > 0 && values[place - 1] < value; place--) {
      best[place] = best[place - 1];
      values[place] = values[place - 1];
    }
    best[place] = layer;
    values[place] = value;
  }
  return best;
}
