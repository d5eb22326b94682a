import { Rational, range } from "@rookcut/common";
import { expect, test } from "vitest";
import { groupOfOrder, translate, triangulation } from "../src/index.ts";

const key = (facet) =>
  facet
    .map((point) => point.map(({ row, column, weight }) => `${row},${column},${weight}`).join(" "))
    .sort()
    .join("|");

test.each([
  [1, 2, 1n],
  [2, 0, 6n],
  [2, 3, 48n],
  [3, 2, 2160n],
  [4, 0, 840n],
])("the representatives' orbits partition the facets: q = %i, %i times", (q, times, count) => {
  const { facetCount, orbitCount, representatives } = triangulation(q, times);
  const facets = [...representatives()];
  const images = facets.flatMap((facet) =>
    range(q).map((g) => key(facet.map((point) => translate(groupOfOrder(q), g, point)))),
  );
  expect(facetCount).toBe(count);
  expect(BigInt(facets.length)).toBe(orbitCount);
  expect(BigInt(new Set(images).size)).toBe(count);
});

test("no knife moves by more than the mesh bound within a facet", () => {
  const { meshBound, representatives } = triangulation(3, 2);
  const weigh = (rooks) => rooks.reduce((sum, { weight }) => sum + weight, 0n);
  const knife = (point, last) =>
    Rational.of(weigh(point.filter(({ row }) => row <= last)), weigh(point)).toNumber();
  const moves = [...representatives()].flatMap((facet) =>
    range(5).map((row) => {
      const places = facet.map((point) => knife(point, row));
      return Math.max(...places) - Math.min(...places);
    }),
  );
  expect(meshBound).toBe("4/9");
  expect(Math.max(...moves)).toBeCloseTo(7 / 18);
});

test("a triangulation too large to list still gives its count and its first facet", () => {
  const { facetCount, representatives } = triangulation(8, 5);
  const [first] = representatives();
  expect(facetCount).toBe(259459200n * 40320n ** 5n);
  expect(first).toHaveLength(8);
});
