// The one grammar for the lengths, clock times and days that are typed in an option.

import { WEEKDAYS } from "./clock.ts";
import { InputError, quote } from "./errors.ts";
import { notice, type Subject } from "./notices.ts";
import { type ExactNumber, Rational } from "./rational.ts";

export const MINUTES_A_DAY = Rational.of(1440);

const AMOUNT = String.raw`(\d+(?:\.\d+)?) ?`;
/** The units of a length, longest first. The last needs no name, as in `1h30` and `1:30`. */
const UNITS = [
  { minutes: 7 * 1440, name: "(?:w|wks?|weeks?)" },
  { minutes: 1440, name: "(?:d|days?)" },
  { minutes: 60, name: "(?::|h|hrs?|hours?)" },
  { minutes: 1, name: "(?:m|mins?|minutes?)?" },
];
const LENGTH = new RegExp(`^${UNITS.map(({ name }) => `(?:${AMOUNT}${name} ?)?`).join("")}$`, "i");
/** After weeks or days, a bare number could be days, hours or minutes. */
const UNIT_MISSING = /[wd][a-z]* ?[\d.]+$/i;
const LONGEST_TEXT = 1000;

export interface DurationOptions {
  /** Whether times are clock times. Otherwise a length is a plain number, and has no unit. */
  readonly clock: boolean;
  /** Whether 0 is a length. */
  readonly zero?: boolean;
}

/** Whether a length names a unit, as `1h30` does and `90` does not. */
export function hasTimeUnit(value: ExactNumber): boolean {
  const text = `${value}`.trim();
  return text.length < LONGEST_TEXT && /[a-z:]/i.test(text) && LENGTH.test(text);
}

/**
 * A length in the instance's units, which are minutes if it has clock times: any exact number, or
 * the like of `45min`, `1h30`, `1:30`, `1.5 hours`, `2d` and `4 weeks`.
 */
export function parseDuration(
  value: ExactNumber,
  subject: Subject,
  { clock, zero = false }: DurationOptions,
): Rational {
  const refuse = (cause: string) => new InputError(notice(subject, `${quote(value)} ${cause}`));
  const text = `${value}`.trim();
  let length: Rational;
  if (typeof value === "string" && hasTimeUnit(text)) {
    if (!clock) throw refuse("needs clock times, and this instance's times are plain numbers");
    if (UNIT_MISSING.test(text)) throw refuse("lacks its last unit; write it like 1w2d or 1d12h");
    const amounts = LENGTH.exec(text)?.slice(1) ?? [];
    length = UNITS.map(({ minutes }, k) =>
      Rational.parse(amounts[k] ?? 0, subject).times(Rational.of(minutes)),
    ).reduce((total, part) => total.plus(part));
  } else if (clock && typeof value === "string" && /[^\d\s./e+-]/i.test(text)) {
    throw refuse("is not a length; write it like 45, 1h30, 2d or 4w");
  } else {
    length = Rational.parse(typeof value === "string" ? text : value, subject);
  }
  if (length.sign > 0 || (zero && length.sign === 0)) return length;
  throw new InputError(
    notice(subject, `must be positive${zero ? " or zero" : ""}, but is ${length}`),
  );
}

const CLOCK_TIME =
  /^(\d\d?)(?:[:h.u](\d\d)(?::([0-5]\d))?|[hu]|(?= ?[a-z])) ?(?:([ap])\.?(?: ?m\.?)?|h|uhr|uur|o'clock)?$/;

/** Minutes from midnight, for the like of `09:30`, `9.30`, `9h30`, `2pm` or `noon`. */
export function parseClockTime(value: unknown): Rational | undefined {
  const text = `${value}`
    .trim()
    .toLowerCase()
    .replace(/^(12 ?)?(noon|midday)$/, "12pm")
    .replace(/^(12 ?)?midnight$/, "12am");
  const [, hours, minutes, seconds, half] = CLOCK_TIME.exec(text) ?? [];
  return hours === undefined ? undefined : minutesOfDay({ hours, minutes, seconds, half });
}

/** The same, or a bare hour such as `9`. It suits places where no plain number can be meant. */
export function parseHourOrClockTime(value: unknown): Rational | undefined {
  return parseClockTime(value) ?? parseClockTime(`${`${value}`.trim()}:00`);
}

/** The digits of a clock time. `half` is `a` for am, or `p` for pm. */
interface ClockDigits {
  readonly hours: string;
  readonly minutes?: string;
  readonly seconds?: string;
  readonly half?: string;
}

/** Minutes from midnight, up to 24:00, or undefined if no clock shows these digits. */
export function minutesOfDay(digits: ClockDigits): Rational | undefined {
  const { minutes = "0", seconds = "0", half } = digits;
  const written = Number(digits.hours);
  if (Number(minutes) >= 60 || (half && written > 12)) return undefined;
  const hours = half ? (written % 12) + (half === "p" ? 12 : 0) : written;
  const whole = Rational.of(60 * hours + Number(minutes));
  const total = Number(seconds) ? whole.plus(Rational.parse(seconds).over(Rational.of(60))) : whole;
  return total.compare(MINUTES_A_DAY) <= 0 ? total : undefined;
}

/** The days after Monday, for an English weekday cut to three letters or more. */
export function parseDayName(text: string): number | undefined {
  const start = text.trim().toLowerCase();
  const index = WEEKDAYS.findIndex((name) => name.toLowerCase().startsWith(start));
  return start.length >= 3 && index >= 0 ? index : undefined;
}
