// Section 3.2 of the paper: a point of the chessboard complex Δ_{2q−1,q} encodes a division by
// q − 1 long knives. The slots are named by the elements of a group of order q, each layer ℓ has an
// offset h(ℓ), and in the slot named ρ, layer ℓ goes to the agents' group ρ + h(ℓ).
import type { Division } from "@rookcut/common";
import { type ExactNumber, option, Rational, range, refuse } from "@rookcut/common";
import { chooseFacet, type Group, groupOfOrder, type Point } from "@rookcut/complex";
import { divisionIn, slotsBetween, writeDivision } from "../../core/cake/division.ts";
import { checkCounts } from "../../core/cake/read-instance.ts";

/** Slot s runs from `cuts[s]` to `cuts[s + 1]`, and is named `order[s]`. */
interface NamedSlots {
  readonly cuts: readonly Rational[];
  readonly order: readonly number[];
}

/** A rota of the paper's kind: group `order[s] + offsets[ℓ]` has layer ℓ in slot s. */
export interface Rotation {
  readonly group: Group;
  readonly offsets: readonly number[];
  readonly order: readonly number[];
}

export function ownersOf({ group, offsets, order }: Rotation): number[][] {
  return order.map((name) => offsets.map((offset) => group.add(name, offset)));
}

export function divisionOf(
  group: Group,
  offsets: readonly number[],
  { cuts, order }: NamedSlots,
): Division<Rational> {
  const owners = ownersOf({ group, offsets, order });
  return divisionIn({ slots: slotsBetween(cuts), owners }, group.order);
}

/** A rook's column names a slot, its weight gives the length, and its row the place in time. */
function slotsAt(group: Group, point: Point, start: Rational, end: Rational): NamedSlots {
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
    refuse(option("layers"), `offsets must be distinct whole numbers from 0 to ${groups - 1}`);
  }
  const [start, end] = span.map((time, k) => Rational.parse(time, `span[${k}]`));
  if (start.compare(end) >= 0) refuse(option("span"), "the start must come before the end");
  const group = groupOfOrder(groups);
  return writeDivision(divisionOf(group, offsets, slotsAt(group, point, start, end)));
}
