// What the search for a plan is asked, and what it answers.
import { type Aim, type Interval, lengthOf, list, Rational } from "@rookcut/common";
import type { Owners } from "../../core/cake/division.ts";
import type { Task } from "../../core/run/task.ts";
import type { Timeline } from "../slots/timeline.ts";
import { areLatin, FREE, type Rota, type Rules } from "./rules.ts";
import type { Unwanted } from "./unwanted.ts";

export interface Problem extends Task {
  readonly rules: Rules;
  /** The rules about time, in whole ticks. */
  readonly timeline: Timeline;
  /** The ticks, in order, at which a rule or an unwanted time begins or ends. Slots do well to end there. */
  readonly landmarks: readonly bigint[];
  /** The lists of `rules.together`, with those that share an agent joined. */
  readonly blocks: readonly (readonly number[])[];
  /** With none, the search ends at its first envy-free plan. */
  readonly aim: Aim | undefined;
  /** Only under the aim `wishes`. */
  readonly unwanted?: Unwanted;
  /** Each agent's row in the plan that is to be kept, or undefined for a newcomer. */
  readonly kept?: readonly (readonly number[] | undefined)[];
  /** Her group there, where pins name groups. Otherwise two groups could meet a pin by exchanging their numbers. */
  readonly keptGroups?: readonly (number | undefined)[];
  /** The only slots to use: the periods of the table, or those of the plan that is kept. */
  readonly fixedSlots?: readonly Interval[];
  /** Multiplies the number of moves. */
  readonly effort: number;
  /** Ends the search at its first envy-free plan, and is otherwise the same search. */
  readonly untilEnvyFree?: boolean;
  /** Whether only the rotas of the given starts may be used. */
  readonly fixedRota?: boolean;
  /** Gives the paper's envy-free divisions as starts. They cost as much at any effort. */
  readonly exactStarts?: ExactStarts;
}

export type ExactStarts = (task: Task) => AsyncIterable<Draft>;

/** A timetable with its groups, before it is valued. */
export interface Draft {
  /** In order of time. */
  readonly slots: readonly Interval[];
  readonly rota: Rota;
  /** Each agent's group. With a birthday agent there is one such list for each of her picks. */
  readonly assignments: readonly (readonly number[])[];
}

/** A draft with what the aims compare. */
export interface Candidate extends Draft {
  /** About how many meetings break a rule. A draft is a plan only if this is 0. */
  readonly violations: number;
  /** How many agents have another timetable than in the plan that is kept. */
  readonly changed: number;
  /** These two are worked out only under the aim `wishes`. */
  readonly unwanted?: Rational;
  readonly leastShare?: Rational;
  /** The envy of the most envious agent, as a share of her scale. */
  readonly epsilon: Rational;
  /** The longest slot less the shortest. */
  readonly spread: Rational;
  /** The sum of the agents' shares, in floats. */
  readonly totalShare: number;
}

/** Differences between shares that are this small are rounding errors. */
export const NEGLIGIBLE = 1e-11;

/** In `Problem.kept`, a layer that is no longer offered. */
export const CANCELLED = -2;

/** Whether any Latin rota serves any assignment, so that no move can break a rule. */
export const isLatin = ({ rules, kept }: Problem) => kept === undefined && areLatin(rules);

export function spreadIn(slots: readonly Interval[]): Rational {
  const lengths = slots.map(lengthOf);
  return lengths.reduce(Rational.max).minus(lengths.reduce(Rational.min));
}

export function membersIn(assignment: readonly number[], groups: number): number[][] {
  const members = list(groups, (): number[] => []);
  for (const [agent, group] of assignment.entries()) members[group].push(agent);
  return members;
}

export const sizesIn = (assignment: readonly number[], groups: number) =>
  membersIn(assignment, groups).map(({ length }) => length);

/** Where places count people, regrouping must leave each group with the size that it has. */
export function withFixedSizes(problem: Problem, assignment: readonly number[]): Problem {
  const countsPeople = problem.rules.activities.some(
    ({ min, max }) => min !== null || max !== null,
  );
  return countsPeople ? { ...problem, sizes: sizesIn(assignment, problem.groups) } : problem;
}

/** The rota in which `owners[slot][layer]` has that layer in that slot. */
export function rotaOf(owners: Owners, groups: number): Rota {
  const rota = list(groups, () => owners.map(() => FREE));
  for (const [slot, byLayer] of owners.entries()) {
    for (const [layer, group] of byLayer.entries()) if (group >= 0) rota[group][slot] = layer;
  }
  return rota;
}

/** The inverse of `rotaOf`, for a rota in which no two groups share a layer in a slot. */
export function ownersIn(rota: Rota, layers: number): Owners {
  const owners = rota[0].map(() => list(layers, () => -1));
  for (const [group, row] of rota.entries()) {
    for (const [slot, layer] of row.entries()) if (layer !== FREE) owners[slot][layer] = group;
  }
  return owners;
}
