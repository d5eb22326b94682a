// What the search for a plan is asked, and what it answers.
import { type Aim, type Interval, list, type Rational } from "@rookcut/common";
import type { Owners } from "../../core/cake/division.ts";
import type { Task } from "../../core/run/task.ts";
import type { Timeline } from "../slots/timeline.ts";
import { FREE, type Rota, type Rules } from "./rules.ts";

export interface Problem extends Task {
  readonly rules: Rules;
  /** The rules about time, in whole ticks. */
  readonly timeline: Timeline;
  /** The lists of `rules.together`, with those that share an agent joined. */
  readonly blocks: readonly (readonly number[])[];
  /** With none, the search ends at its first envy-free plan. */
  readonly aim: Aim | undefined;
  /** Multiplies the number of moves. */
  readonly effort: number;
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
  /** The envy of the most envious agent, as a share of her scale. */
  readonly epsilon: Rational;
  /** The longest slot less the shortest. */
  readonly spread: Rational;
  /** The sum of the agents' shares, in floats. */
  readonly totalShare: number;
}

/** Differences between shares that are this small are rounding errors. */
export const NEGLIGIBLE = 1e-11;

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
