import { type PlanRules, range, sum } from "@rookcut/common";
import { nearerZero, simpler } from "../instances/shrink.ts";
import type { BarePlanCase, IndexedRules as Rules } from "./rules.ts";
import { positive, type Shrinker, withOneSimpler, withoutOne } from "./simplify.ts";
import { eachWider, moved, WIDER_KEYS, WIDER_RULES, type WiderKey } from "./wider-rules.ts";

/** Fewer and smaller rules first, and then simpler instances with the rules that still fit them. */
export function* simplerCases(bare: BarePlanCase): Generator<BarePlanCase> {
  const [agents, layers] = [range(bare.values.length), range(bare.layers)];
  for (const change of simplerRules(bare.rules)) {
    const candidate = { ...bare, rules: { ...bare.rules, ...change } };
    yield { ...bare, rules: fitted(candidate, agents, layers, 0) };
  }
  for (const instance of simpler(bare)) {
    const candidate = { ...bare, ...instance } as BarePlanCase;
    const shift = instance.time[0] - bare.time[0];
    const layerLists = namesLayers(bare.rules)
      ? remainders(layers, instance.layers)
      : [range(instance.layers)];
    for (const keptAgents of remainders(agents, instance.values.length)) {
      for (const keptLayers of layerLists) {
        yield { ...candidate, rules: fitted(candidate, keptAgents, keptLayers, shift) };
      }
    }
  }
}

/** Those who left stood next to one another, and the rules are renumbered for each place. */
function remainders(all: number[], left: number): number[][] {
  if (left === all.length) return [all];
  return range(left + 1).map((k) => all.toSpliced(left - k, all.length - left));
}

const namesLayers = ({ activities, cannot, pins }: Rules) =>
  cannot.length + pins.length > 0 || activities.some((each) => Object.keys(each).length > 0);

const orNone: Shrinker<number | null> = (value) =>
  value === null ? [] : [null, ...positive(value)];
const lists: Shrinker<number[][]> = (all) => [
  ...withoutOne(all),
  ...withOneSimpler(all, (agents) => (agents.length > 2 ? withoutOne(agents) : [])),
];
const interval: Shrinker<[number, number]> = ([from, to]) => [
  ...(to - from > 1 ? [[from, to - 1] as [number, number]] : []),
  ...(from > 0 ? [[from - 1, to - 1] as [number, number]] : []),
];

/** Simpler values for each rule of the first format. */
const SHRINKERS: { [Key in keyof PlanRules]: Shrinker<Rules[Key]> } = {
  sizes: (sizes) => (sizes ? [null] : []),
  together: lists,
  apart: lists,
  fill: (fill) => (fill ? [false] : []),
  closed: (closed) => [...withoutOne(closed), ...withOneSimpler(closed, interval)],
  minSlot: orNone,
  maxSlot: orNone,
  step: orNone,
  slots: positive,
  break: nearerZero,
};

function simplerRules(rules: Rules): Partial<Rules>[] {
  const wider = <Key extends WiderKey>(key: Key) =>
    WIDER_RULES[key].simpler(rules[key]).map((value) => ({ [key]: value }));
  const first = <Key extends keyof PlanRules>(key: Key) =>
    SHRINKERS[key](rules[key]).map((value) => ({ [key]: value }));
  return [
    ...WIDER_KEYS.flatMap(wider),
    ...(Object.keys(SHRINKERS) as (keyof PlanRules)[]).flatMap(first),
  ];
}

/** The rules for the agents and layers that are kept, once the start of time has moved by `shift`. */
function fitted(
  { groups, layers, values, rules }: BarePlanCase,
  agents: number[],
  keptLayers: number[],
  shift: number,
): Rules {
  const remaining = (all: number[][]) =>
    all
      .map((list) => list.map((i) => agents.indexOf(i)).filter((i) => i >= 0))
      .filter((list) => list.length > 1);
  const sizes = rules.sizes?.slice(0, groups) ?? null;
  while (sizes && sum(sizes) !== values.length) {
    sizes[sizes.indexOf(Math.max(...sizes))] += Math.sign(values.length - sum(sizes));
  }
  const slots = rules.meetings
    ? rules.slots
    : Math.min(rules.slots, rules.repeats * Math.max(groups, layers));
  const remainder = { agents, layers: keptLayers, groups, slots, shift };
  return {
    ...rules,
    slots,
    closed: rules.closed.map((each) => moved(each, shift)),
    sizes,
    together: remaining(rules.together),
    apart: remaining(rules.apart),
    ...eachWider<Rules>(
      <K extends WiderKey>(key: K) =>
        WIDER_RULES[key].fitted?.(rules[key], remainder) ?? rules[key],
    ),
  };
}
