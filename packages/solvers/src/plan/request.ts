// From an instance and options to a checked problem, with every default filled in.
import {
  type Aim,
  type Instance,
  MINUTES_A_DAY,
  option,
  quote,
  type Rational,
  refuse,
  withinLimit,
} from "@rookcut/common";
import { type Reading, readInstance, withGroups } from "../core/cake/read-instance.ts";
import { LIMITS } from "../core/limits.ts";
import { readChoice, readSeed } from "../core/options.ts";
import { Budget, type Host } from "../core/run/budget.ts";
import { defaultMeetings, defaultRepeats } from "./defaults/meetings.ts";
import { tellOfSlots } from "./defaults/notes.ts";
import { MAX_SLOTS, rulesForSlots, slotDefaults } from "./defaults/slots.ts";
import { chooseTimeRules } from "./defaults/time.ts";
import { keptRows, type OldPlan, readOldPlan, withOldRules } from "./keep.ts";
import { AIMS } from "./model/aims.ts";
import { problemOf, startingSlots } from "./model/build.ts";
import type { Problem } from "./model/problem.ts";
import { areLatin, groupPins, layerPins, type Rules } from "./model/rules.ts";
import type { AnyPlanOptions } from "./options.ts";
import { MAX_MEETINGS } from "./program/problem.ts";
import { type AskedRules, readRules } from "./rules/index.ts";
import type { Context } from "./rules/rule.ts";
import { readTimeOfDay } from "./rules/spans.ts";

export interface Request {
  /** As given, with the rules of a plan that is kept. */
  readonly options: AnyPlanOptions;
  readonly context: Context;
  /** Its aim is the one that was asked for, if any. */
  readonly problem: Problem;
  /** The values of `meetings` to try in turn. The problem has the first. */
  readonly meetings: readonly Rules["meetings"][];
  readonly old: OldPlan | undefined;
}

/** The most shares that the search holds: agents × layers × slots. */
const MAX_SHARES = 30_000_000;
/** The most people who can each have a timetable of their own. */
const MAX_PERSONAL = 10_000;
const MAX_EFFORT = 1_000_000;

export function readRequest(input: Instance, options: AnyPlanOptions & Host): Request {
  const budget = new Budget(options);
  return requestFor(readInstance(input, { inPlace: options.inPlace, budget }), options, budget);
}

export function requestFor(
  reading: Reading,
  given: AnyPlanOptions & Host,
  budget: Budget,
): Request {
  const { written } = reading;
  const timeless = !written.clock && `${written.time}` === "0,1";
  const old = given.keep === undefined ? undefined : readOldPlan(given.keep, written);
  const options =
    given.keep && old
      ? withOldRules(
          given.keep,
          { instance: written, options: given, groupOf: old.groupOf },
          timeless,
        )
      : given;

  // A table with no times is given some by `from` and `to`, which then close nothing.
  const hours = timeless ? readHours(options) : undefined;
  const cake = hours ? { ...reading.cake, time: hours } : reading.cake;
  const context = contextOf(reading, options, hours);
  const asked = readRules(
    hours ? { ...options, from: undefined, to: undefined } : options,
    context,
  );
  const isPlain = areLatin(asked);
  // Only under the further rules may there be more groups than annealing can take.
  if (isPlain) withGroups(written, context.instance.groups);

  const { time, fixedSlots } = chooseSlots(asked, context, options, { timeless, old });
  checkSlotCount(time.slots, asked, context, isPlain && !old);
  const rules = {
    ...asked,
    ...time,
    repeats: asked.repeats ?? defaultRepeats(asked, time.slots),
    meetings: asked.meetings ?? null,
  };
  const problem = problemOf({
    cake,
    groups: context.instance.groups,
    budget,
    threads: given.threads,
    rules,
    fixedSlots,
    kept: old && keptRows(old, time.slots),
    keptGroups:
      groupPins(asked.pins).length > 0 && context.instance.groups < context.names.length
        ? old?.groupOf
        : undefined,
    seed: readSeed(options.seed),
    aim: readChoice(options.prefer, option("prefer"), Object.keys(AIMS) as Aim[]),
    effort: readEffort(options.effort),
  });
  const meetings =
    asked.meetings === undefined
      ? defaultMeetings(rules, startingSlots(problem), context)
      : [asked.meetings];
  if (asked.slots === undefined) tellOfSlots(problem, context, options, timeless);
  return {
    options,
    context,
    problem: { ...problem, rules: { ...rules, meetings: meetings[0] } },
    meetings,
    old,
  };
}

