import type { Clock } from "@rookcut/common";
import {
  dateAfter,
  type ExactNumber,
  InputError,
  isDate,
  list,
  quote,
  Rational,
  timeFormat,
  WEEKDAYS,
  weekdayOf,
  withinLimit,
} from "@rookcut/common";
import { LIMITS } from "../../core/limits.ts";
import { readAmount } from "../../core/options.ts";
import type { Interval } from "../slots/timeline.ts";

/** The time that an instance spans, and how it is written. */
export interface Span {
  readonly start: Rational;
  readonly end: Rational;
  readonly clock: Clock | undefined;
}

const DAY = Rational.of(1440);
const HOURS_AND_MINUTES = /^(?=\d)(?:(\d+(?:\.\d+)?) ?[h:] ?)?(?:(\d+(?:\.\d+)?) ?(?:m|min)?)?$/i;
const CLOCK_TIME = /^(\d\d?)(?:[:h.](\d\d)|h|(?= ?[ap]m)) ?([ap]m)?$/i;
const NUMBER = String.raw`[+-]?[\d./]+(?:e[+-]?\d+)?`;
const NUMBERS = new RegExp(`^(${NUMBER}) ?[-–] ?(${NUMBER})$`, "i");
const DAY_FIRST = /^(\d{4}-\d\d-\d\d|\p{L}{3,})(?:[ T]+(.+))?$/u;

/** An exact number of the instance's units or, with clock times, the like of `1h30`. */
export function readDuration(
  value: ExactNumber,
  place: string,
  clock: Clock | undefined,
  zero: "or zero" | "positive",
): Rational {
  const [, hours = 0, minutes = 0] = HOURS_AND_MINUTES.exec(`${value}`) ?? [];
  if (!(hours || minutes) || !/[hm:]/i.test(`${value}`)) {
    return readAmount(value, place, zero) as Rational;
  }
  if (!clock) {
    throw new InputError(
      `${place}: ${quote(value)} needs clock times, and this instance's times are plain numbers`,
    );
  }
  const total = Rational.parse(hours, place).times(Rational.of(60));
  return readAmount(`${total.plus(Rational.parse(minutes, place))}`, place, zero) as Rational;
}

/** Minutes from midnight, for the like of `09:30`, `9h30` or `2pm`. */
function clockTime(value: unknown): Rational | undefined {
  const [, hour, minute = "0", half] = CLOCK_TIME.exec(`${value}`.trim()) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const minutes = 60 * hours + Number(minute);
  const valid = Number(minute) < 60 && minutes <= 1440 && !(half && Number(hour) > 12);
  return valid ? Rational.of(minutes) : undefined;
}

/** The same, or a bare hour. */
export const hourOrClockTime = (value: unknown) =>
  clockTime(value) ?? clockTime(`${`${value}`.trim()}:00`);

/**
 * One entry of `closed`: two numbers, or with clock times the like of `12:00-13:00` or `12-13` (on
 * every day), `Tue 12:00-13:00` or `2026-05-19`.
 */
export function readClosed(
  entry: unknown,
  span: Span,
  onNote?: (note: string) => void,
): Interval[] {
  const refuse = (cause: string) => new InputError(`closed: ${quote(text)} ${cause}`);
  const text = Array.isArray(entry) ? entry.join("-") : `${entry}`.trim();
  const [, day, rest = day ? "0:00-24:00" : text] = DAY_FIRST.exec(text) ?? [];
  const times = rest.split(/[-–]/);
  const [from, to, extra] = times.map(hourOrClockTime);
  if (span.clock && from && to && !extra && !Array.isArray(entry)) {
    if (from.equals(to)) throw refuse("ends when it starts");
    // "12-1" is lunch, and "1-2pm" is after it. Neither is safe to guess.
    if (times.some((end) => !clockTime(end)) && !isPlainHours(rest, from, to)) {
      throw refuse("could mean several things; write both times in full, like 13:00-14:00");
    }
    return daily(span, from, to, day === undefined ? undefined : dayTest(day, span.clock, refuse));
  }
  if (Array.isArray(entry) && entry.every((end) => `${end}`.includes(":"))) {
    return readClosed(text, span);
  }
  const ends = Array.isArray(entry) ? entry : NUMBERS.exec(text)?.slice(1);
  if (ends?.length !== 2) {
    throw refuse(
      span.clock
        ? "is not a span of time; write it like 12:00-13:00, Tue 12:00-13:00 or 2026-05-19"
        : "is not a span of time; this instance's times are plain numbers, so write it like 40-60",
    );
  }
  const [start, end] = ends.map((each) => Rational.parse(each, "closed"));
  if (start.compare(end) >= 0) throw refuse("must start before it ends");
  if (span.clock && !Array.isArray(entry)) {
    const meant = [start, end].map(timeFormat(span.clock)).join(" to ");
    onNote?.(`closed: ${quote(text)} is read as minutes from midnight, which is ${meant}`);
  }
  return [[start, end]];
}

const isPlainHours = (text: string, from: Rational, to: Rational) =>
  !/[ap]m/i.test(text) && from.compare(to) < 0;

/** The same hours on each day that passes the test. They may run past midnight. */
export function daily(
  { start, end }: Span,
  from: Rational,
  to: Rational,
  onDay: (day: bigint) => boolean = () => true,
): Interval[] {
  const first = start.over(DAY).floor() - 1n;
  const days = end.over(DAY).ceil() - first;
  withinLimit("closed", days, "days", LIMITS.cells);
  const until = to.compare(from) > 0 ? to : to.plus(DAY);
  return list(Number(days), (k) => first + BigInt(k))
    .filter(onDay)
    .map((day) => DAY.times(Rational.of(day)))
    .map((midnight) => [midnight.plus(from), midnight.plus(until)]);
}

function dayTest(name: string, { firstDay }: Clock, refuse: (cause: string) => Error) {
  const dated = firstDay !== null && !WEEKDAYS.includes(firstDay);
  if (/^\d/.test(name)) {
    if (!isDate(name)) throw refuse("is not a date");
    if (!dated) throw refuse("has a date, and the instance has none");
    return (day: bigint) => dateAfter(firstDay, day) === name;
  }
  const weekday = WEEKDAYS.findIndex((each) => each.toLowerCase().startsWith(name.toLowerCase()));
  if (weekday < 0) throw refuse("does not start with a weekday, a date or a time");
  if (firstDay === null) throw refuse("names a day, and the instance's days have no names");
  const first = WEEKDAYS.indexOf(dated ? weekdayOf(firstDay) : firstDay);
  return (day: bigint) => (day + BigInt(first - weekday)) % 7n === 0n;
}

/** The closed time within the span, in order, with intervals that meet joined. */
export function merged(closed: readonly Interval[], { start, end }: Span): Interval[] {
  const joined: Interval[] = [];
  for (const [from, to] of closed.toSorted(([a], [b]) => a.compare(b))) {
    if (from.compare(end) >= 0 || to.compare(start) <= 0) continue;
    const last = joined.at(-1);
    const meets = last !== undefined && from.compare(last[1]) <= 0;
    const own = Rational.min(to, end);
    if (meets) joined[joined.length - 1] = [last[0], Rational.max(last[1], own)];
    else joined.push([Rational.max(from, start), own]);
  }
  return joined;
}

/** The open stretches that merged closed time leaves. */
export function stretchesBetween(closed: readonly Interval[], { start, end }: Span): Interval[] {
  const ends = [start, ...closed.flat(), end];
  return list(closed.length + 1, (k): Interval => [ends[2 * k], ends[2 * k + 1]]).filter(
    ([from, to]) => !from.equals(to),
  );
}
