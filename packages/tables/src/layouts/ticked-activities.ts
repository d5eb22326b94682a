// One row for each person, and one cell that lists her activities, perhaps in order. No times.
import { Rational } from "@rookcut/common";
import { stated } from "../answers/cells.ts";
import { tickOf } from "../answers/ticks.ts";
import type { Ratings } from "../instance/ratings.ts";
import { respondents } from "../instance/respondents.ts";
import { placeOf } from "../sheet/sheet.ts";
import { COMMA } from "../time/lists.ts";
import { isNothing } from "../words/answers.ts";
import { asksWhich } from "../words/questions.ts";
import { impliedBest } from "../words/scales.ts";
import type { Candidate } from "./candidate.ts";
import { identityOf } from "./identity.ts";
import { EVIDENCE, type Layout } from "./layout.ts";
import type { Table } from "./table.ts";

export function tickedActivities(candidate: Candidate): Layout | undefined {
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
  return {
    first: at,
    last: at,
    row: "person",
    roles: identity,
    columns: [column],
    fit: EVIDENCE.activityList,
    isAnswer: (cell) => !lexicon.labelOf(cell)?.plain,
    read,
  };
}

function read(table: Table, ratings: Ratings): void {
  const { sheet, header, body, notify } = table;
  const [column] = table.columns;
  const separator = body.some(({ cells }) => cells[column]?.includes(";")) ? ";" : COMMA;
  const people = respondents(table, ratings.people).map(({ row, agent }) => {
    const names = (row.cells[column] ?? "").split(separator).map((name) => name.trim());
    ratings.admit(sheet.source, names.length);
    const chosen = names.filter((name) => !isNothing(name));
    return { row, agent, layers: chosen.map((name) => ratings.layer(name, table, row, column)) };
  });
  const all = [...new Set(people.flatMap(({ layers }) => layers))];
  // In a ranking of Microsoft Forms, everybody lists everything.
  const isComplete = people.every(({ layers }) => [0, all.length].includes(layers.length));
  const ranked = isComplete || impliedBest(header.cells[column]) === "lowest";
  const place = placeOf(sheet, header, column);
  if (ranked) notify(place, "read each list as a ranking, with the best first");
  const reversed = !ranked && tickOf(table, header.cells[column]) === "busy";
  if (reversed) ratings.admit(sheet.source, people.length * all.length);

  const slot = ratings.slot(table, {}, place);
  for (const { row, agent, layers } of people) {
    const listed = new Set(layers);
    const wanted = reversed ? all.filter((layer) => !listed.has(layer)) : [...listed];
    for (const [k, layer] of wanted.entries()) {
      const answer = stated(Rational.of(ranked ? all.length - k : 1));
      ratings.track(agent, layer).push({ table, row, column, slot, answer, overlap: "any" });
    }
  }
}
