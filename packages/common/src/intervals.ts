// Exact arithmetic on intervals of time. The verifier and the brute force have their own.
import { Rational } from "./rational.ts";

export type Interval = readonly [from: Rational, to: Rational];

export const lengthOf = ([from, to]: Interval) => to.minus(from);

export const totalLength = (intervals: readonly Interval[]) =>
  intervals.reduce((total, interval) => total.plus(lengthOf(interval)), Rational.ZERO);

/** What the holes leave of an interval, in order. They may overlap, and come in any order. */
export function without([start, end]: Interval, holes: readonly Interval[]): Interval[] {
  const rest: Interval[] = [];
  let from = start;
  const keepUntil = (to: Rational) => {
    if (from.compare(to) < 0) rest.push([from, to]);
  };
  for (const [holeStart, holeEnd] of holes.toSorted(([a], [b]) => a.compare(b))) {
    if (holeStart.compare(holeEnd) >= 0) continue;
    keepUntil(Rational.min(holeStart, end));
    from = Rational.max(from, holeEnd);
  }
  keepUntil(end);
  return rest;
}

/** The parts of the intervals that lie in `whole`, in order, with those that touch joined. */
export const unionWithin = (whole: Interval, intervals: readonly Interval[]) =>
  without(whole, without(whole, intervals));

export const contains = ([start, end]: Interval, [from, to]: Interval) =>
  start.compare(from) <= 0 && to.compare(end) <= 0;

/** Whether they share more than a point. */
export const overlap = (a: Interval, b: Interval) =>
  Rational.max(a[0], b[0]).compare(Rational.min(a[1], b[1])) < 0;

export const writeInterval = ([from, to]: Interval): [from: string, to: string] => [
  `${from}`,
  `${to}`,
];
