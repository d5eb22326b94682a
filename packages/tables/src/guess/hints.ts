// What the cells say about columns whose headings are unknown, or mislead.
import type { ColumnRole } from "../layout/layout.ts";
import { cellOf, nameIn, type Roles } from "../layout/shape.ts";
import { keyOf, type Row } from "../sheet/sheet.ts";
import { parseMoment } from "../time/moment.ts";
import { addressIn } from "../words/addresses.ts";
import { ACTIVITY, DETAIL, NAME_PARTS } from "../words/headings.ts";
import { headingWords } from "../words/lists.ts";
import type { Candidate } from "./candidate.ts";
import type { Guess } from "./guess.ts";

type Hints = Map<number, ColumnRole>;

/** `draft` is the guess from the headings alone. A hint changes it only where it is plainly wrong. */
export function rolesFromCells(candidate: Candidate, draft: Guess | undefined): Hints {
  const hints: Hints = new Map([
    ...timesThatAreNone(candidate, draft),
    ...ownHours(candidate, draft),
  ]);
  if (draft?.row === "option") return hints;
  const names = namesOf(candidate, draft);
  for (const [column, role] of names) hints.set(column, role);
  const [agent, surname] = names.size > 0 ? [...names.keys()] : [];
  const roles = { ...candidate.roles, ...draft?.roles, ...(names.size > 0 && { agent, surname }) };
  for (const key of ["day", "start"] as const) {
    if (hints.has(roles[key] ?? -1)) roles[key] = undefined;
  }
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
    keyOf([nameIn(row, roles), ...more.map((c) => cellOf(row, c))].join("\n"));
  return named.length - new Set(named.map(keyIn)).size;
}

/** Too many for namesakes, or for people who answered twice. */
export const areMany = ({ sample }: Candidate, repeats: number) =>
  repeats > 0 && repeats >= 0.3 * sample.length;

/** "Date" may be when she answered, and "Days" how many she wants. */
function timesThatAreNone(candidate: Candidate, draft: Guess | undefined): Hints {
  const { roles, lexicon } = candidate;
  const hints: Hints = new Map();
  const hasDays = [...(draft?.answers.values() ?? [])].some(
    ({ when }) => when && lexicon.labelOf(when.start)?.span.start.day,
  );
  for (const column of [roles.day, roles.start]) {
    if (column === undefined || roles.end !== undefined || draft?.row === "option") continue;
    const hasSeconds = (cell: string) => /\d[-/.]\d.*\d:\d\d:(?!00)\d\d/.test(cell);
    if (roles.timestamp === undefined && candidate.mostly(column, hasSeconds)) {
      hints.set(column, "timestamp");
    } else if (
      hasDays &&
      column === roles.day &&
      candidate.below(column).every((cell) => /^\d\d?$/.test(cell))
    ) {
      hints.set(column, "attribute");
    }
  }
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
    return new Map(spelt !== undefined && isWrong ? [[spelt, "name"]] : []);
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
    // "7a" is more likely a class than an hour.
    !candidate.mostly(c, (cell) => lexicon.isSurelyTime(cell) && !/^\d+[ap]$/i.test(cell)) &&
    !candidate.mostly(c, lexicon.isActivity);
  const isDistinct = (c: number) => new Set(candidate.below(c)).size === candidate.below(c).length;
  const isText = (c: number) =>
    !candidate.mostly(
      c,
      (cell) => lexicon.isRating(cell) || addressIn(cell) || /[,;].*[,;]/.test(cell),
    );
  const sharesCells = (c: number) =>
    candidate.below(c).some((cell) => candidate.below(c + 1).includes(cell));
  const first = roles.timestamp === corner ? corner + 1 : corner;
  if (!isOpen(first)) return undefined;
  if (isText(first)) return roles.timestamp === undefined || isDistinct(first) ? first : undefined;
  const next = first + 1;
  if (isOpen(next) && isText(next) && isDistinct(next) && !sharesCells(next) && isDistinct(first))
    return next;
  // With no header, a column of numbers is as likely to hold answers.
  return candidate.rows[candidate.at].number > 0 || isDistinct(first) ? first : undefined;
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
    const isFull = candidate.below(c).length > 0.8 * candidate.sample.length;
    const isTaken =
      [roles.agent, roles.surname].includes(c) || (draft?.answers.has(c) && !isHeaded(c));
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
