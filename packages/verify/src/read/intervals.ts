import type { Fraction } from "mathjs";
import { refuse } from "./errors.ts";
import { readEach, readList } from "./fields.ts";
import { LIMITS, withinLimit } from "./limits.ts";
import { exact, readFraction } from "./numbers.ts";

export type Interval = readonly [from: Fraction, to: Fraction];

/** `division[group][layer]` lists intervals of positive length, from left to right. */
export type Division = readonly (readonly (readonly Interval[])[])[];

/** Its length may be 0. */
export function readInterval(
  value: unknown,
  place: string,
  readEnd: (value: unknown, place: string) => Fraction,
): Interval {
  const [from, to] = readEach(value, place, 2, "end").map((end, side) =>
    readEnd(end, `${place}[${side}]`),
  );
  if (to.lt(from)) refuse(place, "times out of order: it ends before it starts");
  return [from, to];
}

/** Closed times, which may come in any order, overlap, and reach outside the span. */
export function readClosed(value: unknown, place: string): Interval[] {
  const entries = readList(value, place);
  withinLimit(place, entries.length, "intervals", LIMITS.cells);
  return Array.from(entries, (entry, k) => readPeriod(entry, `${place}[${k}]`));
}

/** An interval of positive length that a user has given. */
export function readPeriod(value: unknown, place: string): Interval {
  const [from, to] = readInterval(value, place, readFraction);
  if (from.equals(to)) refuse(place, "it must start before it ends");
  return [from, to];
}

/** The same time from left to right, with intervals that overlap or touch joined. */
export function unionOf(intervals: readonly Interval[]): Interval[] {
  const union: [Fraction, Fraction][] = [];
  for (const [from, to] of intervals.toSorted(byStart)) {
    const last = union.at(-1);
    if (!last || from.gt(last[1])) union.push([from, to]);
    else if (to.gt(last[1])) last[1] = to;
  }
  return union;
}

export const contains = ([start, end]: Interval, [from, to]: Interval) =>
  start.lte(from) && to.lte(end);

/** Of intervals from left to right that do not touch, the index of the one around a slot, or −1. */
export function indexAround(open: readonly Interval[], slot: Interval): number {
  let [low, high] = [0, open.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (contains(open[middle], slot)) return middle;
    if (slot[0].lt(open[middle][0])) high = middle;
    else low = middle + 1;
  }
  return -1;
}

/** The longest intervals of the span that overlap no closed time. Each has a positive length. */
export function openStretches([start, end]: Interval, closed: readonly Interval[]): Interval[] {
  const open: Interval[] = [];
  let reached = start;
  for (const [from, to] of closed.toSorted(byStart)) {
    if (from.gte(end)) break;
    if (from.gt(reached)) open.push([reached, from]);
    if (to.gt(reached)) reached = to;
  }
  return reached.lt(end) ? [...open, [reached, end]] : open;
}

/** Intervals as a `Division` holds them. */
export function asPiece(intervals: readonly Interval[]): Interval[] {
  return intervals.filter(([from, to]) => from.lt(to)).sort(byStart);
}

export function writeInterval([from, to]: Interval): [from: string, to: string] {
  return [exact(from), exact(to)];
}

export function writeDivision(division: Division): [from: string, to: string][][][] {
  return division.map((pieces) => pieces.map((piece) => piece.map(writeInterval)));
}

const byStart = ([a]: Interval, [b]: Interval) => a.compare(b);
