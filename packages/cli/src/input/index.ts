import { InputError } from "@rookcut/common";
import { type Instance, normalizeInstance } from "@rookcut/solvers";
import { parseJson } from "@rookcut/verify";
import { nameOf, readBytes, within } from "../files.ts";
import { note } from "../terminal.ts";
import type { InputOptions } from "./options.ts";
import type { TableFile } from "./table/index.ts";
import { decodeText } from "./text.ts";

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
): Promise<T> {
  const instance = await readUnchecked(paths, options);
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

async function readUnchecked(paths: string[], options: InputOptions): Promise<unknown> {
  const files: TableFile[] = [];
  for (const path of paths) {
    if (files.some((file) => file.path === path)) {
      throw new InputError(`${nameOf(path)}: given twice`);
    }
    const bytes = await readBytes(path);
    const content = isWorkbook(path, bytes) ? bytes : decodeText(path, bytes, options.encoding);
    if (typeof content === "string" && isJson(path, content)) {
      if (paths.length === 1) return within(path, () => parseJson(content));
      throw new InputError(`${nameOf(path)}: a JSON instance cannot be joined with other files`);
    }
    files.push({ path, content });
  }
  const { readTables } = await import("./table/index.ts");
  return readTables(files, options, (text) => note(`note: ${text}`));
}

function isWorkbook(path: string, bytes: Buffer): boolean {
  const signature = bytes.toString("hex", 0, 4);
  if (signature !== "d0cf11e0") return signature === "504b0304";
  throw new InputError(
    `${nameOf(path)}: an old .xls workbook, or one with a password; save it as plain xlsx or CSV`,
  );
}

function isJson(path: string, text: string): boolean {
  return /\.json$/i.test(path) || /^\s*(\{|\[\s*[[\]{"])/.test(text);
}
