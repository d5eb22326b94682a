// Cells that name what somebody chose: one choice each, or a list.

import { Rational } from "@rookcut/common";
import { stated } from "../answers/cells.ts";
import { tickOf } from "../answers/ticks.ts";
import { EDITION } from "../edition.ts";
import { columnFlags, columnsOption } from "../layout/said.ts";
import { cellOf } from "../layout/shape.ts";
import { placeOf } from "../sheet/sheet.ts";
import { isNothing } from "../words/answers.ts";
import { choiceHeading } from "../words/choices.ts";
import { listSplitter } from "../words/items.ts";
import { NUMERIC, plainCode } from "../words/lexicon.ts";
import { agentAt, type CellReader } from "./lines.ts";
import type { AnswerColumn, Table } from "./table.ts";
import { headingsOf } from "./table.ts";

const asCode = ({ lexicon }: Table, cell: string) =>
  lexicon.edition === EDITION.current ? plainCode(cell) : cell;

/** Of k choices, the first is worth k and the last 1. */
export const readChoices: CellReader = (table, lines, columns, ratings) => {
  const last = columns.reduce((most, { rank = 1 }) => Math.max(most, rank), 1);
  const areTimes = namesTimes(
    table,
    columns.map(({ column }) => column),
    (cell) => [cell],
  );
  const isBlank = blankTest(table, columns);
  for (const line of lines) {
    const { row } = line;
    for (const own of columns) {
      const { column, rank = 1 } = own;
      const choice = asCode(table, cellOf(row, column) ?? "");
      if (isBlank(choice)) continue;
      const slot = ratings.slotAt(table, line, own, areTimes ? choice : undefined);
      const layer = areTimes
        ? ratings.layerIn(table, row)
        : ratings.chosen(choice, table, row, column);
      const answer = stated(Rational.of(last + 1 - rank));
      ratings
        .track(agentAt(line, own), layer)
        .push({ table, row, column, slot, answer, overlap: "any" });
    }
  }
};

/** 0 or -1 stands for a blank if it only ever fills the end of a row. */
function blankTest(
  { body, lexicon }: Table,
  columns: readonly AnswerColumn[],
): (cell: string) => boolean {
  const rows = body.map(({ cells }) => columns.map(({ column }) => plainCode(cells[column] ?? "")));
  const fillers = ["0", "-1"].filter(
    (filler) =>
      lexicon.edition === EDITION.current &&
      columns.length > 1 &&
      rows.every((cells) => {
        const at = cells.indexOf(filler);
        return at < 0 || cells.slice(at).every((cell) => !cell || cell === filler);
      }),
  );
  return (cell) => fillers.includes(cell) || isNothing(cell);
}

/** The choices may be times. "Pottery (Mon 9-10)" is still an activity, and so are "12" and "P12". */
function namesTimes(
  { body, lexicon }: Table,
  columns: readonly number[],
  split: (cell: string) => string[],
): boolean {
  const named = body
    .slice(0, 40)
    .flatMap(({ cells }) => columns.flatMap((column) => split(cells[column] ?? "")))
    .filter((cell) => !isNothing(cell));
  const isCode = (cell: string) =>
    NUMERIC.test(cell) || (lexicon.edition === EDITION.current && /^p ?\d+$/i.test(cell));
  const isTime = (cell: string) =>
    lexicon.labelOf(cell)?.rest === "" && !isCode(cell) && !lexicon.isActivity(cell);
  return named.length > 0 && named.every(isTime);
}

/** Of a ranking of k things in all, the first is worth k. Each that is only ticked is worth 1. */
export const readActivityLists: CellReader = (table, lines, columns, ratings) => {
  const { sheet, header, body, notify } = table;
  for (const own of columns) {
    const { column, heading, role } = own;
    const split = listSplitter(body.map(({ cells }) => cells[column] ?? ""));
    const areTimes = namesTimes(table, [column], split);
    const lists = lines.map((line) => {
      const names = split(line.row.cells[column] ?? "");
      ratings.admit(sheet.source, names.length);
      const chosen = names.map((name) =>
        areTimes
          ? ratings.slotAt(table, line, own, name)
          : ratings.chosen(asCode(table, name), table, line.row, column),
      );
      return new Set(chosen);
    });
    const all = [...new Set(lists.flatMap((listed) => [...listed]))];
    const isRanked = role === "choices";
    if (isRanked)
      notify(placeOf(sheet, header, column), "read each list as a ranking, with the best first");
    if (!isRanked && choiceHeading(heading).saysChoice && !table.options.columns) {
      const which = columnsOption(new Map([[column, "choices" as const]]), headingsOf(table));
      const remedy = {
        option: "columns",
        value: which,
        advice: `for a ranking, add ${columnFlags(which)}`,
      };
      notify(placeOf(sheet, header, column), "read each list as having no order", remedy);
    }
    const isReversed = !isRanked && tickOf(table, heading) === "busy";
    if (isReversed) ratings.admit(sheet.source, lines.length * all.length);

    for (const [i, line] of lines.entries()) {
      const { row } = line;
      const wanted = isReversed ? all.filter((item) => !lists[i].has(item)) : [...lists[i]];
      for (const [k, item] of wanted.entries()) {
        const [layer, slot] = areTimes
          ? [ratings.layerIn(table, row), item]
          : [item, ratings.slotAt(table, line, own)];
        const answer = stated(Rational.of(isRanked ? all.length - k : 1));
        ratings
          .track(agentAt(line, own), layer)
          .push({ table, row, column, slot, answer, overlap: "any" });
      }
    }
  }
};
