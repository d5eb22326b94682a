import type { Clock } from "@rookcut/common";
import {
  counted,
  decimal,
  firstTrue,
  type Interval,
  isDate,
  lengthOf,
  MINUTES_A_DAY,
  overlap,
  Rational,
  timeFormat,
  unionWithin,
  WEEKDAYS,
  without,
} from "@rookcut/common";
import { exact, orderOf, percent, readIntervals, significant } from "../numbers.ts";
import { fieldsOf, isPlan, type Result } from "../result.ts";
import { labelsOf, readTime } from "./labels.ts";
import { plainDays } from "./plain-dates.ts";

const YEAR = MINUTES_A_DAY.times(Rational.of(365));

/** The day in which a moment lies, counted from 0. */
export const dayOf = (moment: Rational) => moment.over(MINUTES_A_DAY).floor();

const isWhole = (time: Interval) =>
  lengthOf(time).sign > 0 && time.every(({ denominator }) => denominator === 1n);

const isWholeDays = ([from, to]: Interval) =>
  isWhole([from.over(MINUTES_A_DAY), to.over(MINUTES_A_DAY)]);

/** An instance's time span, and how times on it are written and drawn. */
export class Axis {
  readonly span: Interval;
  readonly clock: Clock | undefined;
  /** The stretches that a plan's rules leave open, in order. A division has the whole span. */
  readonly open: readonly Interval[];
  readonly closed: readonly Interval[];
  /** The closed time that has a name, in order. */
  readonly named: readonly { name: string; time: Interval }[];
  /** The slots of a plan for a table with no times, which go by their numbers. */
  readonly periods: readonly Interval[] | undefined;
  /** Whether a plan's slots are all whole days, so that no time of day need be shown. */
  readonly inDays: boolean;
  /** Whether the slots are the periods of a table headed Period 1, Period 2 and so on, which count time from 1. */
  readonly inPeriods: boolean;
  readonly moment: (moment: Rational) => string;
  /** The decimals of a time written as a number. */
  readonly places: number;
  /** How many of the smallest steps shown make one unit of time. */
  readonly #steps: Rational;
  /** The open time before each open stretch, and last the whole of it. */
  readonly #openBefore = [Rational.ZERO];

  constructor(result: Result) {
    const { time, clock } = fieldsOf(result).instance;
    const plan = isPlan(result.verdict) ? result.verdict : undefined;
    this.span = [exact(time[0]), exact(time.at(-1))];
    this.clock = readClock(clock);
    this.open = without(this.span, readIntervals(plan?.rules.closed ?? []));
    this.closed = without(this.span, this.open);
    this.named = (labelsOf(result).closed ?? [])
      .flatMap(({ name, time }) =>
        unionWithin(readTime(time) as Interval, this.closed).map((part) => ({ name, time: part })),
      )
      .sort((a, b) => a.time[0].compare(b.time[0]));
    for (const [k, stretch] of this.open.entries()) {
      this.#openBefore.push(this.#openBefore[k].plus(lengthOf(stretch)));
    }
    const hasNoTimes = !this.clock && time.length === 2 && `${this.span}` === "0,1";
    const slots = plan && readIntervals(plan.slots);
    this.periods = hasNoTimes ? slots : undefined;
    const isNumbered = !this.clock && time.every((moment, k) => `${moment}` === `${k + 1}`);
    this.inPeriods = Boolean(
      isNumbered && slots?.every((slot) => isWhole(slot) && lengthOf(slot).equals(Rational.ONE)),
    );
    this.inDays = Boolean(this.clock && slots?.every(isWholeDays));
    this.places = this.clock ? 2 : Math.max(2, 4 - orderOf(lengthOf(this.span)));
    this.moment = this.periods ? percent : timeFormat(this.clock, this.places);
    this.#steps = Rational.of(this.clock ? 60n : 10n ** BigInt(this.places));
  }

