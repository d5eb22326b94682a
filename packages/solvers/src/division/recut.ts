// Rebuilds the agents' values on another cake, for the reductions of Sections 5 and 6.
import type { Rational } from "@rookcut/common";
import { Ruler } from "../core/cake/appraise.ts";
import { type Cake, type Measure, measureOfIntegers } from "../core/cake/cake.ts";
import type { Budget } from "../core/run/budget.ts";

/** Values between looks at the clock, each of which costs about as much as one value. */
const VALUES_A_LOOK = 1024;

/** The distinct moments, in order. */
export function boundaries(moments: readonly Rational[]): Rational[] {
  const sorted = moments.toSorted((a, b) => a.compare(b));
  return sorted.filter((moment, k) => k === 0 || !moment.equals(sorted[k - 1]));
}

/**
 * Builds measures for a new cake from those of an old one. The old time is first cut at `moments`;
 * `sources[k]` then lists the old layers and segments that add up to the new cake's k-th value.
 */
export function recut(
  { time, measures }: Cake,
  moments: readonly Rational[],
  sources: readonly (readonly { layer: number; segment: number }[])[],
  budget: Budget,
): Cake["measures"] {
  const ruler = new Ruler(time, moments, budget);
  const convert = (measure: Measure) =>
    measureOfIntegers(
      sources.map((parts, k) => {
        if (k % VALUES_A_LOOK === 0) budget.stopIfLate();
        return parts.reduce(
          (value, { layer, segment }) =>
            value + ruler.total(measure, layer, segment + 1) - ruler.total(measure, layer, segment),
          0n,
        );
      }),
    );
  return measures.map((measure) => measure && convert(measure));
}
