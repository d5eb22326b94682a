import { list, range } from "@rookcut/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arrangements } from "../src/counting.ts";
import { simplify } from "../src/fundamental-group/tietze.ts";
import {
  barycentric,
  Chessboard,
  columnAction,
  fromFacets,
  fundamentalGroup,
  homology,
  injectiveWords,
  MatchingComplex,
  quotient,
} from "../src/index.ts";
import { stagesFor } from "../src/progress.ts";
import {
  abelianised,
  complexes,
  gluedSquare,
  octahedron,
  presentationComplex,
  projectivePlane,
} from "./spaces.ts";

test.each([
  ["trivial", octahedron],
  ["trivial", presentationComplex({ generators: 1, relators: [[1, 1, -1]] })],
  ["Z", new Chessboard(3, 2)],
  ["Z", injectiveWords(2)],
  ["free of rank 6", new MatchingComplex(5)],
  ["Z/2", barycentric(projectivePlane, 2)],
  ["Z/3", new MatchingComplex(7)],
  ["Z/5", quotient(columnAction(new Chessboard(6, 5)))],
  [
    "Z/6",
    presentationComplex({ generators: 1, relators: [Array(12).fill(1), Array(18).fill(-1)] }),
  ],
  [null, gluedSquare(true)],
])("the group is named %s", (name, complex) => {
  expect(fundamentalGroup(complex).name).toBe(name);
});

test("the torus has a commutator", () => {
  expect(fundamentalGroup(gluedSquare(false))).toMatchObject({
    generators: 2,
    relators: [[1, 2, -1, -2]],
    gap: "F := FreeGroup(2);; G := F / [F.1*F.2*F.1^-1*F.2^-1];;",
  });
});

test("the group is that of the first vertex's component", () => {
  const complex = fromFacets([
    [0, 1],
    ["a", "b"],
    ["b", "c"],
    ["a", "c"],
    ...list(3, (i) => [5, 6, 7].toSpliced(i, 1)),
  ]);
  expect(fundamentalGroup(complex)).toMatchObject({ name: "trivial", basePoint: 0, components: 3 });
  expect(() => fundamentalGroup(fromFacets([[]]))).toThrow("no vertex");
});

test("made abelian, it is the first homology", () => {
  const property = fc.property(complexes, (complex) => {
    fc.pre(complex.dimension > 0 && homology(complex)[0].rank === 0);
    const { rank, torsion } = homology(complex)[1];
    expect(abelianised(fundamentalGroup(complex))).toMatchObject({ rank, torsion });
  });
  fc.assert(property, { numRuns: 50 });
});

const S3 = [...arrangements(3, 3)];

/** The number of homomorphisms to the symmetric group on three points, by brute force. */
function homomorphisms({ generators, relators }, images = []) {
  if (images.length < generators) {
    return S3.reduce(
      (sum, image) => sum + homomorphisms({ generators, relators }, [...images, image]),
      0,
    );
  }
  const move = (point, k) => (k > 0 ? images[k - 1][point] : images[-k - 1].indexOf(point));
  return Number(
    relators.every((word) => range(3).every((point) => word.reduce(move, point) === point)),
  );
}

test("neither the simplification nor the triangles change the maps to a group that is not abelian", () => {
  const word = fc.array(fc.constantFrom(1, -1, 2, -2, 3, -3), { minLength: 1, maxLength: 9 });
  const property = fc.property(fc.array(word, { maxLength: 3 }), (relators) => {
    const group = { generators: 3, relators };
    const count = homomorphisms(group);
    expect(homomorphisms(simplify(3, relators, stagesFor({})))).toBe(count);
    expect(homomorphisms(fundamentalGroup(presentationComplex(group)))).toBe(count);
  });
  fc.assert(property, { numRuns: 150 });
});
