// The flags of `plan` that set rules, made from the planner's own list.
import { flagOf } from "@rookcut/common";
import { type Field, PLAN_FIELDS } from "@rookcut/solvers";
import { type Command, Option } from "commander";
import { repeated, wholeNumber, wholeNumbers } from "../arguments.ts";

interface Syntax {
  /** As the help shows it. A switch has none. */
  readonly argument?: string;
  readonly parse?: (text: string, earlier?: string[]) => unknown;
}

const SYNTAX: Record<Field["kind"], Syntax> = {
  count: { argument: "n", parse: wholeNumber(1) },
  counts: { argument: "list", parse: wholeNumbers(1) },
  length: { argument: "length" },
  bound: { argument: "length" },
  time: { argument: "time" },
  switch: {},
  spans: { argument: "span", parse: repeated },
  names: { argument: "names", parse: repeated },
  range: { argument: "n[-m]" },
  activities: { argument: "file" },
  cannot: { argument: "name=what", parse: repeated },
  pins: { argument: "name=what", parse: repeated },
};

/** Adds the flags of one topic. */
export function addRuleFlags(command: Command, topic: Field["topic"]): Command {
  for (const [name, { kind, help, topic: own }] of Object.entries(PLAN_FIELDS)) {
    if (own !== topic) continue;
    const { argument, parse } = SYNTAX[kind];
    const option = new Option(`${flagOf(name)}${argument ? ` <${argument}>` : ""}`, help);
    command.addOption(
      parse
        ? option.argParser<unknown>((text, earlier) => parse(text, earlier as string[]))
        : option,
    );
  }
  return command;
}
