import { InputError } from "@rookcut/common";
import { checkSize, type Instance, InstanceError, normalizeInstance } from "@rookcut/solvers";
import {
  type FullReading,
  jsonText,
  peopleOf,
  readRules,
  type SheetLayout,
  type TableFile,
  tableReader,
} from "@rookcut/tables";
import { type AnyVerdict, parseChecked, sizeIn } from "@rookcut/verify";
import { nameOf, readBytes, within } from "../files.ts";
import { onNotice } from "../terminal.ts";
import { TimeLimit } from "../time-limit.ts";
import { checkUnderAnyReading } from "./editions.ts";
import type { InputOptions } from "./options.ts";
import { showLayoutOf, showNotes, tableOptions, withFlagNames } from "./tables.ts";

export { addActivityOptions, addInputOptions, type InputOptions } from "./options.ts";

/** What the files say beside their instance: who its people are, and the rules that the flags draw from them. */
export type Source = Pick<FullReading, "people" | "rules" | "groups">;

/** What reading needs to know of the search that is to follow. */
export interface Search {
  readonly limit: TimeLimit;
  /** Unless the file decides. */
  readonly groups: number | undefined;
}

/** The instance in one or more files, checked. Notes about them go to standard error. */
export function readInstance(paths: string[], options: InputOptions): Promise<Instance> {
  return withInstance(paths, options, (instance) => normalizeInstance(instance));
}

/** For a `use` that checks the instance itself, as `solve` does, so that this is done only once. */
export async function withInstance<T>(
  paths: string[],
  options: InputOptions,
  use: (unchecked: Instance, source: Source) => T | Promise<T>,
  search?: Search,
): Promise<T> {
  try {
    const input = await open(paths, options, search);
    const { instance, ...source } =
      "json" in input
        ? await fromJson(input.json, options)
        : await fromTables(input.files, options, search);
    return await use(instance, source);
  } catch (error) {
    if (error instanceof InstanceError) await within(paths.join(", "), () => Promise.reject(error));
    throw error;
  }
}

/** The verdict on a saved file and the instance in some files, which may be tables as any release read them. */
export async function checkAgainst(
  paths: string[],
  options: InputOptions,
  check: (given: Source & { instance: object }) => AnyVerdict,
): Promise<AnyVerdict> {
  const input = await open(paths, options);
  if ("json" in input) return check(await fromJson(input.json, options));
  const read = await tableReader(input.files, await tableOptions(options, input.files));
  return checkUnderAnyReading(read, check);
}

/** The files, or the parsed JSON if there is just one and it is no table. */
export async function open(
  paths: string[],
  options: InputOptions,
  search?: Search,
): Promise<{ json: Instance } | { files: TableFile[] }> {
  const limit = search?.limit ?? new TimeLimit();
  const files: TableFile[] = [];
  for (const [k, path] of paths.entries()) {
    const name = nameOf(path);
    if (paths.indexOf(path) < k) throw new InputError(`${name}: given twice`);
    const file = { name, content: await readBytes(path) };
    const json = jsonText(file, options.encoding);
    if (json) {
      if (paths.length > 1) {
        throw new InputError(`${name}: a JSON instance cannot be joined with other files`);
      }
      for (const notice of json.notices) onNotice(notice);
      const parse = () =>
        limit.interrupting(`${name} was read`, () => parseInstance(json.text, search));
      return { json: (await within(path, parse)) as Instance };
    }
    files.push(file);
  }
  return { files };
}

/** Each layout is added to `layouts` as it is found, so that a refusal leaves them there. */
export async function fromTables(
  files: readonly TableFile[],
  flags: InputOptions,
  search?: Search,
  layouts?: SheetLayout<string>[],
): Promise<FullReading> {
  const limit = search?.limit ?? new TimeLimit();
  const found = layouts ?? [];
  const read = await tableReader(files, await tableOptions(flags, files));
  try {
    const reading = limit.interrupting("the tables were read", () =>
      read({ onLayout: (table) => found.push(table) }),
    );
    showNotes(reading);
    return reading;
  } catch (error) {
    if (!layouts) showLayoutOf(error, found);
    throw withFlagNames(error);
  }
}

async function fromJson(
  unchecked: Instance,
  flags: InputOptions,
): Promise<Source & { instance: Instance }> {
  if (flags.activities === undefined && flags.groupsFrom === undefined && !flags.strict) {
    const isNamed = (agent: Instance["agents"][number]) => typeof agent?.name === "string";
    const agents = Array.isArray(unchecked?.agents) ? unchecked.agents.filter(isNamed) : [];
    return { instance: unchecked, people: peopleOf({ agents }), rules: {} };
  }
  const instance = normalizeInstance(unchecked);
  const reading = await readRules({ instance }, await tableOptions(flags, [])).catch((error) =>
    Promise.reject(withFlagNames(error)),
  );
  showNotes(reading);
  return reading;
}

function parseInstance(text: string, search: Search | undefined): unknown {
  return parseChecked(text, (outline) => {
    const size = sizeIn(outline);
    checkSize(size, search && (search.groups ?? size.groups));
  });
}
