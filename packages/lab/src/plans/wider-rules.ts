// The rules that only a rookcut-plan/2 has: how each is drawn, shrunk, named and read. What each
// means is in brute-force/.
import {
  checkChoice,
  checkWhole,
  InputError,
  list,
  type Plan2Rules,
  type PlanRules,
  type Random,
  type Rational,
} from "@rookcut/common";
import { pick } from "../instances/draw.ts";
import type { Instance } from "../instances/instance.ts";
import { checkKeys } from "../instances/shape.ts";
import { nearerZero } from "../instances/shrink.ts";
import { indexOf, readPeriod } from "./read-fields.ts";
import type { Activity, GivenRules, IndexedRules, Rules } from "./rules.ts";
import { positive, withOneSimpler, withoutOne } from "./simplify.ts";

/** A new rule of plans does not compile until it has an entry below. */
export type WiderKey = Exclude<keyof Plan2Rules, keyof PlanRules>;

type Period = [from: number, to: number];

/** The case that a rule is drawn for. */
export interface Drawing {
  readonly random: Random;
  readonly agents: number;
  readonly groups: number;
  readonly layers: number;
  readonly slots: number;
  readonly span: Period;
  /** Whether most layers are to have a `max`. */
  readonly hasPlaces: boolean;
}

/** What is left of a case that has been shrunk. */
interface Remainder {
  /** By their old indices. */
  readonly agents: readonly number[];
  readonly layers: readonly number[];
  readonly groups: number;
  readonly slots: number;
  /** How far the start of time has moved. */
  readonly shift: number;
}

interface WiderRule<K extends WiderKey, Value = IndexedRules[K]> {
  none(layers: number): Value;
  /** `earlier` has what was drawn for the entries above. */
  draw(drawing: Drawing, earlier: IndexedRules): Value;
  simpler(value: Value): Value[];
  /** For a smaller case. Without this, the value stays. */
  fitted?(value: Value, remainder: Remainder): Value;
  /** With names for indices. Without this, the value has none. */
  named?(value: Value, instance: Instance): Rules[K];
  /** For the brute force, in exact numbers. */
  read(value: GivenRules[K], instance: Instance, slots: number): IndexedRules<Rational>[K];
}

export const WIDER_RULES: { [K in WiderKey]: WiderRule<K> } = {
  activities: {
    none: (layers) => list(layers, () => ({})),
    draw: (drawing) => list(drawing.layers, () => drawActivity(drawing)),
    simpler: (activities) => withOneSimpler(activities, simplerActivities),
    fitted: (activities, { layers, shift }) =>
      layers.map((layer) => {
        const { open } = activities[layer];
        return {
          ...activities[layer],
          ...(open && { open: open.map((each) => moved(each, shift)) }),
        };
      }),
    named: (activities, { layers }) =>
      Object.fromEntries(
        activities.flatMap((own, layer) =>
          Object.keys(own).length > 0 ? [[layers[layer], own]] : [],
        ),
      ),
    read(value, { layers }) {
      const given = new Map(Object.entries(value ?? {}));
      for (const name of given.keys()) indexOf("layer", layers, name, "rules.activities");
      return layers.map((name) => {
        const [own, place] = [given.get(name) ?? {}, `rules.activities.${name}`];
        checkKeys(place, own, ["max", "min", "open", "runs", "required"]);
        for (const key of COUNTS) checkWhole(`${place}.${key}`, own[key] ?? 0, 0);
        checkChoice(`${place}.required`, own.required ?? false, [true, false]);
        return {
          ...own,
          open: own.open?.map((ends, k) => readPeriod(ends, `${place}.open[${k}]`)),
        };
      });
    },
  },
  repeats: {
    none: () => 1,
    draw: ({ random, slots, layers }) =>
      random.next() < (slots > layers ? 0.7 : 0.15) ? random.integer(2, 3) : 1,
    simpler: positive,
    read(value) {
      checkWhole("rules.repeats", value ?? 1);
      return value ?? 1;
    },
  },
  meetings: {
    none: () => null,
    draw({ random, slots, layers, groups, hasPlaces }, { repeats }) {
      if (random.next() > (hasPlaces ? 0.9 : 0.55)) return null;
      // With no places, the layers can take only so many groups.
      const room = hasPlaces ? slots : Math.ceil((slots * layers) / groups);
      const most = random.integer(1, Math.min(slots, room, layers * repeats));
      return [pick(random, [most, random.integer(0, most)]), most];
    },
    simpler(meetings) {
      if (!meetings) return [];
      const [least, most] = meetings;
      return [
        null,
        ...positive(most).map((fewer): Period => [Math.min(least, fewer), fewer]),
        ...nearerZero(least).map((fewer): Period => [fewer, most]),
      ];
    },
    read(value) {
      if (!value) return null;
      checkWhole("rules.meetings[0]", value[0], 0);
      checkWhole("rules.meetings[1]", value[1], value[0]);
      return value;
    },
  },
  cannot: {
    none: () => [],
    draw: ({ random, agents, layers, span }) =>
      some(random, 0.35, () => {
        const [agent, layer] = [agents, layers].map((count) => random.integer(0, count - 1));
        const time = drawPeriod(random, span, 1);
        return { agent, ...pick(random, [{ layer }, { layer }, { layer, time }, { time }]) };
      }),
    simpler: (entries) => [
      ...withoutOne(entries),
      ...withOneSimpler(entries, ({ time, ...rest }) => (time && rest.layer != null ? [rest] : [])),
    ],
    fitted: (entries, remainder) =>
      renumbered(entries, remainder).map((entry) => ({
        ...entry,
        ...(entry.time && { time: moved(entry.time, remainder.shift) }),
      })),
    named: (entries, instance) => entries.map((entry) => withNames(entry, instance)),
    read: (entries, instance) =>
      (entries ?? []).map((entry, k) => {
        const place = `rules.cannot[${k}]`;
        checkKeys(place, entry, ["agent", "layer", "time"]);
        return {
          ...withIndices(entry, instance, place),
          time: entry.time && readPeriod(entry.time, `${place}.time`),
        };
      }),
  },
  pins: {
    none: () => [],
    draw: ({ random, agents, layers, groups, slots }) =>
      some(random, 0.25, () => {
        const [agent, layer, slot, group] = [agents, layers, slots, groups].map((count) =>
          random.integer(0, count - 1),
        );
        if (random.next() < (groups < agents ? 0.4 : 0.1)) return { agent, group };
        return { agent, ...pick(random, [{ layer }, { layer, slot }]) };
      }),
    simpler: (pins) => [
      ...withoutOne(pins),
      ...withOneSimpler(pins, ({ slot, ...rest }) => (slot == null ? [] : [rest])),
    ],
    fitted: (pins, remainder) =>
      renumbered(pins, remainder).filter(
        ({ slot, group }) => (slot ?? 0) < remainder.slots && (group ?? 0) < remainder.groups,
      ),
    named: (pins, instance) => pins.map((pin) => withNames(pin, instance)),
    read: (pins, instance, slots) =>
      (pins ?? []).map((pin, k) => {
        const place = `rules.pins[${k}]`;
        checkKeys(place, pin, ["agent", "layer", "slot", "group"]);
        if (pin.group == null ? pin.layer == null : (pin.layer ?? pin.slot) != null) {
          throw new InputError(
            `${place}: expected either a layer, with or without a slot, or a group`,
          );
        }
        checkWhole(`${place}.slot`, pin.slot ?? 0, 0, slots - 1);
        checkWhole(
          `${place}.group`,
          pin.group ?? 0,
          0,
          (instance.groups ?? instance.agents.length) - 1,
        );
        return { ...pin, ...withIndices(pin, instance, place) };
      }),
  },
};

