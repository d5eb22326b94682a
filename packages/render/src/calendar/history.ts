// What a calendar must know of a plan's earlier versions in order to replace their calendars.
import { writeInterval } from "@rookcut/common";
import { fieldsOf, type Result } from "../result.ts";
import { readTime } from "../timetable/labels.ts";
import { type Timetable, timetableOf } from "../timetable/timetable.ts";
import { type Event, keyOf, ownEvents, sharedEvents } from "./events.ts";

/** A revised plan's file holds this as `calendar`, which nothing checks. */
export interface CalendarHistory {
  /** The same for all versions of one plan. */
  series: string;
  /** How often each event has changed, by its key. Those that never did are left out. */
  sequences: Record<string, number>;
  /** The events of earlier versions that this one lacks. */
  cancelled: { key: string; owner?: string; time: [from: string, to: string]; summary: string }[];
}

const KEY = /^[0-9a-f]{16}$/;
/** RFC 5545 holds a SEQUENCE in 32 bits. */
const MOST_CHANGES = 2 ** 31 - 2;

/** From the result's `previous` plan if it has one, and otherwise from its own file. */
export function historyOf(result: Result): CalendarHistory {
  const timetable = timetableOf(result);
  if (!result.previous) return savedHistory(result, timetable);
  const old = timetableOf(result.previous);
  const { series, sequences, cancelled } = savedHistory(result.previous, old);
  const [before, now] = [old, timetable].map(eventsByKey);
  const wasCancelled = new Set(cancelled.map(({ key }) => key));
  const dropped = [...before.values()].filter(({ key }) => !now.has(key));
  const changed = [...now.values()].filter((event) => {
    const earlier = before.get(event.key);
    return earlier ? contentOf(earlier) !== contentOf(event) : wasCancelled.has(event.key);
  });
  for (const { key } of [...dropped, ...changed]) sequences[key] = (sequences[key] ?? 0) + 1;
  return {
    series,
    sequences,
    cancelled: [
      ...cancelled.filter(({ key }) => !now.has(key)),
      ...dropped.map(({ key, owner, time, summary }) => ({
        key,
        owner,
        time: writeInterval(time),
        summary,
      })),
    ],
  };
}

const contentOf = ({ time, summary, description }: Event) =>
  JSON.stringify([`${time}`, summary, description]);

function eventsByKey(timetable: Timetable): Map<string, Event> {
  const own = timetable.names.flatMap((_, agent) => ownEvents(timetable, agent));
  const events = timetable.axis.clock ? [...sharedEvents(timetable), ...own] : [];
  return new Map(events.map((event) => [event.key, event]));
}

/** What makes sense of the file's own history. A first version has none. */
function savedHistory(result: Result, { names, layers, axis }: Timetable): CalendarHistory {
  const { series, sequences, cancelled } = Object(fieldsOf(result).calendar);
  const isKey = (key: unknown) => typeof key === "string" && KEY.test(key);
  const counts = Object.entries<number>(Object(sequences)).filter(
    ([key, count]) => isKey(key) && Number.isInteger(count) && count > 0 && count <= MOST_CHANGES,
  );
  return {
    series: isKey(series)
      ? series
      : keyOf(names.toSorted(), layers.toSorted(), axis.clock, `${axis.span}`),
    sequences: Object.fromEntries(counts),
    cancelled: (Array.isArray(cancelled) ? cancelled : []).filter(
      (event) => isKey(event?.key) && typeof event.summary === "string" && readTime(event.time),
    ),
  };
}
