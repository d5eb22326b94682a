import { existsSync, statSync } from "node:fs";
import { InputError } from "@rookcut/common";
import { type BlankGridOptions, blankGrid } from "@rookcut/tables";
import { type Command, Option } from "commander";
import { writeWhole } from "../files.ts";

interface Flags extends BlankGridOptions {
  output?: string;
  force?: boolean;
}

const EPILOGUE = `
Fill in each cell with a rating, or with yes, maybe or no. A blank cell is 0.

Examples:
  rookcut template --agents Ada,Bo,Cy --layers Pool,Court --from 09:00 --to 12:00 -o class.csv
  rookcut template --agents 12 --days Sat,Sun --from 22:00 --to 06:00 --step 120`;

export function define(command: Command): void {
  command
    .summary("write a blank grid to fill in")
    .description("Write a blank grid as CSV, to fill in with a spreadsheet and pass to plan.")
    .requiredOption("--agents <names>", "the people, such as Ada,Bo,Cy, or how many there are")
    .option("--layers <names>", "the activities, rooms or tasks, or how many (default: one)")
    .option("--from <time>", "when the first span starts, such as 09:00, or a number")
    .option("--to <time>", "when the last span ends; it may be past midnight")
    .option(
      "--step <length>",
      "of each span, such as 45 or 1h30 (default: 30 minutes, or 1 for numbers)",
    )
    .option("--days <days>", "weekdays or dates, such as Mon,Tue; with no hours, whole days")
    .addOption(
      new Option("--separator <mark>", "; suits spreadsheets that use decimal commas").choices([
        ",",
        ";",
      ]),
    )
    .option("-o, --output <file>", "save the grid instead of printing it")
    .option("--force", "replace the file if it exists")
    .addHelpText("after", EPILOGUE)
    .action(run);
}

async function run({ output = "-", force, ...grid }: Flags): Promise<void> {
  if (/\.(xlsx?|ods|json)$/i.test(output)) {
    throw new InputError(`${output}: the grid is CSV, so end its name in .csv`);
  }
  if (!force && output !== "-" && existsSync(output) && statSync(output).isFile()) {
    throw new InputError(`${output}: it exists, and may have been filled in; --force replaces it`);
  }
  writeWhole(output, await blankGrid(grid));
}
