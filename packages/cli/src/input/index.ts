import { InputError } from "@rookcut/common";
import { checkSize, type Instance, InstanceError, normalizeInstance } from "@rookcut/solvers";
import { jsonText, type TableFile, tableReader } from "@rookcut/tables";
import { parseChecked, sizeIn } from "@rookcut/verify";
import { nameOf, readBytes, within } from "../files.ts";
import { note } from "../terminal.ts";
import { TimeLimit } from "../time-limit.ts";
import { type InputOptions, tableOptions } from "./options.ts";

export { addInputOptions, type InputOptions } from "./options.ts";

/** The instance in one or more files, checked. Notes about them go to standard error. */
export function readInstance(paths: string[], options: InputOptions): Promise<Instance> {
  return withInstance(paths, options, normalizeInstance);
}

/** What reading needs to know of the search that is to follow. */
export interface Search {
  readonly limit: TimeLimit;
  /** Unless the file decides. */
  readonly groups: number | undefined;
}

/** For a `use` that checks the instance itself, as `solve` does, so that this is done only once. */
export async function withInstance<T>(
  paths: string[],
  options: InputOptions,
  use: (unchecked: Instance) => T | Promise<T>,
  search?: Search,
): Promise<T> {
  const instance = await readUnchecked(paths, options, search);
  try {
    return await use(instance as Instance);
  } catch (error) {
    if (error instanceof InstanceError) await within(paths.join(", "), () => Promise.reject(error));
    throw error;
  }
}

async function readUnchecked(
  paths: string[],
  options: InputOptions,
  search: Search | undefined,
): Promise<unknown> {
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
      show(json.notes);
      return within(path, () =>
        limit.interrupting(`${name} was read`, () => parseInstance(json.text, search)),
      );
    }
    files.push(file);
  }
  const read = await tableReader(files);
  const { instance, summary, notes } = limit.interrupting("the tables were read", () =>
    read(tableOptions(options)),
  );
  show([...notes, `read ${summary}`]);
  return instance;
}

function parseInstance(text: string, search: Search | undefined): unknown {
  return parseChecked(text, (outline) => {
    const size = sizeIn(outline);
    checkSize(size, search && (search.groups ?? size.groups));
  });
}

function show(notes: readonly string[]): void {
  for (const text of notes) note(`note: ${text}`);
}
