import { expect, test } from "vitest";
import { parseJson, verify } from "../src/index.ts";
import { commonMultiple, exact, readFraction } from "../src/read/numbers.ts";
import { table } from "./example.ts";

const read = (text, digits) => exact(readFraction(text, "x", digits));

test.each([
  ["-.25", "-1/4"],
  ["+2.5e+1", "25"],
  ["3.", "3"],
  ["-6/4", "-3/2"],
  ["+999/999", "1"],
  ["9.99", "999/100"],
  ["1e2", "100"],
  ["1e-2", "1/100"],
])("%s is %s, within three digits", (text, value) => {
  expect(read(text, 3)).toBe(value);
});

test.each(["1000", "1/1000", "9.999", "1e3", "1e-3", "0.0000000"])("%s is too long", (text) => {
  expect(() => read(text, 3)).toThrow(/limit of 3 digits/);
});

test.each(["", "-", "x1.5", ".x", "1/0", "1.5/2", "1:", "1/", " 1"])("%j is no value", (text) => {
  expect(() => verify(table([[text]]))).toThrow(/^instance\.agents\[0\]\.values\[0\]\[0\]: /);
});

test("a common denominator may have exactly the limit of digits", () => {
  expect(commonMultiple([4n, 6n, 2n], "x", 2)).toBe(12n);
  expect(() => commonMultiple([4n, 6n], "x", 1)).toThrow(/limit of 1 digits/);
});

// Integers have a fast path of their own, which "/1" avoids.
test.each(["15", "1907", "-1907", "+5", "-0", "999999999999999", "9007199254740993", "-12/5"])(
  "the value %s is read as a fraction would be",
  (text) => {
    const share = (value) =>
      verify(
        table(
          [
            [value, 7],
            [0, 0],
          ],
          { assignment: [0, 1] },
        ),
      ).agents[0].share;
    const [top, bottom = 1n] = text.split("/").map(BigInt);
    const expected = read(`${top}/${(top < 0n ? -top : top) + 7n * bottom}`);
    expect([share(text), share(`${top}/${bottom}`)]).toEqual([expected, expected]);
  },
);

test.each([
  ["1e400", "1e400"],
  ["1E-400", "1E-400"],
  ["9999999999999999", "9999999999999999"],
  ["99999999.999999999", "99999999.999999999"],
  ["999999999999999", 999999999999999],
  ["5000000000000000", 5e15],
  ["1.000000000000000000", 1],
  ["0.30000000000000004", 0.1 + 0.2],
  ["0e999999999999999999999", 0],
])("the JSON number %s loses nothing", (text, value) => {
  expect(parseJson(`[true, ${text}]`)).toEqual([true, value]);
  expect(parseJson(`[1e1, ${text}]`)).toEqual([10, value]);
});
