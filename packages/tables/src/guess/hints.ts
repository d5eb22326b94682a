// What the cells say about columns whose headings are unknown, or mislead.

import type { ColumnRole } from "../layout/layout.ts";
import { cellOf, nameIn, type Roles } from "../layout/shape.ts";
import { keyOf, type Row } from "../sheet/sheet.ts";
import { parseNumberedDay } from "../time/day.ts";
import { isWholeDay } from "../time/label.ts";
import { parseMoment } from "../time/moment.ts";
import { addressIn } from "../words/addresses.ts";
import { ACTIVITY, DAY_NUMBER, DETAIL, NAME_PARTS } from "../words/headings.ts";
import { headingWords } from "../words/lists.ts";
import type { Candidate } from "./candidate.ts";
import { rankIn } from "./choices.ts";
import type { Guess } from "./guess.ts";

type Hints = Map<number, ColumnRole>;

/** `draft` is the guess from the headings alone. A hint changes it only where it is plainly wrong. */
export function rolesFromCells(candidate: Candidate, draft: Guess | undefined): Hints {
  const hints: Hints = new Map([
    ...timesThatAreNone(candidate, draft),
    ...ownHours(candidate, draft),
  ]);
  if (draft?.row === "option") return new Map([...hints, ...nonPeople(candidate, draft)]);
  const names = namesOf(candidate, draft);
  for (const [column, role] of names) hints.set(column, role);
  const [agent, surname] = names.size > 0 ? [...names.keys()] : [];
  const roles = { ...candidate.roles, ...draft?.roles, ...(names.size > 0 && { agent, surname }) };
  for (const key of ["day", "start"] as const) {
    if (hints.has(roles[key] ?? -1)) roles[key] = undefined;
  }
  const day = dayColumn(candidate, roles);
  if (day !== undefined) hints.set(day, "day");
  roles.day ??= day;
  const activity = activityColumn(candidate, roles, draft);
  return activity === undefined ? hints : hints.set(activity, "activity");
}

/** How many of the first rows have the same cells in these roles as an earlier one. */
export function repeatsIn(
  { sample }: Candidate,
  roles: Roles,
  ...more: (number | undefined)[]
): number {
  const named = sample.filter((row) => nameIn(row, roles));
  const keyIn = (row: Row) =>
    [nameIn(row, roles), ...more.map((c) => cellOf(row, c) ?? "")].map(keyOf).join("\n");
  return named.length - new Set(named.map(keyIn)).size;
}

/** Too many for namesakes, or for people who answered twice. */
const areMany = ({ sample }: Candidate, repeats: number) =>
  repeats > 0 && repeats >= 0.3 * sample.length;

/** Whether a guess gives each person one row, though many rows have the same name. */
export const repeatsNames = (candidate: Candidate, { row, roles }: Guess) =>
  row === "person" && areMany(candidate, repeatsIn(candidate, roles, roles.layer, roles.day));

/** "Date" may be when she answered, and "Days" how many she wants. */
function timesThatAreNone(candidate: Candidate, draft: Guess | undefined): Hints {
  const { cells, roles, lexicon } = candidate;
  const hints: Hints = new Map();
  const namesDay = (text: string) =>
    lexicon.isSurelyTime(text) && lexicon.labelOf(text)?.span.start.day;
  const hasDays =
    cells.filter(namesDay).length > 1 ||
    [...(draft?.answers.values() ?? [])].some(({ when }) => when && namesDay(when.start));
  const isCount = (cell: string) => /^\d\d?(\.0+)?$/.test(cell);
  const isPlural = /\b(days|dates)$/i.test(cells[roles.day ?? -1] ?? "");
  if (roles.day !== undefined && (hasDays || isPlural) && candidate.below(roles.day).every(isCount))
    hints.set(roles.day, "attribute");

  const hasSeconds = (cell: string) => /\d[-/.]\d.*\d:\d\d:(?!00)\d\d/.test(cell);
  const stamps = [roles.day, roles.start].find(
    (c) => c !== undefined && candidate.mostly(c, hasSeconds),
  );
  if (
    stamps !== undefined &&
    (roles.timestamp ?? roles.end) === undefined &&
    draft?.row !== "option"
  )
    hints.set(stamps, "timestamp");

  // All of a person's rows have one date, and they rank something.
  const { day, start } = roles;
  const repeats = repeatsIn(candidate, roles);
  const isStamp =
    day !== undefined &&
    start === undefined &&
    roles.layer === undefined &&
    draft?.row !== "person" &&
    areMany(candidate, repeats) &&
    repeatsIn(candidate, roles, day) === repeats;
  return isStamp ? hints.set(day, "timestamp") : hints;
}