export const WIDER_KEYS = Object.keys(WIDER_RULES) as WiderKey[];

/** An object with a value for each of these rules. */
export function eachWider<T extends Partial<Record<WiderKey, unknown>>>(
  entryOf: <K extends WiderKey>(key: K) => unknown,
) {
  return Object.fromEntries(WIDER_KEYS.map((key) => [key, entryOf(key)])) as Pick<T, WiderKey>;
}

const COUNTS = ["max", "min", "runs"] as const;

function drawActivity({
  random,
  agents,
  groups,
  slots,
  span,
  hasPlaces,
}: Drawing): Activity<number> {
  const chance = (p: number) => random.next() < p;
  const largest = Math.ceil(agents / groups);
  const hours = () => drawPeriod(random, span, Math.ceil((span[1] - span[0]) / slots));
  return {
    ...(hasPlaces && chance(0.85) && { max: random.integer(chance(0.05) ? 0 : largest, agents) }),
    ...(chance(hasPlaces ? 0.25 : 0.08) && {
      min: random.integer(1, Math.min(agents, largest + 1)),
    }),
    ...(chance(0.15) && { open: list(pick(random, [1, 1, 2]), hours) }),
    ...(chance(0.12) && { runs: random.integer(chance(0.1) ? 0 : 1, slots) }),
    ...(chance(0.1) && { required: true }),
  };
}

function simplerActivities(own: Activity<number>): Activity<number>[] {
  const without = withoutOne(Object.entries(own)).map(Object.fromEntries);
  const smaller = COUNTS.flatMap((key) =>
    positive(own[key] ?? 0).map((value) => ({ ...own, [key]: value })),
  );
  const hours = own.open && own.open.length > 1 ? withoutOne(own.open) : [];
  return [...without, ...smaller, ...hours.map((open) => ({ ...own, open }))];
}

const some = <T>(random: Random, chance: number, item: () => T) =>
  list(random.next() < chance ? pick(random, [1, 1, 2, 3]) : 0, item);

/** Like closed times, these may overlap, touch, or reach past the ends of time. */
function drawPeriod(random: Random, [start, end]: Period, least: number): Period {
  const from = random.integer(start - 1, end - least);
  return [from, random.integer(from + least, end + 1)];
}

export const moved = ([from, to]: Period, shift: number): Period => [from + shift, to + shift];

/** An entry of `cannot` or `pins`. */
interface Entry<Name> {
  agent: Name;
  layer?: Name | null;
}

function renumbered<T extends Entry<number>>(entries: T[], { agents, layers }: Remainder): T[] {
  return entries
    .map((entry) => ({
      ...entry,
      agent: agents.indexOf(entry.agent),
      ...(entry.layer != null && { layer: layers.indexOf(entry.layer) }),
    }))
    .filter(({ agent, layer }) => agent >= 0 && layer !== -1);
}

function withNames<T extends Entry<number>>(
  { agent, layer, ...rest }: T,
  { agents, layers }: Instance,
) {
  return { agent: agents[agent].name, ...(layer != null && { layer: layers[layer] }), ...rest };
}

function withIndices({ agent, layer }: Entry<string>, { agents, layers }: Instance, place: string) {
  return {
    agent: indexOf(
      "agent",
      agents.map(({ name }) => name),
      agent,
      place,
    ),
    layer: layer == null ? null : indexOf("layer", layers, layer, place),
  };
}
