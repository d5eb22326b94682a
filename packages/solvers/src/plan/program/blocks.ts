// Slots that are worth the same to everyone form a block. A program that only says what each group has
// in each block is far smaller than one that names slots, and has none of its symmetry.
import { range } from "@rookcut/common";
import type { Problem } from "./problem.ts";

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
