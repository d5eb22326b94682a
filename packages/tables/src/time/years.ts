import { quote, range } from "@rookcut/common";
import type { Notify } from "../sheet/sheet.ts";
import { type Day, dateOf, isoDate, type PartialDate, weekdayOf, yearlessOf } from "./day.ts";
import type { Moment } from "./moment.ts";
import type { Slot } from "./slot.ts";

/** How much of its first day a table tells: all of the date, only the weekday, or neither. */
export type Known = "date" | "weekday" | "nothing";

/** The calendar repeats after 28 years, so one of these has the weekdays that a table names. */
const ANY_YEAR = range(28).map((k) => 2001 + k);

/**
 * The slots with a year for every date. Where the table gives none, a year with the same weekdays
 * stands in: it keeps the days apart and in order, and is never shown.
 */
export function settleYears(
  slots: readonly Slot[],
  asked: number | undefined,
  notify: Notify,
): { slots: readonly Slot[]; known: Known } {
  const daysOf = ({ start, end }: Slot) => [start.day, end?.day];
  const example = slots.find((slot) => daysOf(slot).some(yearlessOf));
  if (!example) return { slots, known: "date" };
  const days = slots.flatMap(daysOf);
  const written = days.flatMap((day) => yearlessOf(day) ?? []);
  const monthless = written.some(({ dmy }) => dmy && dmy.month === undefined);
  const meant = (date?: PartialDate): PartialDate | undefined =>
    monthless && date?.orWeekday !== undefined ? { weekday: date.orWeekday, day: date.day } : date;

  const dated = days.map((day) => day && !("weekday" in day) && (day.dmy ?? day.mdy)).find(Boolean);
  const given = monthless
    ? undefined
    : (asked ?? (dated ? Number(isoDate(dated).slice(0, 4)) : undefined));
  const [dmy, mdy] = (["dmy", "mdy"] as const).map((order) => {
    const dates = written.map((readings) => meant(readings[order]));
    if (!dates.every((date) => date !== undefined)) return undefined;
    return place(dates, given === undefined ? ANY_YEAR : [given]);
  });
  const settle = ({ day, ...moment }: Moment): Moment => {
    const readings = yearlessOf(day);
    const settled: Day | undefined = readings && {
      dmy: dmy?.get(keyOf(meant(readings.dmy))),
      mdy: mdy?.get(keyOf(meant(readings.mdy))),
    };
    return { ...moment, day: settled ?? day };
  };
  if (given === undefined) {
    const remedy = monthless ? undefined : { option: "year", advice: "--year gives it" };
    notify(
      example.place,
      `${quote(example.text)} has no ${monthless ? "month" : "year"}, so days are counted from the first`,
      remedy,
    );
  }
  const hasWeekday = written.some(({ dmy, mdy }) => (dmy ?? mdy)?.weekday !== undefined);
  return {
    slots: slots.map((slot) => ({
      ...slot,
      start: settle(slot.start),
      end: slot.end && settle(slot.end),
    })),
    known: given !== undefined ? "date" : hasWeekday ? "weekday" : "nothing",
  };
}

const keyOf = (date?: PartialDate) => `${date?.weekday} ${date?.month} ${date?.day}`;

/**
 * The day of each date, with the first in one of the `years`. Dates within half a year lie as close
 * together as they can, so January may follow December; others start with the first one
 * listed if they are listed in order, and otherwise with January.
 */
function place(listed: readonly PartialDate[], years: readonly number[]) {
  const dates = [...new Map(listed.map((date) => [keyOf(date), date])).values()];
  const inYear = ({ month = 0, day }: PartialDate) => 32 * month + day;
  const earliest = Math.min(...dates.map(inYear));
  let best: { days: number[]; cost: number } | undefined;
  for (const [k, first] of dates.entries()) {
    const months = first.month === undefined ? range(12).map((month) => month + 1) : [first.month];
    for (const year of years) {
      for (const month of months) {
        const days = daysFrom(year, month, first.day, dates);
        if (!days) continue;
        const length = Math.max(...days) - Math.min(...days);
        const inOrder = k === 0 && days.every((day, j) => j === 0 || day > days[j - 1]);
        const cost =
          length < 183 || inOrder ? length : inYear(first) === earliest ? length + 366 : Infinity;
        if (cost < (best?.cost ?? Infinity)) best = { days, cost };
      }
      // With no weekdays to fit, later years add nothing.
      if (best && year > years[0] + 3 && dates.every(({ weekday }) => weekday === undefined)) break;
    }
  }
  return best && new Map(dates.map((date, k) => [keyOf(date), best.days[k]]));
}

/** Each date's first day from the one given on, if all exist and have their weekdays. */
function daysFrom(year: number, month: number, day: number, dates: readonly PartialDate[]) {
  const days: number[] = [];
  for (const date of dates) {
    const itsMonth = date.month ?? (date.day < day ? (month % 12) + 1 : month);
    const wraps = itsMonth < month || (itsMonth === month && date.day < day);
    const found = dateOf(year + Number(wraps), itsMonth, date.day);
    if (found === undefined || (date.weekday ?? weekdayOf(found)) !== weekdayOf(found)) {
      return undefined;
    }
    days.push(found);
  }
  return days;
}
