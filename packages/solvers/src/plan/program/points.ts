// Reads each person's values of the meetings as small integers, which the solver handles without
// error.
import { commonDenominator, type Interval, lengthOf, quotient, Rational } from "@rookcut/common";
import { cellAt } from "../../core/cake/appraise.ts";
import { type Cake, cellShares, type Measure } from "../../core/cake/cake.ts";

/** Larger coefficients would pass through the solver's tolerance, so finer values are rounded. */
const MAX_POINTS = 2 ** 17;

/** One person's values. A meeting has the index `slot * layers + layer`. */
export interface Points {
  readonly points: Int32Array;
  /** The share of her scale that one point is. */
  readonly worth: number;
  /** The time that she does not want, in a unit common to all. Undefined if she values nothing. */
  readonly unwanted: Int32Array | undefined;
  /** Whether nothing was rounded. */
  readonly exact: boolean;
}

/** Gives a function that reads one person's values of the slots. */
export function pointsReader(
  { time, layers }: Cake,
  slots: readonly Interval[],
): (measure: Measure) => Points {
  const cells = time.length - 1;
  const pieces = slots.flatMap((interval, slot) => piecesOf(time, interval, slot));
  const parts = overCommonDenominator(pieces.map(({ part }) => part));
  const lengths = smallIntegers(
    overCommonDenominator(pieces.map(({ length }) => length)).numerators,
  );
  const values = new Float64Array(layers * cells);
  const sums = new Float64Array(layers * slots.length);

  return (measure) => {
    const cellWorth = readCells(measure, values);
    const unwanted = values.some((value) => value > 0) ? new Int32Array(sums.length) : undefined;
    sums.fill(0);
    for (const [k, { slot, cell }] of pieces.entries()) {
      for (let layer = 0, at = slot * layers; layer < layers; layer++, at++) {
        const value = values[layer * cells + cell];
        sums[at] += value * parts.numerators[k];
        if (unwanted && value <= 0) unwanted[at] += Math.max(lengths.integers[k], 1);
      }
    }
    const { integers, unit, exact } = smallIntegers(sums);
    const worth = (cellWorth * unit) / parts.denominator;
    return { points: integers, worth, unwanted, exact: exact && lengths.exact };
  };
}

/** Where a slot meets each cell: the length, and the part of the cell that it is. */
function piecesOf(time: readonly Rational[], [from, to]: Interval, slot: number) {
  const pieces = [];
  for (let cell = cellAt(time, from); time[cell].compare(to) < 0; cell++) {
    const length = Rational.min(to, time[cell + 1]).minus(Rational.max(from, time[cell]));
    const part = length.over(lengthOf([time[cell], time[cell + 1]]));
    if (length.sign > 0) pieces.push({ slot, cell, length, part });
  }
  return pieces;
}

/**
 * Fractions over their common denominator, or as parts of the largest if floats cannot hold that.
 */
function overCommonDenominator(fractions: readonly Rational[]) {
  const denominator = commonDenominator(fractions);
  const numerators = fractions.map((fraction) => fraction.numeratorOver(denominator));
  const largest = numerators.reduce((a, b) => (a > b ? a : b), 1n);
  const divisor = largest > Number.MAX_SAFE_INTEGER ? largest : 1n;
  return {
    numerators: Float64Array.from(numerators, (numerator) => quotient(numerator, divisor)),
    denominator: quotient(denominator, divisor),
  };
}

/** Writes her value of each cell, and gives the share that a value of 1 is. */
function readCells(measure: Measure, values: Float64Array): number {
  const { totals, scale } = measure;
  if (typeof totals[0] === "bigint") {
    cellShares(measure, values);
    return 1;
  }
  for (let k = 0; k < values.length; k++) values[k] = Number(totals[k + 1]) - Number(totals[k]);
  return 1 / Number(scale || 1n);
}

/**
 * The numbers as multiples of their greatest common divisor, or of a coarser unit if they must be.
 */
function smallIntegers(numbers: Float64Array) {
  let [largest, divisor, whole] = [0, 0, true];
  for (const number of numbers) {
    let rest = Math.abs(number);
    if (rest > largest) largest = rest;
    whole &&= Number.isSafeInteger(rest);
    while (whole && rest > 0 && divisor !== 1) [divisor, rest] = [rest, divisor % rest];
  }
  const exact = whole && largest <= divisor * MAX_POINTS;
  const unit = exact ? divisor || 1 : largest / MAX_POINTS;
  const integers = new Int32Array(numbers.length);
  for (let k = 0; k < numbers.length; k++) integers[k] = Math.round(numbers[k] / unit);
  return { integers, unit, exact };
}