/** The old plan's slots or the table's periods are taken as they are, if the rules allow them. */
function chooseSlots(
  asked: AskedRules,
  context: Context,
  options: AnyPlanOptions,
  { timeless, old }: { timeless: boolean; old: OldPlan | undefined },
) {
  const defaults = slotDefaults(asked, context, timeless);
  for (const fixedSlots of [old?.slots, defaults.periods]) {
    const time = fixedSlots && rulesForSlots(fixedSlots, asked, context);
    if (time) return { time, fixedSlots };
  }
  if (asked.slots !== undefined) withinLimit(option("slots"), asked.slots, "slots", MAX_SLOTS);
  return { time: chooseTimeRules(asked, defaults, context, options), fixedSlots: undefined };
}

function checkSlotCount(
  slots: number,
  asked: AskedRules,
  context: Context,
  isPlain: boolean,
): void {
  const { groups, layers, agents } = context.instance;
  const most = Math.max(groups, layers.length);
  if (isPlain && slots > most) {
    const remedy = {
      option: "meetings",
      value: layers.length,
      advice: `for free periods, add --meetings ${layers.length}`,
    };
    refuse(
      option("slots"),
      `${slots} are asked for, and after ${most} every group has had every activity`,
      remedy,
    );
  }
  const limit = isPlain ? MAX_SHARES : MAX_MEETINGS;
  withinLimit("plan", agents.length * layers.length * slots, "agents × layers × slots", limit);
  for (const { agent, slot } of layerPins(asked.pins)) {
    if (slot === null || slot < slots) continue;
    refuse(
      option("pins", "slots"),
      `${quote(context.names[agent])} is pinned in slot ${slot + 1}, and the last is slot ${slots}`,
    );
  }
}

/** The instance as the plan's file holds it, with its names. */
function contextOf(
  { written, cake }: Reading,
  options: AnyPlanOptions,
  hours: Rational[] | undefined,
): Context {
  const counted = [options.sizes, options.groupNames].find(Array.isArray)?.length;
  const groups = options.groups ?? counted ?? written.groups ?? written.agents.length;
  const isOneEach = groups === written.agents.length;
  if (isOneEach)
    withinLimit(option("groups"), groups, "timetables, one for each person", MAX_PERSONAL);
  const { agents, ...head } = withGroups(written, isOneEach ? 1 : groups);
  const blank = agents.findIndex(({ values }) => !values);
  if (blank >= 0) refuse(`agents[${blank}].values`, `${quote(agents[blank].name)} has none`);
  withinLimit("layers", head.layers.length, "layers", LIMITS.groups);

  const time = hours ?? cake.time;
  const placed = hours && { time: hours.map(String), clock: { firstDay: null } };
  const names = agents.map(({ name }) => name);
  return {
    instance: { ...head, groups, ...placed, agents },
    time,
    span: [time[0], time[time.length - 1]],
    names,
    agentIndex: new Map(names.map((name, i) => [name, i])),
    groupNames: readGroupNames(options.groupNames, groups),
  };
}

function readGroupNames(names: AnyPlanOptions["groupNames"], groups: number): string[] | undefined {
  if (names === undefined || names === null) return undefined;
  const areNames =
    Array.isArray(names) && names.every((name) => typeof name === "string" && name !== "");
  if (areNames && names.length === groups && new Set(names).size === groups) return [...names];
  refuse(option("groupNames"), `expected ${groups} different names, one for each group`);
}

/** The clock times that a table with no times is to be planned between. */
function readHours({ from, to }: AnyPlanOptions): Rational[] | undefined {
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