  /** Both ends, with a day that they share named once; or a period's name. */
  interval([from, to]: Interval): string {
    const period = this.periodOf([from, to]);
    if (period) return `Period ${period}`;
    if (this.inPeriods && isWhole([from, to])) {
      const last = to.minus(Rational.ONE);
      return last.equals(from) ? `Period ${from}` : `Periods ${from} to ${last}`;
    }
    if (this.clock && this.inDays && isWholeDays([from, to])) {
      const withYear = lengthOf(this.span).compare(YEAR) > 0;
      return plainDays(this.clock, dayOf(from), dayOf(to) - 1n, withYear);
    }
    const [start, end] = [this.moment(from), this.moment(to)];
    const day = start.slice(0, start.lastIndexOf(" ") + 1);
    const rest = end.startsWith(day) ? end.slice(day.length) : end;
    return /[- ]/.test(this.clock ? rest : start) ? `${start} to ${end}` : `${start}–${rest}`;
  }

  /** What some closed time is called. */
  nameOf(closed: Interval): string {
    return this.named.find(({ time }) => overlap(time, closed))?.name ?? "closed";
  }

  /** From 1; or 0, if the interval is no period. */
  periodOf([from, to]: Interval): number {
    return (
      (this.periods ?? []).findIndex(([start, end]) => start.equals(from) && end.equals(to)) + 1
    );
  }

  /** The day on which an interval starts, and its ends without that day. */
  onDay([from, to]: Interval): { day: string; start: string; end: string } {
    const [first, last] = [this.moment(from), this.moment(to)];
    if (!this.clock) return { day: "", start: first, end: last };
    const [day, start] = splitDay(first);
    const [lastDay, end] = splitDay(last);
    const midnight = MINUTES_A_DAY.times(Rational.of(dayOf(from) + 1n));
    const isFirstOfSeveral = day === "" && this.span[1].compare(MINUTES_A_DAY) > 0;
    return {
      day: isFirstOfSeveral ? "day 1" : day,
      start,
      end: to.equals(midnight) ? "24:00" : lastDay === day ? end : `${lastDay || "day 1"} ${end}`,
    };
  }

  /** A length as a number, which reads as 0 only if it is. */
  amount(length: Rational): string {
    if (this.periods) return percent(length);
    const rounded = decimal(length, this.places);
    return rounded === "0" ? significant(length, 2) : rounded;
  }

  /** A length in hours, minutes and seconds where there is a clock, or in days and weeks. */
  duration(length: Rational): string {
    if (this.inPeriods && length.denominator === 1n) return counted(length.toNumber(), "period");
    if (!this.clock) return this.amount(length);
    if (this.inDays && isWholeDays([Rational.ZERO, length])) {
      const days = Number(dayOf(length));
      return days % 7 === 0 ? counted(days / 7, "week") : counted(days, "day");
    }
    const exactly = length.times(this.#steps);
    if (exactly.compare(Rational.ONE) < 0) return `${significant(exactly, 2)} s`;
    const seconds = exactly.round();
    return Object.entries({ h: seconds / 3600n, min: (seconds / 60n) % 60n, s: seconds % 60n })
      .filter(([, count]) => count > 0n)
      .map(([unit, count]) => `${count} ${unit}`)
      .join(" ");
  }

  /** Whether either end is shown rounded. */
  rounds([from, to]: Interval): boolean {
    if (this.periods) return false;
    return [from, to].some((moment) => moment.times(this.#steps).denominator !== 1n);
  }

  /** Whether both ends read the same. */
  blurs([from, to]: Interval): boolean {
    if (this.periods) return false;
    return from.times(this.#steps).round() === to.times(this.#steps).round();
  }

  /** How much open time lies before a moment. */
  openUntil(moment: Rational): Rational {
    const k = firstTrue(this.open.length, (each) => moment.compare(this.open[each][1]) <= 0);
    const [from, to] = this.open[k];
    const inside = Rational.max(Rational.min(moment, to).minus(from), Rational.ZERO);
    return this.#openBefore[k].plus(inside);
  }

  /** From 0 at the start to 1 at the end. Closed time takes no room. */
  position(moment: Rational): number {
    return this.openUntil(moment).over(this.#openBefore[this.open.length]).toNumber();
  }
}

function splitDay(moment: string): [day: string, time: string] {
  const space = moment.lastIndexOf(" ");
  return [moment.slice(0, Math.max(space, 0)), moment.slice(space + 1)];
}

/** The clock of any certificate, if it makes sense. */
export function readClock(value: unknown): Clock | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const { firstDay = null } = value as { firstDay?: unknown };
  if (firstDay === null) return { firstDay };
  if (typeof firstDay !== "string") return undefined;
  return WEEKDAYS.includes(firstDay) || isDate(firstDay) ? { firstDay } : undefined;
}
