// Orders of the slots' names. Each is a facet of the space of divisions, and the group permutes them.
import { range } from "@rookcut/common";
import type { Group } from "@rookcut/complex";

/** The same for lists of names that differ by adding one group element to all, if `symmetric`. */
export function orbitKey(group: Group, symmetric: boolean, names: readonly number[]): string {
  return `${symmetric ? names.map((name) => group.subtract(name, names[0])) : names}`;
}

/**
 * Every order of the slots' names or, if `symmetric`, one from each orbit. `draw` proposes an
 * order; it gets the names in ascending order, or its last proposal if that was a repeat.
 */
export function* slotOrders(
  group: Group,
  symmetric: boolean,
  draw: (last: readonly number[]) => readonly number[],
): Generator<readonly number[], undefined> {
  const count = range(group.order - Number(symmetric)).reduce((product, k) => product * (k + 1), 1);
  for (const seen = new Set<string>(); seen.size < count; ) {
    let order = draw(range(group.order));
    while (seen.has(orbitKey(group, symmetric, order))) order = draw(order);
    seen.add(orbitKey(group, symmetric, order));
    yield order;
  }
}

/** The slots, with the one at `from` moved to the position `to`. */
export function moved<T>(slots: readonly T[], from: number, to: number): T[] {
  return slots.toSpliced(from, 1).toSpliced(to, 0, slots[from]);
}
