import { FILLER, MONTH_NAMES, WEEKDAY_NAMES } from "../words/calendar.ts";
import { unaccented } from "../words/lists.ts";

/** A day as written. Weekdays count from Monday. */
export type Day = { readonly weekday: number } | WrittenDate;

/** What a date is with the day read first, and with the month read first, where it can be so. */
export interface Readings<T> {
  readonly dmy?: T;
  readonly mdy?: T;
}

/** Days from 1970-01-01. A date with no year has none until the whole table settles them. */
export interface WrittenDate extends Readings<number> {
  readonly yearless?: Readings<PartialDate>;
  /** "Day 3" is no date, and has only its number. */
  readonly isNumbered?: boolean;
}

export interface PartialDate {
  readonly weekday?: number;
  /** From 1. "Mon 18" has none. */
  readonly month?: number;
  readonly day: number;
  /** "mar 2" is in March, unless the other days show that it is a Tuesday. */
  readonly orWeekday?: number;
}

const DAY = 86_400_000;

/** Reads text such as `Mon`, `2026-05-18`, `18/5/26`, `mardi 2 mars` or `May 2026 Mon 18`. */
export function parseDay(text: string): Day | undefined {
  const words = dayWords(text);
  if (words.length > 4) return undefined;
  // "mar" is a month and a weekday, so the reading with no weekday is tried first.
  const date = parseDate(words);
  if (date) return date;
  for (const [k, word] of words.entries()) {
    const weekday = WEEKDAY_NAMES.indexOf(word);
    if (weekday === undefined) continue;
    if (words.length === 1) return { weekday };
    if (k === 0 && words.length === 2 && isDayOfMonth(words[1])) {
      return { yearless: only({ weekday, day: Number(words[1]) }) };
    }
    const date = parseDate(words.toSpliced(k, 1));
    if (date?.yearless) return { yearless: each(date.yearless, (part) => ({ ...part, weekday })) };
    if (date) return each(date, (day) => (weekdayOf(day) === weekday ? day : undefined));
  }
  return undefined;
}

export const yearlessOf = (day?: Day) => (day && !("weekday" in day) ? day.yearless : undefined);

/** Alone, "Mon 18" may be a date or an hour. */
export function lacksMonth(day?: Day): boolean {
  const date = yearlessOf(day)?.dmy;
  return date !== undefined && date.month === undefined;
}

/** Whether text is a day, or some of one, as the rows above a header may hold. */
export function isDayPart(text: string): boolean {
  const isPart = (word: string) =>
    /^\d[-\d./]*$/.test(word) ||
    (WEEKDAY_NAMES.indexOf(word) ?? MONTH_NAMES.indexOf(word)) !== undefined;
  const words = text.length < 100 ? dayWords(asMonth(text)) : [];
  return words.length > 0 && words.every(isPart);
}

/** A spreadsheet turns "May 2026" into its first day, and may show that as "May-26". */
export function asMonth(text: string): string {
  const name = (month: number) => new Date(Date.UTC(2000, month - 1)).toUTCString().slice(8, 11);
  return text
    .replace(/^(\d{4})-(\d\d)-01$/, (_, year, month) => `${name(month)} ${year}`)
    .replace(/^(\p{L}{3,4})\.?-(\d\d)$/u, "$1 20$2");
}

/** A spreadsheet counts days from 1899-12-30. */
export const serialDay = (serial: number): WrittenDate => only(serial - 25_569);

export const numberedDay = (number: number): WrittenDate => ({ ...only(number), isNumbered: true });

export const isNumbered = (day?: Day) => day !== undefined && "isNumbered" in day;

/** "Day 3", with the marks that part it from what follows. */
export const NUMBERED_DAY =
  /\b(?:day|tag|jour|d[ií]a|giorno|dag)[ _]?(\d{1,3})(?![\p{L}\d])[-–:,._ ]*/iu;

