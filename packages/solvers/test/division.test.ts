import { Rational, range } from "@rookcut/common";
import { groupOfOrder, translate } from "@rookcut/complex";
import { points } from "@rookcut/lab";
import fc from "fast-check";
import { expect, test } from "vitest";
import { divisionAt } from "../src/index.ts";

const encodings = fc.integer({ min: 1, max: 9 }).chain((groups) =>
  fc.record({
    groups: fc.constant(groups),
    layers: fc.shuffledSubarray(range(groups), { minLength: 1 }),
    point: points(groups),
    g: fc.nat(groups - 1),
  }),
);

test("Lemma 2: moving a point by g hands each piece to the group g further on", () => {
  fc.assert(
    fc.property(encodings, ({ point, g, ...encoding }) => {
      const group = groupOfOrder(encoding.groups);
      const moved = divisionAt(translate(group, g, point), encoding);
      expect(moved.map((_, j) => moved[group.add(g, j)])).toEqual(divisionAt(point, encoding));
    }),
  );
});

test("Lemma 3: the division moves continuously, also onto a face that many facets share", () => {
  const measure = ([from, to] = [0, 0]) => [from, to].map((end) => Rational.parse(end).toNumber());
  const symmetricDifference = (one, other) => {
    const [[a, b], [c, d]] = [measure(one[0]), measure(other[0])];
    return b - a + (d - c) - 2 * Math.max(0, Math.min(b, d) - Math.max(a, c));
  };
  fc.assert(
    fc.property(encodings, fc.integer({ min: 1, max: 12 }), ({ point, g, ...encoding }, digits) => {
      // Each rook that weighs nothing in the limit weighs something on the way there.
      const total = point.reduce((sum, { weight }) => sum + weight, 0n);
      const near = point.map((rook) => ({
        ...rook,
        weight: rook.weight * 10n ** BigInt(digits) + total,
      }));
      const [limit, approach] = [point, near].map((each) => divisionAt(each, encoding).flat());
      for (const [k, piece] of limit.entries()) {
        expect(symmetricDifference(piece, approach[k])).toBeLessThan(
          (2 * encoding.groups) / 10 ** digits,
        );
      }
    }),
  );
});

// The paper counts from 1, and its element q is our 0.
test.each([
  [
    "Figure 2",
    { 1: 2, 3: 1 },
    [
      [1, 2],
      [2, 1],
    ],
  ],
  [
    "Figure 3",
    { 3: 3, 4: 1, 5: 2 },
    [
      [1, 2, 3],
      [2, 3, 1],
      [3, 1, 2],
    ],
  ],
  [
    "Figure 4",
    { 3: 2, 4: 3, 5: 1 },
    [
      [3, 1, 2],
      [1, 2, 3],
      [2, 3, 1],
    ],
  ],
])("%s", (_, rooks, bundleNames) => {
  const q = bundleNames.length;
  const point = Object.entries(rooks).map(([row, j]) => ({
    row: row - 1,
    column: j % q,
    weight: 1n,
  }));
  const layers = range(q).map((layer) => (layer + 1) % q);
  const division = divisionAt(point, { groups: q, layers, span: [0, q] });
  for (const [layer, names] of bundleNames.entries()) {
    expect(names.map((j) => division[j % q][layer])).toEqual(
      range(q).map((s) => [[`${s}`, `${s + 1}`]]),
    );
  }
});

test("rooks that attack each other, and offsets that repeat, are refused", () => {
  const rook = { row: 0, column: 0, weight: 1n };
  expect(() => divisionAt([rook, { ...rook, row: 1 }], { groups: 2, layers: 1 })).toThrow(
    /point\[1\]: attacks/,
  );
  expect(() => divisionAt([rook], { groups: 2, layers: [1, 1] })).toThrow(
    /offsets must be distinct/,
  );
});
