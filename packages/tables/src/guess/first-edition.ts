// How the first release found its header. It serves only to match the files that it saved.
import { range, WEEKDAYS } from "@rookcut/common";
import type { Column } from "../layout/layout.ts";
import { inRole, type Roles, shapeOf } from "../layout/shape.ts";
import type { Row } from "../sheet/sheet.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { Candidate } from "./candidate.ts";
import type { Guess } from "./guess.ts";
import { topRows } from "./recognise.ts";
import { continues, timeColumns } from "./stacked-days.ts";

/** It knew long tables, grids and people as columns, under the headings of its own lexicon. */
export function recogniseFirst(rows: readonly Row[], lexicon: Lexicon): Guess | undefined {
  const candidates = range(topRows(rows).length).map((at) => new Candidate(rows, at, lexicon));
  const at = candidates.findIndex(long);
  // The first may only be a row of group headings.
  if (at >= 0) return (candidates[at + 1] && long(candidates[at + 1])) ?? long(candidates[at]);

  // A line of details can pass for a very narrow header.
  let widest: Guess | undefined;
  for (const candidate of candidates) {
    const guess = grid(candidate) ?? peopleAsColumns(candidate);
    if (guess && guess.columns.length > (widest?.columns.length ?? 0)) widest = guess;
    if (widest && (widest.columns.length > 2 || widest.row === "option")) break;
  }
  return widest;
}

/** It made no difference between guesses but by their order. */
const FIT = 10;

function long({ at, roles }: Candidate): Guess | undefined {
  const column = roles.value ?? roles.rating;
  const needed = [column, roles.agent ?? roles.surname, roles.start ?? roles.day];
  if (needed.includes(undefined)) return undefined;
  const answers = inRole(column === roles.value ? "value" : "rating", [Number(column)]);
  return { first: at, last: at, ...shapeOf(roles, answers), fit: FIT };
}

const cornerOf = ({ rows, at }: Candidate) =>
  Math.min(...rows.slice(at, at + 2).map(({ cells }) => cells.findIndex(Boolean)));

const ENGLISH_DAYS = `${WEEKDAYS.join(" ")} January February March April May June July August September October November December`;

/** Whether each word of a row is a heading, or part of an English date. */
function isInEnglish({ cells }: Row, lexicon: Lexicon): boolean {
  const words = cells.flatMap((cell) =>
    lexicon.meaningOf(cell) ? [] : (cell.match(/\p{L}+/gu) ?? []),
  );
  const names = ENGLISH_DAYS.toLowerCase().split(" ");
  const isKnown = (word: string) =>
    /^(st|nd|rd|th|of|at)$/.test(word) ||
    (word.length > 2 && names.some((name) => name.startsWith(word)));
  return words.every((word) => isKnown(word.toLowerCase()));
}

function grid(candidate: Candidate): Guess | undefined {
  const { rows, at, cells, lexicon } = candidate;
  // Days in any other language were titles.
  const top = rows.slice(0, at).findLastIndex((row) => !isInEnglish(row, lexicon)) + 1;
  const { first: height, columns } = timeColumns(new Candidate(rows.slice(top), at - top, lexicon));
  const first = top + height;
  const above = rows.slice(first, at).map((row) => row.cells);
  const { agent, surname, layer, day } = candidate.rolesOf(
    cells.map(
      (cell, c) => cell || (above.find((row) => lexicon.meaningOf(row[c] ?? ""))?.[c] ?? ""),
    ),
  );
  const isHeaded = (agent ?? surname) !== undefined;
  const names = agent ?? surname ?? cornerOf(candidate);
  const times = columns.filter(({ column }) => column !== names && cells[column]);
  if (times.length === 0 || (isInEnglish(rows[at], lexicon) && continues(candidate, names)))
    return undefined;
  if (!isHeaded) {
    const isData = times.some(({ label: { span } }) => span.start.number && !span.end);
    const others = candidate.unexplained.filter((c) => c !== names);
    const onlyTimes = times.length === others.length && !lexicon.labelOf(cells[names] ?? "");
    const isHeadings = (row: Row) => Object.keys(candidate.rolesOf(row.cells)).length > 1;
    const fits =
      !cells[names] || (times.length > 1 && onlyTimes && !rows.slice(0, first).some(isHeadings));
    if (!fits || isData || names === layer) return undefined;
  }
  const roles: Roles = { agent: isHeaded ? agent : names, surname, layer, day };
  const answers = times.map(({ column, when }): [number, Column] => [
    column,
    { role: "rating", when },
  ]);
  return { first, last: at, ...shapeOf(roles, new Map(answers)), fit: FIT };
}

function peopleAsColumns(candidate: Candidate): Guess | undefined {
  const { rows, at, cells, lexicon, unexplained } = candidate;
  const { agent, value, rating, layer, day, start: labelled, endDay, end } = candidate.roles;
  if ((agent ?? value ?? rating) !== undefined || unexplained.length === 0) return undefined;
  const corner = cornerOf(candidate);
  const start = labelled ?? (day === undefined && !cells[corner] ? corner : undefined);
  const time = start ?? day;
  const below = rows.slice(at + 1, at + (time === corner && !cells[corner] ? 2 : 3));
  if (!below.some((row) => lexicon.labelOf(row.cells[time ?? -1] ?? ""))) return undefined;
  const roles = { layer, day, start, endDay, end };
  return { first: at, last: at, ...shapeOf(roles, inRole("person", unexplained)), fit: FIT };
}
