import { isolated, plain, Rational } from "@rookcut/common";
import { ICalCalendar } from "ical-generator";
import type { Result } from "./result.ts";
import { type DateOptions, firstDate, wallClock } from "./timetable/dates.ts";
import { membersOf, type Timetable, timetableOf } from "./timetable/timetable.ts";
import { allOf } from "./wording/lists.ts";

export interface CalendarOptions extends DateOptions {}

const MOST_MEMBERS = 200;

/** An iCalendar file (RFC 5545) with an event for each span. Its times have no time zone. */
export function calendar(result: Result, options: CalendarOptions): string {
  const timetable = timetableOf(result);
  const { axis, layers, groups, byGroup, cases, birthday } = timetable;
  const date = firstDate({ ...axis, isTimeless: axis.periods !== undefined }, options);
  const members = birthday === null ? membersOf(timetable, cases[0]) : undefined;
  const source = fingerprint(timetable, date);
  const file = new ICalCalendar({ name: "Timetable", prodId: "//rookcut//timetable//EN" });
  for (const { index, number } of groups) {
    const who = members
      ? allOf(members[index], MOST_MEMBERS) || "nobody"
      : `who is in it depends on the group that ${birthday} picks`;
    for (const [k, { time, layer }] of byGroup[index].entries()) {
      const [start, end] = time.map((moment) => wallClock(date, moment));
      file.createEvent({
        id: `${source}-${number}-${k + 1}@rookcut`,
        // The library's default is the time of writing, which would change the file at each run.
        stamp: wallClock(date, Rational.ZERO),
        floating: true,
        start,
        end: end > start ? end : undefined,
        summary: isolated(plain(`Group ${number}: ${layers[layer]}`)),
        description: isolated(plain(`Group ${number}: ${who}`)),
        categories: [{ name: `Group ${number}` }],
      });
    }
  }
  return `${file.toString()}\r\n`;
}

/**
 * The same for every timetable of the same people, activities and hours, so that a calendar program
 * can replace an earlier version's events. The hash is 64-bit FNV-1a.
 */
function fingerprint({ names, layers, axis }: Timetable, date: string): string {
  const text = JSON.stringify([names, layers, date, ...axis.span.map(String)]);
  let hash = 0xcbf29ce484222325n;
  for (let k = 0; k < text.length; k++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(k))) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, "0");
}
