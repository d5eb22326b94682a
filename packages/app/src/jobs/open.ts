import { InputError } from "@rookcut/common";
import { normalizeInstance } from "@rookcut/solvers";
import {
  type BlankGridOptions,
  blankGrid,
  jsonText,
  readTables,
  type TableFile,
  type TableOptions,
} from "@rookcut/tables";
import { ignoredFields, parseJson } from "@rookcut/verify";
import { reading } from "./notices.ts";
import { type Sheet, sheetOf } from "./sheet.ts";
import { openTables, type Present, type TablesOpened } from "./tables.ts";

export interface Opening {
  files: File[];
  /** A table of activities, where the user has said that it is one. */
  activities?: File;
  /** The answers so far to questions about the files. */
  options: TableOptions;
  /** What to take a file for where neither its name nor its content tells. */
  expected: "sheet" | "certificate" | "complex";
}

export interface CertificateFile {
  name: string;
  text: string;
}

export type Opened =
  | TablesOpened
  | { kind: "certificate"; file: CertificateFile }
  | { kind: "complex"; file: TableFile };

const MOST_BYTES = 2 ** 27;
const TABLE_NAME = /\.(csv|tsv|xls[xm]?|ods)$/i;
const COMPLEX_NAME = /\.(lex|m2|off|top|poly|sage|g|gap|sc|facets)$/i;

/** Tells tables, instances, certificates and files of facets apart, and reads the first two. */
export async function open(opening: Opening & { present?: Present }): Promise<Opened> {
  const { files, options, expected, present } = opening;
  const contents = await Promise.all(files.map(read));
  for (const file of contents) {
    const opened = openAlone(file, options, expected);
    if (opened && files.length === 1) return opened;
    if (opened) throw new InputError(`${file.name}: only spreadsheets can be opened together`);
  }
  const activities = opening.activities && (await read(opening.activities));
  return openTables(contents, { ...options, activities }, present);
}

/** A grid with no ratings yet. */
export async function blank(options: BlankGridOptions): Promise<Sheet> {
  const { instance } = await readTables(await blankGrid(options), { times: "numbers" });
  return sheetOf(instance, "A new sheet");
}

async function read(file: File): Promise<TableFile> {
  const { name, size } = file;
  if (size > MOST_BYTES) {
    throw new InputError(`${name}: larger than the limit of ${MOST_BYTES / 2 ** 20} MiB`);
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(`${name}: cannot be read; it may be a folder, or may have been moved`);
  });
  return { name, content: new Uint8Array(buffer) };
}

/** Undefined for a table. */
function openAlone(
  file: TableFile,
  { encoding }: TableOptions,
  expected: Opening["expected"],
): Opened | undefined {
  const { name } = file;
  if (COMPLEX_NAME.test(name)) return { kind: "complex", file };
  const json = jsonText(file, encoding);
  if (!json) {
    return expected === "complex" && !TABLE_NAME.test(name) ? { kind: "complex", file } : undefined;
  }
  return reading(name, (): Opened => {
    const data = parseJson(json.text);
    switch (kindOf(Object(data)) ?? expected) {
      case "certificate":
        return { kind: "certificate", file: { name, text: json.text } };
      case "complex":
        return { kind: "complex", file };
      case "sheet": {
        const ignored = ignoredFields(data).map((field) => `the field ${field} is ignored`);
        const notes = [...json.notes, ...ignored].map((text) => ({ text }));
        const sheet = sheetOf(normalizeInstance(data), name, notes);
        return { kind: "sheet", sheet, previews: [] };
      }
    }
  });
}

function kindOf(data: Record<string, unknown>): Opening["expected"] | undefined {
  const has = (...keys: string[]) => keys.some((key) => key in data);
  if (has("agents") || `${data.format}`.startsWith("rookcut-instance/")) return "sheet";
  if (has("format", "instance", "proof")) return "certificate";
  const isFacets = Array.isArray(data) && Array.isArray(data[0]);
  return isFacets || has("facets", "FACETS", "INPUT_FACES", "_type") ? "complex" : undefined;
}
