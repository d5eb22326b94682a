// Reads the `rules` of a plan. A rookcut-plan/1 has the defaults for those that it cannot state.
import type { Fraction } from "mathjs";
import { refuse, show } from "../read/errors.ts";
import {
  type Fields,
  readChoice,
  readEach,
  readInteger,
  readList,
  readNames,
  readObject,
  readSizes,
} from "../read/fields.ts";
import type { Instance } from "../read/instance.ts";
import { type Interval, readClosed, readPeriod, unionOf } from "../read/intervals.ts";
import { placeOf, readStrict } from "../read/keys.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import { readAmount } from "../read/numbers.ts";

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

export interface Activity {
  readonly max: number | null;
  readonly min: number | null;
  /** From left to right, and no two touch. */
  readonly open: readonly Interval[] | null;
  readonly runs: number | null;
  readonly required: boolean;
}

/** A null layer or time is any. Entries that spell their time alike share one `Interval`. */
export interface Cannot {
  readonly agent: number;
  readonly layer: number | null;
  readonly time: Interval | null;
}

export type Pin =
  | { readonly agent: number; readonly layer: number; readonly slot: number | null }
  | { readonly agent: number; readonly group: number };

/** The version of the format that first had each key. */
const SINCE: Record<keyof Rules, 1 | 2> = {
  slots: 1,
  minSlot: 1,
  maxSlot: 1,
  step: 1,
  break: 1,
  fill: 1,
  closed: 1,
  sizes: 1,
  together: 1,
  apart: 1,
  activities: 2,
  meetings: 2,
  repeats: 2,
  cannot: 2,
  pins: 2,
};

export const ruleKeys = (version: number) =>
  (Object.keys(SINCE) as (keyof Rules)[]).filter((key) => SINCE[key] <= version);

export function readRules(
  value: unknown,
  version: number,
  instance: Instance,
  groups: number,
): Rules {
  const given = readObject(value, "rules");
  const later = ruleKeys(Infinity).find((key) => SINCE[key] > version && given[key] !== undefined);
  if (later) {
    refuse(`rules.${later}`, `unknown key in this format; it needs "rookcut-plan/${SINCE[later]}"`);
  }
  const fields = readStrict(given, "rules", ruleKeys(version));
  const [minSlot, maxSlot, step] = ["minSlot", "maxSlot", "step"].map((key) =>
    fields[key] == null ? null : readAmount(fields[key], `rules.${key}`),
  );
  if (step?.equals(0)) refuse("rules.step", "must be positive, or null for no step");

  const { agents, layers } = instance;
  const readAgent = nameReader(
    "agent",
    agents.map(({ name }) => name),
  );
  const readLayer = nameReader("layer", layers);
  const [together, apart] = ["together", "apart"].map((key) =>
    readEntries(fields, key, (list, place) =>
      readNames(readList(list, place), (j) => `${place}[${j}]`).map((name, j) =>
        readAgent(name, `${place}[${j}]`),
      ),
    ),
  );
  const slots = readInteger(fields.slots ?? Math.max(groups, layers.length), "rules.slots", 1);
  const context = { readAgent, readLayer, slots, groups };
  return {
    slots,
    minSlot,
    maxSlot,
    step,
    break: readAmount(fields.break ?? 0, "rules.break"),
    fill: readChoice(fields.fill ?? false, "rules.fill", [true, false]),
    closed: readClosed(fields.closed ?? [], "rules.closed"),
    sizes: readSizes(fields.sizes, "rules.sizes", groups),
    together,
    apart,
    activities: readActivities(fields.activities ?? {}, readLayer),
    meetings: fields.meetings == null ? null : readMeetings(fields.meetings),
    repeats: readInteger(fields.repeats ?? 1, "rules.repeats", 1),
    cannot: readEntries(fields, "cannot", cannotReader(context)),
    pins: readEntries(fields, "pins", (pin, place) => readPin(pin, place, context)),
  };
}

