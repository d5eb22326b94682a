import { quote, refuse, WEEKDAYS } from "@rookcut/common";
import { ask, otherwise } from "../errors.ts";
import type { TableOptions } from "../options.ts";
import type { Notify } from "../sheet/sheet.ts";
import { BROWSER_DATES } from "../words/exporters.ts";
import { type Day, isoDate, weekdayOf } from "./day.ts";
import type { Slot } from "./slot.ts";
import type { Known } from "./years.ts";

/** Numbers the days of a table, so that later days have greater numbers. */
export interface Calendar {
  numberOf(day: Day): number;
  /** As `Clock.firstDay` has it. */
  nameOf(number: number): string | null;
}

/** For slots that all have weekdays, or all have dates. */
export function calendarOf(
  slots: readonly Slot[],
  known: Known,
  asked: TableOptions["dateOrder"],
  notify: Notify,
): Calendar {
  const weekdays = slots.flatMap(({ start: { day } }) =>
    day && "weekday" in day ? day.weekday : [],
  );
  const inWeeks = slots.some(({ week }) => week);
  const first = inWeeks ? 0 : firstWeekday([...new Set(weekdays)]);
  const order = weekdays.length > 0 ? "dmy" : dateOrder(slots, asked, notify);
  return {
    numberOf: (day) => ("weekday" in day ? (day.weekday - first + 7) % 7 : Number(day[order])),
    nameOf(number) {
      if (weekdays.length > 0) return WEEKDAYS[(first + number) % 7];
      if (known === "date") return isoDate(number);
      return known === "weekday" ? WEEKDAYS[weekdayOf(number)] : null;
    },
  };
}

/** Monday, unless the days are listed in order across a weekend, as in Sat, Sun, Mon. */
function firstWeekday(listed: readonly number[]): number {
  const [first] = listed;
  const later = (day: number) => (day - first + 7) % 7;
  const inOrder = listed.every((day, k) => k === 0 || later(day) > later(listed[k - 1]));
  const acrossWeekend = listed.some((day, k) => day >= 5 && listed[k + 1] < 5);
  return inOrder && acrossWeekend ? first : 0;
}

function dateOrder(
  slots: readonly Slot[],
  asked: TableOptions["dateOrder"],
  notify: Notify,
): "dmy" | "mdy" {
  const having = (test: (date: { dmy?: number; mdy?: number }) => boolean) =>
    slots.find(({ start, end }) =>
      [start.day, end?.day].some((day) => day && !("weekday" in day) && test(day)),
    );
  const impossible = having((date) => (asked ? date[asked] : (date.dmy ?? date.mdy)) === undefined);
  if (impossible) {
    const reading = asked ? ` in the order ${asked}` : "";
    refuse(impossible.place, `the calendar has no such day${reading}: ${quote(impossible.text)}`);
  }
  if (asked) return asked;

  const monthFirst = having(({ dmy }) => dmy === undefined);
  const dayFirst = having(({ mdy }) => mdy === undefined);
  if (monthFirst && dayFirst) {
    refuse(
      monthFirst.place,
      `${quote(monthFirst.text)} has the month first, but ${quote(dayFirst.text)} has the day first`,
    );
  }
  const open = !monthFirst && !dayFirst && having(({ dmy, mdy }) => dmy !== mdy);
  if (open) {
    const shown = (["mdy", "dmy"] as const).find((order) =>
      slots.every(({ text }) => BROWSER_DATES[order].test(text)),
    );
    if (shown) {
      const first = shown === "mdy" ? "month" : "day";
      notify(
        open.place,
        `read ${quote(open.text)} with the ${first} first`,
        otherwise("dateOrder", shown === "mdy" ? "dmy" : "mdy"),
      );
      return shown;
    }
    ask(open.place, `${quote(open.text)} may have the day or the month first`, {
      advice: "add --date-order dmy or --date-order mdy",
      question: `Does ${quote(open.text)} have the day or the month first?`,
      option: "dateOrder",
      choices: [
        { label: "Day first", value: "dmy" },
        { label: "Month first", value: "mdy" },
      ],
    });
  }
  return monthFirst ? "mdy" : "dmy";
}
