import { range } from "@rookcut/common";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  barycentric,
  betti,
  Chessboard,
  chooseFacet,
  columnAction,
  cyclicGroup,
  fromFacets,
  groupAction,
  groupOfOrder,
  primePower,
  quotient,
  translate,
} from "../src/index.ts";
import { allFaces, antipodal, groupsOf, octahedron } from "./spaces.ts";

/** A group, three of its elements, and a face of its board with a weight on each rook. */
const settings = fc.integer({ min: 1, max: 27 }).chain((q) => {
  const board = new Chessboard(2 * q - 1, q);
  const element = fc.nat(q - 1);
  const face = fc
    .nat(q - 1)
    .chain((d) => fc.bigInt(0n, board.fVector()[d] - 1n).map((rank) => board.unrank(d, rank)));
  const weights = fc.array(fc.bigInt(0n, 3n), { minLength: q, maxLength: q });
  return fc.tuple(element, element, element, face, weights).map(([g, h, k, face, weights]) => {
    const point = board.point(
      face.map((vertex, i) => ({ vertex, weight: weights[i] + BigInt(i === 0) })),
    );
    return { board, group: groupOfOrder(q), g, h, k, face, point };
  });
});
const always = (law) => () => fc.assert(fc.property(settings, law));

test(
  "the group laws",
  always(({ group: { add, subtract, order }, g, h, k }) => {
    expect(add(add(g, h), k)).toBe(add(g, add(h, k)));
    expect(add(g, h)).toBe(add(h, g));
    expect(add(0, g)).toBe(g);
    expect(add(subtract(g, h), h)).toBe(g);
    expect(range(primePower(order)?.prime ?? order).reduce((sum) => add(sum, g), 0)).toBe(0);
  }),
);

test("the group is elementary abelian just for prime powers", () => {
  expect([1, 5, 6, 8, 9].map((q) => groupOfOrder(q).name)).toEqual([
    "Z_1",
    "Z_5",
    "Z_6",
    "(Z_2)^3",
    "(Z_3)^2",
  ]);
});

test(
  "the action laws, on faces and on points",
  always(({ board, group, g, h, face, point }) => {
    const action = columnAction(board);
    expect(action.apply(0, face)).toEqual(face);
    expect(action.apply(g, action.apply(h, face))).toEqual(action.apply(group.add(g, h), face));
    expect(action.orbit(action.apply(g, face))).toEqual(action.orbit(face));
    expect(action.stabiliser(face)).toEqual([0]);
    expect(translate(group, g, point).map((rook) => board.vertex(rook))).toEqual(
      action.apply(g, face),
    );
  }),
);

test(
  "the chosen facet holds the point, depends only on its support, and commutes with the action",
  always(({ board, group, g, point }) => {
    const facet = chooseFacet(group, point);
    const support = (rooks) => rooks.filter(({ weight }) => weight > 0n);
    const squares = (rooks) => rooks.map((rook) => board.vertex(rook));
    const evened = support(point).map((rook) => ({ ...rook, weight: 1n }));
    expect(facet).toHaveLength(group.order);
    expect(board.has(squares(facet))).toBe(true);
    expect(support(facet)).toEqual(support(point));
    expect(squares(chooseFacet(group, evened.reverse()))).toEqual(squares(facet));
    expect(chooseFacet(group, translate(group, g, point))).toEqual(translate(group, g, facet));
  }),
);

describe("the rotation of a triangle", () => {
  const turn = (g, vertex) => (vertex + g) % 3;
  const rotation = groupAction(fromFacets([[0, 1, 2]]), cyclicGroup(3), turn);

  test("moves every vertex, and yet is not free", () => {
    expect(rotation.fixedFace()).toEqual({ element: 1, face: [0, 1, 2] });
    expect(rotation.stabiliser([2, 1, 0])).toEqual([0, 1, 2]);
    expect(
      groupAction(
        fromFacets([
          [0, 1],
          [1, 2],
          [0, 2],
        ]),
        cyclicGroup(3),
        turn,
      ).isFree(),
    ).toBe(true);
  });

  test("has a quotient only once it is subdivided", () => {
    expect(() => quotient(rotation)).toThrow("subdivide barycentrically first");
    const cone = quotient(barycentric(rotation.complex).induced(rotation));
    expect(cone.fVector()).toEqual([3n, 4n, 2n]);
    expect(groupsOf(cone)).toEqual({});
  });
});

test("the orbits of the representatives partition the faces, as their stabilisers say", () => {
  const mirror = groupAction(octahedron, cyclicGroup(2), (g, v) => (v < 2 ? v ^ g : v));
  for (const action of [mirror, antipodal, columnAction(new Chessboard(3, 4))]) {
    const firsts = [-1, 0, 1, 2].flatMap((dimension) => [...action.representatives(dimension)]);
    expect(firsts.flatMap((face) => action.orbit(face)).sort()).toEqual(
      allFaces(action.complex).sort(),
    );
    for (const face of firsts) {
      expect(action.orbit(face).length * action.stabiliser(face).length).toBe(action.group.order);
    }
    expect(action.isFree()).toBe(action !== mirror);
  }
});

test("the sphere modulo its antipodal map is RP²", () => {
  expect(groupsOf(quotient(antipodal))).toEqual({ 1: [0, 2n] });
});

test("below its top, the quotient of Δ_{2q−1,q} has the homology of the group", () => {
  const orbitSpace = (q, group) => quotient(columnAction(new Chessboard(2 * q - 1, q), group));
  expect(betti(orbitSpace(3), 3)).toEqual([0, 1, 5]);
  expect(betti(orbitSpace(4), 2)).toEqual([0, 2, 3, 58]);
  expect(betti(orbitSpace(4, cyclicGroup(4)), 2)).toEqual([0, 1, 1, 57]);
  expect(groupsOf(orbitSpace(4))[1]).toEqual([0, 2n, 2n]);
});

test("what is not an action is refused", () => {
  const on = (order, move) => () => groupAction(octahedron, cyclicGroup(order), move);
  expect(on(6, (g, v) => (v + g) % 6)).toThrow("does not map");
  expect(on(2, (_, v) => v ^ 1)).toThrow("0 moves the vertex 0");
  expect(on(3, (g, v) => v ^ (g % 2))).toThrow("is not (1 + 2) · v");
  expect(() => columnAction(new Chessboard(3, 2), cyclicGroup(3))).toThrow("cannot translate");
});
