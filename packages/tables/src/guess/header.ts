// Where the header is: where the user says, where its headings show, or where the table begins.

import { list, range } from "@rookcut/common";
import type { ColumnRole } from "../layout/layout.ts";
import { isWithin } from "../layout/layout.ts";
import { headerSaid, rowsSaid } from "../layout/said.ts";
import type { TableOptions } from "../options.ts";
import { keyOf, lettersOf, type Row, tidy, widthOf } from "../sheet/sheet.ts";
import { isWholeDay } from "../time/label.ts";
import { ACTIVITY, DETAIL } from "../words/headings.ts";
import { type Lexicon, NUMERIC } from "../words/lexicon.ts";
import { headingWords } from "../words/lists.ts";
import { Candidate } from "./candidate.ts";
import { rankIn } from "./choices.ts";
import type { Guess } from "./guess.ts";
import { repeatsNames } from "./hints.ts";
import { recognise, recogniseAt, topRows } from "./recognise.ts";

/** The header, and the guess that its headings alone give. */
export function findHeader(
  all: readonly Row[],
  lexicon: Lexicon,
  options: TableOptions,
): { candidate: Candidate; draft?: Guess } {
  const [header, ranges] = [headerSaid(options), rowsSaid(options)];
  const isAmong = ({ number }: Row) => ranges?.some((range) => isWithin(range, number)) ?? true;
  // Only the rows that the user named are below the header.
  const candidateAt = (rows: readonly Row[], at: number) =>
    new Candidate(
      rows.filter((row, k) => k <= at || isAmong(row)),
      at,
      lexicon,
    );
  const headerAt = (rows: readonly Row[], at: number) => {
    const candidate = candidateAt(rows, at);
    return { candidate, draft: recogniseAt(candidate) };
  };
  const noneFrom = (rows: readonly Row[], at: number) => ({
    candidate: candidateAt(withBlindHeader(rows, Math.max(at, rows.findIndex(isAmong))), 0),
  });
  if (header === null) return noneFrom(all, 0);
  if (header)
    return headerAt(
      all,
      all.findIndex(({ number }) => number === header.to),
    );

  const start = Math.min(...(ranges ?? []).map(({ from }) => from));
  const rows = ranges
    ? all.filter((row) => row.number < start || isAmong(row))
    : withoutCounts(all, lexicon);
  const draft = recognise(rows, lexicon);
  const likely = likelyHeader(rows, lexicon, Object.keys(options.columns ?? {}));
  const names = draft && rows[draft.last].cells[draft.roles.agent ?? -1];
  // A header whose cell above the names is blank, or is known, is no row of answers.
  const isSure = draft && (draft.row === "option" || !names || lexicon.meaningOf(names));
  if (!isSure && isAnswerRow(new Candidate(rows, likely, lexicon))) return noneFrom(rows, likely);
  // A row of answers that holds a time can pass for a header, but the rows below it repeat their names.
  const isTooLow =
    draft &&
    !isSure &&
    draft.first > likely &&
    (options.columns ||
      isKnownHeader(rows[likely], lexicon) ||
      repeatsNames(candidateAt(rows, draft.last), draft));
  if (!draft || isTooLow || rows[draft.last].number > start) {
    return headerAt(rows, likely);
  }
  return { candidate: candidateAt(rows, draft.last), draft };
}

/** Below a gap, numbers in the columns that held words are another table, which would mislead a guess. */
function withoutCounts(rows: readonly Row[], lexicon: Lexicon): readonly Row[] {
  const at = likelyHeader(rows, lexicon, []);
  const gap = rows
    .slice(0, 50)
    .findIndex((row, k) => k > at + 2 && row.number > rows[k - 1].number + 1);
  if (gap < 0) return rows;
  const [above, below] = [rows.slice(at + 1, gap), rows.slice(gap + 1, gap + 4)];
  const isWords = (c: number) =>
    above.some(({ cells }) => cells[c]) &&
    above.every(({ cells }) => !cells[c] || !lexicon.isRating(cells[c]));
  const names = new Set(above.flatMap(({ cells }) => cells.slice(1)).filter(Boolean));
  const isCounts = ({ cells }: Row) =>
    names.has(cells.find(Boolean) ?? "") &&
    cells.some((cell, c) => NUMERIC.test(cell) && isWords(c));
  return below.length > 0 && below.filter(isCounts).length > below.length / 2
    ? rows.slice(0, gap)
    : rows;
}

const filledIn = ({ cells }: Row) => cells.filter(Boolean).length;

/** Whether most of a row's cells are headings that can be nothing else. */
function isKnownHeader(row: Row, { meaningOf }: Lexicon): boolean {
  const known = row.cells.filter((cell) => meaningOf(cell)?.sure).length;
  return known > 1 && 2 * known > filledIn(row);
}

