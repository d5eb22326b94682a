// From an instance and options to a checked problem, with every default filled in.
import {
  type Instance,
  MINUTES_A_DAY,
  option,
  type Plan,
  quote,
  type Rational,
  refuse,
  tell,
  withinLimit,
} from "@rookcut/common";
import { type Reading, readInstance, withGroups } from "../core/cake/read-instance.ts";
import { LIMITS } from "../core/limits.ts";
import { readChoice, readSeed } from "../core/options.ts";
import { Budget, type Host } from "../core/run/budget.ts";
import { AIMS } from "./model/aims.ts";
import { problemOf } from "./model/build.ts";
import type { Problem } from "./model/problem.ts";
import { noRules } from "./model/rules.ts";
import type { PlanOptions } from "./options.ts";
import { readRules } from "./rules/index.ts";
import type { Context } from "./rules/rule.ts";
import { readTimeOfDay } from "./rules/spans.ts";
import { chooseTimeRules } from "./slots/defaults.ts";

export interface Request {
  readonly context: Context;
  readonly problem: Problem;
}

/** The most shares that the search holds: agents × layers × slots. */
const MAX_SHARES = 30_000_000;
const MAX_EFFORT = 1_000_000;

export function readRequest(input: Instance, options: PlanOptions & Host): Request {
  const budget = new Budget(options);
  return requestFor(readInstance(input, { inPlace: options.inPlace, budget }), options, budget);
}

export function requestFor(reading: Reading, options: PlanOptions & Host, budget: Budget): Request {
  // A table with no times is given some by `from` and `to`, which then close nothing.
  const timeless = !reading.written.clock && `${reading.written.time}` === "0,1";
  const hours = timeless ? readHours(options) : undefined;
  const cake = hours ? { ...reading.cake, time: hours } : reading.cake;
  const context = contextOf(instanceOf(reading, options, hours), cake.time);
  const asked = readRules(
    hours ? { ...options, from: undefined, to: undefined } : options,
    context,
  );

  const { groups, layers, agents } = context.instance;
  const slots = Math.max(groups, layers.length);
  if (asked.slots !== undefined && asked.slots > slots) {
    const cause = `${asked.slots} are asked for, and after ${slots} every group has had every layer`;
    refuse(option("slots"), cause);
  }
  const time = chooseTimeRules(asked, { slots, equal: timeless }, context, options);
  const shares = agents.length * layers.length * time.slots;
  withinLimit("plan", shares, "agents × layers × slots", MAX_SHARES);
  if (timeless && groups > 1 && asked.slots === undefined && time.slots === slots) {
    const cause =
      "every group has every activity, and the table has no times, so all groups are alike to everyone. With fewer slots, groups get the activities that they like best.";
    tell(options, { cause });
  }

  const problem = problemOf({
    cake,
    groups,
    budget,
    threads: options.threads,
    rules: { ...noRules(layers.length), ...asked, ...time },
    seed: readSeed(options.seed),
    aim:
      readChoice(options.prefer, option("prefer"), Object.keys(AIMS) as (keyof typeof AIMS)[]) ??
      "even",
    effort: readEffort(options.effort),
  });
  return { context, problem };
}

/** The instance as the plan's file holds it. */
function instanceOf({ written }: Reading, options: PlanOptions, hours: Rational[] | undefined) {
  const sizesGiven = Array.isArray(options.sizes) ? options.sizes.length : undefined;
  const { agents, ...head } = withGroups(written, options.groups ?? sizesGiven);
  const blank = agents.findIndex(({ values }) => !values);
  if (blank >= 0) refuse(`agents[${blank}].values`, `${quote(agents[blank].name)} has none`);
  withinLimit("layers", head.layers.length, "layers", LIMITS.groups);
  const placed = hours && { time: hours.map(String), clock: { firstDay: null } };
  return { ...head, ...placed, agents };
}

function contextOf(instance: Plan["instance"], time: readonly Rational[]): Context {
  const names = instance.agents.map(({ name }) => name);
  return {
    instance,
    span: [time[0], time[time.length - 1]],
    names,
    agentIndex: new Map(names.map((name, i) => [name, i])),
  };
}

/** The clock times that a table with no times is to be planned between. */
function readHours({ from, to }: PlanOptions): Rational[] | undefined {
  if (from === undefined && to === undefined) return undefined;
  if (from === undefined || to === undefined) {
    refuse(option("from", "to"), "the table has no times, so it needs both or neither");
  }
  const [start, end] = [readTimeOfDay(from, "from"), readTimeOfDay(to, "to")];
  if (start.equals(end)) refuse(option("from", "to"), `both are ${quote(from)}`);
  return [start, end.compare(start) > 0 ? end : end.plus(MINUTES_A_DAY)];
}

function readEffort(effort: unknown = 1): number {
  if (typeof effort === "number" && effort > 0 && effort <= MAX_EFFORT) return effort;
  const expected = `a positive number up to ${MAX_EFFORT}`;
  refuse(option("effort"), `expected ${expected}, but found ${quote(effort)}`);
}
