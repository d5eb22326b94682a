import { type Random, range } from "@rookcut/common";
import TinyQueue from "tinyqueue";
import type { LongKnives } from "../long-knives.ts";
import { type Door, type Facet, otherSides, start } from "./doors.ts";

/** The doors that are still to be tried: the one highest in the tower first, and starts last. */
export class Branches {
  readonly #knives: LongKnives;
  readonly #random: Random;
  readonly #steps: bigint;
  readonly #starts = new Set<string>();
  readonly #ridges = new Set<string>();
  readonly #queue = new TinyQueue<{ door: Door; altitude: number }>(
    [],
    (a, b) => b.altitude - a.altitude,
  );

  /** `steps` is the size of the first grid. */
  constructor(knives: LongKnives, steps: bigint, random: Random) {
    this.#knives = knives;
    this.#random = random;
    this.#steps = steps;
  }

  next(): Door | undefined {
    return this.#queue.pop()?.door ?? this.#nextStart();
  }

  /** `altitude` is the slab's level, plus the height within it. */
  add(door: Door, altitude: number): void {
    this.#queue.push({ door, altitude });
  }

  /** Branches at a ridge where slot `s` is empty, unless a path has been there before. */
  fork(ridge: Facet, s: number, altitude: number): void {
    if (this.#knives.leftToRight) return;
    const places = ridge.vertices.map(({ lengths, height }) => [lengths.toSpliced(s, 1), height]);
    const key = `${this.#orbit(ridge.order.toSpliced(s, 1))};${places}`;
    if (this.#ridges.has(key)) return;
    this.#ridges.add(key);
    for (const door of this.#random.shuffled(otherSides(ridge, s))) this.add(door, altitude);
  }

  #nextStart(): Door | undefined {
    const { group, symmetric, leftToRight } = this.#knives;
    const free = leftToRight ? 0 : group.order - (symmetric ? 1 : 0);
    if (this.#starts.size >= range(free).reduce((count, k) => count * (k + 1), 1)) return undefined;
    let order = range(group.order);
    do if (!leftToRight) order = this.#random.shuffled(order);
    while (this.#starts.has(this.#orbit(order)));
    this.#starts.add(this.#orbit(order));
    return start(order, this.#steps);
  }

  #orbit(names: readonly number[]): string {
    const { group, symmetric } = this.#knives;
    return `${symmetric ? names.map((name) => group.subtract(name, names[0])) : names}`;
  }
}
