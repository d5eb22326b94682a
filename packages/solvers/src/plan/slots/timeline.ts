// The rules about time in whole numbers, so that a move of a slot is quick to check.
import {
  commonDenominator,
  firstTrue,
  type Interval,
  lcm,
  quotient,
  Rational,
  range,
} from "@rookcut/common";

/** The rules of a plan that concern time alone. Null is no rule. */
export interface TimeRules {
  readonly slots: number;
  readonly minSlot: Rational | null;
  readonly maxSlot: Rational | null;
  readonly step: Rational | null;
  readonly break: Rational;
  readonly fill: boolean;
  /** The open stretches, in order. */
  readonly stretches: readonly Interval[];
}

/** In ticks. It lies in one open stretch, and has one column of the rota. */
export interface Slot {
  readonly from: bigint;
  readonly to: bigint;
  readonly stretch: number;
  readonly column: number;
}

/**
 * With no step, the search tells apart this many lengths up to that of an equal slot. More would
 * slow it, and linear programs find the exact lengths afterwards.
 */
const RESOLUTION = 128n;

/**
 * Time rules in ticks: a unit so small that every rule is a whole number of them, and so is an
 * equal share of any stretch. Whatever slots the rules allow, they allow some on whole ticks.
 */
export class Timeline {
  readonly rules: TimeRules;
  readonly stretches: readonly (readonly [start: bigint, end: bigint])[];
  readonly minSlot: bigint;
  readonly maxSlot: bigint;
  readonly step: bigint;
  readonly break: bigint;
  /** The least distance that the search moves a knife. */
  readonly stride: bigint;
  /** The open time divided by the slots. */
  readonly mean: bigint;
  readonly #perUnit: Rational;

  /** With `finer`, every multiple of its inverse is a whole tick too. */
  constructor(rules: TimeRules, finer = 1n) {
    const { slots, minSlot, maxSlot, step, stretches } = rules;
    const amounts = [minSlot, maxSlot, step, rules.break, ...stretches.flat()];
    const coarse = commonDenominator(amounts.filter((amount) => amount !== null));
    const counts = stretches.length === 1 ? [slots] : range(slots).map((k) => k + 1);
    const parts = step ? 1n : counts.map(BigInt).reduce(lcm) * RESOLUTION;
    this.rules = rules;
    this.#perUnit = Rational.of(lcm(coarse * parts, finer));
    this.stretches = stretches.map(([start, end]) => [this.ticks(start), this.ticks(end)]);
    const open = this.stretches.reduce((total, [start, end]) => total + end - start, 0n);
    this.minSlot = minSlot ? this.ticks(minSlot) : 0n;
    this.maxSlot = maxSlot ? this.ticks(maxSlot) : open;
    this.step = step ? this.ticks(step) : 1n;
    this.break = this.ticks(rules.break);
    this.mean = open / BigInt(slots) || 1n;
    this.stride = step ? this.step : this.mean / RESOLUTION || 1n;
  }

  /** Whether the rules leave only one way to place the slots. */
  get rigid(): boolean {
    return (
      this.rules.fill &&
      (this.minSlot === this.maxSlot || this.rules.slots === this.stretches.length)
    );
  }

  /** The nearest tick. */
  ticks(moment: Rational): bigint {
    return moment.times(this.#perUnit).round();
  }

  moment(ticks: bigint): Rational {
    return Rational.of(ticks).over(this.#perUnit);
  }

  interval({ from, to }: Slot): Interval {
    return [this.moment(from), this.moment(to)];
  }

  /** A length as a float, in which the mean slot is 1. */
  relative(length: bigint): number {
    return quotient(length, this.mean);
  }

  /** The first stretch that does not end before this time, or else the last. */
  stretchAt(time: bigint): number {
    return firstTrue(this.stretches.length, (j) => this.stretches[j][1] >= time);
  }

  /** The first place from `time` on where a slot of this stretch may start or end, or its end. */
  up(time: bigint, stretch: number): bigint {
    const [start, end] = this.stretches[stretch];
    return time <= start ? start : least(-roundDown(-time, this.step), end);
  }

  /** The last such place up to `time`, or the stretch's start. */
  down(time: bigint, stretch: number): bigint {
    const [start, end] = this.stretches[stretch];
    return time >= end ? end : most(roundDown(time, this.step), start);
  }

  /** Whether slots `first` to `last` keep the rules, also towards their neighbours. */
  allows(slots: readonly Slot[], first = 0, last = slots.length - 1): boolean {
    for (let s = first; s <= last; s++) {
      const { from, to, stretch } = slots[s];
      if (to - from < this.minSlot || to - from > this.maxSlot) return false;
      if (this.up(from, stretch) !== from || this.up(to, stretch) !== to) return false;
    }
    for (let s = first; s <= last + 1; s++) {
      if (!this.#mayFollow(slots[s - 1], slots[s])) return false;
    }
    return true;
  }

  /** The same for any slots, on whole ticks or not. */
  admits(slots: readonly Interval[]): boolean {
    const exact = new Timeline(this.rules, commonDenominator(slots.flat()));
    return exact.allows(
      slots.map((ends, column) => {
        const [from, to] = ends.map((end) => exact.ticks(end));
        return { from, to, stretch: exact.stretchAt(to), column };
      }),
    );
  }

  #mayFollow(before: Slot | undefined, after: Slot | undefined): boolean {
    if (before && after && after.from - before.to < this.break) return false;
    if (!this.rules.fill) return true;
    const { stretches } = this;
    const [left, right] = [before?.stretch ?? -1, after?.stretch ?? stretches.length];
    if (before && after && left === right) return after.from - before.to === this.break;
    return (
      right === left + 1 &&
      (!before || before.to === stretches[left][1]) &&
      (!after || after.from === stretches[right][0])
    );
  }
}

export const least = (a: bigint, b: bigint) => (a < b ? a : b);
export const most = (a: bigint, b: bigint) => (a > b ? a : b);

export function roundDown(time: bigint, step: bigint): bigint {
  const rest = time % step;
  return rest < 0n ? time - rest - step : time - rest;
}

export function lengthsOf(slots: readonly Slot[]): [shortest: bigint, longest: bigint] {
  let shortest = slots[0].to - slots[0].from;
  let longest = shortest;
  for (const { from, to } of slots) {
    const length = to - from;
    if (length < shortest) shortest = length;
    else if (length > longest) longest = length;
  }
  return [shortest, longest];
}

/** The longest slot less the shortest. */
export function spreadOf(slots: readonly Slot[]): bigint {
  const lengths = lengthsOf(slots);
  return lengths[1] - lengths[0];
}
