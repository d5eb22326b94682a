import { shapeOf } from "../layout/shape.ts";
import type { Row } from "../sheet/sheet.ts";
import { isWholeDay, looksLikeTime } from "../time/label.ts";
import { type Span, spanKey } from "../time/moment.ts";
import type { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";
import { identityOf } from "./identity.ts";
import { continues, isEndLabel, type TimeColumn, timeColumns } from "./stacked-days.ts";

export function grid(candidate: Candidate): Guess | undefined {
  const { rows, at, cells, lexicon } = candidate;
  const { first, columns: found } = timeColumns(candidate);
  const times = answered(candidate, found);
  if (times.length === 0) return undefined;
  const columns = times.map(({ column }) => column);
  const above = rows.slice(first, at).map((row) => row.cells);
  const headings = cells.map(
    (cell, c) => cell || (above.find((row) => lexicon.meaningOf(row[c] ?? ""))?.[c] ?? ""),
  );
  const headed = candidate.rolesOf(headings);
  // The names stand below the labels "From" and "To".
  const label = first < at ? cells.findIndex((cell) => isEndLabel(cell, lexicon)) : -1;
  const agent = headed.agent ?? (label < 0 ? undefined : label);
  const people = identityOf(candidate, columns, { ...headed, agent });
  const names = people?.agent ?? people?.surname ?? candidate.corner;
  if (!people || continues(candidate, names)) return undefined;

  const isHeaded = (agent ?? headed.surname ?? people.timestamp) !== undefined;
  if (!isHeaded && (names === headed.layer || !isPlainlyHeader(candidate, first, times))) {
    return undefined;
  }
  return {
    first,
    last: at,
    ...shapeOf(
      { ...people, layer: headed.layer, day: headed.day === names ? undefined : headed.day },
      new Map(times.map(({ column, when }) => [column, { role: "rating", when }])),
    ),
    fit: EVIDENCE.timeColumn * times.length,
  };
}

/** With no heading for the names, only its times tell a header from a title or from data. */
function isPlainlyHeader(
  candidate: Candidate,
  first: number,
  times: readonly TimeColumn[],
): boolean {
  const { rows, cells, corner, lexicon } = candidate;
  const isNumber = ({ start, end }: Span) => start.number && !end && !start.number.includes("/");
  if (times.some(({ label }) => isNumber(label.span))) return false;
  if (!cells[corner]) return true;
  const columns = new Set(times.map(({ column }) => column));
  const isTime = (c: number) => c === corner || columns.has(c) || looksLikeTime(cells[c]);
  const isHeadings = (row: Row) =>
    row.cells.filter((cell) => lexicon.meaningOf(cell)?.sure).length > 1;
  return (
    times.length > 1 &&
    candidate.unexplained.every(isTime) &&
    !rows.slice(0, first).some(isHeadings)
  );
}

/** Of the columns with a time in their headings, those that hold answers about that time. */
function answered(candidate: Candidate, found: readonly TimeColumn[]): TimeColumn[] {
  const { isRating, isTimes } = candidate.lexicon;
  const lists = found.filter(({ column }) => candidate.mostly(column, isTimes));
  if (2 * lists.length > found.filter(({ column }) => candidate.below(column).length > 0).length) {
    return [];
  }
  const anyPlain = found.some(({ label }) => label.plain);
  const times = found.filter(({ column, label: { plain, span } }) => {
    if (plain) return true;
    const rated = candidate.below(column).length === 0 || candidate.mostly(column, isRating);
    return rated && !(anyPlain && (isWholeDay(span) || (span.end?.number && !span.start.day)));
  });
  // "Kayak [1-5]" and "Ropes [1-5]" give a scale.
  const isScale =
    !anyPlain &&
    times.every(
      ({ label: { span } }) =>
        span.end?.number && !span.start.day && spanKey(span) === spanKey(times[0].label.span),
    );
  return isScale ? [] : times;
}
