import type { Instance, Plan, PlanRules } from "@rookcut/common";
import {
  checkWhole,
  type ExactNumber,
  InputError,
  quote,
  Rational,
  timeFormat,
  withinLimit,
} from "@rookcut/common";
import { type Reading, readInstance, withGroups } from "../../core/cake/read-instance.ts";
import { LIMITS } from "../../core/limits.ts";
import { readChoice, readSeed, readSizes } from "../../core/options.ts";
import { Budget, type Controls, type Host } from "../../core/run/budget.ts";
import type { Problem } from "../model/problem.ts";
import { type Interval, Timeline, type TimeRules } from "../slots/timeline.ts";
import { contradiction } from "./contradiction.ts";
import { type AskedRules, withDefaults } from "./defaults.ts";
import { blocksOf, readLists } from "./ties.ts";
import {
  daily,
  hourOrClockTime,
  merged,
  readClosed,
  readDuration,
  type Span,
  stretchesBetween,
} from "./times.ts";

/** A length is in the instance's units. With clock times it is minutes, or the like of `"1h30"`. */
export interface PlanOptions extends Controls {
  /** Overrides the instance's number of groups. */
  groups?: number;
  /** The size of each group; by default sizes differ by at most one. */
  sizes?: readonly number[] | null;
  /** By default, and at most, the greater of groups and layers. */
  slots?: number;
  /** By default a half, and one and a half, of the equal length. Null is no bound. */
  minSlot?: ExactNumber | null;
  maxSlot?: ExactNumber | null;
  /** Sets both `minSlot` and `maxSlot`. */
  length?: ExactNumber;
  /** Slots start and end on its multiples. By default 5 with clock times. Null or 0 is none. */
  step?: ExactNumber | null;
  /** The least time between two slots. */
  break?: ExactNumber;
  /** Whether slots and breaks must cover all open time. By default they do, if they can. */
  fill?: boolean;
  /** Time to leave out: `[from, to]`, or with clock times `"12:00-13:00"` for every day. */
  closed?: readonly (string | readonly [from: ExactNumber, to: ExactNumber])[];
  /** Plans the instance's own `closed` time too. */
  allTime?: boolean;
  /** The hours to plan, on every day. They give clock times to a table that has no times. */
  from?: ExactNumber;
  to?: ExactNumber;
  /** Lists of names. Those of one list share a group, or no two of them do. */
  together?: readonly (readonly string[])[];
  apart?: readonly (readonly string[])[];
  /** What comes first after envy: even slots (the default), or the sum of the shares. */
  prefer?: "even" | "welfare";
  /** Multiplies the length of the search. By default 1. */
  effort?: number;
  seed?: number;
  /** Told, in a sentence, when the plan will not be what the options may lead one to expect. */
  onNote?: (note: string) => void;
}

export interface Request {
  readonly instance: Plan["instance"];
  readonly rules: PlanRules;
  readonly problem: Problem;
}

/** The most shares that the search holds: agents × layers × slots. */
const MAX_SHARES = 30_000_000;
const MAX_EFFORT = 1_000_000;

/** Checks the input, and settles every rule. */
export function readRequest(input: Instance, options: PlanOptions & Host): Request {
  const budget = new Budget(options);
  return requestFor(readInstance(input, { inPlace: options.inPlace, budget }), options, budget);
}

export function requestFor(
  { written, cake: given }: Reading,
  options: PlanOptions,
  budget: Budget,
): Request {
  const timeless = !written.clock && `${written.time}` === "0,1";
  const hours = timeless ? readHours(options) : undefined;
  const cake = hours ? { ...given, time: hours } : given;
  const placed = hours && { time: hours.map(String), clock: { firstDay: null } };
  const counted = Array.isArray(options.sizes) ? options.sizes.length : undefined;
  const { agents, ...head } = withGroups(written, options.groups ?? counted);
  const instance = { ...head, ...placed, agents };
  const { groups, layers, clock } = instance;
  const names = agents.map(({ name }) => name);
  const blank = agents.findIndex(({ values }) => !values);
  if (blank >= 0) throw new InputError(`agents[${blank}].values: ${quote(names[blank])} has none`);
  withinLimit("layers", layers.length, "layers", LIMITS.groups);

  const span = { start: cake.time[0], end: cake.time[cake.time.length - 1], clock };
  const closed = readAllClosed(
    instance,
    hours ? { ...options, from: undefined, to: undefined } : options,
    span,
  );
  const slots = Math.max(groups, layers.length);
  const time = settleTime(
    readTimeRules(options, span, closed, slots),
    slots,
    timeless,
    span,
    options,
  );
  withinLimit(
    "plan",
    names.length * layers.length * time.slots,
    "agents × layers × slots",
    MAX_SHARES,
  );

  if (timeless && groups > 1 && options.slots === undefined && time.slots === slots) {
    options.onNote?.(
      "every group has every activity, and the table has no times, so all groups are alike to everyone. With fewer slots, groups get the activities that they like best.",
    );
  }

  const sizes = readSizes(options.sizes ?? undefined, groups, names.length);
  const together = readLists(options.together, "together", names);
  const apart = readLists(options.apart, "apart", names);
  const named = (lists: number[][]) => lists.map((own) => own.map((i) => names[i]));
  return {
    instance,
    rules: {
      slots: time.slots,
      minSlot: time.minSlot?.toString() ?? null,
      maxSlot: time.maxSlot?.toString() ?? null,
      step: time.step?.toString() ?? null,
      break: `${time.break}`,
      fill: time.fill,
      closed: closed.map(([from, to]) => [`${from}`, `${to}`]),
      sizes: sizes ?? null,
      together: named(together),
      apart: named(apart),
    },
    problem: {
      cake,
      groups,
      sizes,
      budget,
      seed: readSeed(options.seed),
      timeline: new Timeline(time),
      ties: { blocks: blocksOf(together, names.length), apart },
      prefer: readChoice(options.prefer, "prefer", ["even", "welfare"]) ?? "even",
      effort: readEffort(options.effort),
      fixedRota: false,
    },
  };
}

