// Slots that are worth the same to everyone form a block. A program that only says what each group has
// in each block is far smaller than one that names slots, and has none of its symmetry.
import { range } from "@rookcut/common";
import type { Group, Problem } from "./problem.ts";

/** Lists of slots. */
export type Blocks = readonly (readonly number[])[];

export const singleSlots = ({ slots }: Problem): Blocks => range(slots).map((slot) => [slot]);

/** By values alone, or with `byHours` also by which layers are open and required. */
export function alikeSlots({ slots, layers, groups, places }: Problem, byHours: boolean): Blocks {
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
  const blocks: number[][] = [];
  for (const slot of range(slots)) {
    if (!blocks.find(([first]) => alike(first, slot))?.push(slot)) blocks.push([slot]);
  }
  return blocks;
}

/** Sets of a block's slots are the bits of a number. */
const MAX_BITS = 30;
const MAX_NARROW_SETS = 40;

/** The slots of a block in which a group may have a layer. */
export function slotSet(
  { layers }: Problem,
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
 * Sets of a block's slots to which some of a group's layers are confined, and which are too few for all
 * its meetings. By Hall's theorem, its layers have an order if no such set has more layers than slots.
 */
export function narrowSets(problem: Problem, group: Group, slots: readonly number[]): number[] {
  if (slots.length === 1 || slots.length > MAX_BITS) return [];
  const own = new Set(range(problem.layers).map((layer) => slotSet(problem, group, slots, layer)));
  const all = [...own].reduce((union, set) => union | set);
  const isNarrow = (set: number) => set !== 0 && set !== all && sizeOf(set) < problem.most;
  const sets = new Set([...own].filter(isNarrow));
  for (const set of sets) {
    for (const other of own)
      if (sets.size < MAX_NARROW_SETS && isNarrow(set | other)) sets.add(set | other);
  }
  return [...sets];
}
