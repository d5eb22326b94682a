import { commonDenominator, Rational } from "@rookcut/common";
import type { Problem } from "./problem.ts";

/** `totals[agent][layer][k]` is an amount of the layer up to the k-th moment, times `unit`. */
export interface Totals {
  readonly totals: bigint[][][];
  readonly unit: bigint;
}

const { ZERO, ONE, min, max } = Rational;
const total = (terms: Rational[]) => terms.reduce((a, b) => a.plus(b), ZERO);

/** Each agent's share of her scale. */
export function runningShares({ time, values }: Problem, moments: readonly Rational[]): Totals {
  const shares = values.map((rows) => {
    const scale = total(rows.flat().map((value) => max(value, value.negated())));
    return rows.map((row) => row.map((value) => (scale.sign === 0 ? ZERO : value.over(scale))));
  });
  return running(time, shares, moments);
}

/** The time that each agent values at 0 or less. */
export function runningUnwanted({ time, values }: Problem, moments: readonly Rational[]): Totals {
  const lengths = values.map((rows) =>
    rows.map((row) => row.map((value, t) => (value.sign > 0 ? ZERO : time[t + 1].minus(time[t])))),
  );
  return running(time, lengths, moments);
}

/** Each cell's amount is spread evenly over it. */
function running(time: Rational[], amounts: Rational[][][], moments: readonly Rational[]): Totals {
  const passed = moments.map((at) =>
    time.slice(1).map((end, t) => max(ZERO, min(ONE, at.minus(time[t]).over(end.minus(time[t]))))),
  );
  const sums = amounts.map((rows) =>
    rows.map((row) => passed.map((parts) => total(row.map((amount, t) => amount.times(parts[t]))))),
  );
  const unit = commonDenominator(sums.flat(2));
  return {
    totals: sums.map((rows) => rows.map((row) => row.map((each) => each.numeratorOver(unit)))),
    unit,
  };
}
