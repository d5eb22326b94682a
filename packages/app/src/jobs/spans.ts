// Spans of time as a planner types them: hours, or periods by their numbers.
import { option, quote, Rational, refuse, timeFormat } from "@rookcut/common";
import type { TimeSpan } from "@rookcut/solvers";
import type { Rules } from "./rules.ts";
import { hasNumberedPeriods, type Sheet } from "./sheet.ts";

const PERIODS = /^(?:periods? *)?(\d+)(?: *[-–] *(\d+))?$/i;

/** Equal periods in a row: how many, where the first starts, and how long each is. */
interface Periods {
  count: number;
  start: Rational;
  length: Rational;
}

/** The sheet's own numbered periods; or if it has no times, one for each slot. */
export function periodsOf({ frame, columns }: Sheet, { from, slots }: Rules): Periods | undefined {
  const { ONE, ZERO } = Rational;
  if (hasNumberedPeriods(frame)) return { count: frame.time.length - 1, start: ONE, length: ONE };
  if (columns.length > 0 || from.trim()) return undefined;
  const count = Math.max(Number.parseInt(slots, 10) || 1, 1);
  return { count, start: ZERO, length: Rational.of(1, count) };
}

/** What `plan` takes for the time that someone cannot come. */
export function spanOf(text: string, sheet: Sheet, rules: Rules): TimeSpan {
  const periods = periodsOf(sheet, rules);
  if (!periods) return text;
  const { count, start, length } = periods;
  const [first = 0, last = first] = PERIODS.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
  if (first < 1 || last < first || last > count) {
    refuse(option("cannot"), `expected a period from 1 to ${count}, but found ${quote(text)}`);
  }
  const after = (period: number) => `${start.plus(length.times(Rational.of(period)))}`;
  return [after(first - 1), after(last)];
}

/** A span as it would be typed. */
export function spanText(span: TimeSpan, sheet: Sheet, rules: Rules): string {
  if (typeof span === "string") return span;
  const ends = span.map((end) => Rational.parse(end));
  const periods = periodsOf(sheet, rules);
  if (periods) {
    // Only whole periods lie within opening hours.
    const [from, to] = ends.map((end) => end.minus(periods.start).over(periods.length));
    return `period ${[...new Set([from.ceil() + 1n, to.floor()])].join("-")}`;
  }
  const clock = sheet.frame.clock ?? (sheet.columns.length === 0 ? { firstDay: null } : undefined);
  if (!clock) return ends.join("-");
  const [start, end] = ends.map(timeFormat(clock));
  const day = start.slice(0, start.lastIndexOf(" ") + 1);
  return end.startsWith(day) ? `${start}-${end.slice(day.length)}` : `${start} to ${end}`;
}
