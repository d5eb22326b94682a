// Against results from other programs, in the folder that ROOKCUT_DATA names.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  actionIndex,
  automorphisms,
  Chessboard,
  certifyShelling,
  certifySphereMap,
  columnAction,
  cupLength,
  deletedJoin,
  fromFacets,
  fundamentalGroup,
  homology,
  MatchingComplex,
  permutationAction,
  readComplex,
} from "@rookcut/complex";
import { verify } from "@rookcut/verify";
import { describe, expect, test } from "vitest";
import { abelianised } from "../packages/complex/test/spaces.ts";

const folder = process.env.ROOKCUT_DATA;
const read = (name) => readFileSync(join(folder, name));

function expectSummary(complex, expected) {
  const groups = homology(complex).map((g) => ({ ...g, torsion: g.torsion.map(Number) }));
  expect([complex.fVector().map(Number), groups]).toEqual([expected.fVector, expected.homology]);
}

describe.runIf(folder)("reference data", () => {
  test("files are read as they are", () => {
    for (const [name, expected] of Object.entries(JSON.parse(read("complexes/expected.json")))) {
      const open = () => readComplex(read(`complexes/${name}`));
      if (!expected.refuse) expectSummary(open(), expected);
      for (const word of expected.refuse ?? []) expect(open).toThrow(word);
    }
  });

  test("the files of real programs, and any torsion, are read and computed", () => {
    const cases = Object.entries(JSON.parse(read("more-complexes/expected.json")));
    for (const [name, { fVector, ranks, order }] of cases) {
      const complex = readComplex(read(`more-complexes/${name}`));
      const groups = homology(complex);
      const torsion = groups.flatMap((group) => group.torsion);
      expect(`${torsion.reduce((a, b) => a * b, 1n)}`, name).toBe(order);
      if (!fVector) continue;
      expect([complex.fVector().map(Number), groups.map(({ rank }) => rank)]).toEqual([
        fVector,
        ranks,
      ]);
    }
  });

  test("maps to spheres are decided and verified", () => {
    for (const [name, each] of Object.entries(JSON.parse(read("sphere-maps.json")))) {
      const generators = each.permutations.map((text) =>
        JSON.parse(`[${text.replaceAll(")(", "],[").replace("(", "[").replace(")", "]")}]`),
      );
      const action = permutationAction(fromFacets(each.facets), ...generators);
      const verdict = verify(certifySphereMap(action, { copies: each.copies }));
      expect(verdict, name).toMatchObject({ ok: true, exists: each.exists });
    }
  });

  test("the structure of small complexes agrees", () => {
    for (const [name, each] of Object.entries(JSON.parse(read("structure.json")))) {
      const { rows, cols, facets } = each.complex;
      const complex = facets ? fromFacets(facets) : new Chessboard(rows, cols);
      expect(automorphisms(complex).order, name).toBe(BigInt(each.automorphisms));
      if ("shellable" in each) {
        expect(verify(certifyShelling(complex)), name).toMatchObject({
          ok: true,
          shellable: each.shellable,
        });
      }
      if (!each.fundamentalGroup) continue;
      const { generators, abelian } = each.fundamentalGroup;
      const group = fundamentalGroup(complex);
      const { rank, torsion } = abelianised(group);
      expect([group.generators, [...Array(rank).fill(0), ...torsion.map(Number)]], name).toEqual([
        generators,
        abelian,
      ]);
    }
  });

  test("constructions and invariants agree", () => {
    const data = JSON.parse(read("symmetry.json"));
    for (const each of data.matching) expectSummary(new MatchingComplex(each.n), each);
    for (const each of data.deletedJoins) {
      expectSummary(deletedJoin(fromFacets(each.facets), each.copies, each.wise), each);
    }
    for (const each of data.cupLength) {
      expect(cupLength(fromFacets(each.facets), 2), each.name).toBe(each.cupLength);
    }
    for (const { rows, cols, index } of data.index) {
      expect(actionIndex(columnAction(new Chessboard(rows, cols)))).toBe(index);
    }
  });
});
