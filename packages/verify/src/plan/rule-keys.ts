// The keys of a plan's `rules`: which format has each, and how it is read and written.
import type { Fraction } from "mathjs";
import { refuse } from "../read/errors.ts";
import {
  readChoice,
  readInteger,
  readList,
  readNames,
  readObject,
  readSizes,
} from "../read/fields.ts";
import type { Instance } from "../read/instance.ts";
import { type Interval, readClosed, writeInterval } from "../read/intervals.ts";
import { readStrict } from "../read/keys.ts";
import { exact, readAmount } from "../read/numbers.ts";
import type { PlanVerdict } from "../verdict.ts";
import {
  type Activity,
  type Cannot,
  type Context,
  cannotReader,
  nameReader,
  type Pin,
  readActivities,
  readEntries,
  readMeetings,
  readPin,
} from "./rule-values.ts";

/** Null is no rule. Agents and layers are given by index. */
export interface Rules {
  readonly slots: number;
  readonly minSlot: Fraction | null;
  readonly maxSlot: Fraction | null;
  readonly step: Fraction | null;
  readonly break: Fraction;
  readonly fill: boolean;
  readonly closed: readonly Interval[];
  readonly sizes: number[] | null;
  readonly together: readonly (readonly number[])[];
  readonly apart: readonly (readonly number[])[];
  /** Only the layers that have a rule, in their order. */
  readonly activities: ReadonlyMap<number, Activity>;
  readonly meetings: [least: number, most: number] | null;
  readonly repeats: number;
  readonly cannot: readonly Cannot[];
  readonly pins: readonly Pin[];
}

type Written = Required<PlanVerdict["rules"]>;

interface Key<Value, Text> {
  /** The first version of the format that has it. */
  readonly since: 1 | 2;
  /** A value that is missing or null gives the default. */
  read(value: unknown, place: string, context: Context): Value;
  /** As a verdict has it: in lowest terms, and with names for indices. */
  write(value: Value, instance: Instance): Text;
}

const asRead = <T>(value: T) => value;

const LENGTH: Key<Fraction | null, string | null> = {
  since: 1,
  read: (value, place) => (value == null ? null : readAmount(value, place)),
  write: (length) => length && exact(length),
};

const LISTS_OF_AGENTS: Key<Rules["apart"], string[][]> = {
  since: 1,
  read: (value, key, { readAgent }) =>
    readEntries(value, key, (list, place) =>
      readNames(readList(list, place), (j) => `${place}[${j}]`).map((name, j) =>
        readAgent(name, `${place}[${j}]`),
      ),
    ),
  write: (lists, { agents }) => lists.map((list) => list.map((i) => agents[i].name)),
};