/** A line that a program would skip. A heading such as "# of days" has others beside it. */
export const isComment = ({ cells }: Row) =>
  /^(#+|\/\/) ./.test(cells[0] ?? "") && !/^# of\b/i.test(cells[0]);

/** The first row with a heading that the user named, or else the first that is as wide as most. */
function likelyHeader(rows: readonly Row[], lexicon: Lexicon, named: readonly string[]): number {
  const top = topRows(rows);
  const widths = top.map(filledIn).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1];
  const isWide = (row: Row) =>
    !isComment(row) && filledIn(row) >= Math.max(0.6 * usual, Math.min(usual, 2));
  const keys = new Set(named.map((heading) => keyOf(tidy(heading))));
  const headsNames = (cell: string) => {
    const { role, sure } = lexicon.meaningOf(cell) ?? {};
    return sure && (role === "agent" || role === "surname");
  };
  const tests = [(cell: string) => keys.has(keyOf(cell)) && cell.length > 2, headsNames, Boolean];
  const found = tests.map((test) => top.findIndex((row) => isWide(row) && row.cells.some(test)));
  return found.find((at) => at >= 0) ?? 0;
}

/** Whether the candidate is just the first of the answers, since its cells are like those below. */
function isAnswerRow(candidate: Candidate): boolean {
  const { cells, corner, lexicon, sample } = candidate;
  const { isRating, isTimes, isActivity, meaningOf } = lexicon;
  if (!cells[corner] || cells.some((cell) => meaningOf(cell)?.sure || rankIn(cell))) return false;
  const others = range(cells.length).filter((c) => c > corner && cells[c]);
  const isNumbered =
    others.length > 2 &&
    others.every((c) => Number(cells[c]) === Number(cells[others[0]]) + c - others[0]);
  if (isNumbered && !NUMERIC.test(cells[corner])) return false;
  // A list of names has no header unless one of its words is a heading.
  const isHeading = (cell: string) =>
    meaningOf(cell) ||
    [DETAIL, ACTIVITY].some((words) => words.test(headingWords(cell))) ||
    /\d|:$/.test(cell);
  if (others.length === 0)
    return !isHeading(cells[corner]) && sample.every((row) => filledIn(row) === 1);

  const seen = new Set(sample.flatMap((row) => row.cells));
  const isDay = (cell: string) => {
    const span = lexicon.labelOf(cell)?.span;
    return span && isWholeDay(span);
  };
  const isHours = (cell: string) => isTimes(cell) && !isDay(cell);
  const isLikeBelow = (c: number) =>
    [isRating, isDay, isHours].some((test) => test(cells[c]) && candidate.mostly(c, test)) ||
    (!candidate.mostly(c, isRating) &&
      !isTimes(cells[c]) &&
      (seen.has(cells[c]) || isActivity(cells[c])));
  return others.filter(isLikeBelow).length > others.length / 2;
}

/** The rows from `at` on, below a header that says nothing. Its number is 0. */
function withBlindHeader(rows: readonly Row[], at: number): Row[] {
  const body = rows.slice(at);
  const cells = list(widthOf(body), (c) =>
    body.some((row) => row.cells[c]) ? `(${lettersOf(c)})?` : "",
  );
  return [{ number: 0, cells }, ...body];
}

/** The plainest heading for each role that the recognisers go by. */
const HEADING_OF: Partial<Record<ColumnRole, string>> = {
  name: "agent",
  "first-name": "agent",
  "last-name": "surname",
  email: "email",
  timestamp: "timestamp",
  activity: "layer",
  day: "date",
  start: "start",
  "end-day": "end date",
  end: "end",
  attribute: "note",
  ignore: "note",
};

/** The rows with the headings of these columns made plain, so that any recogniser sees their roles. */
export function withPlainHeadings(
  { rows, at, lexicon }: Candidate,
  roles: ReadonlyMap<number, ColumnRole>,
): Row[] {
  const { number, cells } = rows[at];
  const taken = new Set(
    [...roles.values()].map((role) => lexicon.meaningOf(HEADING_OF[role] ?? "")?.role),
  );
  if (taken.has("agent")) taken.add("givenName");
  const plain = list(Math.max(cells.length, ...[...roles.keys()].map((c) => c + 1)), (c) => {
    const role = roles.get(c);
    const own = lexicon.meaningOf(cells[c] ?? "")?.role;
    if (role) return HEADING_OF[role] ?? cells[c] ?? "";
    return own && taken.has(own) ? "note" : (cells[c] ?? "");
  });
  return rows.with(at, { number, cells: plain });
}