/** Among columns of people, one of texts that nobody else has holds the names, an activity or a remark. */
function nonPeople(candidate: Candidate, { answers, columns }: Guess): Hints {
  const { cells, lexicon } = candidate;
  if (answers.get(columns[0])?.role !== "person") return new Map();
  const isAnswer = (cell: string) =>
    lexicon.isRating(cell) || lexicon.hasPeriods(cell) || cell.startsWith("#");
  const worded = columns.filter(
    (c) => candidate.below(c).length > 0 && !candidate.below(c).some(isAnswer),
  );
  const uses = new Map<string, number>();
  for (const c of columns)
    for (const cell of new Set(candidate.below(c))) uses.set(cell, (uses.get(cell) ?? 0) + 1);
  const texts = worded.filter(
    (c) =>
      candidate.below(c).every((cell) => uses.get(cell) === 1) &&
      new Set(candidate.below(c)).size > 1,
  );
  const activity = texts.find((c) => ACTIVITY.test(headingWords(cells[c])));
  const names =
    columns.length - texts.length < 2 || texts[0] === candidate.corner
      ? texts.find((c) => c !== activity)
      : undefined;
  return new Map(
    texts.map((c) => [c, c === activity ? "activity" : c === names ? "name" : "ignore"]),
  );
}

/** "DayStart" and "DayFinish", beside a grid of days. */
function ownHours(candidate: Candidate, draft: Guess | undefined): Hints {
  const isClock = (cell: string) => parseMoment(cell)?.clock && !parseMoment(cell)?.day;
  const clocks = candidate.unexplained.filter((c) => candidate.mostly(c, isClock));
  const [start, end] = clocks.map((c) => headingWords(candidate.cells[c]));
  const isPair =
    clocks.length === 2 &&
    /\b(start|begin|from)/.test(start) &&
    /\b(end|finish|stop|to)\b/.test(end);
  const isOpen = !draft || (draft.inOrder && draft.row === "person");
  return new Map(
    isPair && isOpen
      ? [
          [clocks[0], "start"],
          [clocks[1], "end"],
        ]
      : [],
  );
}

/** The columns of names, first name first, unless the headings have told. */
function namesOf(candidate: Candidate, draft: Guess | undefined): Hints {
  const { cells, roles, lexicon } = candidate;
  if ((roles.agent ?? roles.surname) !== undefined) return new Map();
  const words = cells.map(headingWords);
  const [first, last] = NAME_PARTS.map((part) => words.findIndex((each) => part.test(each)));
  if (first >= 0 && last >= 0 && !words.includes("second")) {
    return new Map([
      [first, "first-name"],
      [last, "last-name"],
    ]);
  }
  const isSpelt = (c: number) =>
    lexicon.meaningOf(words[c])?.role === "agent" && !ACTIVITY.test(words[c]);
  const spelt = candidate.unexplained.find(isSpelt);
  if (draft) {
    const isWrong = draft.row === "person" && repeatsIn(candidate, draft.roles) > 0;
    // Beside a heading for the ratings, names that come again and again make a long table.
    const column = spelt ?? (roles.rating === undefined ? undefined : draft.roles.agent);
    return new Map(column !== undefined && isWrong ? [[column, "name"]] : []);
  }
  const column = spelt ?? likelyNames(candidate);
  return new Map(column === undefined ? [] : [[column, "name"]]);
}

