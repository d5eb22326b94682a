// What every rule of a plan provides. ./index.ts lists them all.
import type { Instance, Interval, Plan, Plan2Rules, PlanRules, Rational } from "@rookcut/common";
import type { Rules } from "../model/rules.ts";
import type { AnyPlanOptions } from "../options.ts";

/** The instance that the rules are about. */
export interface Context {
  readonly instance: Plan["instance"];
  /** The boundaries of its cells, and the first and the last of them. */
  readonly time: readonly Rational[];
  readonly span: Interval;
  readonly names: readonly string[];
  /** Each agent's index, by her name. */
  readonly agentIndex: ReadonlyMap<string, number>;
  readonly groupNames: string[] | undefined;
}

/** An option that sets a rule. The command makes a flag of it, and the page a field. */
export interface Field {
  readonly topic: "groups" | "time" | "activities" | "people";
  /**
   * What it holds: a whole number, a list of them, a length, a length or null, a time of day,
   * true or false, a list of spans of time, a list of lists of names, the least and the most of a
   * count, or what the rule of that name takes.
   */
  readonly kind:
    | "count"
    | "counts"
    | "length"
    | "bound"
    | "time"
    | "switch"
    | "spans"
    | "names"
    | "range"
    | "activities"
    | "cannot"
    | "pins";
  /** For the page. */
  readonly label: string;
  /** For the command's help. */
  readonly help: string;
}

/** A change of one rule that may let all envy go. */
export interface Loosening {
  /** `length` stands for both bounds of a fixed length. */
  readonly rule:
    | "step"
    | "length"
    | "minSlot"
    | "maxSlot"
    | "sizes"
    | "together"
    | "apart"
    | "break"
    | "fill";
  readonly change: Partial<PlanRules>;
  /** How much it disturbs a timetable, from 1 to 10. The least disturbing is tried first. */
  readonly disturbance: number;
}

/** What an old plan's rules are carried over to. */
export interface Change {
  readonly instance: Instance<string>;
  readonly options: AnyPlanOptions;
  /** Each agent's group in the old plan, or undefined for a newcomer. */
  readonly groupOf: readonly (number | undefined)[];
}

export interface Rule<Key extends keyof Plan2Rules> {
  readonly fields: Partial<Record<keyof AnyPlanOptions, Field>>;
  /** Checks the options. Undefined asks for a default that depends on the other rules. */
  read(options: AnyPlanOptions, context: Context): Rules[Key] | undefined;
  /** As a plan's file holds it. */
  write(rule: Rules[Key], context: Context): Plan2Rules[Key];
  /** What of an old plan's rule still applies to a changed instance. By default all of it does. */
  carryOver?(old: NonNullable<Plan2Rules[Key]>, change: Change): Plan2Rules[Key] | undefined;
  loosen?(plan: Plan): Iterable<Loosening>;
  /** After a loosening: as much of the old rule as the new plan still keeps. */
  tighten?(old: Plan2Rules[Key], plan: Plan): Plan2Rules[Key];
}
