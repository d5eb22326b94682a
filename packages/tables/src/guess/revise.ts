// The current edition's guess: that of the headings, corrected by the cells and by the user.
import { list } from "@rookcut/common";
import type { Column, ColumnRole } from "../layout/layout.ts";
import { isWithin } from "../layout/layout.ts";
import { headerSaid, rolesSaid, rowsSaid } from "../layout/said.ts";
import {
  columnsOfShape,
  inRole,
  isAnswerRole,
  KEY_ROLES,
  shapeOf,
  shapeOfColumns,
} from "../layout/shape.ts";
import type { TableOptions } from "../options.ts";
import { type Row, widthOf } from "../sheet/sheet.ts";
import { isWholeDay } from "../time/label.ts";
import { withKnownDays } from "../time/stacked.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { BY_CELLS } from "./by-cells.ts";
import { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";
import { isAnswerRow, likelyHeader, withBlindHeader, withPlainHeadings } from "./header.ts";
import { areMany, repeatsIn, rolesFromCells } from "./hints.ts";
import { lastResort } from "./last-resort.ts";
import { recognise, recogniseAt } from "./recognise.ts";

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
  const { rows, at, cells } = candidate;
  const isBlind = rows[at].number === 0;
  const said = rolesSaid(
    options.columns,
    list(widthOf(rows), (c) => (isBlind ? "" : (cells[c] ?? ""))),
  );
  const guess = guessAt(candidate, draft, said);
  return { guess: said.size > 0 ? overruled(guess, candidate, said) : guess, rows, said };
}

function findHeader(
  all: readonly Row[],
  lexicon: Lexicon,
  options: TableOptions,
): { candidate: Candidate; draft?: Guess } {
  const [header, ranges] = [headerSaid(options), rowsSaid(options)];
  const isAmong = ({ number }: Row) => ranges?.some((range) => isWithin(range, number)) ?? true;
  /** Only the rows that the user named are below the header. */
  const at = (rows: readonly Row[], last: number) => {
    const candidate = new Candidate(
      rows.filter((row, k) => k <= last || isAmong(row)),
      last,
      lexicon,
    );
    return { candidate, draft: rows[last].number === 0 ? undefined : recogniseAt(candidate) };
  };
  if (header === null) return at(withBlindHeader(all, Math.max(0, all.findIndex(isAmong))), 0);
  if (header)
    return at(
      all,
      all.findIndex(({ number }) => number === header.to),
    );

  const start = Math.min(...(ranges ?? []).map(({ from }) => from));
  const rows = all.filter((row) => row.number < start || isAmong(row));
  const draft = recognise(rows, lexicon);
  const likely = likelyHeader(rows, lexicon, Object.keys(options.columns ?? {}));
  const headsNames =
    draft &&
    (draft.row === "option" ||
      lexicon.meaningOf(rows[draft.last].cells[draft.roles.agent ?? -1] ?? ""));
  const isWeak = !draft || (draft.fit <= EVIDENCE.noTimes && !headsNames);
  if (isWeak && isAnswerRow(new Candidate(rows, likely, lexicon))) {
    return at(withBlindHeader(rows, Math.max(likely, rows.findIndex(isAmong))), 0);
  }
  if (draft && ranges && rows[draft.last].number > start)
    return at(rows, Math.max(0, rows.findIndex(isAmong) - 1));
  if (!draft) return at(rows, likely);
  return { candidate: at(rows, draft.last).candidate, draft };
}

function guessAt(
  headed: Candidate,
  draft: Guess | undefined,
  said: ReadonlyMap<number, ColumnRole>,
): Guess {
  const rewritten = (from: Candidate, roles: ReadonlyMap<number, ColumnRole>) =>
    roles.size > 0 ? new Candidate(withPlainHeadings(from, roles), from.at, from.lexicon) : from;
  const told = rewritten(headed, new Map([...said].filter(([, role]) => !isAnswerRole(role))));
  const second = told === headed ? draft : recogniseAt(told);
  const hints = new Map([...rolesFromCells(told, second)].filter(([column]) => !said.has(column)));
  const candidate = rewritten(told, hints);
  const third =
    candidate === told
      ? second
      : (recogniseAt(candidate) ??
        (hints.size > 0 && second?.row === "option" ? second : undefined));

  const isBlind = headed.rows[headed.at].number === 0;
  const byHeadings = third && isBlind ? { ...third, unsure: true } : third;
  for (const recogniser of BY_CELLS) {
    const byCells = recogniser(candidate);
    if (byCells && explainsBetter(byCells, byHeadings)) return withRowSubjects(byCells, candidate);
  }
  return byHeadings ? withRowSubjects(byHeadings, candidate) : lastResort(candidate);
}

