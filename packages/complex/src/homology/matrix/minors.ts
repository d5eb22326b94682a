import { gcd, list, Random, withinLimit } from "@rookcut/common";
import { LIMITS } from "../../limits.ts";
import type { Stages } from "../../progress.ts";
import { inverse, isPrime } from "../primes.ts";
import { determinant, independentVectors } from "./dense.ts";
import { FloatVectors } from "./float-vectors.ts";
import { field, SMALL } from "./ring.ts";
import { checkWords } from "./vectors.ts";
import { lengthInBits, volumeInBits } from "./volume.ts";

/** A dense matrix of safe integers, with no row or column of zeros. */
type Integers = readonly Float64Array[];

const primes: number[] = [];

/** The primes below SMALL, from the top. Over a million of them exceed 2^25. */
export function largePrime(index: number): number {
  for (let n = (primes.at(-1) ?? SMALL + 1) - 2; primes.length <= index; n -= 2) {
    if (isPrime(BigInt(n))) primes.push(n);
  }
  return primes[index];
}

/** How many large primes have a product above 2^bits. The spare bit outweighs any rounding. */
const primesBeyond = (bits: number) => Math.ceil((bits + 1) / 25);

/**
 * The rank over Q. Let r vectors be independent modulo a prime. A minor of those and one more is at
 * most their volume times its length. If the rank is at most r modulo primes whose product is
 * larger, every such minor is 0.
 */
export function exactRank(vectors: Integers, stages: Stages): number {
  const [count, length] = [vectors.length, vectors[0].length];
  const longest = vectors.reduce((most, vector) => Math.max(most, lengthInBits(vector)), 0);
  let [rank, needed, step] = [0, primesBeyond(longest), () => {}];
  for (let index = 0; index < needed; index++) {
    const ring = field(largePrime(index));
    const basis = independentVectors(FloatVectors.of(vectors, ring), count, ring.prime);
    step();
    if (basis.length <= rank) continue;
    rank = basis.length;
    if (rank === Math.min(count, length)) break;
    needed = primesBeyond(
      longest +
        volumeInBits(
          basis.map((j) => vectors[j]),
          stages("rank over Q", rank),
        ),
    );
    checkSteps(needed * rank * count * length);
    step = stages("rank over Q", needed);
  }
  return rank;
}

/** A number below this is factorised at once, so its needless factors cost nothing. */
const QUICK_TO_FACTORISE = 2n ** 40n;

/**
 * A positive multiple of the order of the torsion, which is the gcd of the minors of order `rank`.
 * For any integer U and V of the right size, det(U A V) is a combination of those minors. Chance
 * chooses U and V, and so decides only which needless factors remain.
 */
export function torsionMultiple(vectors: Integers, rank: number, stages: Stages): bigint {
  const random = new Random(rank);
  const isSquare = vectors.length === rank && vectors[0].length === rank;
  // U A V would overflow, so the high and the low digits of the entries are combined apart. The
  // limit on these copies of the matrix also keeps their sums below 2^52.
  checkWords(4 * vectors.length * vectors[0].length);
  const high = vectors.map((vector) => vector.map((entry) => Math.round(entry / SMALL)));
  const low = vectors.map((vector, j) => vector.map((entry, i) => entry - SMALL * high[j][i]));
  for (let multiple = 0n; ; ) {
    const [u, v] = [vectors[0], vectors].map(({ length }) => coefficients(rank, length, random));
    const [highs, lows] = [high, low].map((part) => combine(u, transposed(combine(v, part))));
    const square = highs.map((vector, j) =>
      Array.from(vector, (digit, i) => BigInt(SMALL) * BigInt(digit) + BigInt(lows[j][i])),
    );
    const minor = exactDeterminant(square, stages);
    if (minor === 0n) continue;
    const next = gcd(multiple, minor);
    if (isSquare || next === multiple || next < QUICK_TO_FACTORISE) return next;
    multiple = next;
  }
}

/** The most sums that a vector enters, on average. Fewer are faster, and more often singular. */
const SUMS = 16;

/** `count` rows of `length` numbers from −1 to 1: the identity, if it has that shape. */
function coefficients(count: number, length: number, random: Random): number[][] {
  const draw = () => (random.next() * count < SUMS ? random.integer(-1, 1) : 0);
  return list(count, (i) => list(length, (j) => (count === length ? +(i === j) : draw())));
}

function combine(rows: number[][], vectors: Integers): Float64Array[] {
  return rows.map((factors) => {
    const result = new Float64Array(vectors[0].length);
    for (let j = 0; j < factors.length; j++) {
      const [factor, vector] = [factors[j], vectors[j]];
      for (let i = 0; factor !== 0 && i < result.length; i++) result[i] += factor * vector[i];
    }
    return result;
  });
}

function transposed(vectors: Integers): Float64Array[] {
  return list(vectors[0].length, (i) => Float64Array.from(vectors, (vector) => vector[i]));
}

/** By the Chinese remainder theorem, from enough primes for a bound on it and the sign. */
function exactDeterminant(square: bigint[][], stages: Stages): bigint {
  const rounded = square.map((row) => Float64Array.from(row, Number));
  checkSteps(4 * square.length ** 3);
  const bits = 1 + volumeInBits(rounded, stages("bounding the minors", square.length));
  checkSteps((primesBeyond(bits) * square.length ** 3) / 3);
  const step = stages("bounding the torsion", primesBeyond(bits));
  const residues = square.map(({ length }) => new Float64Array(length));
  let [value, product] = [0n, 1n];
  for (let index = 0; index < primesBeyond(bits); index++) {
    const prime = largePrime(index);
    const modulus = BigInt(prime);
    for (const [j, row] of square.entries()) {
      for (let i = 0; i < row.length; i++) residues[j][i] = Number(row[i] % modulus);
    }
    const wanted = determinant(FloatVectors.of(residues, field(prime)), square.length, prime);
    value += product * (((BigInt(wanted) - value) * inverse(product, modulus)) % modulus);
    product *= modulus;
    step();
  }
  return value - product * ((2n * value) / product);
}

function checkSteps(steps: number): void {
  withinLimit("homology", Math.ceil(steps), "multiplications for exact minors", LIMITS.exactSteps);
}
