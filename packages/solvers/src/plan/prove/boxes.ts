// Where the ends of the slots can be. Slot s has the ends 2s and 2s + 1.
// A proof leaves out the boxes that are empty, so they must be exactly those of docs/specification.md.

import type { Interval } from "@rookcut/common";
import { commonDenominator, firstTrue, lcm, list, Rational } from "@rookcut/common";
import { least, most, Timeline, type TimeRules } from "../slots/timeline.ts";

/** The earliest and the latest time of each end, in ticks. */
export interface Box {
  readonly low: readonly bigint[];
  readonly high: readonly bigint[];
}

/**
 * A run of ends whose distances are fixed in a box, so that they move as one. End `first` lies from
 * `low` to `high`, and it and the next ones have these offsets from it.
 */
export interface EndRun {
  readonly first: number;
  readonly offsets: readonly bigint[];
  readonly low: bigint;
  readonly high: bigint;
}

/** All the ends in ticks, over one denominator. */
export interface Point {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** The most rounds of narrowing. The checker has the same number. */
const ROUNDS = 20;
/** The checker reads common multiples of at most 2,000 digits. */
const TOO_LONG = 10n ** 2000n;
/** With no step, the ticks between two times of the instance. More allow finer cuts, in longer numbers. */
const RESOLUTION = 128n;

export class Boxes {
  readonly timeline: Timeline;
  /** The boundaries of the cells, in ticks. */
  readonly time: readonly bigint[];
  /** The least common multiple of the cells' widths. */
  readonly unit: bigint;
  readonly #ends: number;

  private constructor(timeline: Timeline, time: readonly bigint[], unit: bigint) {
    this.timeline = timeline;
    this.time = time;
    this.unit = unit;
    this.#ends = 2 * timeline.rules.slots;
  }

  /** Undefined if the numbers would be too long for the checker. */
  static of(rules: TimeRules, boundaries: readonly Rational[]): Boxes | undefined {
    const denominator = shortMultiple(boundaries.map((moment) => moment.denominator));
    if (!denominator) return undefined;
    const timeline = new Timeline(rules, denominator * (rules.step ? 1n : RESOLUTION));
    const time = boundaries.map((moment) => timeline.ticks(moment));
    const unit = shortMultiple(time.slice(1).map((end, cell) => end - time[cell]));
    return unit ? new Boxes(timeline, time, unit) : undefined;
  }

