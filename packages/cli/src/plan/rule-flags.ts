// The flags of `plan` that set rules, made from the planner's own list.
import { type Field, PLAN_FIELDS } from "@rookcut/solvers";
import { type Command, InvalidArgumentError, Option } from "commander";
import { repeated, wholeNumber, wholeNumbers } from "../arguments.ts";
import { flagFor } from "../terminal.ts";

interface Syntax {
  /** As the help shows it. A switch has none. */
  readonly argument?: string;
  readonly parse?: (text: string, earlier?: string[]) => unknown;
}

const SYNTAX: Record<Field["kind"], Syntax | "a table"> = {
  count: { argument: "n", parse: wholeNumber(1) },
  counts: { argument: "list", parse: wholeNumbers(1) },
  range: { argument: "n-m", parse: range },
  length: { argument: "length" },
  bound: { argument: "length" },
  time: { argument: "time" },
  switch: {},
  spans: { argument: "span", parse: repeated },
  names: { argument: "names", parse: repeated },
  cannot: { argument: "name=what", parse: repeated },
  pins: { argument: "name=what", parse: repeated },
  activities: "a table",
};

/** Adds the flags of one topic. Those that name a table come with the flags for reading it. */
export function addRuleFlags(command: Command, topic: Field["topic"]): Command {
  for (const [name, field] of Object.entries(PLAN_FIELDS)) {
    const syntax = SYNTAX[field.kind];
    if (field.topic !== topic || syntax === "a table") continue;
    const { argument, parse } = syntax;
    const option = new Option(`${flagFor(name)}${argument ? ` <${argument}>` : ""}`, field.help);
    if (parse) option.argParser<unknown>((text, earlier) => parse(text, earlier as string[]));
    command.addOption(option);
  }
  return command;
}

function range(text: string): number[] {
  const [, least, most = least] = /^(\d{1,9})(?: ?[-–] ?(\d{1,9}))?$/.exec(text.trim()) ?? [];
  if (least === undefined) throw new InvalidArgumentError("Expected a number, or two such as 2-3.");
  return [Number(least), Number(most)];
}
