// One row for each person, or person and layer, and one column for each span.
import { quote, refuse } from "@rookcut/common";
import { answerReader } from "../answers/cells.ts";
import { chooseQuestions } from "../answers/questions.ts";
import type { Ratings } from "../instance/ratings.ts";
import { respondents } from "../instance/respondents.ts";
import { placeOf, type Row } from "../sheet/sheet.ts";
import { isWholeDay, looksLikeTime } from "../time/label.ts";
import { type Span, spanKey } from "../time/moment.ts";
import { notATime } from "../time/slot.ts";
import { answerOf } from "../words/answers.ts";
import { cached } from "../words/lexicon.ts";
import { isInstruction } from "../words/questions.ts";
import type { Candidate } from "./candidate.ts";
import { identityOf } from "./identity.ts";
import { EVIDENCE, type Layout } from "./layout.ts";
import {
  continues,
  filledRight,
  isEndLabel,
  type TimeColumn,
  timeColumns,
} from "./stacked-days.ts";
import { cellOf, type Table } from "./table.ts";

export function grid(candidate: Candidate): Layout | undefined {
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
    row: "person",
    inOrder: true,
    roles: { ...people, layer: headed.layer, day: headed.day === names ? undefined : headed.day },
    columns,
    fit: EVIDENCE.timeColumn * times.length,
    read: (table, ratings) => read(table, times, ratings),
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

function read(table: Table, times: readonly TimeColumn[], ratings: Ratings): void {
  const { sheet, header, roles, lexicon } = table;
  const used = new Set([...table.columns, ...Object.values(roles)]);
  for (const [c, heading] of header.cells.entries()) {
    if (!used.has(c) && looksLikeTime(heading) && !lexicon.meaningOf(heading)) {
      refuse(placeOf(sheet, header, c), notATime(heading));
    }
  }
  const above = filledRight(sheet.rows[table.first - 1]?.cells ?? [], header.cells.length, lexicon);
  checkUnreadDays(table, times, above);
  const chosen = chooseQuestions(
    table,
    times.map((time) => ({
      ...time,
      question: time.label.rest || (above[time.column] ?? ""),
      options: [`${spanKey(time.label.span)} ${time.when.end}`],
    })),
  );
  // "Away game (9:00-10:00)" only names its span.
  const uses = new Map<string, number>();
  for (const { label } of times) uses.set(label.rest, (uses.get(label.rest) ?? 0) + 1);
  const isAsked = (text: string) =>
    isInstruction(text) || answerOf(text) || Number(uses.get(text)) > 1;
  const answerAt = answerReader(
    table,
    chosen.map(({ column, label: { rest } }) => ({ column, question: isAsked(rest) ? rest : "" })),
  );

  let stating = header;
  const slotsOn = cached((day) =>
    chosen.map(({ column, when }) =>
      ratings.slot(
        table,
        { ...when, day: roles.day === undefined ? undefined : day },
        placeOf(sheet, stating, column),
      ),
    ),
  );
  for (const { row, agent } of respondents(table, ratings.people)) {
    if (roles.day !== undefined) stating = row;
    const slots = slotsOn(cellOf(row, roles.day) ?? "");
    const own =
      chosen[0].layer === undefined ? ratings.track(agent, ratings.layerIn(table, row)) : undefined;
    for (const [k, { column, layer = "" }] of chosen.entries()) {
      const track = own ?? ratings.track(agent, ratings.layer(layer, table, header, column));
      track.push({
        table,
        row,
        column,
        slot: slots[k],
        answer: answerAt(row, column),
        overlap: "best",
      });
    }
  }
}

/** Days in a language that is not known would otherwise pass for a title, and fall into one. */
function checkUnreadDays(
  table: Table,
  times: readonly TimeColumn[],
  above: readonly string[],
): void {
  const { sheet, first, roles } = table;
  if (roles.day !== undefined || times.some(({ label }) => label.span.start.day)) return;
  const days = times.map(({ column }) => above[column] ?? "");
  if (new Set(days).size < 2 || !days.every((day) => /\p{L}/u.test(day) && /\d/.test(day))) return;
  const starts = times.map(({ label }) => label.span.start.clock?.minutes.toNumber() ?? 0);
  const hasYear = sheet.rows
    .slice(Math.max(first - 2, 0), first)
    .some(({ cells }) => /\b20\d\d\b/.test(cells[times[0].column] ?? ""));
  if (!hasYear && starts.every((start, k) => k === 0 || start > starts[k - 1])) return;
  refuse(
    placeOf(sheet, sheet.rows[first - 1], times[0].column),
    `${quote(days[0])} is not a day in a language that is known; write it like Mon 18 May or 2026-05-18`,
  );
}
