// One row for each person, and one column for each activity, which she rates or ranks. No times.
import { inRole, shapeOf } from "../layout/shape.ts";
import { looksLikeTime } from "../time/label.ts";
import { parseSpan } from "../time/moment.ts";
import { activityHeading, gridItem } from "../words/exporters.ts";
import { DETAIL } from "../words/headings.ts";
import { cached } from "../words/lexicon.ts";
import { wordsOf } from "../words/lists.ts";
import type { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";
import { identityOf } from "./identity.ts";

interface Activity {
  readonly column: number;
  readonly name: string;
  readonly question: string;
}

export function ratedActivities(candidate: Candidate): Guess | undefined {
  const { at, cells, lexicon, roles, corner } = candidate;
  if ((roles.start ?? roles.end) !== undefined && roles.layer !== undefined) return undefined;
  const names = roles.agent ?? roles.timestamp ?? corner;
  const open = candidate.unexplained
    .filter((c) => c !== names)
    .map((c) => ({ column: c, ...activityHeading(cells[c]) }));
  // Times that could not be read must not pass for activities, nor a row of answers for a header.
  const isNoName = (name: string) =>
    looksLikeTime(name) ||
    parseSpan(name) ||
    (lexicon.isRating(name) && !/^\p{L}+ \d+$/u.test(name));
  if (open.some(({ name }) => isNoName(name))) return undefined;

  const inGrid = open.filter(({ column }) => gridItem(cells[column])?.question);
  const activities = inGrid.length > 1 ? inGrid : ratedAmong(candidate, open);
  const columns = activities.map(({ column }) => column);
  const identity = columns.length > 1 && identityOf(candidate, columns);
  if (!identity) return undefined;
  // More columns, and a heading for the names, tell the header from a line of details above it.
  const signs = columns.length + (roles.agent === undefined ? 0 : 2);
  return {
    first: at,
    last: at,
    ...shapeOf(identity, inRole("activity-rating", columns)),
    fit: (EVIDENCE.noTimes * signs) / (signs + 1),
  };
}

/** The columns of numbers or answers, or of words that they share, such as "Love it". */
function ratedAmong(candidate: Candidate, open: readonly Activity[]): Activity[] {
  const columnsWith = cached(() => new Set<number>());
  for (const { column } of open) {
    for (const cell of candidate.below(column)) columnsWith(cell).add(column);
  }
  const isAnswer = (cell: string) => candidate.lexicon.isRating(cell) || columnsWith(cell).size > 1;
  const answered = open.filter(({ column }) => candidate.mostly(column, isAnswer));
  // "Can you swim?" is no activity, unless all are asked about so.
  const allAsked = answered.every(({ name }) => name.includes("?"));
  const mayBeOne = ({ name }: Activity) => name.includes("?") === allAsked;
  const isDetail = ({ name }: Activity) => DETAIL.test(wordsOf(name));
  const sure = answered.filter((activity) => mayBeOne(activity) && !isDetail(activity));
  if (sure.length === 0) return [];
  if (sure.length > 2 && isOutOfScale(candidate, sure[0], sure.slice(1))) sure.shift();

  // "Group games" among the others is an activity, and so is a column that nobody ticked.
  const [first, last] = [sure[0].column, sure[sure.length - 1].column];
  const isAnswered = new Set(answered);
  return open.filter((activity) => {
    const { column } = activity;
    const isBlank = candidate.below(column).length === 0;
    if (column >= first && column <= last) {
      return mayBeOne(activity) && (isBlank || isAnswered.has(activity));
    }
    return isBlank && !allAsked && mayBeOne(activity) && !isDetail(activity);
  });
}

/** Whether a column's numbers, such as ages or shoe sizes, are far above all the others. */
function isOutOfScale(
  candidate: Candidate,
  { column }: Activity,
  others: readonly Activity[],
): boolean {
  const top = others
    .flatMap(({ column }) => candidate.below(column))
    .reduce((most, cell) => Math.max(most, Number(cell) || 1), 1);
  return candidate
    .below(column)
    .every((cell) => Number(cell) > Math.max(top + 1, others.length + 1, 10));
}
