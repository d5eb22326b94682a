// Where the ends of the slots can be. Slot s has the ends 2s and 2s + 1, and times are in ticks.
import type { Fraction } from "mathjs";
import { exact, quotient } from "../read/numbers.ts";
import { FalseStep } from "./limits.ts";
import type { BoundProblem } from "./problem.ts";

/** Every plan of a case has each end between these two bounds. */
export interface Box {
  readonly earliest: readonly bigint[];
  readonly latest: readonly bigint[];
}

type Stretch = readonly [start: bigint, end: bigint];

/** Bounds hold after any number of rounds. With a step they can go on falling for very long. */
const ROUNDS = 20;

export class Ends {
  readonly count: number;
  /** The boundaries of the cells. */
  readonly time: readonly bigint[];
  readonly #step: bigint | null;
  readonly #open: readonly Stretch[];
  readonly #mirrored: readonly Stretch[];
  readonly #minSlot: bigint;
  readonly #maxSlot: bigint | null;
  readonly #break: bigint;
  readonly #fill: boolean;

  constructor({ instance, rules, open }: BoundProblem, tick: Fraction) {
    const ticks = (amount: Fraction) => {
      const { s, n, d } = quotient(amount, tick);
      if (d !== 1n) throw new FalseStep(`${exact(amount)} is no whole number of ticks`);
      return s * n;
    };
    this.count = 2 * rules.slots;
    this.time = instance.time.map(ticks);
    this.#step = rules.step && ticks(rules.step);
    this.#open = open.map(([start, end]) => [ticks(start), ticks(end)]);
    this.#mirrored = this.#open.map(([start, end]): Stretch => [-end, -start]).reverse();
    this.#minSlot = rules.minSlot ? ticks(rules.minSlot) : 0n;
    this.#maxSlot = rules.maxSlot && ticks(rules.maxSlot);
    this.#break = ticks(rules.break);
    this.#fill = rules.fill;
  }

  /** A box around all plans. */
  whole(): Box {
    const latest = (open: readonly Stretch[]) => {
      const bounds = new Array<bigint>(this.count).fill(open[open.length - 1][1]);
      return this.#lowered(this.#fill ? bounds.with(0, open[0][0]) : bounds, open);
    };
    // The rules read the same backwards, so the bounds from below are those of the mirror image.
    return { earliest: mirror(latest(this.#mirrored)), latest: latest(this.#open) };
  }

  /** Boxes around the plans with an end at most `time`, and the rest. Empty ones are left out. */
  halves({ earliest, latest }: Box, end: number, time: bigint): Box[] {
    // With a step, ends lie on whole ticks.
    const next = this.#step ? time + 1n : time;
    const before = latest.with(end, min(latest[end], time));
    const after = earliest.with(end, max(earliest[end], next));
    return [
      { earliest, latest: this.#lowered(before, this.#open) },
      { earliest: mirror(this.#lowered(mirror(after), this.#mirrored)), latest },
    ].filter((box) => box.latest.every((bound, k) => box.earliest[k] <= bound));
  }

  /** The least and the greatest distance from end k to the next, for all plans in the box. */
  link({ earliest, latest }: Box, k: number): [least: bigint, most: bigint | null] {
    if (k % 2 === 0) return [this.#minSlot, this.#maxSlot];
    const joined = this.#fill && latest[k + 1] <= stretchAt(this.#open, earliest[k])[1];
    return [this.#break, joined ? this.#break : null];
  }

  #lowered(latest: bigint[], open: readonly Stretch[]): bigint[] {
    for (let round = 0, changed = true; changed && round < ROUNDS; round++) {
      changed = false;
      const lower = (k: number, bound: bigint) => {
        const time = this.#lastPlace(min(latest[k], bound), open);
        changed ||= time !== latest[k];
        latest[k] = time;
      };
      lower(0, latest[0]);
      for (let k = 1; k < this.count; k++) {
        lower(k, this.#reach(k - 1, latest[k - 1], open) ?? latest[k]);
      }
      for (let k = this.count - 2; k >= 0; k--) {
        lower(k, latest[k + 1] - (k % 2 === 0 ? this.#minSlot : this.#break));
      }
    }
    return latest;
  }

  /** The last place up to `time` at which an end may be, unless that is before all open time. */
  #lastPlace(time: bigint, open: readonly Stretch[]): bigint {
    const [start, end] = stretchAt(open, time);
    if (time >= end) return end;
    if (!this.#step || time < start) return time;
    const multiple = time - (((time % this.#step) + this.#step) % this.#step);
    return multiple > start ? multiple : start;
  }

  /** If end k is at most the place `time`, then the next end is at most this. */
  #reach(k: number, time: bigint, open: readonly Stretch[]): bigint | undefined {
    const index = lastUpTo(open.length, (j) => open[j][0] <= time);
    const end = open[index][1];
    if (k % 2 === 0) return this.#maxSlot === null ? end : min(time + this.#maxSlot, end);
    if (!this.#fill) return undefined;
    return time < end ? min(time + this.#break, end) : open[index + 1]?.[0];
  }
}

/** The last of 0, ..., count − 1 to pass a test that stays false once it is; or else 0. */
export function lastUpTo(count: number, test: (index: number) => boolean): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (test(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The last stretch that has begun by this time, or else the first. */
const stretchAt = (open: readonly Stretch[], time: bigint) =>
  open[lastUpTo(open.length, (j) => open[j][0] <= time)];
const mirror = (times: readonly bigint[]) => times.map((time) => -time).reverse();
export const min = (a: bigint, b: bigint) => (a < b ? a : b);
export const max = (a: bigint, b: bigint) => (a > b ? a : b);
