import { list, Random, range } from "@rookcut/common";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arrangements } from "../src/counting.ts";
import {
  automorphisms,
  barycentric,
  betti,
  Chessboard,
  columnAction,
  deletedJoinAction,
  fromFacets,
  homology,
  isomorphism,
  joinAction,
  MatchingComplex,
  permutationAction,
  quotient,
  skeleton,
} from "../src/index.ts";
import { complexes, octahedron, projectivePlane } from "./spaces.ts";

const polygon = (n, first = 0) => list(n, (i) => [first + i, first + ((i + 1) % n)]);
const points = (n) => fromFacets(list(n, (i) => [i]));
const keyOf = (facets) => `${facets.map((facet) => `[${facet.toSorted()}]`).sort()}`;

function shuffled(complex, seed = 1) {
  const vertices = [...complex.faces(0)].flat();
  const names = new Random(seed).shuffled(vertices);
  return fromFacets(
    Array.from(complex.facets(), (facet) => facet.map((v) => `v${names[vertices.indexOf(v)]}`)),
  );
}

function expectLaws({ complex, group, move }) {
  const vertices = [...complex.faces(0)].flat();
  const images = list(group.order, (g) => vertices.map((v) => move(g, v)));
  expect(images[0]).toEqual(vertices);
  expect(new Set(images.map(String)).size).toBe(group.order);
  for (const [g, h] of list(40, (i) => [(7 * i) % group.order, (i * i + 1) % group.order])) {
    expect(images[h].map((v) => move(g, v))).toEqual(images[group.add(g, h)]);
    expect(group.subtract(group.add(g, h), h)).toBe(g);
  }
}

