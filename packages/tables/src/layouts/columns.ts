import { quote, refuse } from "@rookcut/common";
import { folded, placeOf, type Row } from "../sheet/sheet.ts";
import { some } from "../summary.ts";
import { isMicrosoftForm } from "../words/exporters.ts";
import type { Table } from "./table.ts";

const QUOTES = "a cell that holds the separator, such as 2,5 between commas, needs quotes";

/** Notes the columns that are not read, and refuses cells that stand in no column. */
export function checkColumns(table: Table): void {
  const { sheet, header, body, roles, columns, lexicon, notify } = table;
  const used = new Set([
    ...Object.values(roles),
    ...columns,
    ...(isMicrosoftForm(header.cells) ? [0, 1] : []),
  ]);
  const ignored = [...header.cells.keys()].filter((c) => header.cells[c] && !used.has(c));
  for (const column of ignored) {
    const heading = header.cells[column];
    const role = lexicon.meaningOf(heading)?.role;
    const twin = role && role !== "email" && role !== "timestamp" ? roles[role] : undefined;
    // A form adds a column "Name" of its own to the one that is asked for.
    if (
      twin !== undefined &&
      roles.timestamp === undefined &&
      folded(header.cells[twin] ?? "") === folded(heading)
    ) {
      refuse(placeOf(sheet, header, column), `two columns are headed ${quote(heading)}`);
    }
  }
  if (ignored.length > 0) {
    const noun = ignored.length > 1 ? "columns" : "column";
    notify(
      placeOf(sheet, header, ignored[0]),
      `ignored the ${noun} ${some(ignored, (c) => quote(header.cells[c]))}`,
    );
  }
  // Row numbers, say, to the left of the table.
  const margin = [...used].reduce<number>(
    (least, c) => Math.min(least, c ?? least),
    header.cells.findIndex(Boolean),
  );
  const marked = body.find(({ cells }) => cells.findIndex(Boolean) < margin);
  if (marked) notify(placeOf(sheet, marked), "ignored the cells to the left of the header");
  const isHeaded = (c: number) =>
    sheet.rows
      .slice(table.first, table.last + 1)
      .some(
        ({ cells }, k, all) => cells[c] && (k === all.length - 1 || lexicon.meaningOf(cells[c])),
      );
  for (const row of body) {
    const stray = row.cells.findIndex(
      (cell, c) => cell && c >= margin && !used.has(c) && !header.cells[c] && !isHeaded(c),
    );
    if (stray < 0) continue;
    const cause = `${quote(row.cells[stray])} is in a column with no heading`;
    refuse(placeOf(sheet, row, stray), sheet.unit === "line" ? `${cause}; ${QUOTES}` : cause);
  }
  const isWide = ({ cells }: Row) =>
    cells.length > header.cells.length && !used.has(cells.length - 1);
  const wide = sheet.unit === "line" && !body.every(isWide) && body.find(isWide);
  if (wide) notify(placeOf(sheet, wide), `this line has more cells than the header; ${QUOTES}`);
}
