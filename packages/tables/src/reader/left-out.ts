// Names every row and column that holds something and is not read.

import { quote } from "@rookcut/common";
import { REASON } from "../layout/reasons.ts";
import { isLeftOut } from "../layout/shape.ts";
import { keyOf, labelOf, lettersOf, placeOf, type Row } from "../sheet/sheet.ts";
import { some } from "../summary.ts";
import type { Table } from "./table.ts";

export const NEEDS_QUOTES =
  "a cell that holds the separator, such as 2,5 between commas, needs quotes";

/** More rows than this are named in one note. */
const MOST_NOTES = 8;

/** `needed` has the keys of the attributes that a rule uses. */
export function noteLeftOut(table: Table, needed: ReadonlySet<string>): void {
  noteRows(table);
  noteColumns(table, needed);
}

function noteRows({ sheet, layout, notify }: Table): void {
  const { rows, unit } = sheet;
  const { header, body } = layout;
  const top = (header ?? body).from;
  if (rows[0].number < top) {
    const part = header ? "header" : "answers";
    const cause = `ignored ${quote(labelOf(rows[0]))} and all else above the ${part} in ${unit} ${top}`;
    notify(placeOf(sheet, rows[0]), cause);
  }
  const numbers = new Set(layout.skipped.map(({ row }) => row));
  const isSkipped = ({ number }: Row) =>
    numbers.has(number) || (header && number > header.to && number < body.from);
  const skipped = rows.filter(isSkipped);
  if (skipped.length > MOST_NOTES) {
    notify(
      placeOf(sheet, skipped[0]),
      `ignored the rows ${some(skipped, (row) => quote(labelOf(row)))}`,
    );
  } else {
    for (const row of skipped)
      notify(placeOf(sheet, row), `ignored the row ${quote(labelOf(row))}`);
  }
  const below = rows.find(({ number }) => number > body.to);
  if (below) notify(placeOf(sheet, below), `ignored ${quote(labelOf(below))} and all below it`);
}

function noteColumns(table: Table, needed: ReadonlySet<string>): void {
  const { sheet, header, body, layout, notify } = table;
  const headingAt = (c: number) => header.cells[c] ?? "";
  const unread = [...layout.columns.keys()].filter((c) => {
    const { role, reason } = layout.columns[c];
    const isNeeded = role === "attribute" && needed.has(keyOf(headingAt(c) || lettersOf(c)));
    return isLeftOut(role) && !isNeeded && (reason !== REASON.empty || headingAt(c));
  });
  const named = (columns: readonly number[]) => {
    const names = columns.map((c) => (headingAt(c) ? quote(headingAt(c)) : lettersOf(c)));
    // Each is named, unless there are so many that nobody would read on.
    const listed = names.length > 30 ? some(names, String) : names.join(", ");
    return `the ${columns.length > 1 ? "columns" : "column"} ${listed}`;
  };
  const [ignored, kept] = (["ignore", "attribute"] as const).map((role) =>
    unread.filter((c) => layout.columns[c].role === role),
  );
  if (ignored.length > 0) notify(placeOf(sheet, header, ignored[0]), `ignored ${named(ignored)}`);
  if (kept.length > 0) {
    const cause = `kept ${named(kept)} as facts about the people, and not as wishes`;
    notify(placeOf(sheet, header, kept[0]), cause);
  }
  const isWide = ({ cells }: Row) =>
    cells.length > header.cells.length &&
    isLeftOut(layout.columns[cells.length - 1]?.role ?? "ignore");
  const wide = layout.header && sheet.unit === "line" && !body.every(isWide) && body.find(isWide);
  if (wide)
    notify(placeOf(sheet, wide), `this line has more cells than the header; ${NEEDS_QUOTES}`);
}