/** The first column that is not a time. Numbers give way to a column of distinct texts beside them. */
function likelyNames(candidate: Candidate): number | undefined {
  const { cells, corner, lexicon, sample, roles } = candidate;
  const isOpen = (c: number) =>
    ["remark", undefined].includes(candidate.meaningAt(c, cells[c] ?? "")?.role) &&
    candidate.below(c).length > 0.8 * sample.length &&
    !candidate.holdsTimes(c) &&
    !candidate.mostly(c, lexicon.isActivity);
  const isDistinct = (c: number) => new Set(candidate.below(c)).size === candidate.below(c).length;
  const isText = (c: number) =>
    !candidate.mostly(
      c,
      (cell) => lexicon.isRating(cell) || addressIn(cell) || /[,;].*[,;]/.test(cell),
    );
  const sharesCells = (c: number) =>
    candidate.below(c).some((cell) => candidate.below(c + 1).includes(cell));
  const isConstant = sample.length > 2 && new Set(candidate.below(corner)).size === 1;
  const first =
    roles.timestamp === corner || (isConstant && isDistinct(corner + 1)) ? corner + 1 : corner;
  // With no header, the first column may hold a choice like the next.
  if (!isOpen(first) || (candidate.isBlind && sharesCells(first))) return undefined;
  if (isText(first)) return roles.timestamp === undefined || isDistinct(first) ? first : undefined;
  const next = first + 1;
  if (isOpen(next) && isText(next) && isDistinct(next) && !sharesCells(next) && isDistinct(first))
    return next;
  const isMarks = candidate.below(first).every((cell) => cell === "0" || cell === "1");
  return isDistinct(first) || !(candidate.isBlind || isMarks) ? first : undefined;
}

/** Under an unknown heading, the days to which the hours of each row belong. */
function dayColumn(candidate: Candidate, roles: Roles): number | undefined {
  const { cells, lexicon } = candidate;
  const { day, start } = roles;
  const spanIn = (cell: string) => lexicon.labelOf(cell)?.span;
  const needsDays =
    start === undefined
      ? areMany(candidate, repeatsIn(candidate, roles, roles.layer))
      : !candidate.mostly(start, (cell) => spanIn(cell)?.start.day);
  if (day !== undefined || !needsDays) return undefined;
  const isDay = (cell: string) => {
    const span = spanIn(cell);
    return (
      span && isWholeDay(span) && lexicon.isSurelyTime(cell) && lexicon.itemsOf(cell).length === 1
    );
  };
  const isOpen = (c: number) =>
    c !== roles.agent &&
    !DETAIL.test(headingWords(cells[c])) &&
    // A shift may be called Day as well.
    (!lexicon.labelOf(cells[c]) || keyOf(cells[c]) === "day");
  const holds = (c: number, test: (cell: string) => unknown) =>
    candidate.below(c).length > 0 && candidate.below(c).every(test);
  return candidate.unexplained.find(
    (c) =>
      (isOpen(c) && holds(c, isDay)) ||
      (DAY_NUMBER.test(headingWords(cells[c])) && holds(c, parseNumberedDay)),
  );
}

/** The column that tells a person's rows apart, under a heading such as "Lab" or "Clerkship". */
function activityColumn(
  candidate: Candidate,
  roles: Roles,
  draft: Guess | undefined,
): number | undefined {
  const { cells, lexicon } = candidate;
  if (roles.layer !== undefined || (roles.agent ?? roles.surname) === undefined) return undefined;
  const isHeaded = (c: number) => ACTIVITY.test(headingWords(cells[c]));
  const open = candidate.unexplained.filter((c) => {
    const isOther = (cell: string) => lexicon.isTimes(cell) || /[;,]/.test(cell) || addressIn(cell);
    const isNamed =
      isHeaded(c) ||
      !(candidate.mostly(c, lexicon.isRating) || DETAIL.test(headingWords(cells[c])));
    const isFull = candidate.below(c).length > 0.6 * candidate.sample.length;
    const isTaken =
      [roles.agent, roles.surname].includes(c) ||
      (draft?.answers.has(c) && !isHeaded(c)) ||
      rankIn(cells[c]) !== undefined;
    return isNamed && isFull && !isTaken && !candidate.mostly(c, isOther);
  });
  const repeats = repeatsIn(candidate, roles, roles.day, roles.start);
  if (!areMany(candidate, repeats)) {
    const headed = open.filter((c) => isHeaded(c) && !/\d/.test(cells[c]));
    return !draft && headed.length === 1 && open.length === 1 ? headed[0] : undefined;
  }
  // A form can be sent again, and a remark may differ each time.
  const separates = (c: number) =>
    repeatsIn(candidate, roles, roles.day, roles.start, c) === 0 &&
    (isHeaded(c) ||
      (roles.timestamp === undefined &&
        new Set(candidate.below(c)).size < candidate.below(c).length));
  const found = open.filter(separates);
  const isChoice = [...(draft?.answers.values() ?? [])].some(({ role }) => role === "choice");
  return isChoice ? undefined : (found.find(isHeaded) ?? found[0]);
}
