// A division as slots and a rota, which is how the searches hold it, and as a file holds it.
import type { Division } from "@rookcut/common";
import { list, type Rational } from "@rookcut/common";

/** `owners[slot][layer]` is a group, or −1 where the layer is not used. */
export type Owners = readonly (readonly number[])[];

/** Slots in order of time, and who has what in each. */
export interface Schedule {
  readonly slots: readonly (readonly [from: Rational, to: Rational])[];
  readonly owners: Owners;
}

/** The slots between neighbouring knives. The first and the last cut are the ends of time. */
export function slotsBetween(cuts: readonly Rational[]): Schedule["slots"] {
  return cuts.slice(1).map((to, s) => [cuts[s], to]);
}

/** Each group's piece. Empty slots leave no interval. */
export function divisionIn({ slots, owners }: Schedule, groups: number): Division<Rational> {
  const division: Division<Rational> = list(groups, () => owners[0].map(() => []));
  for (const [s, [from, to]] of slots.entries()) {
    if (from.equals(to)) continue;
    for (const [layer, group] of owners[s].entries()) {
      if (group >= 0) division[group][layer].push([from, to]);
    }
  }
  return division;
}

export function writeDivision(division: Division<Rational>): Division {
  return division.map((pieces) =>
    pieces.map((piece) => piece.map(([from, to]) => [`${from}`, `${to}`])),
  );
}
