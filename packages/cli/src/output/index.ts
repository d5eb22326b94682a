import {
  changeListing,
  describeOutcome,
  type Listing,
  type Result,
  renderCalendar,
  renderCsvParts,
  renderHandout,
  renderReport,
  renderSvg,
  type renderVerdict,
} from "@rookcut/render";
import { writeWhole } from "../files.ts";
import { note, onNotice } from "../terminal.ts";
import type { Exports } from "./check.ts";

export type { Result };

export const KINDS = ["report", "handout", "csv", "svg", "ics"] as const;

type Export = (result: Result, options: Exports) => Promise<string | Iterable<string>>;

const EXPORTS: Record<(typeof KINDS)[number], Export> = {
  report: renderReport,
  handout: (result, { title, date, sortBy, person }) =>
    renderHandout(result, {
      title,
      date,
      sortBy,
      ...(person && { parts: ["slips"], only: [person] }),
    }),
  // Excel needs the byte-order mark to read a file as UTF-8.
  csv: async (result, { csv, csvLayout: layout, date, sortBy }) =>
    prefixed(csv === "-" ? "" : "\ufeff", await renderCsvParts(result, { layout, date, sortBy })),
  svg: renderSvg,
  ics: (result, { title, date, person }) =>
    renderCalendar(result, { title, date, person, onNotice }),
};

function* prefixed(first: string, rest: Iterable<string>): Iterable<string> {
  yield first;
  yield* rest;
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
  options: Exports,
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
  const changes = text && !taken ? undefined : changeListing(result);
  if (changes) warnings.push(...linesOf(changes));
  for (const [path, content] of outputs) writeWhole(path, content);
  if (warnings.length > 0) note(...warnings);
}

const linesOf = ({ lead, items }: Listing) => [lead, ...items.map((item) => `  ${item}`)];

/** For when standard output holds a file: warnings, envy and failures. */
async function warningsOf(result: Result): Promise<string[]> {
  const { headline, failures, warnings, tone } = await describeOutcome(result);
  const lines = warnings.flatMap(linesOf);
  return tone === "exact" ? lines : [...lines, headline, ...failures];
}
