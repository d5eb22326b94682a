import fc from "fast-check";
import { expect, test } from "vitest";
import { Random, Rational } from "../src/index.ts";

const rational = fc
  .tuple(fc.bigInt(), fc.bigInt({ min: 1n }))
  .map(([top, bottom]) => Rational.of(top, bottom));

test.each([
  [0.1, "1/10"],
  ["1e-9", "1/1000000000"],
  ["-14/6", "-7/3"],
  ["+.50", "1/2"],
  ["1.5E3", "1500"],
  [1e21, "1000000000000000000000"],
  ["123456789012345678901234567890", "123456789012345678901234567890"],
  [-0, "0"],
  [7n, "7"],
])("%s reads as %s", (written, exact) => {
  expect(String(Rational.parse(written))).toBe(exact);
});

test.each([
  ["1/0", /zero denominator/],
  ["1e999999999", /limit of 400 digits/],
  ["1e-999999999", /limit of 400 digits/],
  ["9".repeat(401), /limit of 400 digits/],
  ...["", ".", "1:3", "0x10", "1/-2", " 1", Number.NaN, null, true, [1]].map((bad) => [
    bad,
    /is not a number/,
  ]),
])("%s is refused", (written, cause) => {
  expect(() => Rational.parse(written, "here")).toThrow(cause);
});

test("arithmetic undoes itself, and text reads back", () => {
  fc.assert(
    fc.property(rational, rational, (a, b) => {
      expect(a.plus(b).minus(b)).toEqual(a);
      if (b.sign !== 0) expect(a.times(b).over(b)).toEqual(a);
      expect(a.compare(b)).toBe(a.minus(b).sign);
      expect(Rational.parse(String(a))).toEqual(a);
    }),
  );
});

test("rounding of negative fractions", () => {
  const x = Rational.of(-7, 2);
  expect([x.floor(), x.ceil(), x.round()]).toEqual([-4n, -3n, -3n]);
});

test("toNumber survives parts too long for a float", () => {
  const huge = 10n ** 500n;
  expect(Rational.of(huge + 1n, -4n * huge).toNumber()).toBeCloseTo(-0.25, 15);
  expect(Rational.of(huge + 1n, 10n ** 300n).toNumber() / 1e200).toBeCloseTo(1, 14);
});

test("a random stream depends on every seed and on nothing else", () => {
  const first = (...seeds) => new Random(...seeds).next();
  expect(first(1, 2)).toBe(first(1, 2));
  expect(new Set([first(0), first(0, 0), first(1, 2), first(2, 1), first(2 ** 32)]).size).toBe(5);
});

test("long fractions are reduced", () => {
  // Powers of different primes have no common divisor.
  for (const [a, b] of [
    [3n ** 9000n, 7n ** 5000n],
    [-(11n ** 9000n), 2n ** 5000n],
    [5n, 3n ** 9000n],
  ]) {
    const common = 13n ** 700n * 17n ** 2000n;
    expect(Rational.of(-a * common, -b * common)).toMatchObject({ numerator: a, denominator: b });
  }
});
