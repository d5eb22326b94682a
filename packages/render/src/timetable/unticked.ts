import { Rational } from "@rookcut/common";
import { exact } from "../numbers.ts";
import { fieldsOf, type Result } from "../result.ts";
import { isPositive, locate } from "./cells.ts";
import type { Span, Timetable } from "./timetable.ts";

/**
 * For each person of a plan, the parts of her spans that are worth nothing or less to her. A
 * division shares out all the time, wanted or not, so nobody there has any.
 */
export function untickedTime(result: Result, timetable: Timetable): Span[][] {
  const { slots, cases } = timetable;
  const { instance } = fieldsOf(result);
  if (!slots) return instance.agents.map(() => []);
  const time = instance.time.map(exact);
  const located = locate(timetable, time);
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
