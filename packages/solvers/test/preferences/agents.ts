import { Rational } from "@rookcut/common";

export const length = (intervals) => intervals.reduce((sum, { from, to }) => sum + to - from, 0);

export const exactLength = (intervals) =>
  intervals.reduce(
    (sum, { exact: [from, to] }) => sum.plus(Rational.parse(to)).minus(Rational.parse(from)),
    Rational.ZERO,
  );

/** The choice function of a valuation, with all its ties. */
export const choosing = (value) => (pieces) => {
  const worth = pieces.map(value);
  return [...worth.keys()].filter((k) => worth[k] === Math.max(...worth));
};

export const named = (preferences) => preferences.map((own, i) => ({ name: `A${i}`, ...own }));
