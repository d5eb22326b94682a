// Reads the `aimBounds` of a rookcut-plan/2. docs/specification.md is the specification.
import type { Fraction } from "mathjs";
import { refuse, show } from "../read/errors.ts";
import { readList } from "../read/fields.ts";
import { readStrict } from "../read/keys.ts";
import { withinLimit } from "../read/limits.ts";
import { readBigInteger, readFraction } from "../read/numbers.ts";

/** In the order of the aims of `wishes`. A bound speaks of the plans that are as good on earlier ones. */
const AIMS = ["unwanted", "leastShare", "totalShare"] as const;

export type Aim = (typeof AIMS)[number];

/** A meeting has the index `slot * layers + layer`. A price that is missing is 0. */
export interface Prices {
  /** All prices are whole multiples of one over this. */
  readonly denominator: bigint;
  unwanted: bigint;
  /** By meeting. */
  readonly place: Map<number, bigint>;
  readonly ofAgent: Map<number, AgentPrices>;
}

export interface AgentPrices {
  share: bigint;
  meetings: bigint;
  /** By layer. */
  readonly layer: Map<number, bigint>;
  /** By meeting. */
  readonly run: Map<number, bigint>;
}

export interface AimBound {
  readonly aim: Aim;
  readonly bound: Fraction;
  readonly prices: Prices;
}

interface Size {
  readonly agent: number;
  readonly slot: number;
  readonly layer: number;
}

const MOST_PRICES = 1_000_000;
const MOST_DIGITS = 40;

/** For each kind of price: what its indices count, and whether it may be negative. */
const KINDS = new Map<string, { indices: (keyof Size)[]; signed: boolean }>([
  ["place", { indices: ["slot", "layer"], signed: true }],
  ["meetings", { indices: ["agent"], signed: true }],
  ["layer", { indices: ["agent", "layer"], signed: true }],
  ["run", { indices: ["agent", "slot", "layer"], signed: false }],
  ["share", { indices: ["agent"], signed: false }],
  ["unwanted", { indices: [], signed: false }],
]);
const ENTRY = new RegExp(String.raw`^[a-z]{1,9}( \d{1,9}){0,3} -?\d{1,${MOST_DIGITS}}$`);

/** `size` has the numbers of agents, slots and layers. */
export function readAimBounds(value: unknown, size: Size): AimBound[] {
  const byAim = readStrict(value, "aimBounds", AIMS);
  return AIMS.filter((aim) => byAim[aim] != null).map((aim) => {
    const place = `aimBounds.${aim}`;
    const fields = readStrict(byAim[aim], place, ["bound", "denominator", "prices"]);
    const bound = readFraction(fields.bound, `${place}.bound`);
    const denominator = readBigInteger(fields.denominator, `${place}.denominator`, MOST_DIGITS);
    if (denominator <= 0n) refuse(`${place}.denominator`, "must be positive");
    const prices: Prices = { denominator, unwanted: 0n, place: new Map(), ofAgent: new Map() };
    const entries = readList(fields.prices, `${place}.prices`);
    withinLimit(`${place}.prices`, entries.length, "prices", MOST_PRICES);
    for (const [k, entry] of entries.entries()) {
      const price = readPrice(entry, `${place}.prices[${k}]`, size);
      if (!mayAssume(aim, price.kind)) {
        refuse(`${place}.prices[${k}]`, `a bound on ${aim} has no price of the kind ${price.kind}`);
      }
      add(prices, price, size);
    }
    return { aim, bound, prices };
  });
}

/** Unwanted time is the first aim, so its bound may assume nothing of any aim. */
const mayAssume = (aim: Aim, kind: string) =>
  aim !== "unwanted" || (kind !== "unwanted" && kind !== "share");

interface Price extends Size {
  readonly kind: string;
  readonly amount: bigint;
}

function readPrice(entry: unknown, place: string, size: Size): Price {
  const [kind, ...words] = typeof entry === "string" && ENTRY.test(entry) ? entry.split(" ") : [];
  const shape = KINDS.get(kind);
  if (!shape || words.length !== shape.indices.length + 1) {
    refuse(place, `${show(entry)} is no known price`);
  }
  const price = { kind, agent: 0, slot: 0, layer: 0, amount: BigInt(words[words.length - 1]) };
  if (price.amount < 0n && !shape.signed) refuse(place, `${show(entry)} must not be negative`);
  for (const [k, name] of shape.indices.entries()) {
    price[name] = Number(words[k]);
    if (price[name] >= size[name]) refuse(place, `there is no ${name} ${words[k]}`);
  }
  return price;
}

/** Prices for the same thing add up. */
function add(prices: Prices, { kind, agent, slot, layer, amount }: Price, size: Size): void {
  const addTo = (map: Map<number, bigint>, key: number) =>
    map.set(key, (map.get(key) ?? 0n) + amount);
  const meeting = slot * size.layer + layer;
  if (kind === "unwanted") prices.unwanted += amount;
  else if (kind === "place") addTo(prices.place, meeting);
  else {
    const hers = prices.ofAgent.get(agent) ?? noPrices();
    prices.ofAgent.set(agent, hers);
    if (kind === "share" || kind === "meetings") hers[kind] += amount;
    else if (kind === "layer") addTo(hers.layer, layer);
    else addTo(hers.run, meeting);
  }
}

export const noPrices = (): AgentPrices => ({
  share: 0n,
  meetings: 0n,
  layer: new Map(),
  run: new Map(),
});
