import { InputError, inFile, noticeOf, Rational, timeFormat } from "@rookcut/common";
import { calendarHistory, type Labels, labelsOf, type Result } from "@rookcut/render";
import { AIMS, namedTimes, type Planned, planWithAlternative } from "@rookcut/solvers";
import type { PlanVerdict } from "@rookcut/verify";
import { type Command, Option } from "commander";
import { positiveNumber, seconds, wholeNumber } from "../arguments.ts";
import { accepted, blamingInstanceFirst, deliver, fromInstance, onProgress } from "../deliver.ts";
import { nameOf } from "../files.ts";
import { addActivityOptions, addInputOptions } from "../input/index.ts";
import { addOutputOptions, addPlanOutputOptions } from "../output/flags.ts";
import { adviceFor } from "../plan/advice.ts";
import { type OldPlan, readOldPlan, readRulesFile } from "../plan/files.ts";
import type { Flags } from "../plan/flags.ts";
import { type Files, plainOptions, planOptions } from "../plan/options.ts";
import { addRuleFlags } from "../plan/rule-flags.ts";
import { onNotice } from "../terminal.ts";
import { TimeLimit } from "../time-limit.ts";

const EPILOGUE = `
A length is a number in the file's units. With clock times it is minutes, or the like of 1h30.
A default gives way to the rules that you give. Exits 0 with a verified plan, whatever its envy,
2 if the rules contradict one another, and 3 if neither a plan nor a contradiction was found.

Examples:
  rookcut plan poll.xlsx --groups 4 --report plan.html
  rookcut plan day.csv --groups 4 --length 45 --closed Lunch=12:00-13:00 --ics day.ics
  rookcut plan camp.csv --activities places.csv --slots 3 -o camp.json --handout camp.html
  rookcut plan camp.csv --keep camp.json --cannot Ada=Canoe --pin Bo=Drama@2 -o later.json`;

export function define(command: Command): void {
  const aims = Object.entries(AIMS).map(([aim, { help }]) => `${aim} is ${help}`);
  command
    .summary("plan a timetable that keeps your rules, and certify it")
    .description(
      "Plan a timetable that keeps your rules and gives people what they want, with little or no envy. " +
        "It is shown only once the verifier has accepted it.",
    )
    .argument("<file...>", "spreadsheets, or a JSON instance; - is standard input")
    .optionsGroup("Groups:")
    .option(
      "--groups <q>",
      "how many (default: the file's, or one for each person)",
      wholeNumber(1),
    )
    .addOption(
      new Option(
        "--groups-from <column>",
        "take the groups and their names from a column, such as Class",
      ),
    );
  addRuleFlags(command, "groups").optionsGroup("Time:");
  addRuleFlags(command, "time").option("--no-fill", "allow gaps").optionsGroup("Activities:");
  addActivityOptions(addRuleFlags(command, "activities")).optionsGroup("People:");
  addRuleFlags(command, "people")
    .option("--strict", "never give anyone what she answered no to")
    .optionsGroup("Rules from a file:")
    .option("--rules <file>", "a JSON object with any of a plan's rules; a flag overrides it")
    .option(
      "--keep <file>",
      "plan again under a saved plan's rules, and move as few people as possible",
    )
    .optionsGroup("Search:")
    .addOption(new Option("--prefer <aim>", aims.join("; ")).choices(Object.keys(AIMS)))
    .option("--prove", "also prove that no plan is better, or by how much one could be")
    .option("--effort <n>", "search n times as long (default: 1)", positiveNumber)
    .option("--seed <n>", "the same seed gives the same plan (default: 1)", wholeNumber(0))
    .option("--time-limit <seconds>", "stop after this long, with the best plan so far", seconds)
    .optionsGroup("Output:")
    .option("-o, --output <file>", "save the plan, which rookcut verify checks")
    .option("--json", "print the plan as JSON instead of the timetable");
  addInputOptions(addPlanOutputOptions(addOutputOptions(command)))
    .addHelpText("after", EPILOGUE)
    .action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const limit = new TimeLimit(flags.timeLimit);
  const files: Files = {
    rules: flags.rules === undefined ? {} : await readRulesFile(flags.rules),
    old: flags.keep === undefined ? undefined : await readOldPlan(flags.keep),
  };
  const {
    slots = files.old?.verdict.slots.length,
    from,
    to,
    closed,
  } = { ...hoursOf(files.old), ...plainOptions(flags, files) };
  const reading = { ...flags, slots, from, to, closed } as Flags;
  const formerPeople = files.old?.certificate.instance.agents.map(({ name }) => name);
  // The limit on groups depends on the rules, so it is the planner that applies it.
  await fromInstance(
    paths,
    reading,
    { limit, groups: 1, formerPeople },
    async (instance, { host, source, exports }) => {
      const optionsOf = (given: Flags) => ({
        ...blamingInstanceFirst(instance, () => planOptions(given, files, instance, source)),
        ...host,
        onProgress,
      });
      const plan = async () => planWithAlternative(instance, { ...optionsOf(flags), onNotice });
      const planned = await plan().catch((error) => blameRulesFile(error, flags, files));
      const forPeople = flags.report !== undefined || !(flags.json || flags.output === "-");
      const result = await resultOf(planned, flags, files);
      if (forPeople) result.loosened = await adviceFor(planned, flags, limit, instance, optionsOf);
      if (forPeople && planned.alternative) {
        const { prefer, plan } = planned.alternative;
        result.alternative = { prefer, verdict: accepted(plan) as PlanVerdict };
      }
      await deliver(result, exports);
    },
  );
}

/** The hours that the old plan gave to its table, if that had no times. */
function hoursOf(old: OldPlan | undefined): Pick<Flags, "from" | "to"> {
  const { clock, time = [] } = old?.certificate.instance ?? {};
  if (clock?.firstDay !== null || time.length !== 2) return {};
  const [from, to] = time.map((end) => timeFormat(clock)(Rational.parse(end)).slice(-5));
  return { from, to };
}

/** The verified plan, with what its file keeps for handouts and calendars. */
async function resultOf(
  { plan, prefer }: Planned,
  flags: Flags,
  { rules, old }: Files,
): Promise<Result> {
  const result: Result = {
    certificate: plan,
    verdict: accepted(plan),
    previous: old,
    prefer: prefer === "wishes" ? prefer : flags.prefer,
  };
  const earlier: Labels = old ? labelsOf(old) : {};
  const typed = (flags.closed ?? rules.closed ?? []).filter((span) => typeof span === "string");
  const named = namedTimes(plan, typed);
  const closed = [
    ...(earlier.closed ?? []).filter(
      ({ time }) => !named.some((each) => `${each.time}` === `${time}`),
    ),
    ...named,
  ];
  const title = flags.title ?? earlier.title;
  result.certificate = {
    ...plan,
    ...((title !== undefined || closed.length > 0) && {
      labels: { title, closed: closed.length > 0 ? closed : undefined },
    }),
    ...(old && plan.instance.clock && { calendar: await calendarHistory(result) }),
  };
  return result;
}

/** A rule that no flag gave is named as its file has it. */
function blameRulesFile(error: unknown, flags: Flags, { rules }: Files): never {
  const fault = noticeOf(error);
  const typed: Record<string, unknown> = { ...flags, pins: flags.pin };
  const isFromFile = (name: string) => name in rules && typed[name] === undefined;
  if (flags.rules === undefined || !fault?.options?.every(isFromFile)) throw error;
  throw new InputError(inFile(nameOf(flags.rules), fault));
}
