import type { Division } from "@rookcut/common";
import { type ExactNumber, InputError, list, Rational, range } from "@rookcut/common";
import { chooseFacet, type Group, groupOfOrder, type Point } from "@rookcut/complex";
import { checkCounts } from "./read-instance.ts";

/** A division by long knives: slot s runs from `cuts[s]` to `cuts[s + 1]` and is named `order[s]`. */
export interface Slots {
  readonly cuts: readonly Rational[];
  readonly order: readonly number[];
}

/** Who has what in each slot: group `order[s] + offsets[ℓ]` has layer ℓ in slot s. */
export interface Rotation {
  readonly group: Group;
  readonly offsets: readonly number[];
  readonly order: readonly number[];
}

/** `owners[slot][layer]` is a group, or −1 where the layer is not used. */
export type Owners = readonly (readonly number[])[];

/** Slots in order of time, and who has what in each. */
export interface Schedule {
  readonly slots: readonly (readonly [from: Rational, to: Rational])[];
  readonly owners: Owners;
}

/** Section 3.2 of the paper: in the slot named ρ, layer ℓ goes to group ρ + h(ℓ). */
export function divisionOf(
  group: Group,
  offsets: readonly number[],
  { cuts, order }: Slots,
): Division<Rational> {
  const owners = ownersOf({ group, offsets, order });
  return divisionIn({ slots: slotsBetween(cuts), owners }, group.order);
}

export function ownersOf({ group, offsets, order }: Rotation): number[][] {
  return order.map((name) => offsets.map((offset) => group.add(name, offset)));
}

export function slotsBetween(cuts: readonly Rational[]): Schedule["slots"] {
  return cuts.slice(1).map((to, s) => [cuts[s], to]);
}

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

/** A rook's column names a slot, its weight gives the length, and its row the place in time. */
function slotsAt(group: Group, point: Point, start: Rational, end: Rational): Slots {
  const rooks = chooseFacet(group, point);
  const reached = [0n];
  for (const [s, { weight }] of rooks.entries()) reached.push(reached[s] + weight);
  const span = end.minus(start);
  return {
    cuts: reached.map((weight) =>
      start.plus(span.times(Rational.of(weight, reached[group.order]))),
    ),
    order: rooks.map(({ column }) => column),
  };
}

export interface Encoding {
  groups: number;
  /** How many layers there are, or each layer's offset h(ℓ). By default h(ℓ) = ℓ. */
  layers: number | readonly number[];
  /** The time span, by default from 0 to 1. */
  span?: readonly [ExactNumber, ExactNumber];
}

/** The division that a point of Δ_{2q−1,q} encodes. */
export function divisionAt(point: Point, { groups, layers, span = [0, 1] }: Encoding): Division {
  checkCounts(typeof layers === "number" ? layers : layers.length, groups, groups);
  const offsets = typeof layers === "number" ? range(layers) : layers;
  if (range(groups).filter((g) => offsets.includes(g)).length < offsets.length) {
    throw new InputError(`layers: offsets must be distinct whole numbers from 0 to ${groups - 1}`);
  }
  const [start, end] = span.map((time, k) => Rational.parse(time, `span[${k}]`));
  if (start.compare(end) >= 0) throw new InputError("span: the start must come before the end");
  const group = groupOfOrder(groups);
  return writeDivision(divisionOf(group, offsets, slotsAt(group, point, start, end)));
}

export function writeDivision(division: Division<Rational>): Division {
  return division.map((pieces) =>
    pieces.map((piece) => piece.map(([from, to]) => [`${from}`, `${to}`])),
  );
}
