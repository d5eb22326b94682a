// The multi-layered cake of the paper's Section 2, with each agent's values as a table of integers.
import { commonDenominator, magnitude, quotient, type Rational } from "@rookcut/common";

/** An instance without its names, in exact numbers. */
export interface Cake {
  readonly layers: number;
  readonly time: readonly Rational[];
  /** One for each agent. The birthday agent's is undefined, so that no search can read it. */
  readonly measures: readonly (Measure | undefined)[];
}

type Numbers = Int32Array | Float64Array;

/** One agent's values, multiplied by whatever makes them integers. */
export interface Measure {
  /**
   * Running totals, from 0: entry `layer * cells + t` sums all the cells before that one.
   * Numbers only where they are exact.
   */
  readonly totals: Numbers | readonly bigint[];
  /** The sum of the cells' absolute values. */
  readonly scale: bigint;
}

/** From the values of the cells, one layer after another. */
export function measureOf(
  values: readonly Rational[],
  denominator = commonDenominator(values),
): Measure {
  return measureOfIntegers(values.map((value) => value.numeratorOver(denominator)));
}

export function measureOfIntegers(values: readonly bigint[]): Measure {
  const totals = [0n];
  let scale = 0n;
  for (let k = 0; k < values.length; k++) {
    totals.push(totals[k] + values[k]);
    scale += magnitude(values[k]);
  }
  return {
    totals: scale <= Number.MAX_SAFE_INTEGER ? new Float64Array(totals.map(Number)) : totals,
    scale,
  };
}

/** An agent's running totals in floats. Multiplied by `unit`, they are shares of her scale. */
export function floatTotals({ totals, scale }: Measure): {
  totals: Numbers;
  unit: number;
} {
  if (inFloats(totals)) return { totals, unit: 1 / Number(scale || 1n) };
  const shares = new Float64Array(totals.length);
  for (let k = 0; k < shares.length; k++) shares[k] = quotient(totals[k], scale || 1n);
  return { totals: shares, unit: 1 };
}

/** An agent's cells as shares of her scale, each with a small relative error however small it is. */
export function cellShares({ totals, scale }: Measure, shares: Float64Array): void {
  if (inFloats(totals)) {
    const unit = 1 / Number(scale || 1n);
    for (let k = 0; k < shares.length; k++) shares[k] = (totals[k + 1] - totals[k]) * unit;
  } else {
    for (let k = 0; k < shares.length; k++) {
      shares[k] = quotient(totals[k + 1] - totals[k], scale || 1n);
    }
  }
}

const inFloats = (totals: Measure["totals"]): totals is Numbers => typeof totals[0] === "number";

/** Whether no known value is negative, or none is positive. */
export function hasOneSign({ measures }: Cake): boolean {
  const allAre = (sign: bigint) =>
    measures.every(
      (measure) => !measure || BigInt(measure.totals.at(-1) ?? 0) === sign * measure.scale,
    );
  return allAre(1n) || allAre(-1n);
}
