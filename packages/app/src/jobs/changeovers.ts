import { type Interval, lengthOf, Rational } from "@rookcut/common";
import { type Axis, exact, readIntervals } from "@rookcut/render";
import type { PlanVerdict } from "@rookcut/verify";

/** A moment that can be dragged. Its position counts steps from time 0, and may be between two. */
export interface Changeover {
  name: string;
  time: string;
  /** The ends of slots that move with it, each at a fixed distance after it. */
  ends: { slot: number; side: 0 | 1; after: string }[];
  step: string;
  position: number;
  least: number;
  most: number;
}

/**
 * Where all time must be used, the end of a slot and the start of the next move as one. Otherwise
 * a slot of fixed length moves whole, and other ends move alone. No slot can shrink to nothing.
 */
export function changeoversOf(plan: PlanVerdict, axis: Axis) {
  if (axis.periods) return [];
  const slots = readIntervals(plan.slots);
  const pause = exact(plan.rules.break);
  const step = plan.rules.step ? exact(plan.rules.step) : finestStep(axis);
  const steps = (moment: Rational) => moment.over(step);
  const found: { at: Rational; step: Rational; changeover: Changeover }[] = [];
  const add = (
    name: string,
    at: Rational,
    ends: Changeover["ends"],
    least: bigint,
    most: bigint,
  ) => {
    if (least > most || !Number.isSafeInteger(Number(most - least) + Math.abs(Number(most))))
      return;
    const time = axis.onDay([at, at]).start;
    const range = { position: steps(at).toNumber(), least: Number(least), most: Number(most) };
    found.push({ at, step, changeover: { name, time, ends, step: `${step}`, ...range } });
  };
  const past = (moment: Rational) => steps(moment).floor() + 1n;
  const shortOf = (moment: Rational) => steps(moment).ceil() - 1n;

  for (const [slot, [from, to]] of slots.entries()) {
    const stretch = axis.open.find((each) => holds(each, from) && holds(each, to));
    if (!stretch) continue;
    const [before, next] = [slots[slot - 1], slots[slot + 1]].map((other) =>
      other && holds(stretch, other[0]) ? other : undefined,
    );
    const start = { slot, side: 0, after: "0" } as const;
    const end = { slot, side: 1, after: "0" } as const;
    if (plan.rules.fill) {
      if (!next) continue;
      const ends = [end, { ...start, slot: slot + 1, after: `${pause}` }];
      add(`Changeover after slot ${slot + 1}`, to, ends, past(from), shortOf(next[1].minus(pause)));
      continue;
    }
    const earliest = before ? before[1].plus(pause) : stretch[0];
    const latest = next ? next[0].minus(pause) : stretch[1];
    if (plan.rules.minSlot !== null && plan.rules.minSlot === plan.rules.maxSlot) {
      const length = to.minus(from);
      const ends = [start, { ...end, after: `${length}` }];
      add(
        `Start of slot ${slot + 1}`,
        from,
        ends,
        steps(earliest).ceil(),
        steps(latest.minus(length)).floor(),
      );
      continue;
    }
    add(`Start of slot ${slot + 1}`, from, [start], steps(earliest).ceil(), shortOf(to));
    add(`End of slot ${slot + 1}`, to, [end], past(from), steps(latest).floor());
  }
  return found;
}

const holds = ([from, to]: Interval, moment: Rational) =>
  from.compare(moment) <= 0 && moment.compare(to) <= 0;

/** A minute, or a power of ten that cuts the span into hundreds of parts. */
function finestStep(axis: Axis): Rational {
  if (axis.clock) return Rational.ONE;
  const { numerator, denominator } = lengthOf(axis.span);
  return exact(`1e${`${numerator}`.length - `${denominator}`.length - 2}`);
}
