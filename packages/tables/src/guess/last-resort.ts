// A guess for a table of no known kind. Unless it is plain, it only gives the user something to confirm.
import { range } from "@rookcut/common";
import type { ColumnRole } from "../layout/layout.ts";
import { inRole, type Roles, shapeOf } from "../layout/shape.ts";
import { isWholeDay, looksLikeTime } from "../time/label.ts";
import { addressIn } from "../words/addresses.ts";
import { activityHeading } from "../words/exporters.ts";
import { DETAIL } from "../words/headings.ts";
import { headingWords } from "../words/lists.ts";
import type { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";

export function lastResort(candidate: Candidate): Guess {
  const { at, cells, lexicon } = candidate;
  const { rating, value, ...roles } = candidate.roles;
  const guess = (role: ColumnRole, columns: number[], unsure = true): Guess => ({
    first: at,
    last: at,
    ...shapeOf(roles, inRole(role, columns)),
    fit: EVIDENCE.namesOnly,
    unsure,
  });
  const hasNames = (roles.agent ?? roles.surname ?? roles.timestamp ?? roles.email) !== undefined;
  const open = range(cells.length).filter(
    (c) =>
      ([rating, value].includes(c) || !candidate.meaningAt(c)) &&
      candidate.below(c).length > 0 &&
      !DETAIL.test(headingWords(cells[c])) &&
      !candidate.mostly(c, addressIn),
  );
  const rated = open.filter((c) => candidate.mostly(c, lexicon.isRating));
  const timed = open.filter((c) => !rated.includes(c) && candidate.mostly(c, lexicon.isSurelyTime));
  const listed = timed.filter((c) =>
    candidate.below(c).some((cell) => lexicon.itemsOf(cell).length > 1),
  );
  if (listed.length > 0 && hasNames) return guess("times", timed);
  Object.assign(roles, timeRoles(candidate, timed, roles));

  const hasSubject = (roles.start ?? roles.day ?? roles.layer) !== undefined;
  // With times both down and across, it is the week of one person, whom it does not name.
  if (
    !hasNames &&
    hasSubject &&
    rated.length > 0 &&
    rated.every((c) => lexicon.isSurelyTime(cells[c]))
  ) {
    return { ...guess("rating", [], false), ...shapeOf({}, new Map()) };
  }
  if (rated.length > 1 || (rated.length === 1 && hasSubject)) {
    const areActivities =
      hasNames && !hasSubject && rated.every((c) => isNumberedActivity(candidate, c));
    return guess(areActivities ? "activity-rating" : "rating", rated, !areActivities);
  }
  if (hasSubject) return guess("rating", []);
  // What is left is a list of names, perhaps with facts about them.
  return guess("rating", [], false);
}

/** Of columns that hold times, days are days, and the first hours are the start. */
function timeRoles(candidate: Candidate, columns: readonly number[], taken: Roles): Roles {
  const roles: Roles = {};
  const isDay = (cell: string) => {
    const span = candidate.lexicon.labelOf(cell)?.span;
    return span && isWholeDay(span);
  };
  for (const column of columns) {
    const order = candidate.mostly(column, isDay)
      ? (["day", "endDay"] as const)
      : (["start", "end"] as const);
    const key = order.find((each) => (taken[each] ?? roles[each]) === undefined);
    if (key) roles[key] = column;
  }
  return roles;
}

/** "12 (Rivers)" and "101 Biology" start as times do, and "Rank them [12]" is no time. */
function isNumberedActivity({ cells, lexicon }: Candidate, column: number): boolean {
  const { name, question } = activityHeading(cells[column]);
  if (/^\(.*\)\?$/.test(name)) return false;
  if (/^\d+$/.test(name)) return question !== "";
  const words = name.replace(/^\d+[.):]? ?[-–]? ?\(?/, "");
  return (
    /^\p{L}{2}/u.test(words) &&
    !lexicon.labelOf(name) &&
    !looksLikeTime(`${words} 1`.replace(/ 1$/, name === words ? "" : " x1"))
  );
}
