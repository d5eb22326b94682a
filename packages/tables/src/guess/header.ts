// Where the header is, if its headings do not tell.
import { list, range } from "@rookcut/common";
import type { ColumnRole } from "../layout/layout.ts";
import { keyOf, lettersOf, type Row, tidy, widthOf } from "../sheet/sheet.ts";
import { type Lexicon, NUMERIC } from "../words/lexicon.ts";
import type { Candidate } from "./candidate.ts";
import { rankIn } from "./choices.ts";
import { topRows } from "./recognise.ts";

const filledIn = ({ cells }: Row) => cells.filter(Boolean).length;

/** A line that a program would skip. A heading such as "# of days" has others beside it. */
export const isComment = ({ cells }: Row) =>
  /^(#+|\/\/) ./.test(cells[0] ?? "") && !/^# of\b/i.test(cells[0]);

/** The first row with a heading that the user named, or else the first that is as wide as most. */
export function likelyHeader(
  rows: readonly Row[],
  lexicon: Lexicon,
  named: readonly string[],
): number {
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
export function isAnswerRow(candidate: Candidate): boolean {
  const { cells, corner, lexicon, sample } = candidate;
  const { isRating, isTimes, isActivity, meaningOf } = lexicon;
  if (!cells[corner] || cells.some((cell) => meaningOf(cell)?.sure || rankIn(cell))) return false;
  const others = range(cells.length).filter((c) => c > corner && cells[c]);
  const isNumbered =
    others.length > 2 &&
    others.every((c) => Number(cells[c]) === Number(cells[others[0]]) + c - others[0]);
  if (isNumbered && !NUMERIC.test(cells[corner])) return false;
  const seen = new Set(sample.flatMap((row) => row.cells.slice(corner + 1)));
  const isLikeBelow = (c: number) =>
    [isRating, isTimes].some((test) => test(cells[c]) && candidate.mostly(c, test)) ||
    (!candidate.mostly(c, isRating) && (seen.has(cells[c]) || isActivity(cells[c])));
  return others.filter(isLikeBelow).length > others.length / 2;
}

/** The rows from `at` on, below a header that says nothing. Its number is 0. */
export function withBlindHeader(rows: readonly Row[], at: number): Row[] {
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
