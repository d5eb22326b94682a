import { InputError } from "@rookcut/common";
import { type Instance, normalizeInstance } from "@rookcut/solvers";
import { jsonText, type TableFile, tableReader } from "@rookcut/tables";
import { parseJson } from "@rookcut/verify";
import { nameOf, readBytes, within } from "../files.ts";
import { note } from "../terminal.ts";
import { TimeLimit } from "../time-limit.ts";
import { type InputOptions, tableOptions } from "./options.ts";

export { addInputOptions, type InputOptions } from "./options.ts";

/** The instance in one or more files, checked. Notes about them go to standard error. */
export function readInstance(paths: string[], options: InputOptions): Promise<Instance> {
  return withInstance(paths, options, normalizeInstance);
}

/** For a `use` that checks the instance itself, as `solve` does, so that this is done only once. */
export async function withInstance<T>(
  paths: string[],
  options: InputOptions,
  use: (unchecked: Instance) => T | Promise<T>,
  limit = new TimeLimit(),
): Promise<T> {
  const instance = await readUnchecked(paths, options, limit);
  try {
    return await use(instance as Instance);
  } catch (error) {
    // If the fault is the file's and not a flag's, this complains again, with the file's name.
    if (error instanceof InputError) {
      await within(paths.join(", "), () => normalizeInstance(instance));
    }
    throw error;
  }
}

async function readUnchecked(
  paths: string[],
  options: InputOptions,
  limit: TimeLimit,
): Promise<unknown> {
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
      return within(path, () => limit.interrupting(`${name} was read`, () => parseJson(json.text)));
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

function show(notes: readonly string[]): void {
  for (const text of notes) note(`note: ${text}`);
}
