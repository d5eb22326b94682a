// The code of reading is loaded only when it is needed, and that of workbooks only for a workbook.
import type { Instance, Notice } from "@rookcut/common";
import type { ActivityList } from "./activities/rows.ts";
import type { Person } from "./instance/people.ts";
import type { SheetLayout } from "./layout/explain.ts";
import type { TableOptions } from "./options.ts";
import type { FullReading, Setting } from "./run.ts";
import { isWorkbook } from "./sheet/file.ts";
import type { TableFile } from "./sheet/table-file.ts";
import type { BlankGridOptions } from "./template/index.ts";

type Input = string | TableFile | readonly TableFile[];

const filesIn = (input: Input) =>
  typeof input === "string" ? [{ name: "the text", content: input }] : [input].flat();

async function load(files: readonly (TableFile | undefined)[]) {
  const needed = files.some((file) => file && isWorkbook(file.content));
  const workbooks = needed ? await import("./sheet/workbook.ts") : undefined;
  return { ...(await import("./read.ts")), readWorkbook: workbooks?.readWorkbook };
}

/**
 * Reads spreadsheets, or pasted text, as one instance. Throws an `AmbiguityError` if an option must
 * settle something, and any other `InputError` if a file must be changed.
 *
 * @example
 * const { instance } = await readTables("Name,9:00-10:00,10:00-11:00\nAda,yes,no\nBo,no,yes");
 * const fromFile = await readTables({ name: file.name, content: await file.bytes() });
 */
export async function readTables(input: Input, options: TableOptions = {}): Promise<FullReading> {
  return (await tableReader(filesIn(input), options))();
}

/** Loads the code that these files need. The reading itself then has no pause. */
export async function tableReader(files: readonly TableFile[], options: TableOptions) {
  const { readFiles, readWorkbook } = await load([...files, options.activities]);
  return (setting?: Setting) => readFiles(files, options, { ...setting, readWorkbook });
}

/**
 * The first step of `readTables` alone: where each table stands, and what each column holds. A
 * layout may be changed, and given back as the option `layouts`.
 *
 * @example
 * const [{ layout }] = await proposeLayouts(text);
 * const columns = layout.columns.with(2, { role: "ignore" });
 * await readTables(text, { layouts: [{ ...layout, columns }] });
 */
export async function proposeLayouts(
  input: Input,
  options: TableOptions = {},
): Promise<SheetLayout[]> {
  const files = filesIn(input);
  const { proposeLayoutsOf, readWorkbook } = await load([...files, options.activities]);
  return proposeLayoutsOf(files, options, { readWorkbook });
}

/** Wishes that were read before, or came from no table. Only a table's people have attributes. */
interface Known {
  readonly instance: Instance<string>;
  readonly people?: readonly Person[];
}

/** The people of an instance that came from no table. */
export const peopleOf = ({ agents }: Pick<Instance, "agents">): Person[] =>
  agents.map(({ name }, k) => ({ name, place: `agents[${k}]`, addresses: [], attributes: {} }));

/**
 * A table of activities as rows of text, which can be edited and given to `readRules`. A column
 * that has the heading of one of the people's attributes says who may take part.
 */
export async function readActivities(
  file: TableFile,
  people: readonly Person[] = [],
  options: TableOptions = {},
): Promise<ActivityList & { notices: readonly Notice[] }> {
  const { listActivitiesOf, readWorkbook } = await load([file]);
  return listActivitiesOf(file, people, options, { readWorkbook });
}

/**
 * What the options `activities`, `strict` and `groupsFrom` make of wishes that are known already.
 * `list` stands in for the file of activities.
 *
 * @example
 * const list = { rows: [{ name: "Pool", max: "12", open: "9:00-12:00" }] };
 * const { instance, rules } = await readRules(await readTables(text), {}, list);
 */
export async function readRules(
  { instance, people = peopleOf(instance) }: Known,
  options: TableOptions,
  list?: ActivityList,
): Promise<FullReading> {
  const { readRulesFor, readWorkbook } = await load([options.activities]);
  return readRulesFor({ instance, people }, list, options, { readWorkbook });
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
