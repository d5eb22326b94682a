// What every rule of a plan provides. ./index.ts lists them all.
import type { Interval, Plan, PlanRules } from "@rookcut/common";
import type { Rules } from "../model/rules.ts";
import type { PlanOptions } from "../options.ts";

/** The instance that the rules are about. */
export interface Context {
  readonly instance: Plan["instance"];
  readonly span: Interval;
  readonly names: readonly string[];
  /** Each agent's index, by her name. */
  readonly agentIndex: ReadonlyMap<string, number>;
}

/** An option that sets a rule. The command makes a flag of it, and the page a field. */
export interface Field {
  readonly topic: "groups" | "time";
  /**
   * What it holds: a whole number, a list of them, a length, a length or null, a time of day,
   * true or false, a list of spans of time, or a list of lists of names.
   */
  readonly kind: "count" | "counts" | "length" | "bound" | "time" | "switch" | "spans" | "names";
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

export interface Rule<Key extends keyof PlanRules> {
  readonly fields: Partial<Record<keyof PlanOptions, Field>>;
  /** Checks the options. Undefined asks for a default that depends on the other rules. */
  read(options: PlanOptions, context: Context): Rules[Key] | undefined;
  /** As a plan's file holds it. */
  write(rule: Rules[Key], context: Context): PlanRules[Key];
  loosen?(plan: Plan): Iterable<Loosening>;
  /** After a loosening: as much of the old rule as the new plan still keeps. */
  tighten?(old: PlanRules[Key], plan: Plan): PlanRules[Key];
}
