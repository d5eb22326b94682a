import { NotFoundError } from "@rookcut/common";
import { type Certificate, METHODS, type SolveOptions, solveWithBaseline } from "@rookcut/solvers";
import { personNamed } from "@rookcut/tables";
import type { Verdict } from "@rookcut/verify";
import { type Command, Option } from "commander";
import { seconds, wholeNumber, wholeNumbers } from "../arguments.ts";
import { accepted, type DeliveryOptions, deliver, fromInstance, onProgress } from "../deliver.ts";
import { addInputOptions, type InputOptions } from "../input/index.ts";
import { addOutputOptions } from "../output/flags.ts";
import { note } from "../terminal.ts";
import { TimeLimit } from "../time-limit.ts";

interface Flags extends SolveOptions, InputOptions, DeliveryOptions {
  round?: string;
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
    .summary("divide all the time with no envy at all, and certify it")
    .description(
      "Divide all the time with no envy at all, in slots of any length. It is shown only once the verifier has accepted it.",
    )
    .argument("<file...>", "spreadsheets, or a JSON instance; - is standard input")
    .option(
      "--groups <q>",
      "number of groups (default: the file's, or one for each agent)",
      wholeNumber(1),
    )
    .addOption(
      choice("--method <name>", "the search; auto lets pivot and anneal take turns, and is exact", [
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
    .addOption(
      new Option(
        "--birthday <name>",
        "the agent who picks her group first; no search reads her values",
      ).conflicts("person"),
    )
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
  const limit = new TimeLimit(flags.timeLimit);
  const {
    certificate,
    baseline: equalSlots,
    exports,
  } = await fromInstance(
    paths,
    flags,
    { limit, groups: flags.groups },
    async (instance, { host, source, exports }) => {
      const birthday =
        flags.birthday && (personNamed(source.people, flags.birthday) ?? flags.birthday);
      return {
        ...(await solveWithBaseline(instance, { ...flags, birthday, ...host, onProgress })),
        exports,
      };
    },
  );
  let compared: { baseline?: Verdict } | undefined;
  const result = {
    certificate,
    verdict: limit.interrupting("the division was verified", () => accepted(certificate)),
    prefer: flags.prefer,
    round: flags.round,
    get baseline() {
      compared ??= { baseline: baselineWithin(limit, equalSlots) };
      return compared.baseline;
    },
  };
  await deliver(result, exports);
}

/** The timetable does without the comparison if there is no time left for it. */
function baselineWithin(limit: TimeLimit, equalSlots: () => Certificate): Verdict | undefined {
  try {
    return limit.interrupting("equal slots were valued", () => accepted(equalSlots()));
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
    note(`note: ${error.message}, so they are not compared`);
    return undefined;
  }
}
