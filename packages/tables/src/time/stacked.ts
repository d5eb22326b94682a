// Days that stand in rows above the times.

import { list } from "@rookcut/common";
import type { Row } from "../sheet/sheet.ts";
import { MONTH_NAMES } from "../words/calendar.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { wordsOf } from "../words/lists.ts";
import { asMonth, isDayPart, isoDate, isSerialDate, parseDay, serialDay } from "./day.ts";

/** A workbook may add a midnight to a date, and a CSV file saved from it may hold its serial. */
export const asDay = (cell: string) =>
  /^\d{5}$/.test(cell) && isSerialDate(Number(cell))
    ? isoDate(Number(serialDay(Number(cell)).dmy))
    : cell.replace(/ 00:00$/, "");

/** A heading is written once, and holds for the columns to its right. */
export function filledRight(cells: readonly string[], width: number, lexicon: Lexicon): string[] {
  let held = "";
  return list(width, (c) => {
    if (cells[c]) held = lexicon.meaningOf(cells[c]) ? "" : asDay(cells[c]);
    return held;
  });
}

/** Languages whose months are known only above a poll's days, where their weekdays are not needed. */
const MORE_LOCALES = "sv da nb fi is et lv lt pl cs sk sl hr hu ro tr el ru uk bg ca id".split(" ");

let moreMonths: Map<string, number> | undefined;

function monthIn(word: string): number | undefined {
  moreMonths ??= new Map(
    MORE_LOCALES.flatMap((locale) => {
      const { format } = new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" });
      return list(12, (k): [string, number] => [wordsOf(format(Date.UTC(2024, k, 1))), k]);
    }),
  );
  return MONTH_NAMES.indexOf(word) ?? moreMonths.get(word);
}

/** Below "maj 2027", "ti 4" is the 4th in any language. Such rows are rewritten in English. */
export function withKnownDays(rows: readonly Row[]): readonly Row[] {
  const [MONTH, DAY] = [/^(\p{L}+)\.? (\d{4})$/u, /^\p{L}+\.? (\d\d?)\.?$/u];
  const fits = (row: Row | undefined, form: RegExp) =>
    row?.cells.every((cell, c) => !cell || c === 0 || form.test(cell)) &&
    row.cells.some((cell) => form.test(cell));
  const at = rows.slice(0, 20).findIndex((row, k) => fits(row, MONTH) && fits(rows[k + 1], DAY));
  if (at < 0) return rows;
  const [months, days] = [rows[at], rows[at + 1]];
  const filled = filledAcross(months.cells, days.cells.length);
  if (
    days.cells.every(
      (day, c) =>
        !DAY.test(day) || Object.values(parseDay(`${filled[c]} ${day}`) ?? {}).some(Boolean),
    )
  )
    return rows;
  const inEnglish = (cell: string, name: string, year: string) => {
    const month = monthIn(wordsOf(name));
    return month === undefined ? cell : asMonth(`${year}-${`${month + 1}`.padStart(2, "0")}-01`);
  };
  const known = months.cells.map((cell) => cell.replace(MONTH, inEnglish));
  if (!known.every((cell, c) => !MONTH.test(months.cells[c]) || isDayPart(cell))) return rows;
  return rows
    .with(at, { ...months, cells: known })
    .with(at + 1, { ...days, cells: days.cells.map((cell) => cell.replace(DAY, "$1")) });
}

function filledAcross(cells: readonly string[], width: number): string[] {
  let held = "";
  return list(width, (c) => {
    held = cells[c] || held;
    return held;
  });
}
