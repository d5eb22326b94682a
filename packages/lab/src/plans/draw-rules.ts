import { list, type Random, range } from "@rookcut/common";
import { pick } from "../instances/draw.ts";
import type { BareInstance } from "../instances/instance.ts";
import type { IndexedRules } from "./rules.ts";
import { type Drawing, eachWider, WIDER_KEYS, WIDER_RULES } from "./wider-rules.ts";

/** Rules of the first format that lean towards the tightest that have a plan, and sometimes have none. */
export function drawRules(
  { groups, layers, time, values }: BareInstance,
  random: Random,
  steps: readonly (number | null)[],
): IndexedRules {
  const chance = (p: number) => random.next() < p;
  const some = <T>(p: number, item: () => T) => list(chance(p) ? pick(random, [1, 1, 2]) : 0, item);
  const [start, end] = [time[0], time[time.length - 1]];
  const n = values.length;

  const most = Math.max(groups, layers);
  const slots = chance(0.6) ? most : random.integer(1, most);
  const pause = pick(random, [0, 0, 0, 0, 1, 1, 2]);
  // They may overlap, touch, or reach past the ends of time.
  const closed = some(0.35, (): [number, number] => {
    const from = random.integer(start - 1, end - 1);
    return [from, from + random.integer(1, 2)];
  });

  const equal = Math.max(1, Math.floor((end - start - pause * (slots - 1)) / slots));
  const length = chance(0.15) ? random.integer(1, equal) : null;
  const minSlot = length ?? (chance(0.4) ? null : random.integer(1, equal + Number(chance(0.2))));
  const maxSlot = length ?? (chance(0.5) ? null : equal + pick(random, [0, 1, 1, 2, 4]));

  const agents = (atMost: number) =>
    random.shuffled(range(n)).slice(0, random.integer(2, Math.max(2, atMost)));
  return {
    slots,
    minSlot,
    maxSlot,
    step: pick(random, steps),
    break: pause,
    fill: chance(length === null ? 0.6 : 0.2),
    closed,
    sizes: chance(0.3) ? composition(random, n, groups) : null,
    together: some(n > groups ? 0.35 : n > 1 ? 0.03 : 0, () => agents(Math.ceil(n / groups))),
    apart: some(groups > 1 ? 0.3 : n > 1 ? 0.03 : 0, () => agents(groups + Number(chance(0.1)))),
    ...eachWider<IndexedRules>((key) => WIDER_RULES[key].none(layers)),
  };
}

/** Adds the rules of the second format, and loosens the others so that many cases keep a plan. */
export function drawWiderRules(
  { groups, layers, time, values }: BareInstance,
  first: IndexedRules,
  random: Random,
): IndexedRules {
  const chance = (p: number) => random.next() < p;
  const [start, end] = [time[0], time[time.length - 1]];
  const slots = chance(0.15) ? first.slots + 1 : random.integer(1, first.slots);
  const length = Math.max(1, Math.floor((end - start) / slots));
  const fixed = {
    minSlot: length,
    maxSlot: length,
    break: 0,
    closed: [],
    fill: length * slots === end - start,
  };
  const rules = {
    ...first,
    slots,
    maxSlot: slots < first.slots ? null : first.maxSlot,
    ...(chance(0.4) && fixed),
  };

  const agents = values.length;
  const hasPlaces = chance(groups === agents ? 0.75 : 0.35);
  const drawing: Drawing = { random, agents, groups, layers, slots, span: [start, end], hasPlaces };
  for (const key of WIDER_KEYS)
    Object.assign(rules, { [key]: WIDER_RULES[key].draw(drawing, rules) });
  return rules;
}

/** `parts` positive integers that sum to `total`. */
export function composition(random: Random, total: number, parts: number): number[] {
  const inner = random.shuffled(range(total).slice(1)).slice(0, parts - 1);
  const cuts = [0, ...inner.sort((a, b) => a - b), total];
  return list(parts, (k) => cuts[k + 1] - cuts[k]);
}
