// Prices for the rules that tie choices together, and the bound that they prove by weak duality.
// The sum is exactly the checker's, rounding included. docs/specification.md specifies it.
import { list, Rational } from "@rookcut/common";
import type { Tables } from "./tables.ts";

/** Prices are whole multiples of one over this. Larger loses less to rounding, in longer files. */
export const DENOMINATOR = 10n ** 12n;

/** An aim, and what is assumed of the plans that its bound speaks of. */
export interface Goal {
  readonly aim: "unwanted" | "leastShare" | "totalShare";
  /** They have at most so many unwanted ticks. */
  readonly unwanted?: bigint;
  /** Each person has at least this worth, unless it is undefined. */
  readonly floors?: readonly (bigint | undefined)[];
}

export interface Prices {
  readonly unwanted: bigint;
  /** By meeting. */
  readonly place: readonly bigint[];
  readonly people: readonly PersonalPrices[];
}

interface PersonalPrices {
  readonly share: bigint;
  readonly meetings: bigint;
  /** By layer, and by meeting. A price that is missing is 0. */
  readonly layer: ReadonlyMap<number, bigint>;
  readonly run: ReadonlyMap<number, bigint>;
}

export function noPrices({ slots, layers, people }: Tables): Prices {
  const free = { share: 0n, meetings: 0n, layer: new Map(), run: new Map() };
  return { unwanted: 0n, place: list(slots * layers, () => 0n), people: people.map(() => free) };
}

/** For a positive `b`. */
export const floorOf = (a: bigint, b: bigint) => (a >= 0n ? a / b : -((b - 1n - a) / b));
export const ceilingOf = (a: bigint, b: bigint) => -floorOf(-a, b);

/** By meeting, whether some plan that the goal speaks of might give it to this person. */
export function optionsOf({ most, people }: Tables, goal: Goal, agent: number): boolean[] {
  const { allowed, worth, unwanted } = people[agent];
  const options = worth.map(
    (_, k) => allowed[k] === 1 && (goal.unwanted === undefined || unwanted[k] <= goal.unwanted),
  );
  const floor = goal.floors?.[agent];
  if (floor === undefined) return options;
  // A meeting is no option if it misses her floor even if all her others were as good as her best.
  const best = worth.reduce((a, b, k) => (options[k] && b > a ? b : a), 0n);
  const needed = floor - best * BigInt(most - 1);
  return options.map((isOption, k) => isOption && worth[k] >= needed);
}

/** What a person gains by each meeting at these prices, or undefined if she may not have it. */
function gainsOf(tables: Tables, goal: Goal, prices: Prices, agent: number) {
  const [person, hers] = [tables.people[agent], prices.people[agent]];
  const shareWeight = (goal.aim === "totalShare" ? DENOMINATOR : 0n) + hers.share;
  const unwantedWeight = goal.aim === "unwanted" ? DENOMINATOR : prices.unwanted;
  const options = optionsOf(tables, goal, agent);
  return person.worth.map((worth, k) => {
    if (!options[k]) return undefined;
    return (
      (worth && ceilingOf(shareWeight * worth, person.scale)) -
      (unwantedWeight * person.unwanted[k]) / tables.longestSlot -
      prices.place[k] -
      hers.meetings -
      (hers.layer.get(k % tables.layers) ?? 0n) -
      (hers.run.get(k) ?? 0n)
    );
  });
}

/**
 * No plan that the goal speaks of gains more than this. Its gain is its total share, or minus its
 * unwanted time in longest slots, or 0 for the least share. `onGains` sees each person's gains.
 */
export function greatestGain(
  tables: Tables,
  goal: Goal,
  prices: Prices,
  onGains: (agent: number, gains: readonly (bigint | undefined)[]) => void,
): Rational {
  const { layers, slots, least, most, repeats, places, people, longestSlot } = tables;
  const income = prices.place.map(() => 0n);
  let sum = ceilingOf(prices.unwanted * (goal.unwanted ?? 0n), longestSlot);

  // Each person takes her best meeting in each slot, and is refunded the most that she can pay.
  for (const [agent, { pins, scale }] of people.entries()) {
    const hers = prices.people[agent];
    const gains = gainsOf(tables, goal, prices, agent);
    onGains(agent, gains);
    for (let s = 0; s < slots; s++) {
      let best = pins.some(({ slot }) => slot === s) ? undefined : 0n;
      for (let k = s * layers; k < (s + 1) * layers; k++) {
        const gain = gains[k];
        if (gain !== undefined && (best === undefined || gain > best)) best = gain;
      }
      sum += best ?? 0n;
    }
    sum += hers.meetings * BigInt(hers.meetings > 0n ? most : least);
    for (const [layer, price] of hers.layer) {
      sum += price * BigInt(price > 0n ? repeats : pins.some((pin) => pin.layer === layer));
    }
    sum -= floorOf(hers.share * (goal.floors?.[agent] ?? 0n), scale);
    for (const [k, price] of hers.run) income[k] += price;
  }

  // Each activity runs where it must, or else in its most profitable slots.
  for (const [layer, { min, max, runs, open, required }] of places.entries()) {
    const profits = open.flatMap((isOpen, s) => {
      const k = s * layers + layer;
      return isOpen ? prices.place[k] * BigInt(prices.place[k] > 0n ? max : min) + income[k] : [];
    });
    const taken = required.includes(true)
      ? profits
      : profits
          .filter((profit) => profit > 0n)
          .sort((a, b) => Number(b - a))
          .slice(0, runs);
    for (const profit of taken) sum += profit;
  }
  return Rational.of(sum, DENOMINATOR);
}

/** As a file lists them, without those that are 0. */
export function writePrices({ layers }: Tables, { unwanted, place, people }: Prices): string[] {
  const written: string[] = [];
  const write = (name: string, price: bigint) => price && written.push(`${name} ${price}`);
  const meeting = (k: number) => `${Math.floor(k / layers)} ${k % layers}`;
  write("unwanted", unwanted);
  for (const [k, price] of place.entries()) write(`place ${meeting(k)}`, price);
  for (const [agent, { share, meetings, layer, run }] of people.entries()) {
    write(`share ${agent}`, share);
    write(`meetings ${agent}`, meetings);
    for (const [l, price] of layer) write(`layer ${agent} ${l}`, price);
    for (const [k, price] of run) write(`run ${agent} ${meeting(k)}`, price);
  }
  return written;
}
