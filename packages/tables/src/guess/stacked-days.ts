// A grid's header may take several rows: "May 2026" over "Mon 18" over "5 pm" over "6 pm".

import { list } from "@rookcut/common";
import type { Column } from "../layout/layout.ts";
import type { Row } from "../sheet/sheet.ts";
import { asMonth, isDayPart, parseNumberedDay } from "../time/day.ts";
import type { Label } from "../time/label.ts";
import { parseMoment } from "../time/moment.ts";
import { asDay, filledRight } from "../time/stacked.ts";
import { type Lexicon, NUMERIC } from "../words/lexicon.ts";
import type { Candidate } from "./candidate.ts";

/** Year, month and day may each have a row above the times. */
const DAY_ROWS = 3;

export interface TimeColumn {
  readonly column: number;
  readonly when: NonNullable<Column["when"]>;
  readonly label: Label;
}

/** The columns that are times, under the header that ends at the candidate's row. */
export function timeColumns({ rows, at, lexicon }: Candidate): {
  first: number;
  columns: TimeColumn[];
} {
  const ends = at > 0 && holdsEnds(rows[at - 1], rows[at], lexicon) ? rows[at].cells : undefined;
  const last = ends ? at - 1 : at;
  const times = rows[last].cells;
  let first = last;
  while (first > Math.max(0, last - DAY_ROWS) && isDayRow(rows, first - 1, lexicon)) first--;

  // A day with no time below it is a whole day.
  const lowest = first < last ? rows[last - 1].cells : [];
  const isOption = (c: number) =>
    times[c] ? !lexicon.meaningOf(times[c]) : lowest[c] && lowest[c] !== lowest[c - 1];
  const options = list(Math.max(times.length, lowest.length), (c) => c).filter(isOption);
  const read = (days: readonly string[][]) =>
    options.flatMap((column): TimeColumn[] => {
      const start = [...days, times]
        .map((row) => row[column])
        .join(" ")
        .trim();
      const label = lexicon.labelOf(start);
      // Nextcloud Polls ends an option that has no length where it starts.
      const end = ends?.[column] && ends[column] !== times[column] ? ends[column] : undefined;
      return label ? [{ column, when: { start, ...(end && { end }) }, label }] : [];
    });
  const width = Math.max(times.length, lowest.length);
  for (
    let days = rows.slice(first, last).map((row) => filledRight(row.cells, width, lexicon));
    ;
    days = days.slice(1)
  ) {
    const [top, ...below] = days;
    const stacks = top ? [days, [top.map(asMonth), ...below]] : [days];
    const columns = stacks
      .map(read)
      .map((found) => ({ found, count: found.filter(({ label }) => label.plain).length }))
      .reduce((a, b) => (b.count > a.count ? b : a)).found;
    // One month over all the columns, which makes no date with them, is just a title.
    const isTitle = top && options.every((column) => top[column] === top[options[0]]);
    if (columns.length > 0 || !isTitle) return { first: last - days.length, columns };
  }
}

/** Whether the header goes on in the next row, with times under its days or ends under its starts. */
export function continues({ rows, at, lexicon }: Candidate, names: number): boolean {
  const [row, next] = [rows[at], rows[at + 1]];
  if (!next) return false;
  if (holdsEnds(row, next, lexicon)) return true;
  const name = next.cells[names];
  const role = name ? lexicon.meaningOf(name)?.role : "agent";
  if ((role !== "agent" && role !== "start") || !isDayRow(rows, at, lexicon)) return false;
  const isTime = (cell: string) =>
    !NUMERIC.test(cell) && (lexicon.labelOf(cell) || isDayPart(cell));
  return next.cells.some(
    (cell, c) => cell && c !== names && !lexicon.meaningOf(row.cells[c] ?? "") && isTime(cell),
  );
}

/** Whether two rows hold the starts and the ends, such as those labelled "From" and "To". */
function holdsEnds(starts: Row, ends: Row, lexicon: Lexicon): boolean {
  const labelled = ends.cells.some((cell) => isEndLabel(cell, lexicon));
  const isMoment = (cell = "") => {
    const moment = parseMoment(cell);
    return moment?.clock ?? (labelled && moment?.day);
  };
  const filled = [...ends.cells.keys()].filter(
    (c) => ends.cells[c] && !lexicon.meaningOf(ends.cells[c]),
  );
  const pairs = filled.filter((c) => isMoment(ends.cells[c]) && isMoment(starts.cells[c])).length;
  if (labelled) return pairs > 0 && 2 * pairs >= filled.length;
  // All but a label in another language.
  return pairs > 1 && pairs >= filled.length - 1 && !withoutTime(starts);
}

export const isEndLabel = (cell: string, lexicon: Lexicon) =>
  lexicon.meaningOf(cell)?.role.startsWith("end");

/** Whether the upper row holds only dates, which a workbook shows with their midnight. */
const withoutTime = (starts: Row) =>
  starts.cells.every((cell, c) => c === 0 || !cell || cell.endsWith(" 00:00"));

/** Below a month, the days may be bare numbers. */
const isDayRow = (rows: readonly Row[], k: number, lexicon: Lexicon) =>
  namesDays(rows[k], lexicon) || (k > 0 && isNumbered(rows[k]) && namesDays(rows[k - 1], lexicon));

function namesDays({ cells }: Row, lexicon: Lexicon): boolean {
  const isDay = (cell: string) => cell && (lexicon.meaningOf(cell)?.role ?? "start") === "start";
  const isPart = (cell: string) =>
    isDayPart(cell) || (lexicon.numbersDays && parseNumberedDay(cell));
  return (
    cells.filter(isDay).map(asDay).every(isPart) &&
    cells.some((cell, c) => c > 0 && isDay(cell) && !/^\d+$/.test(asDay(cell)))
  );
}

const isNumbered = ({ cells }: Row) => !cells[0] && cells.every((cell) => /^\d?\d?$/.test(cell));
