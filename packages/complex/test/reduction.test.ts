import { gcd, list, Random, range } from "@rookcut/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import { factorise } from "../src/homology/factors.ts";
import { countCritical } from "../src/homology/matching-tree.ts";
import { largeTorsion } from "../src/homology/matrix/large-torsion.ts";
import { MatrixWriter } from "../src/homology/matrix/matrix.ts";
import { largePrime } from "../src/homology/matrix/minors.ts";
import { reduceChains } from "../src/homology/matrix/reduce.ts";
import { field, INTEGERS, localRing, RATIONALS } from "../src/homology/matrix/ring.ts";
import { integralForm } from "../src/homology/matrix/smith.ts";
import { volumeInBits } from "../src/homology/matrix/volume.ts";
import { isPrime } from "../src/homology/primes.ts";
import { Chessboard, fromFacets, homology } from "../src/index.ts";
import { stagesFor } from "../src/progress.ts";
import { allFaces } from "./spaces.ts";

const silent = stagesFor({});

test("the matching tree counts the faces that the matching itself leaves critical", () => {
  for (let lines = 1; lines <= 4; lines++) {
    for (let places = lines; places <= 8; places++) {
      const faces = allFaces(new Chessboard(lines, places));
      const free = new Set(faces.map(String));
      for (const vertex of range(lines * places)) {
        for (const face of faces.filter((face) => face.includes(vertex))) {
          const pair = [face, face.filter((other) => other !== vertex)].map(String);
          if (pair.every((key) => free.has(key))) for (const key of pair) free.delete(key);
        }
      }
      const critical = faces.filter((face) => free.has(`${face}`));
      const listed = list(lines + 1, (k) => BigInt(critical.filter((f) => f.length === k).length));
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

function matrixOf(columns) {
  const writer = new MatrixWriter(columns.length);
  for (const column of columns) {
    for (const [row, value] of column.entries()) if (value !== 0) writer.add(row, value);
    writer.endColumn();
  }
  return writer.finish(columns[0].length);
}

/** A matrix with this Smith form, after random unimodular steps on its columns and rows. */
function scrambled(diagonal, { spareRows, spareColumns, steps, bound, seed }) {
  const random = new Random(seed);
  const [height, width] = [diagonal.length + spareRows, diagonal.length + spareColumns];
  const columns = list(width, (j) => list(height, (i) => (i === j ? (diagonal[i] ?? 0) : 0)));
  const fits = (entries) => entries.every((entry) => Math.abs(entry) <= bound);
  for (let step = 0; step < steps; step += 2) {
    const times = random.integer(-2, 2);
    const [a, b] = list(2, () => random.integer(0, width - 1));
    const column = columns[a].map((entry, i) => entry + times * columns[b][i]);
    if (a !== b && fits(column)) columns[a] = column;
    const [c, d] = list(2, () => random.integer(0, height - 1));
    const row = columns.map((entries) => entries[c] + times * entries[d]);
    if (c !== d && fits(row)) for (const j of range(width)) columns[j][c] = row[j];
  }
  return matrixOf(columns);
}

const shapes = (bound) =>
  fc.record({
    spareRows: fc.nat(20),
    spareColumns: fc.nat(20),
    steps: fc.constantFrom(0, 30, 100, 300, 1500),
    bound: fc.constant(bound),
    seed: fc.nat(),
  });
const diagonals = (maxLength, ...entries) =>
  fc.array(fc.constantFrom(...entries), { minLength: 1, maxLength, size: "max" });
const plain = ({ rank, torsion }) => [rank, torsion.map(Number).sort()];

test("every ring undoes a unimodular scrambling of a diagonal, sparse or dense", () => {
  fc.assert(
    fc.property(diagonals(90, 1, 1, 1, 1, 2, 3, 4, 8, 9, 101), shapes(5000), (diagonal, shape) => {
      const matrix = scrambled(diagonal, shape);
      const over = (ring) => plain(reduceChains([matrix], ring, silent)[0]);
      const { length } = diagonal;
      expect(over(INTEGERS)).toEqual([length, diagonal.filter((entry) => entry > 1).sort()]);
      expect(over(RATIONALS)[0]).toBe(length);
      const odd = diagonal.filter((entry) => entry > 1 && entry % 2 === 1).sort();
      expect(over({ ...INTEGERS, inverts: 2 })).toEqual([length, odd]);
      expect(over(localRing(2))).toEqual([length, diagonal.filter((n) => n % 2 === 0).sort()]);
      for (const p of [2, 3, 5, 101, largePrime(0)]) {
        expect(over(field(p))).toEqual([diagonal.filter((entry) => entry % p !== 0).length, []]);
      }
    }),
    { numRuns: 30 },
  );
});

test("the Smith form is exact with the largest entries, and with torsion at its own primes", () => {
  const entries = [1, 2, 2 ** 26, 2 ** 30, 3 ** 17, largePrime(0), largePrime(1), 2 ** 31 - 1];
  fc.assert(
    fc.property(diagonals(8, ...entries), shapes(2 ** 52), (diagonal, shape) => {
      const matrix = scrambled(diagonal, shape);
      const torsion = diagonal.filter((entry) => entry > 1).sort();
      expect(plain(integralForm(matrix, INTEGERS, silent))).toEqual([diagonal.length, torsion]);
    }),
    { numRuns: 30 },
  );
});

// Two Mersenne primes, which no search of ours could find in their product.
const [P, Q] = [2n ** 107n - 1n, 2n ** 127n - 1n];

test("a part that resists factoring stays whole, but a power is seen to be one", () => {
  expect([P, Q].every(isPrime)).toBe(true);
  expect([...factorise(12n * (P * Q) ** 2n)]).toEqual([
    [2n, 2],
    [3n, 1],
    [P * Q, 2],
  ]);
  expect([...factorise(1009n * P ** 3n)]).toEqual([
    [1009n, 1],
    [P, 3],
  ]);
});

test("such a part is split where the group is not cyclic at it", () => {
  const [p, q] = [1009, 1013];
  const divisors = (...diagonal) => {
    const vectors = diagonal.map((entry, j) =>
      Float64Array.from(diagonal, (_, i) => (i === j ? entry : 0)),
    );
    const order = BigInt(diagonal.reduce((a, b) => a * b));
    return largeTorsion([[order, 1]], vectors, diagonal.length, silent)
      .map(Number)
      .sort();
  };
  expect(divisors(1, p * q)).toEqual([p * q]);
  expect(divisors(p, p * q)).toEqual([p, p, q]);
  expect(divisors(p * p, 1, q)).toEqual([q, p * p]);
});

test("the bound on a volume holds, and is nearly sharp where Hadamard's is not", () => {
  const property = fc.property(
    diagonals(25, 1, 2, 101, 2 ** 30),
    shapes(2 ** 45),
    (diagonal, shape) => {
      const { width, starts, rows, values } = scrambled(diagonal, {
        ...shape,
        spareRows: 0,
        spareColumns: 0,
      });
      const vectors = list(width, () => new Float64Array(width));
      for (const j of range(width)) {
        for (let at = starts[j]; at < starts[j + 1]; at++) vectors[j][rows[at]] = values[at];
      }
      const bits = diagonal.reduce((sum, entry) => sum + Math.log2(entry), 0);
      expect(volumeInBits(vectors, () => {})).toBeGreaterThan(bits - 1e-6);
    },
  );
  fc.assert(property);
  const skewed = [Float64Array.of(1000, 999), Float64Array.of(1001, 1000)];
  expect(volumeInBits(skewed, () => {})).toBeLessThan(0.01);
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
