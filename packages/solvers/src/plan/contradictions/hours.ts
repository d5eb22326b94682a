// Answers questions about opening hours that hold wherever the slots are placed.
import {
  contains,
  type Interval,
  lengthOf,
  list,
  Rational,
  sum,
  unionWithin,
  without,
} from "@rookcut/common";
import type { Activity, Rules } from "../model/rules.ts";

export interface Times {
  readonly rules: Rules;
  /** All of the instance's time. */
  readonly span: Interval;
  /** Slots that keep the rules on times, and whether no others are to be considered. */
  readonly slots: readonly Interval[];
  readonly slotsAreFixed: boolean;
}

/** A slot lies somewhere in `within`, and is at least `length` long. */
interface Window {
  readonly within: Interval;
  readonly length: Rational;
}

export class Hours {
  readonly #times: Times;
  readonly #windows: readonly Window[];

  constructor(times: Times) {
    this.#times = times;
    this.#windows = times.slotsAreFixed
      ? times.slots.map((within) => ({ within, length: lengthOf(within) }))
      : windowsOf(times);
  }

  /** False only if the slot cannot lie within these hours and clear of these times. */
  mayHold(slot: number, open: Activity["open"], avoided: readonly Interval[] = []): boolean {
    const { within, length } = this.#windows[slot];
    if (open === null && avoided.length === 0) return true;
    if (length.sign === 0) return open?.length !== 0;
    return this.#usableParts(within, open, avoided).some(
      (part) => lengthOf(part).compare(length) >= 0,
    );
  }

  /** True only if the slot must lie within these hours. */
  mustHold(slot: number, open: Activity["open"]): boolean {
    return open === null || open.some((hours) => contains(hours, this.#windows[slot].within));
  }

  /** No more slots than this lie within these hours and clear of these times. */
  mostSlots(open: Activity["open"], avoided: readonly Interval[] = []): number {
    const { rules, span, slotsAreFixed } = this.#times;
    if (slotsAreFixed || !rules.minSlot?.sign) return this.#windows.length;
    const period = rules.minSlot.plus(rules.break);
    const fit = (part: Interval) => Number(lengthOf(part).plus(rules.break).over(period).floor());
    return sum(this.#usableParts(span, open, avoided).map(fit));
  }

  #usableParts(within: Interval, open: Activity["open"], avoided: readonly Interval[]): Interval[] {
    const holes = [...this.#times.rules.closed, ...avoided];
    return (open ? unionWithin(within, open) : [within]).flatMap((part) => without(part, holes));
  }
}

/**
 * A slot's window runs from its earliest start to its latest end, with all slots at their shortest.
 */
function windowsOf({ rules, span, slots }: Times): Window[] {
  const length = rules.minSlot ?? Rational.ZERO;
  if (length.sign === 0) return slots.map(() => ({ within: span, length }));
  const earliestStarts = (stretches: readonly Interval[]) => {
    const starts: Rational[] = [];
    let free = stretches[0][0];
    for (const [from, to] of stretches) {
      free = Rational.max(free, from);
      while (starts.length < slots.length && free.plus(length).compare(to) <= 0) {
        starts.push(free);
        free = free.plus(length).plus(rules.break);
      }
    }
    return starts;
  };
  const stretches = without(span, rules.closed);
  const starts = earliestStarts(stretches);
  // The latest ends are the earliest starts with time reversed.
  const mirrored = stretches.map(([from, to]): Interval => [to.negated(), from.negated()]);
  const ends = earliestStarts(mirrored.reverse()).reverse();
  return list(slots.length, (s) => ({ within: [starts[s], ends[s].negated()], length }));
}
