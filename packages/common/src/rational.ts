import { gcd, lcm, quotient } from "./bigint.ts";
import { InputError, quote } from "./errors.ts";
import { notice, type Subject } from "./notices.ts";

/** A number read exactly as written: `0.1`, `"1e-9"`, `"7/3"` or a BigInt. */
export type ExactNumber = number | bigint | string;

/** The most digits of an input's numerator or denominator, its exponent written out. */
export const MAX_DIGITS = 400;

const FRACTION = /^([+-]?\d+)\/(\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO: Rational = new Rational(0n, 1n);
  static readonly ONE: Rational = new Rational(1n, 1n);

  readonly numerator: bigint;
  readonly denominator: bigint;

  private constructor(numerator: bigint, denominator: bigint) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The quotient of two integers. */
  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const [top, bottom] = [BigInt(numerator), BigInt(denominator)];
    if (bottom === 1n) return new Rational(top, 1n);
    if (bottom === 0n) throw new RangeError("division by zero");
    const divisor = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
    return new Rational(top / divisor, bottom / divisor);
  }

  /** Reads an `ExactNumber`, or throws an `InputError` that starts with `place`. */
  static parse(value: unknown, place: Subject = "number", maxDigits = MAX_DIGITS): Rational {
    if (Number.isSafeInteger(value)) return Rational.of(value as number);
    const refuse = (cause: string) => new InputError(notice(place, `${quote(value)} ${cause}`));
    const tooLong = () => refuse(`has more than the limit of ${maxDigits} digits`);
    // The JSON reader gives a number that no float holds as a Number object that prints exactly.
    const prints = ["number", "bigint", "string"].includes(typeof value) || value instanceof Number;
    const text = prints ? String(value) : "";
    if (text.length > 2 * maxDigits + 2) throw tooLong();

    const fraction = FRACTION.exec(text);
    if (fraction) {
      const [, top, bottom] = fraction;
      if (Math.max(top.replace(/^[+-]/, "").length, bottom.length) > maxDigits) throw tooLong();
      if (BigInt(bottom) === 0n) throw refuse("has a zero denominator");
      return Rational.of(BigInt(top), BigInt(bottom));
    }
    const decimal = DECIMAL.exec(text);
    if (!decimal) throw refuse("is not a number; write it like 12, 0.5, 1e-9 or 7/3");
    const [, sign, whole, decimals = "", exponent = "0"] = decimal;
    const digits = (whole + decimals).replace(/^0+/, "");
    const power = Number(exponent) - decimals.length;
    if (Math.max(digits.length + Math.max(power, 0), 1 - power) > maxDigits) throw tooLong();
    const [integer, shift] = [BigInt(`${sign}0${digits}`), 10n ** BigInt(Math.abs(power))];
    return power < 0 ? Rational.of(integer, shift) : Rational.of(integer * shift);
  }

  static min(a: Rational, b: Rational): Rational {
    return a.compare(b) <= 0 ? a : b;
  }

  static max(a: Rational, b: Rational): Rational {
    return a.compare(b) >= 0 ? a : b;
  }

  plus(other: Rational): Rational {
    return Rational.of(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  /** Negative, zero or positive, as `Array.sort` wants. */
  compare(other: Rational): number {
    const difference = this.numerator * other.denominator - other.numerator * this.denominator;
    return difference > 0n ? 1 : difference < 0n ? -1 : 0;
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  floor(): bigint {
    const quotient = this.numerator / this.denominator;
    return quotient * this.denominator > this.numerator ? quotient - 1n : quotient;
  }

  ceil(): bigint {
    return -this.negated().floor();
  }

  /** The nearest integer; halves go up. */
  round(): bigint {
    return this.plus(Rational.of(1, 2)).floor();
  }

  /** The numerator over `denominator`, which must be a multiple of this fraction's. */
  numeratorOver(denominator: bigint): bigint {
    return this.numerator * (denominator / this.denominator);
  }

  toNumber(): number {
    return quotient(this.numerator, this.denominator);
  }

  /** An integer or `p/q`, as certificates write it. */
  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

export function commonDenominator(fractions: Iterable<Rational>): bigint {
  let common = 1n;
  for (const { denominator } of fractions) common = lcm(common, denominator);
  return common;
}
