// Chooses the columns that a restricted master problem starts with, before it has duals to price
// by.
import { range } from "@rookcut/common";
import { loadOf, type RotaProblem } from "./problem.ts";
import type { GroupRows } from "./rows.ts";
import type { SlotClasses } from "./slot-classes.ts";

/** More rounds, and more groups in each, give better prices but delay the first solve. */
const ROUNDS = 40;
const MAX_SAMPLE = 500;
/**
 * A price moves by its excess demand over this plus the round. Shorter steps oscillate less, but
 * arrive later.
 */
const STEP_DAMPING = 6;
/** Excess demand counts up to so many times the places, so that one round cannot overshoot far. */
const MAX_EXCESS = 2;
/**
 * These primes vary the layer at which each group and slot starts, which spreads ties over the
 * layers.
 */
const GROUP_OFFSET = 31;
const SLOT_OFFSET = 17;

/** The offerings that a group of one person starts with. The list may have repeats. */
export function initialOfferings(
  problem: RotaProblem,
  classes: SlotClasses,
  g: number,
  { hallSets }: GroupRows,
  prices: Float64Array,
  isUsable: (offering: number) => boolean,
): number[] {
  const { groups, layers, most, repeats } = problem;
  const { pins, allowed } = groups[g];
  return classes.flatMap((slots, slotClass) => {
    const offeringOf = (layer: number) => slotClass * layers + layer;
    const inSlot = (s: number) => (layer: number) => allowed[s * layers + layer] === 1;
    const inClass = (layer: number) => isUsable(offeringOf(layer));
    // Her best timetable needs only her best few layers of each slot, so these keep her rows
    // feasible.
    const differing = hallSets[slotClass].length > 0 ? slots : [];
    const favourites = [inClass, ...differing.map(inSlot)].flatMap((usable) =>
      bestLayers(problem, g, slots[0], Math.ceil(most / repeats), usable),
    );
    // The layers that are best after their prices are the likeliest to have room for her.
    const count = Math.min(slots.length, most) + 1;
    const priced = bestLayers(problem, g, slots[0], count, inClass, prices.subarray(offeringOf(0)));
    // One more layer, taken in turn, gives the unpopular layers some columns too.
    const inTurn = slots.length > 1 ? [g % layers] : [];
    return [...pins.map(({ layer }) => layer), ...favourites, ...priced, ...inTurn].map(offeringOf);
  });
}

/**
 * Finds a price in shares for each offering, at which its demand is near its places, by subgradient
 * steps.
 */
export function estimatePrices(problem: RotaProblem, classes: SlotClasses): Float64Array {
  const { groups, layers, places, slots, most, typicalShare } = problem;
  const stride = Math.ceil(groups.length / MAX_SAMPLE);
  const prices = new Float64Array(classes.length * layers);
  for (let round = 0; round < ROUNDS; round++) {
    // Estimate the demand at these prices from a sample of the groups.
    const demand = new Float64Array(prices.length);
    for (let g = round % stride; g < groups.length; g += stride) {
      for (const [slotClass, classSlots] of classes.entries()) {
        const wanted = (classSlots.length * most) / slots;
        const count = Math.ceil(wanted);
        const usable = (layer: number) =>
          classSlots.some((s) => groups[g].allowed[s * layers + layer]);
        for (const layer of bestLayers(
          problem,
          g,
          classSlots[0],
          count,
          usable,
          prices.subarray(slotClass * layers),
        )) {
          demand[slotClass * layers + layer] +=
            (stride * loadOf(groups[g], places[layer]) * wanted) / count;
        }
      }
    }
    // Raise the prices of the overfull offerings, and lower the others.
    for (const offering of range(prices.length)) {
      const { max, runs } = places[offering % layers];
      const room = max * Math.min(runs, classes[Math.floor(offering / layers)].length);
      const excess = Math.min(demand[offering] / (room || 1) - 1, MAX_EXCESS);
      prices[offering] = Math.max(
        prices[offering] + (excess * typicalShare) / (STEP_DAMPING + round),
        0,
      );
    }
  }
  return prices;
}

/**
 * A group's best usable layers in a slot, less their prices. Groups break ties in different ways.
 */
function bestLayers(
  { groups, layers }: RotaProblem,
  g: number,
  slot: number,
  count: number,
  usable: (layer: number) => boolean,
  prices?: Float64Array,
): number[] {
  const { share } = groups[g];
  const [best, values]: number[][] = [[], []];
  for (let step = 0; step < layers; step++) {
    const layer = (step + GROUP_OFFSET * g + SLOT_OFFSET * slot) % layers;
    const value = share[slot * layers + layer] - (prices ? prices[layer] : 0);
    if ((best.length === count && value <= values[count - 1]) || !usable(layer)) continue;
    // Insert the layer in the sorted list of the best so far.
    let rank = Math.min(best.length, count - 1);
    for (; rank > 0 && values[rank - 1] < value; rank--) {
      best[rank] = best[rank - 1];
      values[rank] = values[rank - 1];
    }
    best[rank] = layer;
    values[rank] = value;
  }
  return best;
}
