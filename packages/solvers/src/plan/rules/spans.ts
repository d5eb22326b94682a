// Reading the spans of time that several rules take.
import {
  type Clock,
  dateAfter,
  type ExactNumber,
  type Interval,
  isDate,
  type Listeners,
  list,
  MINUTES_A_DAY,
  notice,
  option,
  parseClockTime,
  parseDayName,
  parseHourOrClockTime,
  quote,
  Rational,
  refuse,
  tell,
  timeFormat,
  WEEKDAYS,
  weekdayOf,
  withinLimit,
} from "@rookcut/common";
import { LIMITS } from "../../core/limits.ts";
import type { Context } from "./rule.ts";

const NUMBER = String.raw`[+-]?[\d./]+(?:e[+-]?\d+)?`;
const TWO_NUMBERS = new RegExp(`^(${NUMBER}) ?[-–] ?(${NUMBER})$`, "i");
const DAY_FIRST = /^(\d{4}-\d\d-\d\d|\p{L}{3,})(?:[ T]+(.+))?$/u;

type Reject = (cause: string) => never;

export function readTimeOfDay(value: ExactNumber, name: string): Rational {
  return (
    parseHourOrClockTime(value) ??
    refuse(option(name), `expected a time such as 09:30, but found ${quote(value)}`)
  );
}

/**
 * One span in the option `name`: two numbers, or with clock times the like of `12:00-13:00` or
 * `12-13` (on every day), `Tue 12:00-13:00` or `2026-05-19`.
 */
export function readSpan(
  entry: unknown,
  name: string,
  { instance: { clock }, span }: Pick<Context, "instance" | "span">,
  listeners: Listeners = {},
): Interval[] {
  const text = Array.isArray(entry) ? entry.join("-") : `${entry}`.trim();
  const reject: Reject = (cause) => refuse(option(name), `${quote(text)} ${cause}`);
  const isPair = Array.isArray(entry) && !entry.every((end) => `${end}`.includes(":"));
  const byClock = clock && !isPair && readClockSpan(text, span, clock, reject);
  if (byClock) return byClock;

  const ends = isPair ? entry : TWO_NUMBERS.exec(text)?.slice(1);
  if (ends?.length !== 2) {
    reject(
      clock
        ? "is not a span of time; write it like 12:00-13:00, Tue 12:00-13:00 or 2026-05-19"
        : "is not a span of time; this instance's times are plain numbers, so write it like 40-60",
    );
  }
  const [start, end] = ends.map((each) => Rational.parse(each, option(name)));
  if (start.compare(end) >= 0) reject("must start before it ends");
  if (clock && !isPair) {
    const meant = [start, end].map(timeFormat(clock)).join(" to ");
    const cause = `${quote(text)} is read as minutes from midnight, which is ${meant}`;
    tell(listeners, notice(option(name), cause));
  }
  return [[start, end]];
}

/** Undefined if the text is not two clock times, a day, or a day with two clock times. */
function readClockSpan(text: string, span: Interval, clock: Clock, reject: Reject) {
  const [, day, hours = day ? "0:00-24:00" : text] = DAY_FIRST.exec(text) ?? [];
  const ends = hours.split(/[-–]/);
  const [from, to] = ends.map(parseHourOrClockTime);
  if (!from || !to || ends.length > 2) return undefined;
  if (from.equals(to)) reject("ends when it starts");
  // "12-1" is lunch, and "1-2pm" is after it. Neither is safe to guess.
  const arePlainHours = !/[ap]m/i.test(hours) && from.compare(to) < 0;
  if (ends.some((end) => !parseClockTime(end)) && !arePlainHours) {
    reject("could mean several things; write both times in full, like 13:00-14:00");
  }
  return daily(span, from, to, day === undefined ? undefined : dayTest(day, clock, reject));
}

/** The same hours on each day that passes the test. They may run past midnight. */
export function daily(
  [start, end]: Interval,
  from: Rational,
  to: Rational,
  onDay: (day: bigint) => boolean = () => true,
): Interval[] {
  const first = start.over(MINUTES_A_DAY).floor() - 1n;
  const days = end.over(MINUTES_A_DAY).ceil() - first;
  withinLimit(option("closed"), days, "days", LIMITS.cells);
  const until = to.compare(from) > 0 ? to : to.plus(MINUTES_A_DAY);
  return list(Number(days), (k) => first + BigInt(k))
    .filter(onDay)
    .map((day) => MINUTES_A_DAY.times(Rational.of(day)))
    .map((midnight) => [midnight.plus(from), midnight.plus(until)]);
}

/** Tells whether a day, counted from the instance's first, is this date or this weekday. */
function dayTest(name: string, { firstDay }: Clock, reject: Reject): (day: bigint) => boolean {
  const dated = firstDay !== null && !WEEKDAYS.includes(firstDay);
  if (/^\d/.test(name)) {
    if (!isDate(name)) reject("is not a date");
    if (!dated) reject("has a date, and the instance has none");
    return (day) => dateAfter(firstDay, day) === name;
  }
  const weekday = parseDayName(name) ?? reject("does not start with a weekday, a date or a time");
  if (firstDay === null) reject("names a day, and the instance's days have no names");
  const first = WEEKDAYS.indexOf(dated ? weekdayOf(firstDay) : firstDay);
  return (day) => (day + BigInt(first - weekday)) % 7n === 0n;
}
