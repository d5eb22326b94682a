import { expect, onTestFinished, test } from "vitest";
import { recognised } from "../src/homology/symmetry/recognise.ts";
import {
  Chessboard,
  certifyHomology,
  fromFacets,
  homologyGenerators,
  MatchingComplex,
} from "../src/index.ts";
import { LIMITS } from "../src/limits.ts";

const renamed = (complex) => Array.from(complex.facets(), (facet) => facet.map((v) => `v${v}`));

test("a large board or matching complex is recognised in a list of facets, and nothing else is", () => {
  const board = renamed(new Chessboard(6, 7));
  expect(recognised(fromFacets(board))).toMatchObject({ rows: 7, columns: 6 });
  expect(recognised(fromFacets(renamed(new MatchingComplex(11))))).toMatchObject({ points: 11 });
  // The same counts of vertices and facets, with two rooks in one column.
  const damaged = fromFacets(board.with(0, board[0].with(0, "v1")));
  expect(recognised(damaged)).toBe(damaged);
});

test("a large Morse matrix is refused before any basis is kept, but only if it gives torsion", () => {
  const old = LIMITS.torsionCore;
  onTestFinished(() => Object.assign(LIMITS, { torsionCore: old }));
  LIMITS.torsionCore = 0;
  for (const job of [certifyHomology, homologyGenerators]) {
    expect(() => job(new Chessboard(5, 5))).toThrow(
      "gives the torsion in dimension 2, but the limit",
    );
    expect(() => job(new Chessboard(7, 5))).not.toThrow();
  }
});
