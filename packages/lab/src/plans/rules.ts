import type { ExactNumber, PlanRules } from "@rookcut/common";
import type { BareInstance, Instance } from "../instances/instance.ts";

/**
 * The rules of a plan. Those that the lab draws are in integers. Null is no rule. The optional ones
 * are those of `rookcut-plan/2`.
 */
export interface Rules<Time = number, Agent = string> {
  slots: number;
  minSlot: Time | null;
  maxSlot: Time | null;
  step: Time | null;
  break: Time;
  fill: boolean;
  closed: [from: Time, to: Time][];
  sizes: number[] | null;
  together: Agent[][];
  apart: Agent[][];
  /** By the name of the layer. */
  activities?: Record<string, Activity<Time>> | null;
  meetings?: [least: number, most: number] | null;
  repeats?: number | null;
  cannot?: Cannot<Time, Agent>[] | null;
  pins?: Pin<Agent>[] | null;
}

/** The rules of `rookcut-plan/1` alone. They are published as `Rules`, which was released with these keys. */
export type Plan1Rules<Time = number, Agent = string> = Pick<Rules<Time, Agent>, keyof PlanRules>;

export interface Activity<Time> {
  max?: number | null;
  min?: number | null;
  open?: [from: Time, to: Time][] | null;
  runs?: number | null;
  required?: boolean | null;
}

interface Cannot<Time, Name> {
  agent: Name;
  layer?: Name | null;
  time?: [from: Time, to: Time] | null;
}

interface Pin<Name> {
  agent: Name;
  layer?: Name | null;
  slot?: number | null;
  group?: number | null;
}

/** Rules that may be written in any exact numbers. One that is left out does not apply. */
export type GivenRules = Partial<Rules<ExactNumber>>;

export type PlanFormat = "rookcut-plan/1" | "rookcut-plan/2";

/** Every rule, with agents and layers by index. */
export interface IndexedRules<Time = number> extends Pick<Rules<Time, number>, keyof PlanRules> {
  /** One for each layer. */
  activities: Activity<Time>[];
  meetings: [least: number, most: number] | null;
  repeats: number;
  cannot: Cannot<Time, number>[];
  pins: Pin<number>[];
}

/** The rules of one format. Types that take a format have the first by default, as they were released. */
export type RulesOf<Format extends PlanFormat> = Format extends "rookcut-plan/1"
  ? Plan1Rules
  : Rules;

/** What a planner is asked. */
export interface PlanCase<Format extends PlanFormat = "rookcut-plan/1"> {
  instance: Instance;
  rules: RulesOf<Format>;
}

export type AnyPlanCase = PlanCase<"rookcut-plan/2">;

/** A case without its names. */
export interface BarePlanCase extends BareInstance<number[][]> {
  readonly rules: IndexedRules;
}
