import { InputError } from "@rookcut/common";
import { type Instance, normalizeInstance } from "@rookcut/solvers";
import type { Command } from "commander";
import { within } from "../files.ts";
import { readJson } from "./json.ts";

/** The flags that say how to read ambiguous files. */
export type InputOptions = object;

export function addInputOptions(command: Command): Command {
  return command;
}

/** The instance in one or more files, checked. Notes about them go to standard error. */
export async function readInstance(paths: string[], _options: InputOptions): Promise<Instance> {
  if (paths.length > 1) throw new InputError("expected one file");
  const value = await readJson(paths[0]);
  return within(paths[0], () => normalizeInstance(value));
}
