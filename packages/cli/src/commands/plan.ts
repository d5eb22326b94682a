import { advise, type Instance, type Plan, type PlanOptions, plan } from "@rookcut/solvers";
import type { PlanVerdict } from "@rookcut/verify";
import { type Command, Option } from "commander";
import { positiveNumber, seconds, wholeNumber } from "../arguments.ts";
import {
  accepted,
  blamingInstanceFirst,
  type DeliveryOptions,
  deliver,
  fromInstance,
  onProgress,
} from "../deliver.ts";
import { addInputOptions, type InputOptions } from "../input/index.ts";
import { splitNames } from "../names.ts";
import { addOutputOptions } from "../output/index.ts";
import { addRuleFlags } from "../plan/rule-flags.ts";
import { onNotice } from "../terminal.ts";
import { TimeLimit } from "../time-limit.ts";

interface Flags extends Omit<PlanOptions, "together" | "apart">, InputOptions, DeliveryOptions {
  together?: string[];
  apart?: string[];
}

const EPILOGUE = `
A length is a number in the file's units. With clock times it is minutes, or the like of 1h30.
A default gives way to the rules that you give. Exits 0 with a verified plan, whatever its envy,
and 2 if the rules contradict one another.

Examples:
  rookcut plan poll.xlsx --groups 4 --report plan.html
  rookcut plan day.csv --groups 4 --length 45 --break 5 --closed 12:00-13:00 --ics day.ics
  rookcut plan camp.csv --groups 3 --slots 2 --from 09:00 --to 12:00 --together Ada,Cy`;

export function define(command: Command): void {
  command
    .summary("plan a timetable that keeps your rules, and certify it")
    .description(
      "Plan a timetable that keeps your rules, with as little envy as can be found. " +
        "It is shown only once the verifier has accepted it.",
    )
    .argument("<file...>", "spreadsheets, or a JSON instance; - is standard input")
    .optionsGroup("Groups:")
    .option(
      "--groups <q>",
      "how many (default: the file's, or one for each person)",
      wholeNumber(1),
    );
  addRuleFlags(command, "groups").optionsGroup("Time:");
  addRuleFlags(command, "time")
    .option("--no-fill", "allow gaps")
    .optionsGroup("Search:")
    .addOption(
      new Option(
        "--prefer <aim>",
        "after envy: even slots (the default), or the total share",
      ).choices(["even", "welfare"]),
    )
    .option("--prove", "also prove that no plan has less envy, or how much less it could have")
    .option("--effort <n>", "search n times as long (default: 1)", positiveNumber)
    .option("--seed <n>", "the same seed gives the same plan (default: 1)", wholeNumber(0))
    .option("--time-limit <seconds>", "stop after this long, with the best plan so far", seconds)
    .optionsGroup("Output:")
    .option("-o, --output <file>", "save the plan, which rookcut verify checks")
    .option("--json", "print the plan as JSON instead of the timetable");
  addInputOptions(addOutputOptions(command)).addHelpText("after", EPILOGUE).action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const limit = new TimeLimit(flags.timeLimit);
  const groups = flags.groups ?? flags.sizes?.length;
  const certificate = await fromInstance(paths, flags, { limit, groups }, (instance, host) =>
    plan(instance, { ...optionsFor(instance, flags), ...host }),
  );
  const verdict = accepted(certificate);
  const forPeople = flags.report !== undefined || !(flags.json || flags.output === "-");
  const loosened = forPeople ? await advice(certificate, limit) : undefined;
  await deliver({ certificate, verdict, loosened, prefer: flags.prefer }, flags);
}

function optionsFor(instance: Instance, flags: Flags): PlanOptions {
  const lists = (flag: "together" | "apart") =>
    blamingInstanceFirst(instance, () => {
      const names = new Set(instance.agents.map(({ name }) => name));
      return flags[flag]?.map((text) => splitNames(text, names, flag));
    });
  return { ...flags, together: lists("together"), apart: lists("apart"), onProgress, onNotice };
}

async function advice(certificate: Plan, limit: TimeLimit) {
  if (certificate.epsilon === "0" || certificate.search?.stopped) return undefined;
  const found = await advise(certificate, { timeLimit: limit.secondsLeft, onProgress });
  if (found.status !== "found") return found.status === "none" ? null : undefined;
  return { rule: found.rule, verdict: accepted(found.plan) as PlanVerdict };
}
