import {
  hasTimeUnit,
  list,
  MINUTES_A_DAY,
  parseDuration,
  parseHourOrClockTime,
  quote,
  Rational,
  WEEKDAYS,
} from "@rookcut/common";
import { checkOption, refuseOption } from "../errors.ts";
import { withinLimit } from "../limits.ts";
import { isoDate } from "../time/day.ts";
import { parseMoment } from "../time/moment.ts";
import { notATime } from "../time/slot.ts";

export interface Hours {
  from?: string;
  to?: string;
  step?: string;
  days?: string[];
}

/** The headings of a blank grid: spans of one step each, from `from` to `to` on each day. */
export function spanHeadings({ from, to, step, days }: Hours): string[] {
  const namers = days?.map(dayNamer);
  if (namers && (from ?? to ?? step) === undefined) return namers.map((name) => name(0));
  if (from === undefined || to === undefined) {
    refuseOption(["from", "to", "days"], "give the hours, or else whole days");
  }
  // Bare numbers are hours only if something else speaks of a clock.
  const isClock = Boolean(days) || hasTimeUnit(step ?? 1) || ![from, to].every(isNumber);
  const readTime = isClock ? readClockTime : readNumber;
  const [start, end] = [readTime(from, "from"), readTime(to, "to")];
  const length = checkOption("step", (subject) =>
    parseDuration(step ?? (isClock ? 30 : 1), subject, { clock: isClock }),
  );
  if (isClock && length.denominator !== 1n) {
    refuseOption("step", `expected whole minutes, but found ${quote(step)}`);
  }
  const overnight = isClock && end.compare(start) <= 0;
  // From 9 to 5 is more likely a working day than twenty hours.
  if (overnight && [from, to].some(isNumber)) {
    refuseOption(["from", "to"], "write both as clock times, like 09:00 and 17:00");
  }
  const last = overnight ? end.plus(MINUTES_A_DAY) : end;
  const count = Number(last.minus(start).over(length).ceil());
  if (count < 1) refuseOption("to", `${quote(to)} is not after ${quote(from)}`);
  checkOption("step", (subject) =>
    withinLimit(subject, count * (days?.length ?? 1) + 2, "columns"),
  );

  const boundary = (k: number) => (k < count ? start.plus(length.times(Rational.of(k))) : last);
  // A spreadsheet would turn "1-2" into a date.
  if (!isClock) return list(count, (k) => `${boundary(k)} to ${boundary(k + 1)}`);
  return (namers ?? [() => ""]).flatMap((name) =>
    list(count, (k) => {
      const [begin, finish] = [boundary(k).toNumber(), boundary(k + 1).toNumber()];
      const hours = `${clockOf(begin % 1440)}-${clockOf(finish % 1440 || 1440)}`;
      return `${name(Math.floor(begin / 1440))} ${hours}`.trim();
    }),
  );
}

const isNumber = (text: string) => parseMoment(text)?.number !== undefined;

const readNumber = (text: string, name: string) =>
  checkOption(name, (subject) => Rational.parse(parseMoment(text)?.number, subject));

/** Whatever a cell may hold is taken too, such as `9 heures`. */
function readClockTime(text: string, name: string): Rational {
  const { clock, day } = parseMoment(text) ?? {};
  if (day) refuseOption(name, "give only the time of day; the days are given apart");
  const minutes = parseHourOrClockTime(text) ?? clock?.minutes;
  if (minutes?.denominator === 1n) return minutes;
  return refuseOption(name, `${minutes ? "expected whole minutes" : notATime(text)}`);
}

/** Names a day, or one that comes some days later. */
function dayNamer(text: string): (later: number) => string {
  const { day, clock } = parseMoment(text) ?? {};
  if (day && !clock) {
    if ("weekday" in day) return (later) => WEEKDAYS[(day.weekday + later) % 7].slice(0, 3);
    const { dmy: date, mdy } = day;
    if (date !== undefined && date === mdy) return (later) => isoDate(date + later);
  }
  return refuseOption("days", `expected days such as Mon or 2026-05-18, but found ${quote(text)}`);
}

function clockOf(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => `${part}`.padStart(2, "0"))
    .join(":");
}