type Reader<T> = (value: unknown, place: string) => T;

/** What the rules about people refer to. */
interface Context {
  readonly readAgent: Reader<number>;
  readonly readLayer: Reader<number>;
  readonly slots: number;
  readonly groups: number;
}

/** Reads a name as its index. */
function nameReader(what: string, names: readonly string[]): Reader<number> {
  const indices = new Map<unknown, number>(names.map((name, index) => [name, index]));
  return (name, place) => {
    if (typeof name !== "string") refuse(place, `expected a name, but found ${show(name)}`);
    return indices.get(name) ?? refuse(place, `no ${what} is named ${show(name)}`);
  };
}

function readEntries<T>(fields: Fields, key: string, read: Reader<T>): T[] {
  const entries = readList(fields[key] ?? [], `rules.${key}`);
  return Array.from(entries, (entry, k) => read(entry, `rules.${key}[${k}]`));
}

function readActivities(value: unknown, readLayer: Reader<number>): Rules["activities"] {
  const activities: [number, Activity][] = [];
  let intervals = 0;
  for (const [name, entry] of Object.entries(readObject(value, "rules.activities"))) {
    const place = placeOf("rules.activities", name);
    const layer = readLayer(name, place);
    const fields = readStrict(entry ?? {}, place, ["max", "min", "open", "runs", "required"]);
    const [max, min, runs] = ["max", "min", "runs"].map((key) =>
      fields[key] == null ? null : readInteger(fields[key], `${place}.${key}`, 0),
    );
    intervals += readList(fields.open ?? [], `${place}.open`).length;
    withinLimit("rules.activities", intervals, "open intervals", LIMITS.cells);
    const open = fields.open == null ? null : unionOf(readClosed(fields.open, `${place}.open`));
    const required = readChoice(fields.required ?? false, `${place}.required`, [true, false]);
    if (required || [max, min, open, runs].some((rule) => rule !== null)) {
      activities.push([layer, { max, min, open, runs, required }]);
    }
  }
  return new Map(activities.sort(([a], [b]) => a - b));
}

function readMeetings(value: unknown): Rules["meetings"] {
  const [first, second] = readEach(value, "rules.meetings", 2, "bound");
  const least = readInteger(first, "rules.meetings[0]", 0);
  return [least, readInteger(second, "rules.meetings[1]", least)];
}

function cannotReader({ readAgent, readLayer }: Context): Reader<Cannot> {
  // A table's "no" cells give very many entries, and few different times.
  const times = new Map<string, Interval>();
  const readTime: Reader<Interval> = (value, place) => {
    const ends = readEach(value, place, 2, "end");
    const isPlain = ends.every((end) => typeof end === "string" || Number.isFinite(end));
    const spelling = isPlain && JSON.stringify(ends);
    const time = (spelling && times.get(spelling)) || readPeriod(ends, place);
    if (spelling) times.set(spelling, time);
    return time;
  };
  return (value, place) => {
    const { agent, layer, time } = readStrict(value, place, ["agent", "layer", "time"]);
    return {
      agent: readAgent(agent, `${place}.agent`),
      layer: layer == null ? null : readLayer(layer, `${place}.layer`),
      time: time == null ? null : readTime(time, `${place}.time`),
    };
  };
}

function readPin(value: unknown, place: string, context: Context): Pin {
  const { layer, slot, group, ...rest } = readStrict(value, place, [
    "agent",
    "layer",
    "slot",
    "group",
  ]);
  const agent = context.readAgent(rest.agent, `${place}.agent`);
  if (group != null && layer == null && slot == null) {
    return { agent, group: readInteger(group, `${place}.group`, 0, context.groups - 1) };
  }
  if (group != null || layer == null) {
    refuse(place, "expected either a layer, with or without a slot, or a group");
  }
  return {
    agent,
    layer: context.readLayer(layer, `${place}.layer`),
    slot: slot == null ? null : readInteger(slot, `${place}.slot`, 0, context.slots - 1),
  };
}
