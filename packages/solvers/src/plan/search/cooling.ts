// How the cost of a state changes during one run of annealing.
import type { Slot } from "../slots/timeline.ts";
import type { SlotValues } from "./slot-values.ts";

/** The terms of the cost at one stage, each already divided by the temperature. */
export interface Weights {
  /** What a unit of the total share gains. */
  readonly share: number;
  /** An agent's hardship up to this level costs nothing but the share that it loses. */
  readonly tolerated: number;
  /** What a unit of hardship above that level costs, and what it costs to have any. */
  readonly excess: number;
  readonly anyExcess: number;
  readonly unevenness: number;
  /** What a broken rule costs, and an agent whose timetable is not the one to keep. */
  readonly violation: number;
  readonly change: number;
  /** Whether a violation costs more, the longer there has been one. */
  readonly adaptive: boolean;
  /** Whether an agent's excess costs more, the longer it has lasted. */
  readonly prioritised: boolean;
}

/** A value at the start of a run and at its end, with a geometric path between them. */
type Path = readonly [start: number, end: number];

export interface CoolingSchedule extends Pick<Weights, "tolerated" | "prioritised"> {
  /** These two are in units of the total share. */
  readonly temperature: Path;
  readonly excess: Path;
  /** These are in units of the temperature. The first grows evenly from 0 to this value. */
  readonly anyExcess: number;
  readonly unevenness: Path;
  readonly violation?: Path;
  readonly change?: Path;
  readonly adaptive?: boolean;
}

/** A power of 2, so that square roots give a path. */
export const STAGES = 32;
/** The last stages cool fast, so that a run ends in a local minimum. */
const QUENCHING_STAGES = 5;

export function weightsAt(schedule: CoolingSchedule, stage: number): Weights {
  const quenching = Math.min((STAGES + 1 - stage) / QUENCHING_STAGES, 1);
  const temperature = along(schedule.temperature, stage) * quenching;
  return {
    share: 1 / temperature,
    tolerated: schedule.tolerated,
    excess: along(schedule.excess, stage) / temperature,
    anyExcess: (schedule.anyExcess * stage) / STAGES,
    unevenness: along(schedule.unevenness, stage),
    violation: along(schedule.violation ?? [0, 0], stage),
    change: along(schedule.change ?? [0, 0], stage),
    adaptive: schedule.adaptive ?? false,
    prioritised: schedule.prioritised,
  };
}

/** Math.pow rounds differently from one engine to the next, and so would change the plan. */
function along([start, end]: Path, stage: number): number {
  let factor = start === 0 ? 1 : end / start;
  for (let parts = 1; parts < STAGES; parts *= 2) factor = Math.sqrt(factor);
  let value = start;
  for (let k = 0; k < stage; k++) value *= factor;
  return value;
}

/** Of the share of an average meeting. It leaves some temperature where values are all alike. */
const LEAST_DEVIATION = 0.02;

/**
 * The unit of temperature: about what a group gains or loses in all when one of its meetings changes
 * its slot or its layer.
 */
export function typicalChange(values: SlotValues, slots: readonly Slot[], groups: number): number {
  const { agents, layers } = values;
  const shares = new Float64Array(agents * layers);
  const sums = new Float64Array(agents * layers);
  const squares = new Float64Array(agents);
  for (const slot of slots) {
    values.write(slot, shares);
    for (let k = 0; k < shares.length; k++) {
      sums[k] += shares[k];
      squares[k % agents] += shares[k] * shares[k];
    }
  }
  // Where every group has every layer, only the differences between slots count.
  if (slots.length >= Math.max(groups, layers)) {
    for (let k = 0; k < sums.length; k++) squares[k % agents] -= (sums[k] * sums[k]) / slots.length;
  }
  const meetings = slots.length * layers;
  let deviations = 0;
  for (const square of squares) deviations += Math.sqrt(Math.max(square, 0) / meetings);
  // The members' changes are taken to be independent, so their sum grows as a square root.
  return Math.max(deviations / agents, LEAST_DEVIATION / meetings) * Math.sqrt(agents / groups);
}
