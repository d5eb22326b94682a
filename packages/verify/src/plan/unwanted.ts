// Unwanted time: the parts of an agent's meetings that lie in cells which she values at 0 or less.
import type { Fraction } from "mathjs";
import { cellAt } from "../fairness/appraise.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import { commonMultiple } from "../read/numbers.ts";
import type { Values } from "../read/values.ts";
import type { Plan } from "./read.ts";

/** The cells that a slot overlaps, from `first` on, with the length of each overlap in ticks. */
interface Overlaps {
  readonly first: number;
  readonly lengths: readonly bigint[];
}

export class UnwantedTime {
  /** So many ticks make one unit of time. */
  readonly ticks: bigint;
  readonly #plan: Plan;
  readonly #overlaps: readonly Overlaps[];

  constructor(plan: Plan) {
    const { slots, instance } = plan;
    const { time, agents } = instance;
    const ranges = slots.map((slot) => slot.map((end) => cellAt(time, end)));
    const inside = ranges.reduce((sum, [first, last]) => sum + last - first, 0);
    // Only slots that overlap each other can pass these.
    withinLimit("slots", inside, "boundaries of cells inside slots", 10 * LIMITS.cells);
    withinLimit("slots", agents.length * inside, "agent–cell pairs", LIMITS.agentIntervalPairs);

    const denominators = [...time, ...slots.flat()].map(({ d }) => d);
    const ticks = commonMultiple(denominators, "slots", 2 * LIMITS.knifeDigits);
    plan.workload.check("slots", agents.length + time.length + inside, ticks);
    const inTicks = ({ s, n, d }: Fraction) => s * n * (ticks / d);
    const boundaries = time.map(inTicks);
    this.ticks = ticks;
    this.#plan = plan;
    this.#overlaps = slots.map((slot, s) => {
      const [[from, to], [first, last]] = [slot.map(inTicks), ranges[s]];
      const lengths = boundaries.slice(first, last + 1).map((start, k) => {
        const end = boundaries[first + k + 1];
        const length = (to < end ? to : end) - (from > start ? from : start);
        return length > 0n ? length : 0n;
      });
      return { first, lengths };
    });
  }

  /** In ticks, for an agent with these values in this group. */
  of(values: Values, group: number): bigint {
    const { timetables } = this.#plan;
    let unwanted = 0n;
    for (const index of timetables.meetingsOf(group)) {
      unwanted += this.in(values, timetables.meetings[index]);
    }
    return unwanted;
  }

  /** The same for one meeting, whether or not the plan has it. */
  in({ totals }: Values, { layer, slot }: { layer: number; slot: number }): bigint {
    const cells = this.#plan.instance.time.length - 1;
    const { first, lengths } = this.#overlaps[slot];
    let unwanted = 0n;
    for (let k = 0, at = layer * cells + first; k < lengths.length; k++, at++) {
      if (totals[at + 1] <= totals[at]) unwanted += lengths[k];
    }
    return unwanted;
  }
}

/** Whether no value of hers is positive. The aims of `wishes` leave such an agent out. */
export function valuesNothing({ totals }: Values): boolean {
  for (let at = 1; at < totals.length; at++) if (totals[at] > totals[at - 1]) return false;
  return true;
}
