// A plan with a timetable for each person, in exact integers. A meeting has the index
// `slot * layers + layer`.
import { commonDenominator, gcd, type Interval, lengthOf, list, Rational } from "@rookcut/common";
import { cellAt, Ruler } from "../../../core/cake/appraise.ts";
import type { Measure } from "../../../core/cake/cake.ts";
import type { Draft } from "../../model/problem.ts";
import { FREE } from "../../model/rules.ts";
import { type Group, type Places, type RotaTask, rotaProblemOf } from "../../program/problem.ts";
import { alikeSlots, type SlotClasses, singleSlots } from "../../program/slot-classes.ts";

export type AimTask = Pick<RotaTask, "cake" | "rules" | "effort" | "budget">;

export interface Tables {
  readonly layers: number;
  readonly slots: number;
  /** The bounds on a person's meetings, in all and of one layer. */
  readonly least: number;
  readonly most: number;
  readonly repeats: number;
  readonly places: readonly Places[];
  readonly people: readonly Person[];
  /**
   * The ways to merge slots that are worth trying, in turn. Merging those that everyone values alike
   * makes a program far smaller. It loses nothing unless a `cannot` or a pin tells them apart.
   */
  readonly mergers: readonly SlotClasses[];
  /** So many ticks make one unit of time, and the longest slot has so many, or else 1. */
  readonly ticks: bigint;
  readonly longestSlot: bigint;
}

export interface Person extends Pick<Group, "allowed" | "pins"> {
  /** By meeting: her share times `scale`, and her unwanted ticks. */
  readonly worth: readonly bigint[];
  readonly unwanted: readonly bigint[];
  /** Both are positive, and every worth is a multiple of `grain`. */
  readonly scale: bigint;
  readonly grain: bigint;
  readonly valuesSomething: boolean;
  /** Her meetings in the plan. */
  readonly meetings: readonly number[];
}

export function tablesOf(task: AimTask, { slots, rota, assignments }: Draft): Tables {
  const { cake, rules, budget } = task;
  const { layers, time, measures } = cake;
  const members = measures.map((_, agent) => [agent]);
  const problem = rotaProblemOf({ cake, rules, slots, members, effort: 1, seed: 0, budget });
  const { groups, places, least, repeats } = problem;
  const alike = alikeSlots(problem, true);
  const toldApart =
    rules.cannot.some(({ time }) => time) ||
    groups.some(({ pins }) => pins.some(({ slot }) => slot !== null));
  const ticks = commonDenominator([...time, ...slots.flat()]);
  const overlaps = slots.map((slot) => overlapsOf(time, slot, ticks));
  const lengths = slots.map((slot) => lengthOf(slot).numeratorOver(ticks));
  const ruler = new Ruler(time, slots.flat(), budget);
  const byMeeting = (entry: (slot: number, layer: number) => bigint) =>
    list(slots.length * layers, (k) => entry(Math.floor(k / layers), k % layers));

  const people = (measures as Measure[]).map((measure, agent): Person => {
    budget.stopIfLate();
    const { totals } = measure;
    const isWanted = (at: number) => totals[at + 1] > totals[at];
    const valuesSomething = totals.some((_, at) => isWanted(at));
    const scale = measure.scale * ruler.unit || 1n;
    const worth = byMeeting(
      (s, layer) => ruler.total(measure, layer, 2 * s + 1) - ruler.total(measure, layer, 2 * s),
    );
    const unwanted = byMeeting((s, layer) => {
      if (!valuesSomething) return 0n;
      const first = layer * (time.length - 1);
      const parts = overlaps[s].filter(({ cell }) => !isWanted(first + cell));
      // Most meetings are wholly unwanted, and these share one number to save memory.
      if (parts.length === overlaps[s].length) return lengths[s];
      return parts.reduce((sum, { length }) => sum + length, 0n);
    });
    const row = rota[assignments[0][agent]];
    const { allowed, pins } = groups[agent];
    return {
      allowed,
      pins,
      worth,
      unwanted,
      scale,
      grain: worth.reduce(gcd, 0n) || scale,
      valuesSomething,
      meetings: row.flatMap((layer, s) => (layer === FREE ? [] : s * layers + layer)),
    };
  });
  return {
    layers,
    slots: slots.length,
    least,
    most: Math.min(rules.meetings?.[1] ?? Infinity, slots.length),
    repeats,
    places,
    people,
    mergers: toldApart && alike.length < slots.length ? [alike, singleSlots(problem)] : [alike],
    ticks,
    longestSlot: lengths.reduce((a, b) => (b > a ? b : a), 1n),
  };
}

/** The cells that a slot overlaps, with the ticks of each overlap. */
function overlapsOf(time: readonly Rational[], [from, to]: Interval, ticks: bigint) {
  const overlaps = [];
  for (let cell = cellAt(time, from); time[cell].compare(to) < 0; cell++) {
    const length = Rational.min(to, time[cell + 1]).minus(Rational.max(from, time[cell]));
    overlaps.push({ cell, length: length.numeratorOver(ticks) });
  }
  return overlaps;
}

/** The sum of a table's entries for her meetings in the plan. */
export const inPlan = ({ meetings }: Person, table: readonly bigint[]) =>
  meetings.reduce((sum, k) => sum + table[k], 0n);
