import { list, Random, Rational, range } from "@rookcut/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import { leastEnvy } from "../../src/core/assignment/least-envy.ts";
import { enviesIn } from "../../src/core/cake/envy.ts";
import { balance } from "../../src/division/3-long-knives/balance.ts";
import { crossing, findBasicSquare, Threshold } from "../../src/division/4-two-knives/algorithm.ts";
import { targets } from "../../src/division/4-two-knives/index.ts";
import { topLayer, UnitSquare } from "../../src/division/4-two-knives/square.ts";
import { readTask } from "../../src/division/options.ts";
import { monotoneInstances, panelOf } from "./support.ts";

/** Checks a property of the whole labelled square: on two layers, and on one with any sizes. */
function forEverySquare(property, layers = [1, 2]) {
  const cases = [monotoneInstances(layers), fc.integer({ min: 1, max: 7 }), fc.option(fc.nat())];
  const check = async (instance, N, seed) => {
    const options = { birthday: instance.agents[0].name };
    if (instance.layers.length === 1 && seed !== null) {
      const random = new Random(seed);
      options.sizes = [1, 1, 1];
      for (let n = 3; n < instance.agents.length; n++) options.sizes[random.integer(0, 2)]++;
    }
    const oracle = panelOf(instance, options);
    const square = new UnitSquare(oracle, BigInt(N), await topLayer(oracle));
    const f = list(N + 1, () => []);
    for (const x of range(N + 1)) {
      for (const y of range(N + 1)) f[x][y] = await square.label([BigInt(x), BigInt(y)]);
    }
    const { omega, omegaDelta } = targets(oracle.setting);
    const threshold = new Threshold(omegaDelta);
    const squares = range(N).flatMap((x) =>
      range(N).map((y) => {
        const [a, b, c, d] = [f[x][y + 1], f[x + 1][y + 1], f[x + 1][y], f[x][y]];
        const edges = [
          [a, b],
          [b, c],
          [c, d],
          [d, a],
        ];
        return {
          x,
          y,
          sides: edges
            .filter(([u, v]) => threshold.isAbove(u) !== threshold.isAbove(v))
            .map(([u, v]) => threshold.side(u, v)),
          holds: (point) => [b, d].some((third) => balance([a, c, third], point)),
        };
      }),
    );
    const task = readTask(instance, options).task;
    await property({ N, f, square, squares, threshold, omega, omegaDelta, oracle, task });
  };
  return fc.assert(fc.asyncProperty(...cases, check), { numRuns: 40 });
}

test("Lemma 5: piece 1 gains voters up every basic line", () =>
  forEverySquare(({ f }) => {
    for (const line of f) {
      const firsts = line.map(([first]) => first);
      expect(firsts).toEqual(firsts.toSorted((a, b) => a - b));
    }
  }));

test("Lemma 6: the two sides of the square have mirrored labels", () =>
  forEverySquare(({ f, N }) => {
    expect(f[N]).toEqual(f[0].map(([first, second, third]) => [first, third, second]));
  }));

test("Section 4.4: on one layer, piece 3 is never chosen at x = 0, nor piece 2 at x = 1", () =>
  forEverySquare(
    ({ f, N }) => {
      for (const y of range(N + 1)) expect([f[0][y][2], f[N][y][1]]).toEqual([0, 0]);
    },
    [1, 1],
  ));

test("Lemma 7: no label lies on B^δ, or between it and B", () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 40_000 }), { minLength: 3, maxLength: 3 });
  const small = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.oneof(sizes, small), fc.boolean(), (k, prescribed) => {
      const voters = k[0] + k[1] + k[2] - 1;
      const setting = { groups: 3, layers: 1, voters, sizes: prescribed ? k : undefined };
      const { omega, omegaDelta } = targets(setting);
      for (const offset of [-1n, 0n, 1n]) {
        const count = Rational.of(omega[0].floor() + offset);
        const side = count.compare(omegaDelta[0]);
        expect(side).not.toBe(0);
        expect(side * count.compare(omega[0])).toBeGreaterThanOrEqual(0);
      }
    }),
  );
});

test("Lemma 8: a basic square whose image holds ω^δ also holds ω", () =>
  forEverySquare(({ squares, omega, omegaDelta }) => {
    const holding = squares.filter(({ holds }) => holds(omegaDelta));
    expect(holding.length).toBeGreaterThan(0);
    for (const { holds } of holding) expect(holds(omega)).toBe(true);
  }));

test("Lemmas 9 and 14: each basic line meets B^δ once, and binary search finds where", () =>
  forEverySquare(async ({ f, N, square, threshold }) => {
    for (const [x, line] of f.entries()) {
      const above = line.map((label) => threshold.isAbove(label));
      const { y } = await crossing(square, threshold, BigInt(x));
      expect(range(N).filter((k) => above[k] !== above[k + 1])).toEqual([Number(y)]);
      expect(above[0]).toBe(false);
    }
  }));

test("Lemma 10: none or two of a basic square's edges meet B^δ", () =>
  forEverySquare(({ squares }) => {
    for (const { sides } of squares) expect([0, 2]).toContain(sides.length);
  }));

test("Lemma 11: a basic square whose boundary meets L^δ and R^δ holds ω^δ", () =>
  forEverySquare(({ squares, omegaDelta }) => {
    const both = squares.filter(({ sides }) => sides[0] * sides[1] <= 0);
    expect(both.length).toBeGreaterThan(0);
    for (const { holds } of both) expect(holds(omegaDelta)).toBe(true);
  }));

test("Lemmas 12 and 15: Algorithm 1 ends on such a square", () =>
  forEverySquare(async ({ square, squares, threshold }) => {
    const corner = `${await findBasicSquare(square, threshold)}`;
    const { sides } = squares.find(({ x, y }) => `${[x, y]}` === corner);
    expect(sides[0] * sides[1]).toBeLessThanOrEqual(0);
  }));

test("Lemma 13: every corner of a square that holds ω is envy-free up to 6K/N", () =>
  forEverySquare(async ({ oracle, square: { top }, task: { cake, sizes }, threshold }) => {
    // On a coarse grid, 6K/N would allow any envy.
    const epsilon = Rational.of(1, 1000);
    const N = oracle.lipschitz().times(Rational.of(6)).over(epsilon).ceil() || 1n;
    const square = new UnitSquare(oracle, N, top);
    const [x, y] = await findBasicSquare(square, threshold);
    for (const corner of [
      [x, y],
      [x + 1n, y],
      [x, y + 1n],
      [x + 1n, y + 1n],
    ]) {
      const envies = enviesIn(cake, square.division(corner));
      const { assignments } = leastEnvy(envies, { groups: 3, sizes }, epsilon);
      expect(assignments.birthdayAssignments).toHaveLength(3);
    }
  }));
