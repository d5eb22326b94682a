import Big from "big.js";
import { createFractionClass, type Fraction } from "mathjs";
import { refuse, show } from "./errors.ts";
import { gcd, LONG } from "./gcd.ts";
import { LIMITS } from "./limits.ts";

// The bare class: `fraction` from mathjs rounds floats silently, and brings most of mathjs along.
const FractionClass = createFractionClass({});

export function fraction(numerator: bigint, denominator = 1n): Fraction {
  if (denominator <= LONG) return new FractionClass(numerator, denominator);
  // The class would reduce it by Euclid's method, which takes a second at 20,000 digits.
  const [s, n] = numerator < 0n ? [-1n, -numerator] : [1n, numerator];
  const divisor = gcd(n, denominator);
  return Object.assign(new FractionClass(0n, 1n), { s, n: n / divisor, d: denominator / divisor });
}

/** `to.sub(from)`, for fractions of any length. */
export function distance(from: Fraction, to: Fraction): Fraction {
  return fraction(to.s * to.n * from.d - from.s * from.n * to.d, from.d * to.d);
}

/** `a.div(b)`, for fractions of any length and a positive `b`. */
export function quotient(a: Fraction, b: Fraction): Fraction {
  return fraction(a.s * a.n * b.d, a.d * b.n);
}

/** About how many decimal digits it has. Writing them out to count them would be slow. */
export const digitsOf = (integer: bigint) =>
  Math.floor(integer.toString(16).length * Math.log10(16));

/** One long knife may stand in many places of a verdict. */
const WRITTEN = new WeakMap<Fraction, string>();

/** An integer or `p/q`. A Fraction's own `toString` rounds. */
export function exact(value: Fraction): string {
  if (value.d <= LONG && value.n <= LONG) return value.toFraction();
  if (!WRITTEN.has(value)) WRITTEN.set(value, value.toFraction());
  return WRITTEN.get(value) as string;
}

const Rounded = Big();

/** A decimal of four significant digits, however small the value is. */
export function rounded(value: Fraction): string {
  const shift = String(value.d).length - String(value.n).length;
  const nearOne = new Rounded(`${value.s * value.n}e${shift}`).div(String(value.d));
  return nearOne.times(`1e${-shift}`).prec(4).toString();
}

/** A numerator and a positive denominator, not always in lowest terms. */
export type Ratio = readonly [bigint, bigint];

export function readRatio(
  value: unknown,
  place: string,
  maxDigits: number = LIMITS.inputDigits,
): Ratio {
  const tooLong = () =>
    refuse(place, `${show(value)} has more than the limit of ${maxDigits} digits`);
  const text = typeof value === "string" || isNumber(value) ? String(value) : "";
  if (text.length > 2 * maxDigits + 2) tooLong();

  const [, sign, top, bottom = "1"] = /^([+-]?)(\d+)(?:\/(\d+))?$/.exec(text) ?? [];
  if (top !== undefined) {
    if (Math.max(top.length, bottom.length) > maxDigits) tooLong();
    if (BigInt(bottom) === 0n) refuse(place, `${show(value)} has a zero denominator`);
    return [BigInt(sign + top), BigInt(bottom)];
  }
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
    refuse(place, `expected a number such as 12, 0.5, 1e-9 or 7/3, but found ${show(value)}`);
  }
  const { s, c, e } = new Big(text.replace(/^\+/, ""));
  const power = e + 1 - c.length;
  if (Math.max(c.length + Math.max(power, 0), 1 - power) > maxDigits) tooLong();
  const [digits, shift] = [BigInt(s) * BigInt(c.join("")), 10n ** BigInt(Math.abs(power))];
  return power < 0 ? [digits, shift] : [digits * shift, 1n];
}

/** A whole number of any size: a JSON number, a BigInt, or a text of decimal digits. */
export function readBigInteger(value: unknown, place: string, maxDigits: number): bigint {
  if (isNumber(value) || (typeof value === "string" && /^-?\d+$/.test(value))) {
    const [top, bottom] = readRatio(value, place, maxDigits);
    if (bottom === 1n) return top;
  }
  return refuse(place, `expected a whole number, but found ${show(value)}`);
}

const isNumber = (value: unknown) =>
  typeof value === "number" || typeof value === "bigint" || value instanceof Number;

export function readFraction(value: unknown, place: string, maxDigits?: number): Fraction {
  return fraction(...readRatio(value, place, maxDigits));
}

/** A length or an epsilon. A search may have computed it, so it may be far longer than an input. */
export function readAmount(value: unknown, place: string): Fraction {
  const amount = readFraction(value, place, LIMITS.knifeDigits);
  if (amount.lt(0)) refuse(place, "must not be negative");
  return amount;
}

/** The least common multiple of positive integers, refused once it outgrows `maxDigits`. */
export function commonMultiple(
  integers: Iterable<bigint>,
  place: string,
  maxDigits: number,
): bigint {
  let multiple = 1n;
  for (const integer of integers) {
    if (multiple % integer === 0n) continue;
    multiple *= integer / gcd(multiple, integer);
    // The estimate is within two digits, and spares writing out a long number.
    if (digitsOf(multiple) > maxDigits - 2 && String(multiple).length > maxDigits) {
      refuse(place, `the common denominator has more than the limit of ${maxDigits} digits`);
    }
  }
  return multiple;
}
