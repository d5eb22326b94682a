// What the library proves, against the verifier, which shares no code with it.
import { list, Random, range } from "@rookcut/common";
import {
  barycentric,
  Chessboard,
  certifyConnectivity,
  certifyHomology,
  columnAction,
  fromFacets,
  homology,
  injectiveWords,
  joinAction,
  MatchingComplex,
  permutationAction,
  quotient,
} from "@rookcut/complex";
import { UnreadableError, verify } from "@rookcut/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  antipodal,
  complexes,
  cyclicSpace,
  gluedSquare,
  mooreSpace,
  octahedron,
} from "../packages/complex/test/spaces.ts";
import { alterations, altered } from "./support/altered.ts";

const groupsOf = (complex) =>
  homology(complex)
    .filter(({ dimension }) => dimension >= 0)
    .map((group) => ({ ...group, torsion: group.torsion.map(String) }));

function expectProved(complex) {
  const verdict = verify(JSON.stringify(certifyHomology(complex)));
  expect(verdict).toMatchObject({ ok: true, homology: groupsOf(complex) });
  expect(verdict.complex.fVector).toEqual(complex.fVector().map(Number));
}

test.each([
  ["the 7×6 board", new Chessboard(7, 6)],
  ["a wide board", new Chessboard(3, 4)],
  ["an empty board", new Chessboard(0, 2)],
  ["M_9", new MatchingComplex(9)],
  ["a Moore space of order 10^18", mooreSpace(...Array(18).fill(10))],
  [
    "mixed names",
    fromFacets([
      [10, 9, "b"],
      ["B", -1],
      [9, "a"],
      ["a", "b"],
    ]),
  ],
  ["the void complex", fromFacets([])],
])("the homology of %s is proved", (_, complex) => expectProved(complex));

test("torsion that resists factoring is named, turns into JSON, and is proved", () => {
  // The product of the primes 2^89 − 1 and 2^127 − 1.
  const order = (2n ** 89n - 1n) * (2n ** 127n - 1n);
  const complex = cyclicSpace(6n * order);
  const group = homology(complex)[1];
  expect(group).toEqual({ dimension: 1, rank: 0, torsion: [2n, 3n, order], unfactored: [order] });
  const json = { ...group, torsion: [2, 3, `${order}`], unfactored: [`${order}`] };
  expect(JSON.parse(JSON.stringify(group))).toEqual(json);
  const verdict = verify(JSON.stringify(certifyHomology(complex)));
  expect([verdict.ok, verdict.homology[1].torsion]).toEqual([true, json.torsion.map(String)]);
});

test("the homology of small complexes is proved", () => {
  fc.assert(fc.property(complexes, expectProved));
});

test("the homology of quotients is proved", () => {
  const flip = permutationAction(
    octahedron,
    [[0, 1]],
    [
      [2, 3],
      [4, 5],
    ],
    [
      [2, 4],
      [3, 5],
    ],
  );
  const boards = [3, 4].map((q) => columnAction(new Chessboard(2 * q - 1, q)));
  const actions = [...boards, antipodal, barycentric(octahedron).induced(flip)];
  for (const action of actions) expectProved(quotient(action));
  const loop = permutationAction(fromFacets(list(5, (i) => [i, (i + 1) % 5])), [range(5)]);
  expectProved(quotient(joinAction(loop, loop)));
  expect(() => certifyHomology(injectiveWords(3))).toThrow("or a quotient of one");
});

test("a random 2-complex, on which the units run out, is proved", () => {
  const [random, points] = [new Random(1, 60), range(60)];
  const complex = fromFacets(list(1620, () => random.shuffled(points).slice(0, 3)));
  expectProved(complex);
  expect(certifyHomology(complex).proof.steps.some(({ length }) => length === 3)).toBe(true);
});

test.each([
  [2, 1],
  [3, 14],
  [4, 225],
  [5, 4364],
])("Δ_{2q−1,q} is a wedge of spheres for q = %i", (q, spheres) => {
  const critical = [...Array(q - 1).fill(0), spheres];
  for (const board of [new Chessboard(2 * q - 1, q), new Chessboard(q, 2 * q - 1)]) {
    expect(verify(certifyConnectivity(board))).toMatchObject({
      ok: true,
      connectivity: q - 2,
      critical,
    });
  }
});

test("a subdivided sphere is simply connected, by a list of pairs", () => {
  const certificate = certifyConnectivity(barycentric(octahedron, 2));
  expect(certificate.proof).toHaveProperty("pairs");
  expect(verify(certificate)).toMatchObject({ ok: true, connectivity: 1, critical: [0, 0, 1] });
});

test("proved connectivity never passes the first homology", () => {
  const property = fc.property(complexes, (complex) => {
    fc.pre(complex.dimension >= 0);
    const { ok, connectivity } = verify(certifyConnectivity(complex));
    const below = homology(complex).slice(0, connectivity + 1);
    expect([ok, below.filter(({ rank, torsion }) => rank + torsion.length)]).toEqual([true, []]);
  });
  fc.assert(property);
});

test("no altered certificate proves what is false", () => {
  const subjects = [gluedSquare(true), new Chessboard(4, 3), mooreSpace(2), octahedron];
  const certificates = subjects.flatMap((each) => [
    certifyHomology(each),
    certifyConnectivity(each),
  ]);
  let rejected = 0;
  const property = fc.property(
    fc.constantFrom(...certificates),
    alterations,
    (certificate, each) => {
      const file = each.reduce(altered, certificate);
      try {
        if (!verify(file).ok) return void rejected++;
      } catch (error) {
        return error instanceof UnreadableError;
      }
      const { rows, cols, facets } = file.complex;
      const truth = groupsOf(facets ? fromFacets(facets) : new Chessboard(rows, cols));
      const low = truth.slice(0, file.connectivity + 1);
      if (file.homology) expect(verify(file).homology).toEqual(truth);
      else expect(low.filter(({ rank, torsion }) => rank + torsion.length)).toEqual([]);
    },
  );
  fc.assert(property, { numRuns: 600 });
  expect(rejected).toBeGreaterThan(200);
});
