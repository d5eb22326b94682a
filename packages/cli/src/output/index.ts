import { statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "@rookcut/common";
import type { Command } from "commander";
import { writeWhole } from "../files.ts";
import { note, print } from "../terminal.ts";
import type { Result } from "./result.ts";
import { timetableText, verdictText } from "./text/index.ts";
import { failureList, headline } from "./wording.ts";

export type { Result };

export interface OutputOptions {
  report?: string;
  csv?: string;
  svg?: string;
}

const EXPORTS = {
  report: async (result: Result) => (await import("./report/index.ts")).report(result),
  csv: async (result: Result, path: string) => (await import("./csv.ts")).csv(result, path !== "-"),
  svg: async (result: Result) => (await import("./pictures/poster.ts")).poster(result),
};

let standardOutputTaken = false;

export function addOutputOptions(command: Command): Command {
  return command
    .option("--report <file>", "save an HTML report: one file, to read or print offline")
    .option("--csv <file>", "save each person's timetable for a spreadsheet; - is standard output")
    .option("--svg <file>", "save the timetable as a picture")
    .hook("preAction", checkDestinations);
}

/** Writes the report and the other exports that the flags ask for. */
export async function writeExports(result: Result, options: OutputOptions): Promise<void> {
  for (const kind of ["report", "csv", "svg"] as const) {
    const path = options[kind];
    if (path === undefined) continue;
    standardOutputTaken ||= path === "-";
    if (result.verdict.ok || kind === "report") writeWhole(path, await EXPORTS[kind](result, path));
    else note(`--${kind} ${path}: not written, since the certificate is rejected`);
  }
}

/** What `solve` prints. */
export const printTimetable = (result: Result) => show(result, timetableText);

/** What `verify` prints. */
export const printVerdict = (result: Result) => show(result, verdictText);

async function show(result: Result, text: typeof verdictText): Promise<void> {
  const { verdict } = result;
  if (!standardOutputTaken) {
    for (const line of await text(result, process.stdout.columns || 100)) print(line);
  } else if (!verdict.ok || verdict.envy !== "0") {
    note(headline(verdict), ...failureList(verdict));
  }
}

/** Refuses, before any search, outputs that would overwrite an input or each other. */
function checkDestinations(command: Command): void {
  const { output, report, csv, svg, json, instance = [] } = command.opts();
  const inputs: string[] = [...command.args, ...instance].filter((path) => path !== "-");
  const users = new Map(inputs.map((path) => [identity(path), "the input"]));
  // These two print the same document, once.
  if (json && output !== "-") users.set("-", "--json");
  for (const [name, path] of Object.entries({ output, report, csv, svg })) {
    if (path === undefined) continue;
    if (path === "") throw new InputError(`--${name}: expected a file name`);
    const other = users.get(identity(path));
    if (other) {
      const place = path === "-" ? "standard output" : path;
      throw new InputError(`--${name}: ${place} is already used for ${other}; name another file`);
    }
    users.set(identity(path), `--${name}`);
  }
}

/** The same for every name of one file. */
function identity(path: string): string {
  if (path === "-") return path;
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    if (ino !== 0n) return `${dev}:${ino}`;
  } catch {
    // Whatever is wrong with the path is explained when it is read or written.
  }
  return resolve(path);
}
