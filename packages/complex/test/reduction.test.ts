import { gcd, list, range } from "@rookcut/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import { listCells } from "../src/homology/cells.ts";
import { eliminate } from "../src/homology/elimination.ts";
import { criticalCells, elementMatching } from "../src/homology/matching.ts";
import { countCritical } from "../src/homology/matching-tree.ts";
import { factorise, isPrime } from "../src/homology/primes.ts";
import { smithForm } from "../src/homology/smith.ts";
import { Chessboard, fromFacets, homology } from "../src/index.ts";
import { stagesFor } from "../src/progress.ts";

const silent = stagesFor({});

test("the matching tree counts the faces that the matching itself leaves critical", () => {
  for (let lines = 1; lines <= 5; lines++) {
    for (let places = lines; places <= 8; places++) {
      const matching = elementMatching(listCells(new Chessboard(lines, places), silent), silent);
      const listed = matching.map((partners) => BigInt(criticalCells(partners).length));
      expect(countCritical(lines, places, silent)).toEqual(listed);
    }
  }
});

test.each([
  [1, 1],
  [2, 7],
  [6, 3],
  [7, 4],
  [9, 5],
])("the %i×%i board has the homology of its list of facets", (rows, columns) => {
  const board = new Chessboard(rows, columns);
  expect(homology(board)).toEqual(homology(fromFacets(board.facets())));
});

test("elimination and the Smith form undo any unimodular scrambling of a diagonal", () => {
  const size = 7;
  const index = fc.nat(size - 1);
  const moves = fc.array(fc.tuple(index, index, fc.integer({ min: -9, max: 9 }), fc.boolean()), {
    maxLength: 80,
    size: "max",
  });
  const diagonals = fc.array(fc.constantFrom(0, 1, 1, 2, 3, 4, 8, 9, 101), {
    minLength: size,
    maxLength: size,
  });
  fc.assert(
    fc.property(diagonals, moves, (diagonal, steps) => {
      let matrix = list(size, (i) => list(size, (j) => (i === j ? diagonal[i] : 0)));
      for (const [i, j, times, transpose] of steps) {
        const sum = matrix[i].map((entry, k) => entry + times * matrix[j][k]);
        if (i !== j && sum.every((entry) => Math.abs(entry) < 2 ** 40)) matrix[i] = sum;
        if (transpose) matrix = matrix.map((_, k) => matrix.map((vector) => vector[k]));
      }
      const columns = matrix.map((vector) => ({
        rows: range(size).filter((row) => vector[row] !== 0),
        values: vector.filter((value) => value !== 0),
      }));
      const pivots = [...eliminate(columns, size, 0)];
      const { rank, torsion } = smithForm(columns, silent);
      expect(pivots.length + rank).toBe(diagonal.filter(Boolean).length);
      expect(torsion.map(Number).sort()).toEqual(diagonal.filter((entry) => entry > 1).sort());
    }),
    { numRuns: 300 },
  );
});

test("factors are primes whose product is the number", () => {
  const examples = [[43n ** 2n], [43n * 47n], [1000003n ** 3n * 2147483647n], [3215031751n]];
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 14n), (n) => {
      const factors = [...factorise(n)];
      expect(factors.reduce((product, [p, k]) => product * p ** BigInt(k), 1n)).toBe(n);
      expect(factors.every(([p]) => isPrime(p))).toBe(true);
    }),
    { examples },
  );
  for (const n of range(2500)) {
    const coprime = range(Math.min(n, 51)).every((k) => k < 2 || gcd(BigInt(n), BigInt(k)) === 1n);
    expect(isPrime(BigInt(n))).toBe(n > 1 && coprime);
  }
  expect(isPrime(3215031751n)).toBe(false);
});
