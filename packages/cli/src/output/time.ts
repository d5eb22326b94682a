import { magnitude, Rational } from "@rookcut/common";
import type { Clock } from "@rookcut/solvers";
import Big from "big.js";
import { WEEKDAYS } from "../weekdays.ts";

const DAY = 1440;

/**
 * Writes moments as the input did: `09:30`, `Tue 09:30:15`, `2026-03-29 09:30`, or with no clock as
 * plain numbers. Clock times are rounded to the second, and numbers to `places` decimals.
 */
export function timeFormat(clock?: Clock, places = 6): (moment: Rational) => string {
  if (!clock) return (moment) => decimal(moment, places);
  return (moment) => {
    const seconds = moment.times(Rational.of(60)).round();
    const endOfOnlyDay = clock.firstDay === null && seconds === BigInt(60 * DAY);
    const day = endOfOnlyDay ? 0n : Rational.of(seconds, 60 * DAY).floor();
    const rest = Number(seconds - day * BigInt(60 * DAY));
    const parts = [Math.floor(rest / 3600), Math.floor(rest / 60) % 60, rest % 60];
    const time = parts.slice(0, parts[2] ? 3 : 2).map((part) => `${part}`.padStart(2, "0"));
    return `${dayName(clock, day)} ${time.join(":")}`.trimStart();
  };
}

/** The clock of any certificate, if it makes sense. */
export function readClock(value: unknown): Clock | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const { firstDay = null } = value as { firstDay?: unknown };
  if (firstDay === null) return { firstDay };
  if (typeof firstDay !== "string") return undefined;
  const known = WEEKDAYS.includes(firstDay) || dateAfter(firstDay, 0n) === firstDay;
  return known ? { firstDay } : undefined;
}

/** Rounded to at most `places` decimals, with no exponent. */
export function decimal(value: Rational, places: number): string {
  return new Big(`${value.times(Rational.of(10n ** BigInt(places))).round()}e-${places}`).toFixed();
}

/** Rounded to a number of significant digits, so that only zero reads as 0. */
export function significant(value: Rational, digits: number): string {
  const places = Math.max(digits + 1 - orderOf(value), 0);
  return new Big(decimal(value, places)).prec(digits).toString();
}

/** The power of ten that a number is near, to within one. */
export function orderOf({ numerator, denominator }: Rational): number {
  return `${magnitude(numerator)}`.length - `${denominator}`.length;
}

function dayName({ firstDay }: Clock, day: bigint): string {
  const weekday = WEEKDAYS.indexOf(firstDay ?? "");
  if (weekday >= 0) {
    const week = Rational.of(day, 7).floor();
    const name = WEEKDAYS[(weekday + Number(day - 7n * week)) % 7].slice(0, 3);
    return week === 0n ? name : `week ${week + 1n} ${name}`;
  }
  const date = firstDay === null ? undefined : dateAfter(firstDay, day);
  return date ?? (day === 0n ? "" : `day ${day + 1n}`);
}

// UTC has no clock changes, so its arithmetic is that of the wall clock.
function dateAfter(first: string, days: bigint): string | undefined {
  const date = new Date(Date.parse(`${first}T00:00Z`) + Number(days) * DAY * 60_000);
  return date.toJSON()?.split("T")[0];
}
