import { range, sum } from "@rookcut/common";
import { nearerZero, simpler } from "../instances/shrink.ts";
import type { Activity, BarePlanCase, IndexedRules as Rules } from "./rules.ts";

/** Fewer and smaller rules first, and then simpler instances with the rules that still fit them. */
export function* simplerCases(bare: BarePlanCase): Generator<BarePlanCase> {
  const [agents, layers] = [range(bare.values.length), range(bare.layers)];
  for (const change of simplerRules(bare.rules)) {
    const rules = { ...bare.rules, ...change };
    yield {
      ...bare,
      rules: { ...rules, pins: rules.pins.filter(({ slot }) => (slot ?? 0) < rules.slots) },
    };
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

type Shrinker<T> = (value: T) => T[];

const withoutOne = <T>(items: T[]) => items.map((_, k) => items.toSpliced(k, 1));
const withOneSimpler = <T>(items: T[], shrink: Shrinker<T>) =>
  items.flatMap((item, k) => shrink(item).map((other) => items.with(k, other)));
const positive = (value: number) => nearerZero(value).filter((smaller) => smaller > 0);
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

function activity(rules: Activity<number>): Activity<number>[] {
  const without = withoutOne(Object.entries(rules)).map(Object.fromEntries);
  const smaller = (["max", "min", "runs"] as const).flatMap((key) =>
    positive(rules[key] ?? 0).map((value) => ({ ...rules, [key]: value })),
  );
  const hours = rules.open && rules.open.length > 1 ? withoutOne(rules.open) : [];
  return [...without, ...smaller, ...hours.map((open) => ({ ...rules, open }))];
}

/** Simpler values for each rule. */
const SHRINKERS: { [Key in keyof Rules]: Shrinker<Rules[Key]> } = {
  pins: (pins) => [
    ...withoutOne(pins),
    ...withOneSimpler(pins, ({ slot, ...rest }) => (slot == null ? [] : [rest])),
  ],
  cannot: (entries) => [
    ...withoutOne(entries),
    ...withOneSimpler(entries, ({ time, ...rest }) => (time && rest.layer != null ? [rest] : [])),
  ],
  activities: (activities) => withOneSimpler(activities, activity),
  repeats: positive,
  meetings: (meetings) => {
    if (!meetings) return [];
    const [least, most] = meetings;
    return [
      null,
      ...positive(most).map((fewer): [number, number] => [Math.min(least, fewer), fewer]),
      ...nearerZero(least).map((fewer): [number, number] => [fewer, most]),
    ];
  },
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
  const changesOf = <Key extends keyof Rules>(key: Key) =>
    SHRINKERS[key](rules[key]).map((value) => ({ [key]: value }));
  return (Object.keys(SHRINKERS) as (keyof Rules)[]).flatMap(changesOf);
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
  const moved = ([from, to]: [number, number]): [number, number] => [from + shift, to + shift];
  const renumbered = <T extends { agent: number; layer?: number | null }>(entries: T[]) =>
    entries
      .map((entry) => ({
        ...entry,
        agent: agents.indexOf(entry.agent),
        ...(entry.layer != null && { layer: keptLayers.indexOf(entry.layer) }),
      }))
      .filter(({ agent, layer }) => agent >= 0 && layer !== -1);

  const sizes = rules.sizes?.slice(0, groups) ?? null;
  while (sizes && sum(sizes) !== values.length) {
    sizes[sizes.indexOf(Math.max(...sizes))] += Math.sign(values.length - sum(sizes));
  }
  const slots = rules.meetings
    ? rules.slots
    : Math.min(rules.slots, rules.repeats * Math.max(groups, layers));
  return {
    ...rules,
    slots,
    closed: rules.closed.map(moved),
    sizes,
    together: remaining(rules.together),
    apart: remaining(rules.apart),
    activities: keptLayers.map((layer) => {
      const { open } = rules.activities[layer];
      return { ...rules.activities[layer], ...(open && { open: open.map(moved) }) };
    }),
    cannot: renumbered(rules.cannot).map((entry) => ({
      ...entry,
      ...(entry.time && { time: moved(entry.time) }),
    })),
    pins: renumbered(rules.pins).filter(
      ({ slot, group }) => (slot ?? 0) < slots && (group ?? 0) < groups,
    ),
  };
}
