// A layout in words, for a terminal.

import { list, plain, quote } from "@rookcut/common";
import { labelOf, lettersOf, type Row, type Sheet } from "../sheet/sheet.ts";
import { type Column, type ColumnRole, isWithin, type Layout, type RowRange } from "./layout.ts";
import { REASON } from "./reasons.ts";
import { lettersOfRun, runsOf } from "./said.ts";

type AnyColumn<Role> = Omit<Column, "role"> & { readonly role: Role };

/** A sheet, and the layout that was proposed for it. */
export interface SheetLayout<Role = ColumnRole> extends Pick<Sheet, "source" | "unit" | "rows"> {
  readonly layout: Omit<Layout, "columns"> & { readonly columns: readonly AnyColumn<Role>[] };
}

/** The most of a table that is shown: rows of its body, and characters of a cell and of a line. */
const SHOWN = { rows: 4, cell: 16, line: 100 };

/** The top of the table under its column letters, and then each role in one line. */
export function outlineLayout(table: SheetLayout<string>): string[] {
  const roles = [...table.layout.columns.entries()].filter(
    ([, { reason }]) => reason !== REASON.empty,
  );
  const runs = runsOf(new Map(roles.map(([c, { role }]) => [c, role])));
  const said = runs.slice(0, 20).map((run) => `${lettersOfRun(run)} ${run.value}`);
  return [
    `${table.source}: ${whereIs(table)}`,
    ...topOf(table),
    `The columns were understood as: ${said.join(", ")}${runs.length > said.length ? ", ..." : ""}.`,
  ];
}

/** The role of every column, and every row that is left out, each with its reason. */
export function explainLayout(table: SheetLayout<string>): string[] {
  const { source, unit, rows, layout } = table;
  const headings = rows.find(({ number }) => number === layout.header?.to)?.cells ?? [];
  const columns = layout.columns.flatMap((column, c) => {
    if (column.reason === REASON.empty && !headings[c]) return [];
    const heading = headings[c] ? quote(headings[c]) : "";
    return [[`column ${lettersOf(c)}`, heading, column.role, detailOf(column)]];
  });
  const reasons = new Map(layout.skipped.map(({ row, reason }) => [row, reason]));
  const leftOut = rows.flatMap((row) => {
    const reason = reasons.get(row.number) ?? reasonByPlace(row, layout);
    return reason ? [[`${unit} ${row.number}`, quote(labelOf(row)), "left out", reason]] : [];
  });
  return [
    `${source}: ${whereIs(table)}`,
    ...topOf(table),
    "",
    ...aligned([...columns, ...leftOut]),
  ];
}

function detailOf({ reason, when, activity, rank }: AnyColumn<string>): string {
  const time = [when?.start, when?.end].filter(Boolean).join(" to ");
  const details = [
    rank && `rank ${rank}`,
    activity && `of ${quote(activity)}`,
    time && `for ${time}`,
  ];
  return reason ? `left out of the wishes: ${reason}` : details.filter(Boolean).join(", ");
}

function reasonByPlace({ number }: Row, { header, body }: SheetLayout<string>["layout"]) {
  if (isWithin(body, number) || (header && isWithin(header, number))) return undefined;
  if (number > body.to) return "it is below the table";
  return header && number < header.from ? "it is above the header" : "it is above the answers";
}

function whereIs({ unit, layout: { header, body } }: SheetLayout<string>): string {
  const span = ({ from, to }: RowRange) =>
    from === to ? `${unit} ${from}` : `${unit}s ${from}-${to}`;
  const below = body.to < body.from ? "nothing is below it" : `the body is ${span(body)}`;
  return `${header ? `the header is ${span(header)}` : "there is no header"}, and ${below}`;
}

function topOf({ rows, layout: { header, body, columns } }: SheetLayout<string>): string[] {
  const start = Math.max(0, rows.findIndex(({ number }) => number >= (header ?? body).from) - 2);
  const first = rows.findIndex(({ number }) => number >= body.from);
  const shown = rows.slice(start, (first < 0 ? rows.length : first) + SHOWN.rows).slice(0, 12);
  const width = Math.min(columns.length, SHOWN.line / 2);
  const lines = aligned([
    ["", ...list(width, lettersOf)],
    ...shown.map(({ number, cells }) => [
      `${number}`,
      ...list(width, (c) => cut(plain(cells[c] ?? ""), SHOWN.cell)),
    ]),
  ]);
  return lines.map((line) => cut(line, SHOWN.line));
}

function cut(text: string, length: number): string {
  const letters = [...text.slice(0, 4 * length)];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : text;
}

function aligned(lines: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const cells of lines) {
    for (const [k, cell] of cells.entries()) widths[k] = Math.max(widths[k] ?? 0, cell.length);
  }
  return lines.map((cells) =>
    `  ${cells.map((cell, k) => cell.padEnd(widths[k])).join("  ")}`.trimEnd(),
  );
}
