// A short file must not be able to ask for much work or memory.
import fc from "fast-check";
import { expect, test } from "vitest";
import { verify } from "../src/index.ts";
import { gcd } from "../src/read/gcd.ts";
import { distance, exact, fraction, quotient } from "../src/read/numbers.ts";
import { example, plan, table } from "./example.ts";

const list = (length, item) => Array.from({ length }, (_, k) => item(k));
const TOO_MUCH = /past the limit on arithmetic/;
/** Just below 45, with nearly 20,000 digits above and below. */
const knife = `${45n * 3n ** 41_000n - 7n ** 23_000n}/${3n ** 41_000n}`;

test("long fractions have the arithmetic of short ones", () => {
  const positive = fc
    .integer({ min: 1, max: 6000 })
    .chain((bits) => fc.bigInt(1n, 1n << BigInt(bits)));
  const euclid = (a, b) => {
    while (b) [a, b] = [b, a % b];
    return a;
  };
  fc.assert(
    fc.property(positive, positive, positive, (a, b, c) => {
      expect(gcd(a * c, b * c)).toBe(euclid(a, b) * c);
      const [x, y] = [fraction(-a * c, b * c), fraction(c, a)];
      expect(exact(x)).toBe(fraction(-a).div(fraction(b)).toFraction());
      expect(exact(distance(y, x))).toBe(x.sub(y).toFraction());
      expect(exact(quotient(x, y))).toBe(x.div(y).toFraction());
    }),
    { numRuns: 40 },
  );
  expect([gcd(0n, 1n << 5000n), gcd(1n << 5000n, 1n << 5000n)]).toEqual([1n << 5000n, 1n << 5000n]);
});

test("a long knife is checked exactly, and rounded in messages", () => {
  const { failures, slots } = verify(
    plan({ slots: `0..${knife} 45..90`, rules: { minSlot: 45, fill: true } }),
  );
  expect(slots[0][1]).toBe(knife);
  expect(failures.map(({ message }) => message)).toEqual([
    "slot 1, from 0 to about 45 (45 long), lasts about 45, but the least is 45",
    expect.stringMatching(
      /^slots 1 and 2 are about (\S+e-\d+) apart, from about 45 to 45 \(\1 long\), but/,
    ),
  ]);
});

test("lengths that round alike are still told apart", () => {
  const tiny = `${10n ** 200n + 1n}/${10n ** 200n}`;
  const file = table(
    [
      [1, 1],
      [1, 1],
    ],
    { division: [[[[0, tiny]]], [[[tiny, 2]]]], claim: { equalLength: true, epsilon: 1 } },
  );
  expect(verify(file).failures).toMatchObject([{ rule: "equal-length" }]);
});

const withAgents = (count, changes) =>
  table(
    list(count, () => [1, 2]),
    changes,
  );
const oneLayer = (piece) => withAgents(2, { division: [[piece], [[]]] });

test.each([
  ["many agents", () => withAgents(100, { division: [[[[0, "1e-19999"]]], [[]]] })],
  ["many exponents", () => oneLayer(list(100_000, (k) => [0, `${k + 1}e-19000`]))],
  ["one knife among many intervals", () => oneLayer([[0, knife], ...list(1000, () => [0, 1])])],
  ["many denominators", () => oneLayer(list(5000, (k) => [0, `1/${10_000_000 + k}`]))],
  [
    "a rule among many slots",
    () => ({
      ...plan({ slots: "0..0 ".repeat(500), rota: "-".repeat(500) }),
      rules: { step: "1e-19999" },
    }),
  ],
  [
    "a tick among many cells",
    () =>
      plan({
        instance: { time: list(1000, (t) => t) },
        lowerBound: { epsilon: 0, proof: { tick: "1e-19999", steps: [] } },
      }),
  ],
  [
    "a witness",
    () =>
      table(
        list(64, () => list(64, () => 0)),
        {
          witness: {
            method: "walk",
            order: list(64, (g) => g),
            vertices: list(64, () => list(64, () => "1e-1999")),
          },
        },
      ),
  ],
])("long numbers are refused before they meet %s", (_, file) => {
  expect(() => verify(file())).toThrow(TOO_MUCH);
});

test("a file that is large itself may use long numbers more often", () => {
  const division = [[[[0, "1e-1999"]]], [[["1e-1999", 100]]]];
  const file = (cells) => ({ ...table(list(3000, () => list(cells, () => 0))), division });
  const inTwo = (cells) => ({ ...file(cells), instance: { ...file(cells).instance, groups: 2 } });
  expect(() => verify(inTwo(2))).toThrow(TOO_MUCH);
  expect(verify(inTwo(100)).ok).toBe(true);
});

test("a few long values may not make millions of long totals", () => {
  const long = list(5, (k) => `1/${10n ** 398n + BigInt([1, 3, 7, 9, 13][k])}`);
  const values = list(20, () => list(100_000, (t) => long[t] ?? 1));
  const agents = [{ name: "Ada", values }];
  const instance = { layers: list(20, String), time: list(100_001, (t) => t), agents };
  expect(() => verify(example({ instance }))).toThrow(
    /digits in the totals of values, but the limit/,
  );
});

test("birthday cases that are left out are found only within a limit", () => {
  const file = (accepts) =>
    table([null, ...list(199, (i) => list(200, (g) => Number(accepts(i, g))))], {
      claim: { birthday: "A0" },
    });
  expect(() => verify(file((i, g) => g !== i))).toThrow(
    /^birthdayAssignments: .* limit is 2000000/,
  );
  expect(verify(file(() => true)).ok).toBe(true);
});

test("a row or an agent that a step repeats is valued once", () => {
  // Valued each time, these would pass the limit on operations.
  const time = list(20_001, (t) => t);
  const agents = ["Ada", "Bo"].map((name) => ({ name, values: [list(20_000, () => 1)] }));
  const file = (step) =>
    plan({
      instance: { layers: ["Sea"], time, agents },
      slots: "0..1 1..2",
      rota: "0- -0",
      assignment: [0, 1],
      lowerBound: { epsilon: "1/2", proof: { steps: ["agent 0 0", step] } },
    });
  const failure = (step) => verify(file(step)).failures[0].message;
  expect(failure(`sum${" 1*0:0:1".repeat(100_000)}`)).toMatch(/its rows may add up to less$/);
  expect(failure(`crowd${" 0".repeat(400_000)}`)).toMatch(/its 1 agents may accept/);
});
