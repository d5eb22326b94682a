// The one reader. Each answer says what an activity at a time is worth to a person. Each of those
// three is named by the answer's row, by its column or by the cell itself, as the roles say.

import { refuse } from "@rookcut/common";
import { askIfPeriods } from "../answers/periods.ts";
import type { Ratings } from "../instance/ratings.ts";
import { COLUMN_ROLES } from "../layout/layout.ts";
import { holdsAnswers, KEY_ROLES } from "../layout/shape.ts";
import { lettersOf, placeOf } from "../sheet/sheet.ts";
import { readActivityLists, readChoices } from "./choices.ts";
import { answerColumnsOf, type CellReader, linesOf } from "./lines.ts";
import { readHoursInPairs, readListedRows, readSignUps } from "./listed.ts";
import { readRatings } from "./ratings.ts";
import type { AnswerColumn, Table } from "./table.ts";
import { readTimeLists } from "./time-lists.ts";

/** Adds what a table says to the ratings. A table with only names adds only its people. */
export function readTable(table: Table, ratings: Ratings): void {
  checkRoles(table);
  checkStarts(table);
  const columns = answerColumnsOf(table, ratings);
  const lines = linesOf(table, ratings);
  ratings.people.describe(table, lines);
  if (columns.length === 0 && table.row === "answer") readListedRows(table, lines, [], ratings);

  const byReader = new Map<CellReader, AnswerColumn[]>();
  const readerOf = readersFor(table);
  for (const column of columns) {
    const read = readerOf(column);
    if (!byReader.has(read)) byReader.set(read, []);
    byReader.get(read)?.push(column);
  }
  for (const [read, own] of byReader) read(table, lines, own, ratings);
}

function readersFor(table: Table): (column: AnswerColumn) => CellReader {
  const { body, columns, lexicon } = table;
  let listsTimes: boolean | undefined;
  const holdsTimes = () => {
    const cells = body
      .slice(0, 40)
      .flatMap(({ cells }) => columns.map((c) => cells[c]))
      .filter((cell) => cell && !lexicon.isRating(cell));
    return 2 * cells.filter(lexicon.isTimes).length > cells.length;
  };
  return ({ role }) => {
    if (role === "choice") return readChoices;
    if (role === "times") return readTimeLists;
    if (role === "people") return readSignUps;
    if (role === "start" || role === "end") return readHoursInPairs;
    if (role === "choices" || role === "ticks") return readActivityLists;
    if (role !== "person") return readRatings;
    listsTimes ??= holdsTimes();
    return listsTimes ? readTimeLists : readRatings;
  };
}

/** Refuses roles that cannot all be used, since one of them would be passed over. */
function checkRoles({ sheet, header, layout, roles, answers, row }: Table): void {
  const refuseAt = (column: number, cause: string) => refuse(placeOf(sheet, header, column), cause);
  const all = [...answers.values()];
  for (const [c, column] of layout.columns.entries()) {
    const key = holdsAnswers(column) ? undefined : KEY_ROLES[column.role];
    if (key && roles[key] !== c) {
      const other = lettersOf(Number(roles[key]));
      refuseAt(
        c,
        `only one column can hold ${COLUMN_ROLES[column.role]}, and column ${other} does`,
      );
    }
    if (row === "option" && (key === "agent" || key === "surname")) {
      refuseAt(c, "the answers name their people, so no column can hold the row's name");
    }
    if (row === "option" && answers.has(c) && !["person", "people"].includes(column.role)) {
      refuseAt(c, "the rows are not people's, so these answers would be nobody's");
    }
    if (key === "layer" && all.some(({ role }) => role === "activity-rating")) {
      refuseAt(c, "the headings name the activities, so no column can hold the row's activity");
    }
    if ((key === "end" || key === "endDay") && (roles.start ?? roles.day) === undefined) {
      refuseAt(c, "this column holds an end, but none holds a start");
    }
  }
  if (row === "answer" && all.length > 1) {
    refuse(
      placeOf(sheet, header),
      "keep only one of the columns value (for the whole span) and rating (for each unit of time)",
    );
  }
}

/** A column of shifts may hold only their names, such as "Early" and "Late". */
function checkStarts(table: Table): void {
  const { sheet, body, roles, lexicon } = table;
  const { start } = roles;
  if (start === undefined || roles.end !== undefined) return;
  const row = body.find(({ cells }) => cells[start] && !lexicon.labelOf(cells[start]));
  if (row) askIfPeriods(table, [start], row.cells[start], placeOf(sheet, row, start));
}
