// What `convert --explain` prints.
import { InputError, quote } from "@rookcut/common";
import { type Instance, normalizeInstance } from "@rookcut/solvers";
import { explainLayout, type Person, type SheetLayout } from "@rookcut/tables";
import { nameOf } from "../files.ts";
import { print } from "../terminal.ts";
import { fromTables, open } from "./index.ts";
import type { InputOptions } from "./options.ts";

/** Prints how some tables are read, even if they are then refused. */
export async function explained(paths: string[], flags: InputOptions): Promise<Instance> {
  const input = await open(paths, flags);
  if ("json" in input)
    throw new InputError(`${nameOf(paths[0])}: it is JSON, and so has no columns to explain`);
  const layouts: SheetLayout<string>[] = [];
  const { instance, people } = await fromTables(input.files, flags, undefined, layouts).finally(
    () => {
      for (const [k, table] of layouts.entries()) {
        if (k > 0) print("");
        for (const line of explainLayout(table)) print(line);
      }
    },
  );
  const renamed = people.filter(isRenamed);
  if (renamed.length > 0) print("", "Who is who:");
  for (const { name, place, addresses } of renamed) {
    print(`  ${quote(name)} is ${[...addresses, place].join(", at ")}`);
  }
  return normalizeInstance(instance);
}

/** Somebody who gave no name has a number, and so has a namesake. */
const isRenamed = ({ name }: Person) => /^Person \d+$| \(\d+\)$/.test(name);
