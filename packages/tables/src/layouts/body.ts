// The rows that hold answers. Whatever else the sheet holds is noted as ignored.
import { quote, refuse } from "@rookcut/common";
import { type Notify, placeOf, type Row, type Sheet } from "../sheet/sheet.ts";
import { parseSpan } from "../time/moment.ts";
import { answerOf, isUnit } from "../words/answers.ts";
import { TALLY, TOTAL } from "../words/headings.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { wordsOf } from "../words/lists.ts";
import { footerStart } from "./footer.ts";
import type { Layout } from "./layout.ts";
import { cellOf, type Header, labelOf, nameIn, textsOf } from "./table.ts";
import { talliesAmong } from "./tallies.ts";

export function bodyOf(
  sheet: Sheet,
  layout: Layout,
  lexicon: Lexicon,
  notify: Notify,
): { body: Row[]; titles: string[] } {
  const { rows, unit } = sheet;
  const { roles } = layout;
  const header = rows[layout.last];
  if (layout.first > 0) {
    notify(
      placeOf(sheet, rows[0]),
      `ignored ${quote(labelOf(rows[0]))} and all else above the header in ${unit} ${rows[layout.first].number}`,
    );
  }
  // Tables that were pasted together repeat their header.
  const isHeader = ({ cells }: Row) =>
    layout.first === layout.last && header.cells.every((cell, c) => cell === (cells[c] ?? ""));
  const below = rows.slice(layout.last + 1).filter((row) => !isHeader(row));
  const end = footerStart(below, layout, lexicon);
  const table = below.slice(0, end);

  const asides = new Set(
    table.filter(
      (row, k) =>
        isUnits(row, layout) ||
        isTotal(row, layout) ||
        isBreak(row, layout) ||
        (k < 3 && isSubheading(row, layout, lexicon)),
    ),
  );
  if (layout.row === "person") {
    const people = table.filter((row) => !asides.has(row) && !cellOf(row, roles.layer));
    const lines = people.map((row) => ({
      // A form may have no names, but its rows are still somebody's.
      label: nameIn(row, roles) || (cellOf(row, roles.timestamp ?? roles.email) ?? ""),
      cells: layout.columns.map((c) => row.cells[c] ?? ""),
    }));
    for (const k of talliesAmong(lines)) asides.add(people[k]);
  }
  for (const row of table) {
    if (asides.has(row)) notify(placeOf(sheet, row), `ignored the row ${quote(labelOf(row))}`);
  }
  if (end < below.length) {
    notify(placeOf(sheet, below[end]), `ignored ${quote(labelOf(below[end]))} and all below it`);
  }

  const body = table.filter((row) => !asides.has(row));
  if (body.length === 0) refuse(placeOf(sheet, header), "there are no rows below the header");
  // A legend may stand below the table, but people's comments are no instructions.
  const legends = below
    .slice(end, end + 10)
    .flatMap(textsOf)
    .filter((text) => text.includes("="));
  const titles = [...rows.slice(0, layout.first).flatMap(textsOf), ...legends];
  return { body, titles: titles.slice(0, 100).map((title) => title.slice(0, 2000)) };
}

function isUnits({ cells }: Row, { roles }: Header): boolean {
  const named = [roles.agent, roles.surname].some((column) => cells[column ?? -1]);
  return !named && cells.every(isUnit);
}

/** "Lunch", down a list of times. */
function isBreak({ cells }: Row, { row, roles }: Header): boolean {
  if (row !== "option" || cells.filter(Boolean).length > 1) return false;
  return /^\D+$/.test(cells[roles.start ?? -1] ?? "") && !parseSpan(cells[roles.start ?? -1]);
}

/** Somebody may be called Count, but she has a layer, a time, or answers in words. */
function isTotal(row: Row, { row: kind, roles, columns }: Header): boolean {
  const label = labelOf(row);
  if (label.length > 40) return false;
  const time = roles.start ?? roles.day;
  if (kind !== "person" && time !== undefined) {
    const isLabel = TOTAL.test(wordsOf(label)) || (kind === "option" && TALLY.test(wordsOf(label)));
    return isLabel && !parseSpan(row.cells[time] ?? "");
  }
  if (!/^\p{L}[\p{L} ]*:?$/u.test(label) || !TOTAL.test(wordsOf(label))) return false;
  const layer = cellOf(row, roles.layer) || label;
  return layer === label && columns.some((column) => !answerOf(row.cells[column] ?? ""));
}

/** Below the times of a grid, a row such as "Date" or "Room" says more about them. */
function isSubheading(
  row: Row,
  { row: kind, inOrder, roles, columns }: Header,
  lexicon: Lexicon,
): boolean {
  const label = cellOf(row, roles.agent) ?? "";
  const { role, sure } = (kind === "person" && inOrder && lexicon.meaningOf(label)) || {};
  if (!role || role === "agent" || role === "end" || cellOf(row, roles.layer)) return false;
  const cells = columns.map((column) => row.cells[column] ?? "").filter(Boolean);
  if (cells.length === 0) return false;
  // Somebody may be called Day or Dia, but hardly Date.
  const rises =
    cells.length > 2 && cells.every((cell, k) => Number(cell) > Number(cells[k - 1] ?? 5));
  if (role === "day" && (rises || /^dat(e|um)/i.test(label))) return true;
  return (sure || role === "day" || role === "layer") && !cells.some(lexicon.isRating);
}
