// One row for each person, and one cell that lists her activities, perhaps in order. No times.

import { inRole, nameIn, type Roles, shapeOf } from "../layout/shape.ts";
import { keyOf } from "../sheet/sheet.ts";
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
  const answers = inRole(isRanking(candidate, column, identity) ? "choices" : "ticks", [column]);
  return { first: at, last: at, ...shapeOf(identity, answers), fit: EVIDENCE.activityList };
}

/** Whether the heading asks for an order, or everybody lists everything, as in Microsoft Forms. */
export function isRanking({ rows, at, cells }: Candidate, column: number, roles: Roles): boolean {
  if (impliedBest(cells[column]) === "lowest") return true;
  // Only the last answer under each name counts.
  const answers = new Map(
    rows.slice(at + 1).map((row) => [keyOf(nameIn(row, roles)) || row, row.cells[column] ?? ""]),
  );
  const split = listSplitter([...answers.values()]);
  const lists = Array.from(answers.values(), (cell) => split(cell).map(keyOf));
  const count = new Set(lists.flat()).size;
  return lists.every(({ length }) => length === 0 || length === count);
}
