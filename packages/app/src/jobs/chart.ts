// Lays a timetable out in pixels, with time running down. It may be a false one.
import {
  contains,
  type Interval,
  lengthOf,
  Rational,
  sum,
  totalLength,
  unionWithin,
} from "@rookcut/common";
import { type Axis, readIntervals, type Span } from "@rookcut/render";
import type { Failure, PlanVerdict } from "@rookcut/verify";
import { type Changeover, changeoversOf } from "./changeovers.ts";

export interface Band {
  top: number;
  height: number;
}

/** Unbroken time, such as a morning. What lies between two sections takes no room. */
export interface Section {
  /** The day, or the closed time, that sets it apart from the one before. */
  title: string;
  height: number;
  ticks: { top: number; label: string }[];
  blocks: (Band & { group: number; layer: number; time: string; length: string })[];
  closed: Band[];
  /** Where each failure lies, by its place in the verdict. */
  marks: (Band & { failure: number })[];
  changeovers: (Changeover & { top: number; pixelsPerStep: number })[];
}

export type Chart = Section[];

const MOST_SPANS = 3000;
const MOST_MARKS = 500;
/** Pixels: for an average slot, for the whole of a chart with few slots, and for a time's label. */
const [SLOT, LEAST_CHART, LABEL] = [68, 300, 20];

/** Undefined if it has too many parts to draw. */
export function chartOf(
  axis: Axis,
  spans: readonly Span[],
  failures: readonly Failure[],
  plan: PlanVerdict | undefined,
): Chart | undefined {
  if (spans.length > MOST_SPANS) return undefined;
  const faults = failures
    .slice(0, MOST_MARKS)
    .flatMap(({ during }, failure) =>
      during ? { time: readIntervals([during])[0], failure } : [],
    );
  const stretches = stretchesFor(
    axis,
    [...spans, ...faults].map(({ time }) => time),
  );
  const changeovers = plan ? changeoversOf(plan, axis) : [];
  const pixels = scaleFor(stretches, plan?.slots.length ?? mostInALayer(spans));

  return stretches.map((stretch, k) => {
    const holds = ({ time }: { time: Interval }) => contains(stretch, time);
    const topOf = (moment: Rational) => pixels(moment.minus(stretch[0]));
    const bandOf = (each: Interval) => ({ top: topOf(each[0]), height: pixels(lengthOf(each)) });
    const own = spans.filter(holds);
    return {
      title: titleOf(axis, stretch, stretches[k - 1]),
      height: pixels(lengthOf(stretch)),
      ticks: ticksOf(axis, stretch, own, topOf),
      blocks: own.map((span) => ({
        ...bandOf(span.time),
        group: span.group,
        layer: span.layer,
        time: axis.periods ? axis.interval(span.time) : hoursOf(axis, span.time),
        length: axis.duration(lengthOf(span.time)),
      })),
      closed: unionWithin(stretch, axis.closed).map(bandOf),
      marks: faults
        .filter(holds)
        .map((fault) => ({ ...bandOf(fault.time), failure: fault.failure })),
      changeovers: changeovers
        .filter(({ at }) => contains(stretch, [at, at]))
        .map(({ at, step, changeover }) => ({
          ...changeover,
          top: topOf(at),
          pixelsPerStep: pixels(step),
        })),
    };
  });
}

/** The open stretches that have something to show, widened to hold all of it. */
function stretchesFor(axis: Axis, shown: readonly Interval[]): Interval[] {
  const meets = (a: Interval, b: Interval) => a[0].compare(b[1]) <= 0 && b[0].compare(a[1]) <= 0;
  const used = axis.open.filter((stretch) => shown.some((each) => meets(stretch, each)));
  const whole = shown.reduce(
    (a, b) => [Rational.min(a[0], b[0]), Rational.max(a[1], b[1])],
    axis.span,
  );
  return unionWithin(whole, [...used, ...shown]);
}

function scaleFor(stretches: readonly Interval[], slots: number): (length: Rational) => number {
  const total = totalLength(stretches);
  const height = Math.max(SLOT * Math.min(slots, 60), LEAST_CHART, 1.5 * SLOT * stretches.length);
  return (length) => height * length.over(total).toNumber();
}

function mostInALayer(spans: readonly Span[]): number {
  const counts: number[] = [];
  for (const { layer } of spans) counts[layer] = (counts[layer] ?? 0) + 1;
  return counts.reduce((a, b) => Math.max(a, b), 0);
}

function titleOf(axis: Axis, stretch: Interval, before: Interval | undefined): string {
  const { day } = axis.onDay(stretch);
  if (!before || axis.onDay(before).day !== day) return day;
  const between: Interval = [before[1], stretch[0]];
  const name = axis.named.find(({ time }) => contains(between, time))?.name ?? "Nothing on";
  return `${name}, ${hoursOf(axis, between)}`;
}

function hoursOf(axis: Axis, interval: Interval): string {
  const { start, end } = axis.onDay(interval);
  return `${start}${/[- ]/.test(start + end) ? " to " : "–"}${end}`;
}

/** The starts, and then as many of the ends as there is room for. */
function ticksOf(
  axis: Axis,
  stretch: Interval,
  spans: readonly Span[],
  topOf: (moment: Rational) => number,
): Section["ticks"] {
  if (axis.periods) {
    const periods = axis.periods.filter(([from]) => spans.some(({ time }) => time[0].equals(from)));
    return periods.map((period) => ({
      top: sum(period.map(topOf)) / 2,
      label: axis.interval(period),
    }));
  }
  const { day, start, end } = axis.onDay(stretch);
  const ticks = [
    { top: 0, label: start },
    { top: topOf(stretch[1]), label: end },
  ];
  for (const moment of [0, 1].flatMap((end) => spans.map(({ time }) => time[end]))) {
    const top = topOf(moment);
    if (ticks.some((tick) => Math.abs(tick.top - top) < LABEL)) continue;
    const own = axis.onDay([moment, moment]);
    ticks.push({ top, label: own.day === day ? own.start : `${own.day} ${own.start}` });
  }
  return ticks;
}
