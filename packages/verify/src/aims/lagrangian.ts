// Weak duality, by Lagrangian relaxation. Each rule that ties choices together is replaced by a
// price. Each person can then choose in each slot alone, and each activity can choose its own
// numbers. The sum of their best gains is at least the aim of any plan that keeps the rules.
import type { Fraction } from "mathjs";
import { ceilingOf, floorOf } from "./integers.ts";
import type { AimProblem, Person, Places } from "./problem.ts";
import { type AimBound, noPrices, type Prices } from "./read.ts";

/** What is assumed of the plans that a bound speaks of. Null assumes nothing. */
export interface Assumptions {
  /** They have at most so many unwanted ticks. */
  readonly unwanted: bigint | null;
  /** Everyone who values something has at least this share or, if `strictly`, more. */
  readonly share: { readonly least: Fraction; readonly strictly: boolean } | null;
}

/** Sums one bound's gains, in multiples of one over its denominator, and never rounds them down. */
export class Lagrangian {
  readonly #problem: AimProblem;
  readonly #prices: Prices;
  readonly #assumed: Assumptions;
  /** What the aim itself pays for a whole share, and charges for a longest slot of unwanted time. */
  readonly #shareWeight: bigint;
  readonly #unwantedWeight: bigint;
  /** By meeting: its price for each person, and all that people pay for its running. */
  readonly #place: bigint[];
  readonly #income: bigint[];
  #sum = 0n;

  constructor(problem: AimProblem, { aim, prices }: AimBound, assumed: Assumptions) {
    const length = problem.slots * problem.layers;
    this.#problem = problem;
    this.#prices = prices;
    this.#assumed = assumed;
    this.#shareWeight = aim === "totalShare" ? prices.denominator : 0n;
    this.#unwantedWeight = aim === "unwanted" ? prices.denominator : prices.unwanted;
    this.#place = Array.from({ length }, (_, k) => prices.place.get(k) ?? 0n);
    this.#income = this.#place.map(() => 0n);
  }

  /** Every worth of the person is a multiple of `grain`, which is positive. */
  addPerson(agent: number, person: Person, grain: bigint): void {
    const { layers, slots, least, most, repeats, longestSlot } = this.#problem;
    const { worth, unwanted, allowed, scale } = person;
    const prices = this.#prices.ofAgent.get(agent) ?? noPrices();
    const { share: assumed, unwanted: mostUnwanted } = this.#assumed;
    let isOption = (k: number) =>
      allowed[k] === 1 && (mostUnwanted === null || unwanted[k] <= mostUnwanted);

    // She is paid for the share that she gets, less the floor that she is assumed to reach.
    let shareWeight = this.#shareWeight;
    if (assumed && !person.valuesNothing) {
      const { s, n, d } = assumed.least;
      const [top, bottom] = [s * n * scale, d * grain];
      const floor = grain * (assumed.strictly ? floorOf(top, bottom) + 1n : ceilingOf(top, bottom));
      shareWeight += prices.share;
      this.#sum -= floorOf(prices.share * floor, scale);

      // A meeting is no option if it misses her floor even if all her others were as good as her best.
      const isAllowed = isOption;
      const best = worth.reduce((a, b, k) => (b > a && isAllowed(k) ? b : a), 0n);
      const needed = floor - (most - 1n) * best;
      isOption = (k) => isAllowed(k) && worth[k] >= needed;
    }

    // She pays for each meeting and each layer, and is refunded the most that this can come to.
    this.#sum += prices.meetings * (prices.meetings > 0n ? most : least);
    for (const [layer, price] of prices.layer) {
      this.#sum += price * (price > 0n ? repeats : BigInt(person.pinnedLayers.has(layer)));
    }
    for (const [meeting, price] of prices.run) this.#income[meeting] += price;

    // In each slot she takes the meeting that gains most, or stays free unless she is pinned.
    for (let slot = 0; slot < slots; slot++) {
      let best = person.pinnedSlots.has(slot) ? undefined : 0n;
      for (let layer = 0, k = slot * layers; layer < layers; layer++, k++) {
        if (!isOption(k)) continue;
        const gain =
          (worth[k] && ceilingOf(shareWeight * worth[k], scale)) -
          (unwanted[k] && (this.#unwantedWeight * unwanted[k]) / longestSlot) -
          this.#place[k] -
          prices.meetings -
          (prices.layer.get(layer) ?? 0n) -
          (prices.run.get(k) ?? 0n);
        if (best === undefined || gain > best) best = gain;
      }
      // If a pinned slot has no option, no plan is as assumed, and any sum is a true bound.
      this.#sum += best ?? 0n;
    }
  }

  /** After every person was added. */
  total(): bigint {
    const { activities, longestSlot } = this.#problem;
    const allowance = ceilingOf(
      this.#prices.unwanted * (this.#assumed.unwanted ?? 0n),
      longestSlot,
    );
    return activities.reduce(
      (sum, places, layer) => sum + this.#gainOf(places, layer),
      this.#sum + allowance,
    );
  }

  /** An activity runs where it must, and else in its most profitable slots, as full as pays best. */
  #gainOf({ min, max, runs, open, required }: Places, layer: number): bigint {
    const gains = open.flatMap((isOpen, slot) => {
      const k = slot * this.#problem.layers + layer;
      return isOpen ? this.#place[k] * (this.#place[k] > 0n ? max : min) + this.#income[k] : [];
    });
    const taken = required
      ? gains
      : gains
          .filter((gain) => gain > 0n)
          .sort((a, b) => Number(b - a))
          .slice(0, runs);
    return taken.reduce((a, b) => a + b, 0n);
  }
}
