import { firstTrue, Rational } from "@rookcut/common";
import { exact } from "../numbers.ts";
import { fieldsOf, type Result } from "../result.ts";
import type { Span, Timetable } from "./timetable.ts";

/**
 * For each person of a plan, the parts of her spans that are worth nothing or less to her. A
 * division shares out all the time, wanted or not, so nobody there has any.
 */
export function untickedTime(result: Result, { slots, byGroup, cases }: Timetable): Span[][] {
  const { instance } = fieldsOf(result);
  if (!slots) return instance.agents.map(() => []);
  const time = instance.time.map(exact);
  const cellAt = (test: (end: Rational) => boolean) =>
    firstTrue(time.length - 1, (cell) => test(time[cell + 1]));
  const located = byGroup.map((spans) =>
    spans.map((span) => ({
      span,
      first: cellAt((end) => end.compare(span.time[0]) > 0),
      last: cellAt((end) => end.compare(span.time[1]) >= 0),
    })),
  );
  return instance.agents.map(({ values }, agent) =>
    located[cases[0][agent]].flatMap(({ span, first, last }) => {
      const isUnticked = (cell: number) => values && !isPositive(values[span.layer][cell]);
      const parts: Span[] = [];
      for (let cell = first; cell <= last; cell++) {
        if (!isUnticked(cell)) continue;
        const from = Rational.max(span.time[0], time[cell]);
        while (cell < last && isUnticked(cell + 1)) cell++;
        parts.push({ ...span, time: [from, Rational.min(span.time[1], time[cell + 1])] });
      }
      return parts;
    }),
  );
}

/** By its digits, since there may be millions of values and only their signs matter. */
const isPositive = (value: unknown) => /^\+?[0.]*[1-9]/.test(String(value));
