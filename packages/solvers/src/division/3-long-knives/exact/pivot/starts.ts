// The points from which paths set out.
import { firstTrue, type Random, range } from "@rookcut/common";
import { slotOrders } from "../../slot-orders.ts";
import type { Start } from "./chamber.ts";
import { type SearchSpace, SPAN } from "./search-space.ts";
import { isSymmetric, type TransportProblem } from "./transport.ts";

export function startAt(
  { bounds }: SearchSpace,
  order: readonly number[],
  knives: readonly number[],
): Start {
  const whole = knives[order.length];
  const cellOf = (knife: number) =>
    firstTrue(bounds.length - 1, (t) => bounds[t + 1] / SPAN > knife / whole);
  return { order, knives, cells: knives.map(cellOf) };
}

/** The knives as `FloatValues` takes them. */
export function positionOf({ order, knives }: Start): Float64Array {
  return Float64Array.from(order, (_, k) => (k === 0 ? 1 : knives[k] / knives[order.length]));
}

/** Every order of the slots, up to symmetry, in a random sequence. */
export function orders(problem: TransportProblem, random: Random): Iterable<readonly number[]> {
  const names = range(problem.group.order);
  const symmetric = isSymmetric(problem);
  if (problem.layers === 1 && !symmetric) return [names];
  return slotOrders(problem.group, symmetric, () => random.shuffled(names));
}
