// Each function loads its code when first called, so that a command given JSON starts without it.
import type { TableOptions } from "./options.ts";
import type { Reading } from "./read.ts";
import { isWorkbook, type TableFile } from "./sheet/file.ts";
import type { BlankGridOptions } from "./template/index.ts";

/**
 * Reads spreadsheets, or pasted text, as one instance. Throws an `AmbiguityError` if an option must
 * settle something, and any other `InputError` if a file must be changed.
 *
 * @example
 * const { instance } = await readTables("Name,9:00-10:00,10:00-11:00\nAda,yes,no\nBo,no,yes");
 * const fromFile = await readTables({ name: file.name, content: await file.bytes() });
 */
export async function readTables(
  input: string | TableFile | readonly TableFile[],
  options: TableOptions = {},
): Promise<Reading> {
  const files = typeof input === "string" ? [{ name: "the text", content: input }] : [input].flat();
  return (await tableReader(files))(options);
}

/** Loads the code that these files need. The reading itself then has no pause. */
export async function tableReader(files: readonly TableFile[]) {
  const { readFiles } = await import("./read.ts");
  const needed = files.some(({ content }) => isWorkbook(content));
  const workbooks = needed ? await import("./sheet/workbook.ts") : undefined;
  return (options: TableOptions) => readFiles(files, options, workbooks?.readWorkbook);
}

/**
 * A grid with no ratings yet, as CSV that `readTables` reads once it is filled in.
 *
 * @example
 * await blankGrid({ agents: "Ada,Bo", layers: "Pool,Court", from: "09:00", to: "12:00" });
 */
export async function blankGrid(options: BlankGridOptions): Promise<string> {
  return (await import("./template/index.ts")).writeGrid(options);
}
