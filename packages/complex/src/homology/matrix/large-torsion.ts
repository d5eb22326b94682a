// The Smith form at the factors whose powers do not fit a float, in BigInts.
import { gcd, list } from "@rookcut/common";
import type { Stages } from "../../progress.ts";
import { overCoprimeBase } from "../factors.ts";
import { inverse } from "../primes.ts";

type Vector = bigint[];
type Factor = readonly [base: bigint, exponent: number];

/**
 * The elementary divisors that are powers of these coprime factors, given that none exceeds the
 * factor's own power. One elimination modulo their product leaves only a few vectors for each.
 */
export function largeTorsion(
  factors: readonly Factor[],
  vectors: readonly Float64Array[],
  rank: number,
  stages: Stages,
): bigint[] {
  if (factors.length === 0) return [];
  const product = factors.reduce((all, [base, exponent]) => all * base ** BigInt(exponent), 1n);
  const exact = vectors.map((vector) => Array.from(vector, BigInt));
  const { pivots, rest } = eliminateUnits(exact, product, rank, stages("large torsion", rank));
  return factors.flatMap((factor) => torsionAt(factor, rest, rank - pivots));
}

/**
 * A part that resisted factoring serves as a prime, unless an entry is neither a unit nor a multiple
 * of it. That entry then splits it.
 */
function torsionAt([base, exponent]: Factor, vectors: Vector[], rank: number): bigint[] {
  const most = base ** BigInt(exponent);
  const divisors: bigint[] = [];
  for (let [power, left] = [1n, vectors]; power < most; power *= base) {
    const { pivots, rest } = eliminateUnits(left, most / power, rank - divisors.length);
    for (let k = 0; k < pivots; k++) divisors.push(power);
    const odd = rest.flat().find((entry) => entry % base !== 0n);
    if (odd !== undefined) {
      const parts = overCoprimeBase(most, [gcd(odd, base), base]);
      return [...parts].flatMap((part) => torsionAt(part, vectors, rank));
    }
    left = rest.map((vector) => vector.map((entry) => entry / base));
  }
  // Modulo the highest power, that power itself looks like 0.
  const highest = list(rank - divisors.length, () => most);
  return [...divisors, ...highest].filter((divisor) => divisor > 1n);
}

/** Gaussian elimination on up to `most` units. Gives their number, and the vectors that are left. */
function eliminateUnits(vectors: Vector[], modulus: bigint, most: number, step = () => {}) {
  const basis: { pivot: number; places: number[]; vector: Vector }[] = [];
  let rest = vectors;
  // A vector that had no unit must meet the pivots that came after it.
  for (let before = -1; before < basis.length; ) {
    before = basis.length;
    rest = rest.flatMap((original) => {
      if (basis.length === most) return [];
      const sums = [...original];
      for (const { pivot, places, vector } of basis) {
        const factor = sums[pivot] % modulus;
        if (factor !== 0n) for (const place of places) sums[place] -= factor * vector[place];
      }
      const residues = sums.map((sum) => sum % modulus);
      const places = [...residues.keys()].filter((place) => residues[place] !== 0n);
      const pivot = places.find((place) => gcd(residues[place], modulus) === 1n);
      if (pivot === undefined) return places.length > 0 ? [residues] : [];
      const scale = inverse(residues[pivot], modulus);
      basis.push({ pivot, places, vector: residues.map((entry) => (entry * scale) % modulus) });
      step();
      return [];
    });
  }
  return { pivots: basis.length, rest };
}
