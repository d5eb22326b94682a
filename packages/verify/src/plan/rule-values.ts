// Reads the rules whose values have parts: activities, meetings, cannot and pins.
import { refuse, show } from "../read/errors.ts";
import { readChoice, readEach, readInteger, readList, readObject } from "../read/fields.ts";
import { type Interval, readClosed, readPeriod, unionOf } from "../read/intervals.ts";
import { placeOf, readStrict } from "../read/keys.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";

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

type Reader<T> = (value: unknown, place: string) => T;

/** What rules refer to. */
export interface Context {
  readonly readAgent: Reader<number>;
  readonly readLayer: Reader<number>;
  readonly slots: number;
  readonly groups: number;
  readonly layers: number;
}

/** Reads a name as its index. */
export function nameReader(what: string, names: readonly string[]): Reader<number> {
  const indices = new Map<unknown, number>(names.map((name, index) => [name, index]));
  return (name, place) => {
    if (typeof name !== "string") refuse(place, `expected a name, but found ${show(name)}`);
    return indices.get(name) ?? refuse(place, `no ${what} is named ${show(name)}`);
  };
}

export function readEntries<T>(value: unknown, place: string, read: Reader<T>): T[] {
  return Array.from(readList(value ?? [], place), (entry, k) => read(entry, `${place}[${k}]`));
}

export function readActivities(value: unknown, readLayer: Reader<number>): Map<number, Activity> {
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

export function readMeetings(value: unknown): [least: number, most: number] {
  const [first, second] = readEach(value, "rules.meetings", 2, "bound");
  const least = readInteger(first, "rules.meetings[0]", 0);
  return [least, readInteger(second, "rules.meetings[1]", least)];
}

export function cannotReader({ readAgent, readLayer }: Context): Reader<Cannot> {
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

export function readPin(value: unknown, place: string, context: Context): Pin {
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
