// Closed time may be typed with a name, as `Lunch=12:00-13:00`. The name is no rule, only a label.
import { type AnyPlan, Rational, unionWithin, writeInterval } from "@rookcut/common";
import { readSpan } from "../plan/rules/spans.ts";

const NAME = /^\s*(.*\S)\s*=\s*/s;

/** The span alone, as the option `closed` takes it. */
export const withoutName = (typed: string) => typed.replace(NAME, "");

/** The times that the names stand for in a plan, as its `labels` hold them. */
export function namedTimes({ instance }: AnyPlan, typed: readonly string[]) {
  const [from, to] = [0, -1].map((end) => Rational.parse(instance.time.at(end)));
  const context = { instance, span: [from, to] as const };
  return typed.flatMap((entry) => {
    const name = NAME.exec(entry)?.[1];
    if (name === undefined) return [];
    const times = unionWithin(context.span, readSpan(withoutName(entry), "closed", context));
    return times.map((time) => ({ name, time: writeInterval(time) }));
  });
}
