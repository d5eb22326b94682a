import { InputError } from "@rookcut/common";
import { formatJson } from "@rookcut/render";
import type { Command } from "commander";
import { wholeNumber } from "../arguments.ts";
import { writeWhole } from "../files.ts";
import { explained } from "../input/explain.ts";
import {
  addActivityOptions,
  addInputOptions,
  type InputOptions,
  readInstance,
} from "../input/index.ts";

interface Flags extends InputOptions {
  groups?: number;
  output?: string;
  explain?: boolean;
}

const EXAMPLES = `
Examples:
  rookcut convert shifts.xlsx --groups 4 -o shifts.json
  rookcut convert pool.csv court.csv                       one layer from each file
  rookcut convert camp.csv --explain                       the role of each column`;

export function define(command: Command): void {
  command
    .summary("turn tables into a JSON instance")
    .description("Write the JSON instance that plan and solve would read from the same files.")
    .argument(
      "<file...>",
      "CSV, TSV, xlsx, xls or ods tables, PrefLib files, or a JSON instance; - is standard input",
    )
    .option("--groups <q>", "record the number of groups", wholeNumber(1))
    .option(
      "--explain",
      "print how each column and row is read, and who is who, instead of the instance",
    )
    .option("-o, --output <file>", "save the instance instead of printing it");
  addInputOptions(addActivityOptions(command)).addHelpText("after", EXAMPLES).action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  // A slip here would replace somebody's spreadsheet.
  if (/\.(csv|tsv|xlsx?|ods)$/i.test(flags.output ?? "")) {
    throw new InputError(`${flags.output}: the instance is JSON, so end its name in .json`);
  }
  if (flags.explain && flags.output === "-")
    throw new InputError("--explain and -o - would both print");
  const instance = flags.explain ? await explained(paths, flags) : await readInstance(paths, flags);
  if (flags.explain && flags.output === undefined) return;
  const { format, groups, ...rest } = instance;
  writeWhole(flags.output ?? "-", formatJson({ format, groups: flags.groups ?? groups, ...rest }));
}
