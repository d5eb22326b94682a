import { decimal, type Interval, magnitude, Rational } from "@rookcut/common";
import Big from "big.js";

/** A number that the verifier has read or written, so that its form and its size are sound. */
export function exact(value: unknown): Rational {
  const text = String(value);
  if (/^[+-]?\d+(\/\d+)?$/.test(text)) {
    const [top, bottom = "1"] = text.split("/");
    return Rational.of(BigInt(top), BigInt(bottom));
  }
  // Big drops needless zeros, as the verifier did when it measured the number.
  return Rational.parse(new Big(text.replace(/^\+/, "")).toString(), "", Infinity);
}

export const readIntervals = (pairs: readonly (readonly unknown[])[]): Interval[] =>
  pairs.map(([from, to]) => [exact(from), exact(to)]);

/** Rounded to a number of significant digits, so that only zero reads as 0. */
export function significant(value: Rational, digits: number): string {
  const places = Math.max(digits + 1 - orderOf(value), 0);
  return new Big(decimal(value, places)).prec(digits).toString();
}

/** The power of ten that a number is near, to within one. */
export function orderOf({ numerator, denominator }: Rational): number {
  return `${magnitude(numerator)}`.length - `${denominator}`.length;
}

/** Only zero reads as 0%. */
export const percent = (share: Rational) => `${significant(share.times(Rational.of(100)), 3)}%`;

/** Rounded down, so that a lower bound stays one. */
export const percentBelow = (share: Rational) => percentRounded(share, "floor");

/** Rounded up, so that an upper bound stays one. */
export const percentAbove = (share: Rational) => percentRounded(share, "ceil");

function percentRounded(share: Rational, way: "floor" | "ceil"): string {
  const places = Math.max(6 - orderOf(share), 0);
  const digits = share.times(Rational.of(10n ** BigInt(places)))[way]();
  // Big rounds towards zero or away from it.
  const mode = (way === "ceil") === share.sign > 0 ? Big.roundUp : Big.roundDown;
  return `${new Big(`${digits}e${2 - places}`).prec(3, mode)}%`;
}

export const roughPercent = (share: number) => `${(Math.round(1000 * share) / 10).toFixed(1)}%`;