  slotsAt({ numerators, denominator }: Point): Interval[] {
    const moment = (k: number) =>
      this.timeline.moment(numerators[k]).over(Rational.of(denominator));
    return list(this.#ends / 2, (s) => [moment(2 * s), moment(2 * s + 1)]);
  }

  pointOf(slots: readonly Interval[]): Point {
    const ends = slots.flat().map((end) => end.over(this.timeline.moment(1n)));
    const denominator = commonDenominator(ends);
    return { numerators: ends.map((end) => end.numeratorOver(denominator)), denominator };
  }

  /** The box of all plans. */
  whole(): Box {
    const { stretches, rules } = this.timeline;
    const [start, end] = [stretches[0][0], stretches[stretches.length - 1][1]];
    const low = list(this.#ends, (k) => (rules.fill && k === this.#ends - 1 ? end : start));
    const high = list(this.#ends, (k) => (rules.fill && k === 0 ? start : end));
    return { low: this.#raised(low), high: this.#lowered(high) };
  }

  /** Those of the two sides of a cut that are not empty. */
  halves({ low, high }: Box, end: number, time: bigint): Box[] {
    const next = this.timeline.rules.step ? time + 1n : time;
    return [
      { low, high: this.#lowered(high.with(end, least(high[end], time))) },
      { low: this.#raised(low.with(end, most(low[end], next))), high },
    ].filter((half) => half.low.every((time, k) => time <= half.high[k]));
  }

  /** A slot of fixed length joins its own ends, and `fill` joins two slots within one stretch. */
  runs({ low, high }: Box): EndRun[] {
    const { timeline } = this;
    const { rules, stretches, minSlot, maxSlot, break: breakLength } = timeline;
    const runs: (EndRun & { offsets: bigint[] })[] = [];
    for (let k = 0; k < this.#ends; k++) {
      const joined =
        k % 2 === 1
          ? rules.maxSlot !== null && minSlot === maxSlot
          : k > 0 && rules.fill && high[k] <= stretches[timeline.stretchAt(low[k - 1])][1];
      if (joined) {
        const { offsets } = runs[runs.length - 1];
        offsets.push(offsets[offsets.length - 1] + (k % 2 === 1 ? minSlot : breakLength));
      } else runs.push({ first: k, offsets: [0n], low: low[k], high: high[k] });
    }
    return runs;
  }

  /** A run's extreme times, and then its bends: those between at which an end changes cell. */
  corners({ offsets, low, high }: EndRun): bigint[] {
    if (low === high) return [low];
    const corners = new Set([low, high]);
    for (const offset of new Set(offsets)) {
      for (let t = this.cellAt(low + offset) + 1; this.time[t] < high + offset; t++) {
        corners.add(this.time[t] - offset);
      }
    }
    return [...corners];
  }

  /** A boundary lies in the later of its cells, and the end of time in the last. */
  cellAt(time: bigint): number {
    return firstTrue(this.time.length - 1, (cell) => this.time[cell + 1] > time);
  }

  /** The latest times, lowered as far as the rules imply. */
  #lowered(high: bigint[]): bigint[] {
    const { timeline } = this;
    const { stretches, rules, minSlot, maxSlot, break: breakLength } = timeline;
    return this.#narrowed(high, false, {
      snap(time) {
        const j = timeline.stretchAt(time);
        if (time >= stretches[j][0]) return timeline.down(time, j);
        return j > 0 ? stretches[j - 1][1] : time;
      },
      ahead(time, inSlot) {
        const j = timeline.stretchAt(time);
        const end = stretches[j][1];
        if (inSlot) return least(time + maxSlot, end);
        if (!rules.fill) return undefined;
        return time < end ? least(time + breakLength, end) : stretches[j + 1]?.[0];
      },
      behind: (time, inSlot) => time - (inSlot ? minSlot : breakLength),
    });
  }

  /** The same for the earliest times, with time reversed. */
  #raised(low: bigint[]): bigint[] {
    const { timeline } = this;
    const { stretches, rules, minSlot, maxSlot, break: breakLength } = timeline;
    return this.#narrowed(low, true, {
      snap(time) {
        const j = timeline.stretchAt(time);
        return time > stretches[j][1] ? time : timeline.up(time, j);
      },
      ahead(time, inSlot) {
        const j = timeline.stretchAt(time);
        const start = stretches[j][0];
        if (inSlot) return most(time - maxSlot, start);
        if (!rules.fill) return undefined;
        return time > start ? most(time - breakLength, start) : stretches[j - 1]?.[1];
      },
      behind: (time, inSlot) => time + (inSlot ? minSlot : breakLength),
    });
  }

  /** Sweeps over one side's bounds: from the first end for `high`, and from the last for `low`. */
  #narrowed(bounds: bigint[], backwards: boolean, { snap, ahead, behind }: Side): bigint[] {
    const last = this.#ends - 1;
    const tighter = backwards ? most : least;
    let changed = true;
    const at = (k: number) => (backwards ? last - k : k);
    const narrow = (k: number, bound: bigint | undefined) => {
      const time = snap(tighter(bounds[at(k)], bound ?? bounds[at(k)]));
      changed ||= time !== bounds[at(k)];
      bounds[at(k)] = time;
    };
    for (let round = 0; changed && round < ROUNDS; round++) {
      changed = false;
      narrow(0, undefined);
      for (let k = 1; k <= last; k++) narrow(k, ahead(bounds[at(k - 1)], k % 2 === 1));
      for (let k = last - 1; k >= 0; k--) narrow(k, behind(bounds[at(k + 1)], k % 2 === 0));
    }
    return bounds;
  }
}

/** What a bound on one end implies. */
interface Side {
  /** The nearest time within the bound at which an end may be. */
  snap(time: bigint): bigint;
  /** For the next end of a sweep, and for the one before. */
  ahead(time: bigint, inSlot: boolean): bigint | undefined;
  behind(time: bigint, inSlot: boolean): bigint;
}

/** The least common multiple, unless it is too long for the checker. */
function shortMultiple(integers: readonly bigint[]): bigint | undefined {
  let multiple = 1n;
  for (const integer of integers) {
    multiple = lcm(multiple, integer);
    if (multiple >= TOO_LONG) return undefined;
  }
  return multiple;
}