/** The day in a cell such as `3` or `Day 3`. */
export function parseNumberedDay(cell: string): Day | undefined {
  const number = cell.replace(NUMBERED_DAY, "$1");
  return /^\d{1,3}(\.0)?$/.test(number) ? numberedDay(Number(number)) : undefined;
}

/** Whether a number may be the serial of a day in this century. */
export const isSerialDate = (value: number) => value > 36_525 && value < 73_051;

export const isoDate = (day: number) => new Date(day * DAY).toISOString().slice(0, 10);

export const weekdayOf = (day: number) => (((day + 3) % 7) + 7) % 7;

export function dateOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return exists ? date.getTime() / DAY : undefined;
}

/** The words that matter in a day, unaccented. */
export function dayWords(text: string): string[] {
  return unaccented(text)
    .replace(
      /\b(\d\d?)-([a-z]{3,9})\.?-(\d\d)?(\d\d)\b/,
      (_, d, m, c = "20", y) => `${d} ${m} ${c}${y}`,
    )
    .replace(/\b(\d\d?)[-./]([a-z]{3})/, "$1 $2")
    .replace(/(?<=\d)(?:st|nd|rd|th|er|[º°])(?![a-z])|-feira/g, "")
    .replace(/(?<=[a-z])\.(?=\d)/g, " ")
    .split(/\.?(?:[ ,()|@]+|$)/)
    .map((word) => word.replace(/:$/, ""))
    .filter((word) => word && word !== "-" && !FILLER.test(word));
}

const only = <T>(day?: T): Readings<T> => ({ dmy: day, mdy: day });

function each<T, U>({ dmy, mdy }: Readings<T>, change: (date: T) => U | undefined): Readings<U> {
  const [first, second] = [dmy, mdy].map((date) => (date === undefined ? date : change(date)));
  return { dmy: first as U | undefined, mdy: second as U | undefined };
}

const isDayOfMonth = (word: string) => /^(0?[1-9]|[12]\d|3[01])$/.test(word);

function parseDate(words: readonly string[]): WrittenDate | undefined {
  return words.length === 1 ? numericDate(words[0]) : namedDate(words);
}

function namedDate(words: readonly string[]): WrittenDate | undefined {
  const name = words.find((word) => MONTH_NAMES.indexOf(word) !== undefined);
  const day = Number(words.find((word) => /^\d\d?$/.test(word)));
  const year = Number(words.find((word) => /^\d{4}$/.test(word)));
  if (!name || !day || words.length !== (year ? 3 : 2)) return undefined;
  const month = Number(MONTH_NAMES.indexOf(name)) + 1;
  if (year) return only(dateOf(year, month, day));
  return { yearless: only({ month, day, orWeekday: WEEKDAY_NAMES.indexOf(name) }) };
}

function numericDate(word: string): WrittenDate | undefined {
  const match = /^(\d{4}|\d\d?)([-./])(\d\d?)(?:\2(\d{4}|\d\d?))?$/.exec(word);
  if (!match) return undefined;
  const [, first, mark, , last] = match;
  const [a, b, c] = [first, match[3], last].map(Number);
  if (first.length === 4) return last ? only(dateOf(a, b, c)) : undefined;
  // Nobody writes the month first between dots.
  const orders: Readings<PartialDate> =
    mark === "."
      ? only({ day: a, month: b })
      : { dmy: { day: a, month: b }, mdy: { day: b, month: a } };
  const inYear = (year: number) => (date: PartialDate) =>
    dateOf(year, Number(date.month), date.day);
  if (last) return last.length === 1 ? undefined : each(orders, inYear(c < 100 ? 2000 + c : c));
  const yearless = each(orders, (date) => (inYear(2000)(date) === undefined ? undefined : date));
  // "9-10" is a span.
  return mark !== "-" && (yearless.dmy ?? yearless.mdy) ? { yearless } : undefined;
}
