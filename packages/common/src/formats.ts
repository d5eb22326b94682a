// The files that rookcut reads and writes, as types.
import type { ExactNumber } from "./rational.ts";

/** A problem as users write it; docs/specification.md is the specification. */
export interface Instance<N = ExactNumber> {
  format?: string;
  /** Defaults to one group for each agent. */
  groups?: number;
  layers: readonly string[];
  /** The increasing boundaries of the time cells. */
  time: readonly N[];
  /** `values[layer][cell]` is her total for the cell. The birthday agent needs none. */
  agents: readonly { name: string; values?: readonly (readonly N[])[] }[];
  /** Present when `time` counts minutes from midnight of the first day. */
  clock?: Clock;
  /** Time within the span that is not on offer, such as the nights of a poll. `plan` leaves it out. */
  closed?: readonly (readonly [from: N, to: N])[];
}

export interface Clock {
  /** A date (`2026-03-28`), a weekday (`Monday`), or null where only times of day were given. */
  firstDay: string | null;
}

export interface Claim {
  fairness: "envy-free" | "proportional";
  epsilon: string;
  contiguous: boolean;
  birthday: string | null;
  sizes: number[] | null;
  equalLength: boolean;
}

/** `division[group][layer]` is a list of intervals. */
export type Division<N = string> = [from: N, to: N][][][];

/** The searches that `solve` offers. */
export const METHODS = ["pivot", "walk", "scan", "two-knives", "anneal"] as const;

export type Method = (typeof METHODS)[number];

/** How a division was found. The verifier neither needs nor checks this. */
export interface SearchRecord {
  method: Method;
  /** One sentence: what promises that this search succeeds, or that nothing does. */
  guarantee: string;
  seed: number;
  pivots?: number;
  queries?: number;
}

export interface Certificate {
  format: "rookcut-certificate/1";
  instance: Instance<string> & { groups: number };
  claim: Claim;
  division: Division;
  assignment: number[] | null;
  birthdayAssignments: number[][] | null;
  witness: object | null;
  search?: SearchRecord;
}

/** The hard rules of a plan. Lengths are in the instance's units, and null is no rule. */
export interface PlanRules {
  slots: number;
  minSlot: string | null;
  maxSlot: string | null;
  step: string | null;
  break: string;
  fill: boolean;
  closed: [from: string, to: string][];
  sizes: number[] | null;
  together: string[][];
  apart: string[][];
}

export interface Plan {
  format: "rookcut-plan/1";
  instance: Certificate["instance"];
  rules: PlanRules;
  slots: [from: string, to: string][];
  /** `rota[group][slot]` is a layer, or null where the group is free. */
  rota: (number | null)[][];
  assignment: number[];
  /** The worst agent's envy, as a share of her scale. */
  epsilon: string;
  /** A proof that no plan under these rules has less envy than its `epsilon`. */
  lowerBound: { epsilon: string; proof: unknown } | null;
  /** Not checked by the verifier. `stopped` says that a time limit cut the search short. */
  search?: { method: string; seed: number; effort: number; prefer?: Aim; stopped?: true };
}

/** What a plan is chosen by: least envy and then even slots or total share, or people's wishes. */
export type Aim = "even" | "welfare" | "wishes";

/** The limits of one activity. Each may be missing or null. */
export interface ActivityRules<Time = [from: string, to: string]> {
  /** The most people in one slot. With none, it takes one group at a time. */
  max?: number | null;
  /** The least people in a slot in which it runs. */
  min?: number | null;
  /** Its opening hours. */
  open?: Time[] | null;
  /** The most slots in which it runs. */
  runs?: number | null;
  /** Whether it must run in every slot within its hours. */
  required?: boolean | null;
}

/** The agent has no meeting of this layer at this time. A missing layer or time is any. */
export interface Cannot<Time = [from: string, to: string]> {
  agent: string;
  layer?: string | null;
  time?: Time | null;
}

/** The agent has this layer, in this slot if one is named, or is in this group. Both count from 0. */
export interface Pin {
  agent: string;
  layer?: string | null;
  slot?: number | null;
  group?: number | null;
}

/** The rules of `rookcut-plan/2`. */
export interface Plan2Rules extends PlanRules {
  /** By the name of the layer. */
  activities: Record<string, ActivityRules>;
  /** The least and the most meetings of a group. If null, each slot has min(q, m) meetings. */
  meetings: [least: number, most: number] | null;
  /** How often a group may have one layer. */
  repeats: number;
  cannot: Cannot[];
  pins: Pin[];
}

/** A plan that needs a rule which `rookcut-plan/1` lacks. */
export interface Plan2 extends Omit<Plan, "format" | "rules"> {
  format: "rookcut-plan/2";
  rules: Plan2Rules;
  groupNames?: string[];
  /** Proved bounds on the aims of `wishes`, where each person is a group. */
  aimBounds?: { unwanted?: AimBound; leastShare?: AimBound; totalShare?: AimBound };
}

/** A bound with its proof: prices such as `place 0 3 250`, in multiples of one over `denominator`. */
export interface AimBound {
  bound: string;
  denominator: string;
  prices: string[];
}

export type AnyPlan = Plan | Plan2;
