import { firstTrue, type Rational } from "@rookcut/common";
import type { Span, Timetable } from "./timetable.ts";

/** A span, with the first and the last of the instance's time cells that it meets. */
interface Located {
  readonly span: Span;
  readonly first: number;
  readonly last: number;
}

/** The spans of each group. `time` has the boundaries of the cells. */
export function locate({ byGroup }: Timetable, time: readonly Rational[]): Located[][] {
  const cellAt = (test: (end: Rational) => boolean) =>
    firstTrue(time.length - 1, (cell) => test(time[cell + 1]));
  return byGroup.map((spans) =>
    spans.map((span) => ({
      span,
      first: cellAt((end) => end.compare(span.time[0]) > 0),
      last: cellAt((end) => end.compare(span.time[1]) >= 0),
    })),
  );
}

/** By its digits, since there may be millions of values and only their signs matter. */
export const isPositive = (value: unknown) => /^\+?[0.]*[1-9]/.test(String(value));
