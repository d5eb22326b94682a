// A plan as those who take part may see it. The handouts and the planner's sheets are made from
// this alone, and it holds no rating, envy or rule.
import { type Interval, lengthOf, option, quote, refuse } from "@rookcut/common";
import type { Group, Result } from "../result.ts";
import { type Axis, dayOf } from "../timetable/axis.ts";
import { hasNoMembers, type Slot, timetableOf } from "../timetable/timetable.ts";
import { PlainTimes } from "./when.ts";

export interface ProgrammeOptions {
  /** The first day, as `2026-09-14`, for a table that has no dates. */
  date?: string;
  /** A column such as Class, with each person's entry by her name. People are sorted by it. */
  sortBy?: { heading: string; values: Readonly<Record<string, string>> };
}

export interface Participant {
  readonly name: string;
  /** Her entry in the column that people are sorted by, or nothing. */
  readonly entry: string;
  readonly group: Group;
}

/** A slot, or closed time that has a name. */
export type Item =
  | { readonly time: Interval; readonly slot: Slot }
  | { readonly time: Interval; readonly slot?: undefined; readonly name: string };

export interface Programme {
  readonly times: PlainTimes;
  readonly activities: readonly string[];
  /** None if each person has a timetable of her own, or each group answered as one. */
  readonly groups: readonly Group[];
  /** By their entries, and then by their names. */
  readonly people: readonly Participant[];
  readonly slots: readonly Slot[];
  /** In the order of time. */
  readonly items: readonly Item[];
  /** Whether the slots go by hours of the day, and not by periods, days or numbers. */
  readonly hasHours: boolean;
}

export const alphabetically = new Intl.Collator("en", { numeric: true }).compare;

/** `asked` is the option to blame if the result is no plan. */
export function programmeOf(
  result: Result,
  { date, sortBy }: ProgrammeOptions,
  asked: string,
): Programme {
  const timetable = timetableOf(result);
  const { axis, layers, names, groups, personal, cases, slots: all } = timetable;
  if (!all) refuse(option(asked), `it needs a plan, but this is a ${quote(result.verdict.format)}`);
  const slots = all.filter(({ time }) => lengthOf(time).sign > 0);
  const entries = new Map(Object.entries(sortBy?.values ?? {}));
  const people = names
    .map((name, agent) => ({
      name,
      entry: entries.get(name) ?? "",
      group: groups[cases[0][agent]],
    }))
    .sort((a, b) => alphabetically(a.entry, b.entry) || alphabetically(a.name, b.name));
  const items: Item[] = [...slots.map((slot) => ({ time: slot.time, slot })), ...axis.named];
  return {
    times: new PlainTimes(axis, [all[0].time[0], all[all.length - 1].time[1]], date),
    activities: layers,
    groups: personal || hasNoMembers(timetable) ? [] : groups,
    people,
    slots,
    items: withoutIdleDays(items, axis).sort((a, b) => a.time[0].compare(b.time[0])),
    hasHours: axis.clock !== undefined && !axis.inDays,
  };
}

/** A lunch that is closed on every day is not shown on a day with no slot. */
function withoutIdleDays(items: readonly Item[], { clock, inDays }: Axis): Item[] {
  const days = new Set(items.flatMap(({ slot, time }) => (slot ? dayOf(time[0]) : [])));
  return items.filter(({ time }) => !clock || inDays || days.has(dayOf(time[0])));
}

/** The activities that have anybody, in the order of their names. */
export const activitiesInUse = ({ activities, slots }: Programme) =>
  activities
    .map((name, layer) => ({ name, layer }))
    .filter(({ layer }) => slots.some(({ headcounts }) => headcounts[layer] > 0))
    .sort((a, b) => alphabetically(a.name, b.name));

/** The people of each activity in a slot. */
export function attendance({ activities, people }: Programme, { layerOf }: Slot): Participant[][] {
  const present = activities.map((): Participant[] => []);
  for (const person of people) present[layerOf[person.group.index] ?? -1]?.push(person);
  return present;
}
