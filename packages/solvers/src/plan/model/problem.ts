import { Rational } from "@rookcut/common";
import type { Schedule } from "../../core/cake/division.ts";
import type { Found, Task } from "../../core/run/task.ts";
import type { Interval, Timeline } from "../slots/timeline.ts";

export type Aim = "even" | "welfare";

/** Who must, and who must not, share a group. */
export interface Ties {
  /** Disjoint lists of agents who stay together. */
  readonly blocks: readonly (readonly number[])[];
  readonly apart: readonly (readonly number[])[];
}

export const NO_TIES: Ties = { blocks: [], apart: [] };

/** What the search for a plan is asked, already checked. */
export interface Problem extends Task {
  readonly timeline: Timeline;
  readonly ties: Ties;
  /** What comes after envy. With none, the search ends at its first envy-free plan. */
  readonly prefer: Aim | undefined;
  /** Multiplies the number of moves. */
  readonly effort: number;
  /** Whether only the rotas of the given starts may be used. */
  readonly fixedRota: boolean;
  /** Leaves out the paper's divisions as starts, which cost as much at any effort. */
  readonly annealOnly?: boolean;
}

/** A schedule, with groups that keep the sizes and the ties. */
export interface Draft extends Schedule {
  /** One assignment, or with a birthday agent one for each of her picks. */
  readonly cases: readonly (readonly number[])[];
}

/** A draft with its exact envy. */
export interface Candidate extends Draft, Found {
  /** The longest slot less the shortest. */
  readonly spread: Rational;
  /** The sum of the agents' shares. */
  readonly welfare: number;
}

/** Differences in welfare this small are rounding errors. */
export const NEGLIGIBLE = 1e-11;

export function isBetter(a: Candidate, b: Candidate, prefer: Aim | undefined): boolean {
  const evenness = a.spread.compare(b.spread);
  const welfare = Math.abs(a.welfare - b.welfare) < NEGLIGIBLE ? 0 : b.welfare - a.welfare;
  const aims = prefer === "welfare" ? welfare || evenness : evenness || welfare;
  return (a.epsilon.compare(b.epsilon) || aims) < 0;
}

export function spreadIn(slots: readonly Interval[]): Rational {
  const lengths = slots.map(([from, to]) => to.minus(from));
  return lengths.reduce(Rational.max).minus(lengths.reduce(Rational.min));
}