function readEffort(effort: unknown = 1): number {
  if (typeof effort === "number" && effort > 0 && effort <= MAX_EFFORT) return effort;
  throw new InputError(
    `effort: expected a positive number up to ${MAX_EFFORT}, but found ${quote(effort)}`,
  );
}

/** The clock times that a table with no times is to be planned between. */
function readHours({ from, to }: PlanOptions): Rational[] | undefined {
  if (from === undefined && to === undefined) return undefined;
  if (from === undefined || to === undefined) {
    throw new InputError("from, to: the table has no times, so it needs both or neither");
  }
  const [start, end] = [readClockTime(from, "from"), readClockTime(to, "to")];
  if (start.equals(end)) throw new InputError(`from, to: both are ${quote(from)}`);
  return [start, end.compare(start) > 0 ? end : end.plus(Rational.of(1440))];
}

function readClockTime(value: ExactNumber, place: string): Rational {
  const time = hourOrClockTime(value);
  if (time) return time;
  throw new InputError(`${place}: expected a time such as 09:30, but found ${quote(value)}`);
}

function readAllClosed(instance: Plan["instance"], options: PlanOptions, span: Span): Interval[] {
  const { closed = [], from, to, onNote } = options;
  if (!Array.isArray(closed))
    throw new InputError(`closed: expected a list, but found ${quote(closed)}`);
  const own = readChoice(options.allTime, "allTime", [true, false]) ? [] : (instance.closed ?? []);
  const intervals = own.flatMap((entry) => readClosed(entry, span));
  for (const entry of closed) {
    const within = merged(readClosed(entry, span, onNote), span);
    if (within.length === 0)
      onNote?.(`closed: ${quote(`${entry}`)} is outside the instance's time`);
    for (const each of within) intervals.push(each);
  }
  if (from === undefined && to === undefined) return merged(intervals, span);
  const window: Interval[] = span.clock
    ? daily(span, readClockTime(from ?? "0:00", "from"), readClockTime(to ?? "24:00", "to"))
    : [
        [
          Rational.parse(from ?? `${span.start}`, "from"),
          Rational.parse(to ?? `${span.end}`, "to"),
        ],
      ];
  const inOrder = window.filter(([start, end]) => start.compare(end) < 0);
  return merged([...intervals, ...stretchesBetween(merged(inOrder, span), span)], span);
}

function readTimeRules(
  options: PlanOptions,
  span: Span,
  closed: Interval[],
  most: number,
): AskedRules {
  const { slots } = options;
  const read = (place: "minSlot" | "maxSlot" | "length" | "step" | "break") => {
    const value = options[place];
    const zero = place === "maxSlot" || place === "length" ? "positive" : "or zero";
    return value == null ? value : readDuration(value, place, span.clock, zero);
  };
  if (slots !== undefined) checkWhole("slots", slots);
  if (slots !== undefined && slots > most) {
    throw new InputError(
      `slots: ${slots} are asked for, and after ${most} every group has had every layer`,
    );
  }
  const [minSlot, maxSlot, fixed, step] = [
    read("minSlot"),
    read("maxSlot"),
    read("length"),
    read("step"),
  ];
  for (const [rule, bound, side] of [
    ["minSlot", minSlot, 1],
    ["maxSlot", maxSlot, -1],
  ] as const) {
    if (fixed && bound?.compare(fixed) === side) {
      throw new InputError(
        `length, ${rule}: no slot is ${fixed} long and at ${side > 0 ? "least" : "most"} ${bound}`,
      );
    }
  }
  const stretches = stretchesBetween(closed, span);
  if (stretches.length === 0) {
    const given = (["closed", "from", "to"] as const).filter((rule) => options[rule] !== undefined);
    const [start, end] = [span.start, span.end].map(timeFormat(span.clock));
    throw new InputError(
      `${given.join(", ") || "instance.closed"}: none of the time from ${start} to ${end} is left open`,
    );
  }
  return {
    slots,
    minSlot: fixed ?? minSlot,
    maxSlot: fixed ?? maxSlot,
    step: step?.sign === 0 ? null : step,
    break: read("break") ?? Rational.ZERO,
    fill: readChoice(options.fill, "fill", [true, false]),
    stretches,
  };
}

function settleTime(
  asked: AskedRules,
  slots: number,
  equal: boolean,
  { clock }: Span,
  options: PlanOptions,
): TimeRules {
  const steps = clock ? [Rational.of(5), Rational.ONE, null] : [null];
  const rules = withDefaults(asked, { slots, steps, equal });
  const explain = (count: number) => {
    const { minSlot = null, maxSlot = null, step = null, fill = false } = asked;
    return contradiction(
      { ...asked, minSlot, maxSlot, step, fill, slots: count },
      clock !== undefined,
    );
  };
  if (rules && rules.slots < slots && asked.slots === undefined) {
    options.onNote?.(`${explain(slots).sentence}. So the plan has ${rules.slots}.`);
  }
  if (rules) return rules;
  const { rules: named, sentence } = explain(asked.slots ?? (asked.fill ? slots : 1));
  const places = named.map((rule) =>
    options.length !== undefined && rule.endsWith("Slot") ? "length" : rule,
  );
  const all = new Set([...(asked.slots === undefined ? [] : ["slots"]), ...places]);
  throw new InputError(`${[...all].join(", ")}: ${sentence}`);
}
