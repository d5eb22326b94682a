// Slots that everyone values alike form a class. A program that says only what each group has in
// each class is far smaller than one that decides each slot, and has none of its symmetry.
import { range } from "@rookcut/common";
import { FREE } from "../model/rules.ts";
import type { Group, RotaProblem } from "./problem.ts";

/** Each class is a list of slots. */
export type SlotClasses = readonly (readonly number[])[];

/** Puts each slot in a class by itself. */
export const singleSlots = ({ slots }: RotaProblem): SlotClasses =>
  range(slots).map((slot) => [slot]);

/**
 * Classes the slots by their values. With `byHours`, the same layers must also be open and
 * required.
 */
export function alikeSlots(
  { slots, layers, groups, places }: RotaProblem,
  byHours: boolean,
): SlotClasses {
  const same = (table: ArrayLike<number>, s: number, t: number) => {
    for (let layer = 0; layer < layers; layer++) {
      if (table[s * layers + layer] !== table[t * layers + layer]) return false;
    }
    return true;
  };
  const alike = (s: number, t: number) =>
    (!byHours ||
      places.every(({ open, required }) => open[s] === open[t] && required[s] === required[t])) &&
    groups.every(
      ({ share, unwanted, people }) =>
        same(share, s, t) &&
        same(unwanted, s, t) &&
        people.every(({ points }) => same(points, s, t)),
    );
  const classes: number[][] = [];
  for (const slot of range(slots)) {
    const match = classes.find(([first]) => alike(first, slot));
    if (match) match.push(slot);
    else classes.push([slot]);
  }
  return classes;
}

/**
 * The offering of each meeting in a timetable. An offering has the index `slotClass * layers +
 * layer`.
 */
export function offeringsIn(
  { layers }: RotaProblem,
  classes: SlotClasses,
  timetable: readonly number[],
): number[] {
  return classes.flatMap((slots, slotClass) =>
    slots.flatMap((s) => (timetable[s] === FREE ? [] : slotClass * layers + timetable[s])),
  );
}

/**
 * A set of a class's slots is stored in the bits of a number, so larger classes get no Hall sets.
 */
const MAX_BITS = 30;
/** More Hall sets make it likelier that a solution can be ordered, but each may cost a row. */
const MAX_HALL_SETS = 40;

/** The slots of a class in which a group may have a layer. */
export function slotSet(
  { layers }: RotaProblem,
  { allowed }: Group,
  slots: readonly number[],
  layer: number,
): number {
  let set = 0;
  for (let k = 0; k < slots.length; k++) set |= allowed[slots[k] * layers + layer] << k;
  return set;
}

export const sizeOf = (set: number): number => (set === 0 ? 0 : 1 + sizeOf(set & (set - 1)));

/**
 * Sets of a class's slots to which some of a group's layers are confined, and which are too few for
 * all its meetings. By Hall's theorem, its layers have an order if no such set has more layers than
 * slots.
 */
export function hallSetsOf(problem: RotaProblem, group: Group, slots: readonly number[]): number[] {
  if (slots.length === 1 || slots.length > MAX_BITS) return [];
  const layerSets = new Set(
    range(problem.layers).map((layer) => slotSet(problem, group, slots, layer)),
  );
  const all = [...layerSets].reduce((union, set) => union | set);
  const canOverfill = (set: number) => set !== 0 && set !== all && sizeOf(set) < problem.most;
  const sets = new Set([...layerSets].filter(canOverfill));
  // Close the sets under union. The loop also visits the sets that it adds.
  for (const set of sets) {
    for (const other of layerSets)
      if (sets.size < MAX_HALL_SETS && canOverfill(set | other)) sets.add(set | other);
  }
  return [...sets];
}
