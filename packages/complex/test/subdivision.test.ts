import { Rational, range } from "@rookcut/common";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  barycentric,
  Chessboard,
  columnAction,
  cyclicGroup,
  edgewise,
  fromFacets,
  groupAction,
  quotient,
} from "../src/index.ts";
import { allFaces, antipodal, complexes, groupsOf, octahedron } from "./spaces.ts";

const triangle = fromFacets([["a", "b", "c"]]);
const keys = (faces) => faces.map((face) => face.join(" ")).sort();
const weigh = (point) => point.reduce((sum, { weight }) => sum + weight, 0n);
const share = (point, at) =>
  Rational.of(point.find(({ vertex }) => vertex === at)?.weight ?? 0n, weigh(point)).toNumber();

describe.each([
  ["barycentric", (complex) => barycentric(complex)],
  ["edgewise into 3", (complex) => edgewise(complex, 3)],
  ["barycentric twice", (complex) => barycentric(complex, 2)],
  ["barycentric, then edgewise", (complex) => edgewise(barycentric(complex))],
  ["edgewise, then barycentric", (complex) => barycentric(edgewise(complex))],
])("%s", (name, subdivide) => {
  const numRuns = /,|twice/.test(name) ? 3 : 20;

  test("keeps homology, and streams the faces that its facets span and its formulas count", () => {
    fc.assert(
      fc.property(complexes, (complex) => {
        const fine = subdivide(complex);
        const listed = fromFacets(fine.facets());
        expect(groupsOf(fine)).toEqual(groupsOf(complex));
        expect(keys(allFaces(fine))).toEqual(keys(allFaces(listed)));
        expect(fine.fVector()).toEqual(listed.fVector());
        expect(fine.facetsBySize()).toEqual(listed.facetsBySize());
      }),
      { numRuns: numRuns + 2, examples: [[fromFacets([])], [fromFacets([[]])]] },
    );
  });

  test("knows its faces without listing them", () => {
    const fine = subdivide(triangle);
    const listed = fromFacets(fine.facets());
    const vertices = [...listed.faces(0)].flat();
    const pairs = vertices.flatMap((v) => vertices.map((w) => [v, w]));
    expect(pairs.filter((pair) => fine.has(pair))).toEqual(
      pairs.filter((pair) => listed.has(pair)),
    );
    expect(allFaces(listed).every((face) => fine.has(face))).toBe(true);
    const strangers = ["a", 0, '"b"+"a"', '2*"a"', '"a"+"a"', '"a"+"d"', '97*"a"+"b"', '"\\x"'];
    expect(strangers.filter((vertex) => fine.has([vertex]))).toEqual([]);
  });

  test("tiles the triangle, with edges no longer than the mesh", () => {
    const fine = subdivide(triangle);
    let [area, longest] = [0, 0];
    for (const piece of fine.pieces(["a", "b", "c"])) {
      const [p, q, r] = piece.map((point) => ["a", "b", "c"].map((at) => share(point, at)));
      area += Math.abs((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
      for (const [u, v] of [
        [p, q],
        [q, r],
        [p, r],
      ]) {
        longest = Math.max(longest, u.reduce((sum, x, i) => sum + Math.abs(x - v[i]), 0) / 2);
      }
    }
    expect(area).toBeCloseTo(1, 10);
    expect(Rational.parse(fine.mesh()).toNumber()).toBeCloseTo(longest, 10);
    expect(Rational.parse(fine.mesh()).compare(Rational.parse(fine.meshBound()))).toBeLessThan(1);
  });

  test("commutes with the action, and keeps freeness and the quotient", () => {
    for (const action of [columnAction(new Chessboard(3, 3)), antipodal]) {
      const fine = subdivide(action.complex);
      const induced = fine.induced(action);
      for (const facet of fine.facets()) {
        expect(fine.carrier(induced.apply(1, facet))).toEqual(action.apply(1, fine.carrier(facet)));
        for (const { vertex, weight } of fine.coordinates(facet[0])) {
          const image = { vertex: action.move(1, vertex), weight };
          expect(fine.coordinates(induced.move(1, facet[0]))).toContainEqual(image);
        }
      }
      expect(induced.fixedFace()).toBeUndefined();
      expect(groupsOf(quotient(induced))).toEqual(groupsOf(quotient(action)));
    }
  });
});

test("the counts of the first subdivisions of a triangle and a tetrahedron", () => {
  expect(barycentric(triangle).fVector()).toEqual([7n, 12n, 6n]);
  expect(edgewise(triangle, 3).fVector()).toEqual([10n, 18n, 9n]);
  expect(edgewise(fromFacets([range(4)])).fVector()).toEqual([10n, 25n, 24n, 8n]);
  expect(edgewise(fromFacets([range(4)]), 5).mesh()).toBe("2/5");
});

test("a vertex is named by its coordinates", () => {
  const fine = edgewise(fromFacets([[-4, 'say "1+2"']]), 3);
  const name = '2*-4+"say \\"1+2\\""';
  expect(fine.coordinates(name)).toEqual([
    { vertex: -4, weight: 2n },
    { vertex: 'say "1+2"', weight: 1n },
  ]);
  expect(fine.carrier(["-4"])).toEqual([-4]);
});

test("a huge subdivision is counted and entered at once", () => {
  const board = new Chessboard(31, 16);
  for (const fine of [barycentric(board, 3), edgewise(board, 1000)]) {
    const [first] = fine.facets();
    expect(fine.eulerCharacteristic()).toBe(board.eulerCharacteristic());
    expect(fine.carrier(first)).toEqual(board.unrank(15, 0n));
  }
  const orbits = quotient(barycentric(board).induced(columnAction(board)));
  expect(16n * orbits.eulerCharacteristic()).toBe(board.eulerCharacteristic());
  expect(() => barycentric(board, 3).mesh()).toThrow("but the limit is");
});

test("a fixed point stays one, and the edgewise rule refuses an action that turns edges round", () => {
  const rotation = groupAction(octahedron, cyclicGroup(3), (g, v) => (v + 2 * g) % 6);
  expect(barycentric(octahedron).induced(rotation).fixedFace().face).toEqual(["0+2+4"]);
  expect(() => edgewise(octahedron).induced(rotation)).toThrow("subdivide barycentrically first");
  expect(() => barycentric(triangle).induced(rotation)).toThrow("on the base");
});