describe("a group by its generators", () => {
  test.each([
    ["Z_6", [[0, 1]], [[2, 3, 4]]],
    ["(Z_3)^2", [[0, 1, 2]], [[3, 4, 5]]],
    ["an abelian group of order 8", [[0, 1]], [[2, 3, 4, 5]]],
    ["a non-abelian group of order 720", [[0, 1]], [range(6)]],
    ["Z_1", [], [[3]]],
  ])("is named %s", (name, ...generators) => {
    const action = permutationAction(points(6), ...generators);
    expect(action.group.name).toBe(name);
    expectLaws(action);
  });

  test("has as many elements as there are products", () => {
    const cycle = fc.shuffledSubarray(range(6), { minLength: 2 });
    const property = fc.property(fc.array(cycle, { minLength: 2, maxLength: 3 }), (cycles) => {
      const maps = cycles.map((each) =>
        range(6).map((v) => (each.includes(v) ? each[(each.indexOf(v) + 1) % each.length] : v)),
      );
      const products = new Map([[`${range(6)}`, range(6)]]);
      for (const product of products.values()) {
        for (const next of maps.map((map) => product.map((v) => map[v])))
          products.set(`${next}`, next);
      }
      const action = permutationAction(points(6), ...cycles.map((each) => [each]));
      expect(action.group.order).toBe(products.size);
      expect(action.generators().map((g) => range(6).map((v) => action.move(g, v)))).toEqual(maps);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("may be far too large to list, and is then seen not to act freely", () => {
    const action = permutationAction(points(18), [[0, 1]], [range(18)]);
    expect(action.group.order).toBe(6402373705728000);
    const { element, face } = action.fixedFace();
    expect([element > 0, action.apply(element, face)]).toEqual([true, face]);
    expect(() => action.orbit([0])).toThrow("elements to list, but the limit");
    expect(() => permutationAction(points(19), [[0, 1]], [range(19)])).toThrow("elements or more");
  });

  test("refuses a generator that is no symmetry, with a face that shows it", () => {
    const tailed = fromFacets([[0, 1, 2], [2, 3], [4]]);
    expect(() => permutationAction(tailed, [[0, 1]], [[3, 4]])).toThrow(
      "permutation 2: it is no symmetry, since it does not map [2, 3] to a face, but to [2, 4]",
    );
    expect(() => permutationAction(new Chessboard(9, 9), [[0, 1]])).toThrow("no symmetry");
  });

  const hexagon = fromFacets(polygon(6));
  const dihedral = permutationAction(
    hexagon,
    [range(6)],
    [
      [1, 5],
      [2, 4],
    ],
  );

  test("carries over to joins, deleted joins and subdivisions", () => {
    const again = permutationAction(
      hexagon,
      [[0, 5, 4, 3, 2, 1]],
      [
        [0, 1],
        [2, 5],
        [3, 4],
      ],
    );
    const carried = [
      joinAction(dihedral, dihedral),
      joinAction(dihedral, again),
      deletedJoinAction(dihedral, 2),
      barycentric(hexagon).induced(dihedral),
    ];
    for (const action of carried) {
      expect(action.group.order).toBe(12);
      expectLaws(action);
      const [facet] = action.complex.facets();
      expect(action.orbit(facet).every((face) => action.complex.has(face))).toBe(true);
    }
    const swapped = permutationAction(
      hexagon,
      [
        [1, 5],
        [2, 4],
      ],
      [range(6)],
    );
    expect(() => joinAction(dihedral, swapped)).toThrow("different relations");
  });

  test("carries over to quotients", () => {
    // A polygon modulo its reflections is an interval.
    const folded = quotient(barycentric(hexagon).induced(dihedral));
    expect([folded.fVector(), betti(folded, 2)]).toEqual([
      [2n, 1n],
      [0, 0],
    ]);
    // A simply connected complex modulo a free action has the group made abelian as its H_1.
    const regular = permutationAction(
      points(6),
      [
        [0, 1, 2],
        [3, 4, 5],
      ],
      [
        [0, 3],
        [1, 5],
        [2, 4],
      ],
    );
    const orbits = quotient(joinAction(joinAction(regular, regular), regular));
    expect(homology(orbits)[1]).toEqual({ dimension: 1, rank: 0, torsion: [2n] });
  });

  test("the built-in groups have their usual generators", () => {
    const generators = [6, 8, 9].map((q) => columnAction(new Chessboard(1, q)).generators());
    expect(generators).toEqual([[1], [1, 2, 4], [1, 3]]);
  });
});

/** The graphs on Z_4 × Z_4 that these steps give. */
const cayley = (steps) =>
  range(16).flatMap((v) => steps.map(([a, b]) => [v, 4 * (((v >> 2) + a) % 4) + ((v + b) % 4)]));
const rooks = cayley([
  [0, 1],
  [0, 2],
  [1, 0],
  [2, 0],
]);
const shrikhande = cayley([
  [0, 1],
  [1, 0],
  [1, 1],
]);
const union = (...parts) =>
  fromFacets(parts.flatMap((edges, k) => edges.map((edge) => edge.map((v) => v + 100 * k))));

describe("automorphisms", () => {
  test.each([
    ["the octahedron", octahedron, 48n],
    ["RP² on six vertices", projectivePlane, 60n],
    ["M_7", new MatchingComplex(7), 5040n],
    ["the 13×7 board", new Chessboard(13, 7), 6227020800n * 5040n],
    ["a shuffled 6×6 board", shuffled(new Chessboard(6, 6)), 2n * 720n ** 2n],
    ["twenty points", points(20), 2432902008176640000n],
    ["a long polygon", fromFacets(polygon(200)), 400n],
    [
      "graphs that refinement cannot tell apart",
      union(rooks, shrikhande, shrikhande),
      1152n * 192n ** 2n * 2n,
    ],
    ["{∅}", fromFacets([[]]), 1n],
    ["the void complex", fromFacets([]), 1n],
  ])("of %s", (_, complex, order) => {
    const found = automorphisms(complex);
    expect(found.order).toBe(order);
    if (order > 2 ** 50) return;
    expect(permutationAction(complex, ...found.generators).group.order).toBe(Number(order));
  });

  test("are as many as a brute force finds", () => {
    const small = fc.array(fc.subarray(range(6), { maxLength: 4 }), { maxLength: 9 });
    const property = fc.property(small, (faces) => {
      const complex = fromFacets(faces);
      const [facets, vertices] = [[...complex.facets()], [...complex.faces(0)].flat()];
      const kept = [...arrangements(vertices.length, vertices.length)].filter(
        (map) =>
          keyOf(facets.map((facet) => facet.map((v) => vertices[map[vertices.indexOf(v)]]))) ===
          keyOf(facets),
      );
      expect(automorphisms(complex).order).toBe(BigInt(kept.length));
    });
    fc.assert(property, { numRuns: 60 });
  });
});

describe("an isomorphism", () => {
  function expectIsomorphic(from, to) {
    const map = isomorphism(from, to);
    const images = Array.from(from.facets(), (facet) => facet.map((v) => map.get(v)));
    expect(keyOf(images)).toBe(keyOf([...to.facets()]));
  }

  test("is found for any renaming", () => {
    fc.assert(
      fc.property(complexes, fc.nat(), (complex, seed) =>
        expectIsomorphic(complex, shuffled(complex, seed)),
      ),
    );
    expectIsomorphic(new Chessboard(3, 5), new Chessboard(5, 3));
    expectIsomorphic(union(rooks, shrikhande, rooks), union(shrikhande, rooks, rooks));
  });

  test("is null for complexes that only look alike", () => {
    expect(isomorphism(fromFacets(polygon(6)), union(polygon(3), polygon(3)))).toBeNull();
    expect(
      isomorphism(union(rooks, rooks, shrikhande), union(rooks, shrikhande, shrikhande)),
    ).toBeNull();
    expect(isomorphism(octahedron, skeleton(octahedron, 1))).toBeNull();
    expect(
      isomorphism(
        fromFacets(polygon(3)),
        fromFacets([
          [0, 1],
          [1, 2],
          [2, 3],
        ]),
      ),
    ).toBeNull();
    expect(isomorphism(fromFacets([]), fromFacets([[]]))).toBeNull();
  });
});
