// One row for each person, and one cell that lists her activities, perhaps in order. No times.

import { cellOf, inRole, nameIn, type Roles, shapeOf } from "../layout/shape.ts";
import { keyOf, type Row } from "../sheet/sheet.ts";
import { addressIn } from "../words/addresses.ts";
import { listSplitter } from "../words/items.ts";
import { asksWhich } from "../words/questions.ts";
import { impliedBest } from "../words/scales.ts";
import type { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";
import { identityOf } from "./identity.ts";

export function tickedActivities(candidate: Candidate): Guess | undefined {
  const { at, cells, lexicon, roles } = candidate;
  if ((roles.agent ?? roles.timestamp) === undefined) return undefined;
  const listsActivities = (c: number) => {
    const lists = candidate.below(c);
    // Microsoft Forms ends each list with a semicolon.
    const isAsked =
      c === roles.layer ||
      asksWhich(cells[c]) ||
      impliedBest(cells[c]) ||
      lists.every((list) => list.endsWith(";"));
    const isOther = (cell: string) =>
      lexicon.isRating(cell) || lexicon.itemsOf(cell).every(({ span }) => span);
    return isAsked && lists.some((list) => /[;,]/.test(list)) && !candidate.mostly(c, isOther);
  };
  const column = [roles.layer, roles.rating, ...candidate.unexplained].find(
    (c) => c !== undefined && listsActivities(c),
  );
  const identity = column !== undefined && identityOf(candidate, [column]);
  if (!identity) return undefined;
  const answers = inRole("ticks", [column]);
  return { first: at, last: at, ...shapeOf(identity, answers), fit: EVIDENCE.activityList };
}

/** Whether the heading asks for an order, or everybody lists everything, as in Microsoft Forms. */
export function isRanking(
  heading: string,
  body: readonly Row[],
  column: number,
  roles: Roles,
): boolean {
  if (impliedBest(heading) === "lowest") return true;
  // Only the last answer of each person counts.
  const whose = (row: Row) =>
    keyOf(nameIn(row, roles) + addressIn(cellOf(row, roles.email) ?? "")) || row;
  const answers = [...new Map(body.map((row) => [whose(row), row.cells[column] ?? ""])).values()];
  const split = listSplitter(answers);
  const lists = answers.map((cell) => split(cell).map(keyOf));
  const count = new Set(lists.flat()).size;
  return lists.every(({ length }) => length === 0 || length === count);
}
