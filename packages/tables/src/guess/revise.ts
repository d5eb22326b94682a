// The current edition's guess: that of the headings, corrected by the cells and by the user.

import { list } from "@rookcut/common";
import type { ColumnRole } from "../layout/layout.ts";
import { rolesSaid } from "../layout/said.ts";
import { inRole, isAnswerRole, shapeOf } from "../layout/shape.ts";
import type { TableOptions } from "../options.ts";
import { type Row, widthOf } from "../sheet/sheet.ts";
import { isWholeDay } from "../time/label.ts";
import { withKnownDays } from "../time/stacked.ts";
import { choiceHeading } from "../words/choices.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { BY_CELLS } from "./by-cells.ts";
import { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";
import { findHeader, withPlainHeadings } from "./header.ts";
import { repeatsIn, repeatsNames, rolesFromCells } from "./hints.ts";
import { lastResort } from "./last-resort.ts";
import { overruled } from "./overrule.ts";
import { recogniseAt } from "./recognise.ts";

export interface Revised {
  readonly guess: Guess;
  /** The rows that the guess counts in. With no header, the first stands in for one. */
  readonly rows: readonly Row[];
  /** The roles that the user gave. */
  readonly said: ReadonlyMap<number, ColumnRole>;
}

export function revisedGuess(
  sheetRows: readonly Row[],
  lexicon: Lexicon,
  options: TableOptions,
): Revised {
  const { candidate, draft } = findHeader(withKnownDays(sheetRows), lexicon, options);
  const { rows, cells, isBlind } = candidate;
  const said = rolesSaid(
    options.columns,
    list(widthOf(rows), (c) => (isBlind ? "" : (cells[c] ?? ""))),
  );
  const guess = guessAt(candidate, draft, said);
  return { guess: said.size > 0 ? overruled(guess, candidate, said) : guess, rows, said };
}

function guessAt(
  headed: Candidate,
  draft: Guess | undefined,
  said: ReadonlyMap<number, ColumnRole>,
): Guess {
  const rewritten = (from: Candidate, roles: ReadonlyMap<number, ColumnRole>) =>
    roles.size > 0 ? new Candidate(withPlainHeadings(from, roles), from.at, from.lexicon) : from;
  // The user's roles come first, then those that the cells show, and after each the headings are read again.
  const told = rewritten(headed, new Map([...said].filter(([, role]) => !isAnswerRole(role))));
  const toldDraft = plausible(told, told === headed ? draft : recogniseAt(told));
  const candidate = rewritten(
    told,
    new Map([...rolesFromCells(told, toldDraft)].filter(([column]) => !said.has(column))),
  );
  const found = candidate === told ? toldDraft : recogniseAt(candidate);
  // Any table passes for a list of times under a header that says nothing.
  const byHeadings = headed.isBlind ? undefined : found;
  for (const recogniser of BY_CELLS) {
    const byCells = recogniser(candidate);
    if (byCells && explainsBetter(byCells, byHeadings, candidate.lexicon))
      return withRowSubjects(byCells, candidate);
  }
  return byHeadings ? withRowSubjects(byHeadings, candidate) : lastResort(candidate);
}

/** Nobody is called "1st choice". With no heading for the names, many rows are not one person's. */
function plausible(candidate: Candidate, guess: Guess | undefined): Guess | undefined {
  const isRank = (c: number) => choiceHeading(candidate.cells[c] ?? "").saysChoice;
  if (guess?.row === "option" && guess.columns.filter(isRank).length > 0.5 * guess.columns.length)
    return undefined;
  const { agent, surname, timestamp } = candidate.roles;
  const isHeaded = (agent ?? surname ?? timestamp) !== undefined || guess?.first !== guess?.last;
  return guess && !isHeaded && repeatsNames(candidate, guess) ? undefined : guess;
}

/** Whether a guess from the cells has a better use for the columns that the headings gave a role. */
function explainsBetter(
  byCells: Guess,
  byHeadings: Guess | undefined,
  { knowsActivities }: Lexicon,
): boolean {
  if (!byHeadings) return true;
  const [[theirs], [ours]] = [byHeadings, byCells].map(({ answers }) => [...answers.values()]);
  if (ours.role === "start") return true;
  // Beside a table of activities, some choices may be written as numbers.
  if (theirs?.role === "choice")
    return knowsActivities && byCells.columns.length > byHeadings.columns.length;
  // These were recognised by their cells already.
  if (theirs && !["rating", "activity-rating"].includes(theirs.role)) return false;
  const overlaps = byCells.columns.some((c) => byHeadings.answers.has(c));
  if (byHeadings.row !== "answer") return overlaps;
  // A list of rows has only one column of answers, and has an activity or a time in each row.
  return byCells.columns.length > 1
    ? overlaps || byHeadings.fit <= EVIDENCE.bareRows
    : byHeadings.fit <= EVIDENCE.bareRows && overlaps;
}

/** A person may have a row for each day or each activity, or her own hours beside the days. */
function withRowSubjects(guess: Guess, candidate: Candidate): Guess {
  if (guess.row !== "person") return guess;
  const { lexicon } = candidate;
  const { layer, day, start, end } = candidate.roles;
  const all = [...guess.answers.values()];
  const reshaped = (roles: Guess["roles"], answers = guess.answers) => ({
    ...guess,
    ...shapeOf({ ...guess.roles, ...roles }, answers),
  });
  const isFree = (c?: number): c is number =>
    c !== undefined && !guess.answers.has(c) && c !== guess.roles.agent;
  const hasClock = (cell: string) => {
    const { start, end = start } = lexicon.labelOf(cell)?.span ?? {};
    return !start?.day && end?.clock;
  };
  const areDays = all.every(({ role, when }) => {
    const span = role === "rating" && when && !when.end && lexicon.labelOf(when.start)?.span;
    return span && isWholeDay(span) && !span.end;
  });
  if (all.length > 0 && areDays && isFree(start) && candidate.mostly(start, hasClock)) {
    return reshaped({ start, end: isFree(end) ? end : undefined });
  }

  const { roles } = guess;
  if (guess.inOrder || !repeatsNames(candidate, guess)) return guess;
  const [ownDay, ownStart] = [day, start].map((c) =>
    isFree(c) && candidate.mostly(c, lexicon.labelOf) ? c : undefined,
  );
  if ((ownDay ?? ownStart) !== undefined && repeatsIn(candidate, roles, ownDay, ownStart) === 0) {
    return reshaped({
      day: ownDay,
      start: ownStart,
      end: ownStart !== undefined && isFree(end) ? end : undefined,
    });
  }
  // Beside a column of activities, headings such as "Round 1" are periods.
  const isRated = all.length > 0 && all.every(({ role }) => role === "activity-rating");
  if (isRated && isFree(layer) && repeatsIn(candidate, roles, layer) === 0) {
    return reshaped({ layer }, inRole("rating", guess.columns));
  }
  return guess;
}
