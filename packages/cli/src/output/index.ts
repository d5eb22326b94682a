import { type Instance, Rational } from "@rookcut/common";
import {
  describeOutcome,
  firstDate,
  type Result,
  readClock,
  renderCalendar,
  renderCsvParts,
  renderReport,
  renderSvg,
  type renderVerdict,
} from "@rookcut/render";
import type { Command } from "commander";
import { writeWhole } from "../files.ts";
import { note, onNotice } from "../terminal.ts";

export type { Result };

export interface OutputOptions {
  report?: string;
  csv?: string;
  svg?: string;
  ics?: string;
  date?: string;
}

export const KINDS = ["report", "csv", "svg", "ics"] as const;

type Export = (result: Result, options: OutputOptions) => Promise<string | Iterable<string>>;

const EXPORTS: Record<(typeof KINDS)[number], Export> = {
  report: renderReport,
  // Excel needs the byte-order mark to read a file as UTF-8.
  csv: async (result, { csv }) =>
    prefixed(csv === "-" ? "" : "\ufeff", await renderCsvParts(result, {})),
  svg: renderSvg,
  ics: (result, { date }) => renderCalendar(result, { date, onNotice }),
};

function* prefixed(first: string, rest: Iterable<string>): Iterable<string> {
  yield first;
  yield* rest;
}

export function addOutputOptions(command: Command): Command {
  return command
    .option("--report <file>", "save an HTML report: one file, to read or print offline")
    .option("--csv <file>", "save each person's timetable for a spreadsheet; - is standard output")
    .option("--svg <file>", "save the timetable as a picture")
    .option("--ics <file>", "save a calendar with each group's meetings")
    .option("--date <day>", "with --ics: the first day, as 2026-09-14, if the input has no dates")
    .hook("preAction", () => {
      const { ics, date } = command.opts<OutputOptions>();
      if (date !== undefined && ics === undefined) command.error("error: --date needs --ics");
    });
}

/**
 * Refuses an export that no timetable of this instance allows, so that no search is lost to it.
 * With `hasHours`, a table with no times is to be given some.
 */
export function checkExports(instance: Instance, options: OutputOptions, hasHours = false): void {
  if (options.ics === undefined) return;
  const [from, to] = [instance.time[0], instance.time.at(-1)].map((end) => Rational.parse(end));
  const isTimeless = instance.time.length === 2 && from.sign === 0 && to.equals(Rational.ONE);
  const clock = readClock(instance.clock ?? (isTimeless && hasHours ? {} : undefined));
  firstDate({ clock, span: [from, to], isTimeless }, { date: options.date });
}

type Output = [path: string, content: string | Iterable<string>];

/** What a command has to give besides the exports. */
interface Presentation {
  readonly files: readonly Output[];
  /** For standard output, unless an export goes there. Then the warnings go to standard error. */
  readonly text?: typeof renderVerdict;
  /** Whether to give the warnings although there is no text. */
  readonly warns?: boolean;
}

/**
 * Writes the exports that the flags ask for, and the rest. All is worked out first, so that a
 * refusal leaves no file, and Ctrl-C waits for nothing but the writing.
 */
export async function present(
  result: Result,
  options: OutputOptions,
  { files, text, warns }: Presentation,
): Promise<void> {
  const outputs: Output[] = [];
  for (const kind of KINDS) {
    const path = options[kind];
    if (path === undefined) continue;
    if (result.verdict.ok || kind === "report") {
      outputs.push([path, await EXPORTS[kind](result, options)]);
    } else note(`--${kind} ${path}: not written, since the certificate is rejected`);
  }
  outputs.push(...files);
  const taken = KINDS.some((kind) => options[kind] === "-");
  if (text && !taken) {
    outputs.push(["-", await text(result, { columns: process.stdout.columns || undefined })]);
  }
  const warnings = (text ? taken : warns) ? await warningsOf(result) : [];
  for (const [path, content] of outputs) writeWhole(path, content);
  if (warnings.length > 0) note(...warnings);
}

/** For when standard output holds a file: warnings, envy and failures. */
async function warningsOf(result: Result): Promise<string[]> {
  const { headline, failures, warnings, tone } = await describeOutcome(result);
  const lines = warnings.flatMap(({ lead, items }) => [lead, ...items.map((item) => `  ${item}`)]);
  return tone === "exact" ? lines : [...lines, headline, ...failures];
}
