import { type Interval, isolated, option, plain, quote, refuse } from "@rookcut/common";
import { ICalCalendar, ICalEventStatus } from "ical-generator";
import type { Result } from "../result.ts";
import { type DateOptions, firstDate, wallClock } from "../timetable/dates.ts";
import { labelsOf, readTime } from "../timetable/labels.ts";
import { type Timetable, timetableOf } from "../timetable/timetable.ts";
import { type Event, keyOf, originOf, ownEvents, sharedEvents } from "./events.ts";
import { historyOf } from "./history.ts";

export interface CalendarOptions extends DateOptions {
  /** The name of the one person whose calendar it is. By default it has everybody's meetings. */
  person?: string;
  /** The calendar's name. By default that of the plan's `labels`, or "Timetable". */
  title?: string;
  /** When it is made, which each event states as its DTSTAMP. By default, now. */
  now?: Date;
}

const asText = (text: string) => isolated(plain(text));

/** An iCalendar file (RFC 5545). Its times have no time zone. */
export function calendar(result: Result, options: CalendarOptions): string {
  const { person, title = labelsOf(result).title ?? "Timetable", now = new Date() } = options;
  const timetable = timetableOf(result);
  const { axis } = timetable;
  const date = firstDate({ ...axis, isTimeless: axis.periods !== undefined }, options);
  const origin = originOf(axis);
  const history = historyOf(result);
  const owner = person === undefined ? undefined : keyOf(person);
  const cancelled = history.cancelled
    .filter((event) => event.owner === owner)
    .map(({ key, time, summary }) => ({ key, summary, time: readTime(time) as Interval }));
  const events =
    person === undefined
      ? sharedEvents(timetable)
      : eventsOf(timetable, person, cancelled.length > 0);
  // A plan with no dates may be used on many days, which must not replace one another.
  const series = date === axis.clock?.firstDay ? history.series : keyOf(history.series, date);

  const name = plain(person === undefined ? title : `${title}: ${person}`);
  const file = new ICalCalendar({ name, prodId: "//rookcut//timetable//EN" });
  const add = ({ key, time, summary, description, category }: Event, status?: ICalEventStatus) => {
    const [start, end] = time.map((moment) => wallClock(date, moment.plus(origin)));
    if (Number.isNaN(+start + +end)) return;
    file.createEvent({
      id: `${series}-${key}@rookcut`,
      sequence: history.sequences[key] ?? 0,
      stamp: now,
      status,
      floating: true,
      start,
      end: end > start ? end : undefined,
      summary: asText(summary),
      description: description && asText(description),
      categories: category === undefined ? [] : [{ name: plain(category) }],
    });
  };
  for (const event of events) add(event);
  for (const event of cancelled) add(event, ICalEventStatus.CANCELLED);
  return `${file.toString()}\r\n`;
}

/** Somebody who has left the plan has no events but those that are cancelled. */
function eventsOf(timetable: Timetable, person: string, hasCancelled: boolean): Event[] {
  const { names, birthday } = timetable;
  if (birthday !== null)
    refuse(option("person"), `the groups depend on which ${quote(birthday)} picks`);
  if (names.includes(person)) return ownEvents(timetable, names.indexOf(person));
  return hasCancelled ? [] : refuse(option("person"), `nobody is named ${quote(person)}`);
}