/** Whether a guess from the cells has a better use for the columns that the headings gave a role. */
function explainsBetter(byCells: Guess, byHeadings: Guess | undefined): boolean {
  if (!byHeadings) return true;
  const [[theirs], [ours]] = [byHeadings, byCells].map(({ answers }) => [...answers.values()]);
  if (ours.role === "start") return true;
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
  if (guess.inOrder || !areMany(candidate, repeatsIn(candidate, roles, roles.layer, roles.day)))
    return guess;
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
    return { ...reshaped({ layer }, inRole("rating", guess.columns)), row: "person" };
  }
  return guess;
}

/** The guessed roles that only say more exactly what the user's word says. */
const KINDS_OF: Partial<Record<ColumnRole, ColumnRole[]>> = {
  rating: ["activity-rating", "person", "times", "people"],
  ticks: ["times"],
};

/** The guess with the user's roles. If she names any column of answers, those are all that there are. */
function overruled(
  guess: Guess,
  candidate: Candidate,
  said: ReadonlyMap<number, ColumnRole>,
): Guess {
  const guessed = columnsOfShape(guess);
  const saidAnswers = [...said].filter(([, role]) => isAnswerRole(role));
  const agrees = (c: number, role: ColumnRole) => {
    const own = guessed.get(c)?.role;
    return own !== undefined && (own === role || KINDS_OF[role]?.includes(own));
  };
  const isSameKind = saidAnswers.every(([c, role]) => agrees(c, role));
  const saidKeys = new Set([...said.values()].map((role) => KEY_ROLES[role]));
  if ([...said.values()].includes("name")) saidKeys.add("surname");
  const others = isSameKind ? guessed : keyColumnsFor(saidAnswers[0][1], candidate, guess);

  const columns = list(widthOf(candidate.rows), (c): Column => {
    const role = said.get(c);
    if (role) return role !== "choice" && agrees(c, role) ? (guessed.get(c) as Column) : { role };
    const own = others.get(c);
    const isReplaced =
      guess.answers.has(c) && isSameKind
        ? saidAnswers.length > 0
        : saidKeys.has(KEY_ROLES[own?.role ?? "ignore"] ?? "remark");
    return own && !isReplaced ? own : { role: "ignore" };
  });
  // Two columns of names make one name.
  const names = [...said]
    .filter(([, role]) => role === "name")
    .map(([c]) => c)
    .sort((a, b) => a - b);
  if (names.length === 2)
    [columns[names[0]], columns[names[1]]] = [{ role: "first-name" }, { role: "last-name" }];
  // What is left to doubt is only whether there are answers, or which.
  const isSettled =
    saidAnswers.length > 0 ||
    (guess.columns.length === 0 &&
      ["start", "day", "activity"].some((role) => [...said.values()].includes(role as ColumnRole)));
  return { ...guess, ...shapeOfColumns(columns), all: columns, unsure: guess.unsure && !isSettled };
}

/** The columns that say whose a row is and what it is about, as far as answers of a role need them. */
function keyColumnsFor(role: ColumnRole, candidate: Candidate, guess: Guess): Map<number, Column> {
  const { agent, surname, email, timestamp, layer, day, start, endDay, end } = {
    ...candidate.roles,
    ...definedIn(guess.roles),
  };
  const who = { agent, surname, email, timestamp };
  const when = { day, start, endDay, end };
  const ofRows =
    role === "person" || role === "people"
      ? { layer, ...when }
      : ["rating", "value", "times"].includes(role)
        ? { ...who, layer, ...when }
        : who;
  const roles =
    role === "choice" && guess.row === "person"
      ? { ...who, day: guess.roles.day, start: guess.roles.start }
      : ofRows;
  return columnsOfShape({ roles, answers: new Map() });
}

const definedIn = <T extends object>(record: T) =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
