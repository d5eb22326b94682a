import { parse as parsePath } from "node:path";
import { quote } from "@rookcut/common";
import type { Instance } from "@rookcut/solvers";
import { nameOf } from "../../files.ts";
import { Quota } from "../limits.ts";
import type { InputOptions } from "../options.ts";
import { readCsv } from "../sheet/csv.ts";
import { numberReader } from "../sheet/numbers.ts";
import { type Notify, placeOf, refuse, type Sheet, tidy } from "../sheet/sheet.ts";
import type { Worksheet } from "../sheet/xlsx.ts";
import { layOut } from "../time/timeline.ts";
import { assemble } from "./assemble.ts";
import { bodyOf } from "./body.ts";
import { findLayout, whyNoLayout } from "./layout.ts";
import { Ledger } from "./ledger.ts";
import { keyOf } from "./names.ts";
import { noteUnvalued } from "./unvalued.ts";

export interface TableFile {
  readonly path: string;
  /** Delimited text, or the bytes of a workbook. */
  readonly content: string | Buffer;
}

/** Files become sheets, sheets fill a ledger, and its times are laid out on one axis. */
export async function readTables(
  files: readonly TableFile[],
  options: InputOptions,
  notify: Notify,
): Promise<Instance<string>> {
  const quota = new Quota();
  const sheets: Sheet[] = [];
  for (const file of files) sheets.push(...(await sheetsOf(file, options, quota, notify)));

  const ledger = new Ledger();
  for (const sheet of sheets) {
    if (sheet.rows.length === 0) refuse(sheet.source, "it is empty");
    const layout = findLayout(sheet.rows);
    if (!layout) {
      const { row, cause } = whyNoLayout(sheet.rows);
      refuse(placeOf(sheet, row), cause);
    }
    const body = bodyOf(sheet, layout, notify);
    const readNumber = numberReader(sheet, options.decimal);
    ledger.add({ sheet, layout, body, readNumber, layer: layerOf(sheet, sheets) });
  }
  const tracks = Array.from(ledger.tracks.values(), ({ entries }) =>
    entries.map(({ slot }) => slot),
  );
  const timeline = layOut(ledger.slots, tracks, options, notify);
  const source = files.map(({ path }) => nameOf(path)).join(", ");
  const instance = assemble(source, ledger, timeline, notify);
  noteUnvalued(instance, notify);
  return instance;
}

async function sheetsOf(
  { path, content }: TableFile,
  options: InputOptions,
  quota: Quota,
  notify: Notify,
): Promise<Sheet[]> {
  const source = nameOf(path);
  const title = parsePath(source).name;
  if (typeof content === "string") {
    quota.take(source, 1, "sheets");
    return [readCsv({ source, title }, content, quota, (rows) => findLayout(rows) !== undefined)];
  }
  const { readXlsx } = await import("../sheet/xlsx.ts");
  const chosen = choose(source, await readXlsx(source, content, quota), options.sheet, notify);
  return chosen.length === 1 ? [{ ...chosen[0], title }] : chosen;
}

/** The sheets that were asked for, or else the only one that holds a table. */
function choose(
  file: string,
  sheets: readonly Worksheet[],
  asked: readonly string[] | undefined,
  notify: Notify,
): Sheet[] {
  const titles = (sheets: readonly Sheet[]) => sheets.map(({ title }) => quote(title)).join(", ");
  if (asked) {
    const named = (name: string) =>
      sheets.find(({ title }) => keyOf(tidy(title)) === keyOf(tidy(name))) ??
      refuse(file, `no sheet is named ${quote(name)}; it has ${titles(sheets)}`);
    return [...new Set(asked.map(named))];
  }
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const tables = filled.filter(({ hidden, rows }) => !hidden && findLayout(rows));
  if (tables.length > 1) {
    refuse(
      file,
      `the sheets ${titles(tables)} all hold tables; name one with --sheet, or repeat it to read several`,
    );
  }
  const chosen = tables[0] ?? filled.find(({ hidden }) => !hidden) ?? refuse(file, "it is empty");
  const ignored = filled.filter((sheet) => sheet !== chosen);
  if (ignored.length > 0) {
    notify(`${file}: read the sheet ${quote(chosen.title)}, and ignored ${titles(ignored)}`);
  }
  return [chosen];
}

/** A lone sheet's layer does not take its name, so that renaming a file changes nothing. */
function layerOf(sheet: Sheet, sheets: readonly Sheet[]): string {
  if (sheets.length === 1) return "Activity";
  const namesakes = sheets.filter(({ title }) => keyOf(title) === keyOf(sheet.title));
  return tidy(namesakes.length > 1 ? sheet.source : sheet.title);
}
