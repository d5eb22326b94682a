import { InputError } from "@rookcut/common";
import {
  type Certificate,
  equalSlots,
  METHODS,
  type Progress,
  type SolveOptions,
  solve,
} from "@rookcut/solvers";
import { type Verdict, verify } from "@rookcut/verify";
import { type Command, Option } from "commander";
import { seconds, wholeNumber, wholeNumbers } from "../arguments.ts";
import { MAX_FILE_BYTES, writeWhole } from "../files.ts";
import { addInputOptions, type InputOptions, withInstance } from "../input/index.ts";
import { formatJson } from "../json.ts";
import {
  addOutputOptions,
  type OutputOptions,
  printTimetable,
  writeExports,
} from "../output/index.ts";
import { showProgress } from "../terminal.ts";

interface Flags extends SolveOptions, InputOptions, OutputOptions {
  round?: string;
  output?: string;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  rookcut solve class.json                          an exactly envy-free timetable
  rookcut solve shifts.xlsx --groups 4 --round 5    knives on multiples of 5 minutes
  rookcut solve class.json -o cert.json --report timetable.html`;

export function define(command: Command): void {
  const choice = (flags: string, text: string, choices: string[]) =>
    new Option(flags, text).choices(choices);
  command
    .summary("find a fair timetable, and certify it")
    .description("Find a fair timetable. It is shown only once the verifier has accepted it.")
    .argument("<file...>", "a JSON instance, or CSV, TSV or xlsx tables; - is standard input")
    .option(
      "--groups <q>",
      "number of groups (default: the file's, or one for each agent)",
      wholeNumber(1),
    )
    .addOption(
      choice("--method <name>", "the search; auto takes pivot, which is exact", [
        "auto",
        ...METHODS,
      ]),
    )
    .addOption(
      choice("--fairness <notion>", "envy-free by default; proportional exists for every q", [
        "envy-free",
        "proportional",
      ]),
    )
    .option("--birthday <name>", "the agent who picks her group first; no search reads her values")
    .option("--sizes <list>", "the size of group 0, 1, ..., such as 3,2,1", wholeNumbers(1))
    .option("--equal-length", "give all groups intervals of the same lengths, in several stretches")
    .option(
      "--epsilon <e>",
      "the envy that walk, scan and two-knives may leave, as a share of scale",
    )
    .option("--mesh <h>", "stop walk, scan or two-knives at this spacing, as a share of the span")
    .option("--round <step>", "put every knife on a multiple of step (minutes, for clock times)")
    .addOption(
      choice("--prefer <aim>", "the most even slots or the highest total share found", [
        "even",
        "welfare",
      ]),
    )
    .option("--seed <n>", "the same seed gives the same result (default: 1)", wholeNumber(0))
    .option("--time-limit <seconds>", "give up after this long, with exit code 3", seconds)
    .option("-o, --output <file>", "save the certificate")
    .option("--json", "print the certificate instead of the timetable");
  addOutputOptions(addInputOptions(command)).addHelpText("after", EXAMPLES).action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const onProgress = ({ stage, steps, seconds }: Progress) =>
    showProgress(`${stage}: ${steps} steps, ${seconds.toFixed(1)} s`);
  const certificate = await withInstance(paths, flags, (instance) =>
    solve(instance, { ...flags, onProgress }),
  );
  const verdict = accepted(certificate);
  const { prefer, round, output, json } = flags;
  let baseline: Verdict | undefined;
  const result = {
    certificate,
    verdict,
    prefer,
    round,
    get baseline() {
      baseline ??= accepted(equalSlots(certificate.instance, flags));
      return baseline;
    },
  };
  const text = output || json ? readable(formatJson(certificate)) : "";
  if (output && output !== "-") writeWhole(output, text);
  await writeExports(result, flags);
  if (json || output === "-") writeWhole("-", text);
  else await printTimetable(result);
}

function readable(text: string): string {
  if (Buffer.byteLength(text) <= MAX_FILE_BYTES) return text;
  throw new InputError(
    `the certificate is larger than the ${MAX_FILE_BYTES / 2 ** 20} MiB that verify reads`,
  );
}

function accepted(certificate: Certificate): Verdict {
  const verdict = verify(certificate);
  if (verdict.ok) return verdict;
  throw new Error(`the verifier rejected the result: ${verdict.failures[0].message}`);
}
