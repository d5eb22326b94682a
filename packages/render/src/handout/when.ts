// Times as those who take part read them.
import { type Clock, type Interval, MINUTES_A_DAY, Rational, timeFormat } from "@rookcut/common";
import { type Axis, dayOf } from "../timetable/axis.ts";
import { dateFor } from "../timetable/dates.ts";
import { plainDay, plainDays } from "../timetable/plain-dates.ts";

export interface When {
  /** Such as `Tuesday 5 January`. It is empty if there is only one day, or if times are whole days. */
  readonly day: string;
  /** Such as `09:00–09:45`, `Period 2` or `4 to 31 January`. */
  readonly hours: string;
}

const timeOfDay = timeFormat({ firstDay: null });

export class PlainTimes {
  /** The day or the days of the whole timetable, if they are known. */
  readonly dates: string;
  readonly #axis: Axis;
  readonly #clock: Clock | undefined;
  readonly #isOneDay: boolean;

  /** `used` runs from the first slot to the last, and `date` is the first day of an undated table. */
  constructor(axis: Axis, used: Interval, date: string | undefined) {
    const firstDay =
      date === undefined
        ? (axis.clock?.firstDay ?? null)
        : dateFor(axis.clock ?? { firstDay: null }, { date });
    const [first, last] = axis.clock ? daysOf(used) : [0n, 0n];
    this.dates = firstDay === null ? "" : plainDays({ firstDay }, first, last, true);
    this.#axis = axis;
    this.#clock = axis.clock && { firstDay };
    this.#isOneDay = first === last;
  }

  of(time: Interval): When {
    const clock = this.#clock;
    if (!clock) return { day: "", hours: this.#axis.interval(time) };
    const [first, last] = daysOf(time);
    if (this.#axis.inDays) return { day: "", hours: plainDays(clock, first, last) };
    const [start, end] = this.ends(time);
    const until = last > first + 1n ? ` to ${plainDay(clock, last)}, ` : "–";
    return { day: this.#isOneDay ? "" : plainDay(clock, first), hours: `${start}${until}${end}` };
  }

  /** In one phrase. */
  whole(time: Interval): string {
    const { day, hours } = this.of(time);
    return day ? `${day}, ${hours}` : hours;
  }

  /** The times of day at which it starts and ends. */
  ends(time: Interval): string[] {
    return daysOf(time).map((day, k) =>
      timeOfDay(time[k].minus(MINUTES_A_DAY.times(Rational.of(day)))),
    );
  }
}

/** The first and the last day that an interval meets. An end at midnight is of the day before. */
function daysOf([from, to]: Interval): [bigint, bigint] {
  const [first, last] = [dayOf(from), to.over(MINUTES_A_DAY).ceil() - 1n];
  return [first, last < first ? first : last];
}
