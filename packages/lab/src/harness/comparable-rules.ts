import { Rational } from "@rookcut/common";
import type { PlanVerdict } from "@rookcut/verify";
import type { Instance } from "../instances/instance.ts";
import { openStretches } from "../plans/brute-force/problem.ts";

type Rules = PlanVerdict["rules"];

/** Each rule as text that depends neither on the order of its lists, nor on how times are cut. */
export function comparable(
  { time, layers, agents }: Instance,
  rules: Rules,
): Record<string, string> {
  const exact = (value: unknown) => Rational.parse(value, "number", Infinity);
  /** What is left of the span without these times. */
  const besides = (times: readonly (readonly unknown[])[]) =>
    openStretches({
      time: time.map(exact),
      closed: times.map(([from, to]) => [exact(from), exact(to)]),
    }).map((ends) => ends.map(String));
  const always = [time[0], time[time.length - 1]];
  const asSet = (lists: unknown[][]) => [...new Set(lists.map(String))].sort();

  const {
    closed,
    together,
    apart,
    minSlot,
    activities = {},
    meetings = null,
    repeats = 1,
    cannot = [],
    pins = [],
    ...rest
  } = rules;
  const entries: [string, unknown][] = Object.entries({
    ...rest,
    minSlot: minSlot ?? "0",
    "open time": besides(closed),
    together: asSet(together.map((names) => names.toSorted())),
    apart: asSet(apart.map((names) => names.toSorted())),
    meetings,
    repeats,
    pins: asSet(pins.map((pin) => Object.entries(pin).flat())),
  });
  for (const layer of layers) {
    const { max = null, min, runs = null, required = false, open } = activities[layer] ?? {};
    entries.push([
      `for ${layer}`,
      { max, min: min || 1, runs, required, closed: besides(open ?? [always]) },
    ]);
    for (const { name } of agents) {
      const own = cannot.filter(
        (entry) => entry.agent === name && (entry.layer ?? layer) === layer,
      );
      entries.push([`${layer} open to ${name}`, besides(own.map((entry) => entry.time ?? always))]);
    }
  }
  return Object.fromEntries(entries.map(([key, value]) => [key, JSON.stringify(value)]));
}