const KEYS: { [K in keyof Rules]: Key<Rules[K], Written[K]> } = {
  slots: {
    since: 1,
    read: (value, place, { groups, layers }) =>
      readInteger(value ?? Math.max(groups, layers), place, 1),
    write: asRead,
  },
  minSlot: LENGTH,
  maxSlot: LENGTH,
  step: {
    ...LENGTH,
    read(value, place, context) {
      const step = LENGTH.read(value, place, context);
      return step?.equals(0) ? refuse(place, "must be positive, or null for no step") : step;
    },
  },
  break: { since: 1, read: (value, place) => readAmount(value ?? 0, place), write: exact },
  fill: {
    since: 1,
    read: (value, place) => readChoice(value ?? false, place, [true, false]),
    write: asRead,
  },
  closed: {
    since: 1,
    read: (value, place) => readClosed(value ?? [], place),
    write: (closed) => closed.map(writeInterval),
  },
  sizes: {
    since: 1,
    read: (value, place, { groups }) => readSizes(value, place, groups),
    write: asRead,
  },
  together: LISTS_OF_AGENTS,
  apart: LISTS_OF_AGENTS,
  activities: {
    since: 2,
    read: (value, _, { readLayer }) => readActivities(value ?? {}, readLayer),
    write: (activities, { layers }) =>
      Object.fromEntries(
        Array.from(activities, ([layer, activity]) => [
          layers[layer],
          { ...activity, open: activity.open?.map(writeInterval) ?? null },
        ]),
      ),
  },
  meetings: {
    since: 2,
    read: (value) => (value == null ? null : readMeetings(value)),
    write: asRead,
  },
  repeats: { since: 2, read: (value, place) => readInteger(value ?? 1, place, 1), write: asRead },
  cannot: {
    since: 2,
    read: (value, place, context) => readEntries(value, place, cannotReader(context)),
    write: (cannot, { agents, layers }) =>
      cannot.map(({ agent, layer, time }) => ({
        agent: agents[agent].name,
        ...(layer !== null && { layer: layers[layer] }),
        ...(time && { time: writeInterval(time) }),
      })),
  },
  pins: {
    since: 2,
    read: (value, key, context) =>
      readEntries(value, key, (pin, place) => readPin(pin, place, context)),
    write: (pins, { agents, layers }) =>
      pins.map((pin) => ({
        agent: agents[pin.agent].name,
        ...("group" in pin
          ? { group: pin.group }
          : { layer: layers[pin.layer], ...(pin.slot !== null && { slot: pin.slot }) }),
      })),
  },
};

const ALL_KEYS = Object.keys(KEYS) as (keyof Rules)[];

export const ruleKeys = (version: number) => ALL_KEYS.filter((key) => KEYS[key].since <= version);

/** The keys that the file's format lacks have their defaults. */
export function readRules(
  value: unknown,
  version: number,
  instance: Instance,
  groups: number,
): Rules {
  const given = readObject(value, "rules");
  const later = ALL_KEYS.find((key) => KEYS[key].since > version && given[key] !== undefined);
  if (later) {
    refuse(
      `rules.${later}`,
      `unknown key in this format; it needs "rookcut-plan/${KEYS[later].since}"`,
    );
  }
  const fields = readStrict(given, "rules", ruleKeys(version));
  const { agents, layers } = instance;
  const sizes = { groups, layers: layers.length };
  const readers = {
    readAgent: nameReader(
      "agent",
      agents.map(({ name }) => name),
    ),
    readLayer: nameReader("layer", layers),
  };
  // A pin may name a slot, so their number is read first.
  const slots = KEYS.slots.read(fields.slots, "rules.slots", { ...sizes, ...readers, slots: 0 });
  const context = { ...sizes, ...readers, slots };
  const entries = ALL_KEYS.map((key) => [
    key,
    KEYS[key].read(fields[key], `rules.${key}`, context),
  ]);
  return Object.fromEntries(entries);
}

/** An instance under its rules. */
export interface Ruled {
  readonly instance: Instance;
  readonly groups: number;
  readonly rules: Rules;
}

const write = <K extends keyof Rules>(key: K, rules: Rules, instance: Instance) =>
  KEYS[key].write(rules[key], instance);

export function writeRules({ instance, rules }: Ruled, version: number): PlanVerdict["rules"] {
  return Object.fromEntries(
    ruleKeys(version).map((key) => [key, write(key, rules, instance)]),
  ) as Written;
}

/**
 * The rules that the checker of a proof was written for. Any other must have its default, so a rule
 * that is added later is refused until that checker lists it.
 */
export function onlyRules<K extends keyof Rules>(
  { instance, groups, rules }: Ruled,
  supported: readonly K[],
  place: string,
): Pick<Rules, K> {
  const defaults = readRules({}, Infinity, instance, groups);
  for (const key of ALL_KEYS) {
    if (supported.includes(key as K)) continue;
    const [own, usual] = [rules, defaults].map((each) =>
      JSON.stringify(write(key, each, instance)),
    );
    if (own !== usual) refuse(place, `no proof can be checked under rules.${key}`);
  }
  return Object.fromEntries(supported.map((key) => [key, rules[key]])) as Pick<Rules, K>;
}
