// The frontier of `walk`'s best-first search over the branches of its path.
import { type Random, range } from "@rookcut/common";
import TinyQueue from "tinyqueue";
import type { Labelling } from "../labels.ts";
import { orbitKey, slotOrders } from "../slot-orders.ts";
import { type DirectedFacet, type Facet, otherSides, start } from "./facets.ts";

/** The facets that are still to be tried: the furthest along the homotopy first, and starts last. */
export class Branches {
  readonly #labelling: Labelling;
  readonly #random: Random;
  readonly #steps: bigint;
  readonly #orders: Iterator<readonly number[], undefined>;
  readonly #ridges = new Set<string>();
  readonly #queue = new TinyQueue<{ entry: DirectedFacet; progress: number }>(
    [],
    (a, b) => b.progress - a.progress,
  );

  /** `steps` is the size of the first grid. */
  constructor(labelling: Labelling, steps: bigint, random: Random) {
    this.#labelling = labelling;
    this.#random = random;
    this.#steps = steps;
    const { group, symmetric, leftToRight } = labelling;
    this.#orders = leftToRight
      ? [range(group.order)].values()
      : slotOrders(group, symmetric, (last) => random.shuffled(last));
  }

  next(): DirectedFacet | undefined {
    if (this.#queue.length > 0) return this.#queue.pop()?.entry;
    const order = this.#orders.next().value;
    return order && start(order, this.#steps);
  }

  /** `progress` is the slab's level, plus the height within it. */
  add(entry: DirectedFacet, progress: number): void {
    this.#queue.push({ entry, progress });
  }

  /** Branches at a ridge where slot `s` is empty, unless a path has been there before. */
  fork(ridge: Facet, s: number, progress: number): void {
    const { group, symmetric, leftToRight } = this.#labelling;
    if (leftToRight) return;
    const positions = ridge.vertices.map(({ lengths, height }) => [
      lengths.toSpliced(s, 1),
      height,
    ]);
    const key = `${orbitKey(group, symmetric, ridge.order.toSpliced(s, 1))};${positions}`;
    if (this.#ridges.has(key)) return;
    this.#ridges.add(key);
    for (const entry of this.#random.shuffled(otherSides(ridge, s))) this.add(entry, progress);
  }
}
