import { gcd } from "@rookcut/common";
import type { Stages } from "../progress.ts";
import { type Column, spread } from "./column.ts";
import { factorise, inverse } from "./primes.ts";

export interface SmithForm {
  readonly rank: number;
  /** The elementary divisors: the prime powers in the diagonal entries. */
  readonly torsion: bigint[];
}

type Vector = bigint[];

/**
 * The Smith form, in BigInts whose length stays polynomial. Fraction-free elimination gives the rank
 * and a multiple of the order of the torsion; each prime of that is then settled modulo its power.
 */
export function smithForm(columns: Column[], stages: Stages): SmithForm {
  const forms = blocksOf(columns).map((block) => {
    const vectors = spread(block).map((vector) => Array.from(vector, BigInt));
    const { pivots, minors } = echelon(vectors, stages("rank over Q", vectors.length));
    // The minors on the pivot columns and those on the pivot rows share little but the torsion.
    const rows = pivots.map((row) => vectors.map((vector) => vector[row]));
    const multiple = gcd(minors, echelon(rows, stages("bounding torsion", rows.length)).minors);
    const torsion = [...factorise(multiple)].flatMap(([prime, exponent]) =>
      torsionAt(prime, exponent, vectors, pivots.length, stages),
    );
    return { rank: pivots.length, torsion };
  });
  return {
    rank: forms.reduce((rank, form) => rank + form.rank, 0),
    torsion: forms.flatMap(({ torsion }) => torsion),
  };
}

/** The columns in groups that share no row. */
function blocksOf(columns: Column[]): Column[][] {
  const users = new Map<number, Column[]>();
  for (const column of columns) {
    for (const row of column.rows) users.get(row)?.push(column) ?? users.set(row, [column]);
  }
  const blocks: Column[][] = [];
  for (const [start] of users.values()) {
    const block = new Set([start]);
    for (const { rows } of block) {
      for (const row of rows) {
        for (const column of users.get(row) ?? []) block.add(column);
        users.delete(row);
      }
    }
    blocks.push([...block]);
  }
  return blocks;
}

/**
 * Fraction-free Gauss–Jordan elimination. Every entry of the basis is a minor of the largest order,
 * and on the pivot coordinates the basis is `determinant` times the identity.
 */
function echelon(vectors: Vector[], step: () => void): { pivots: number[]; minors: bigint } {
  const pivots: number[] = [];
  let basis: Vector[] = [];
  let determinant = 1n;
  for (const vector of vectors) {
    step();
    if (pivots.length === vector.length) break;
    const rest = vector.map((entry) => entry * determinant);
    for (const [i, pivot] of pivots.entries()) subtract(rest, vector[pivot], basis[i]);
    const pivot = rest.findIndex((entry) => entry !== 0n);
    if (pivot < 0) continue;
    basis = basis.map((old) =>
      old.map((entry, k) => (entry * rest[pivot] - old[pivot] * rest[k]) / determinant),
    );
    basis.push(rest);
    pivots.push(pivot);
    determinant = rest[pivot];
  }
  return { pivots, minors: basis.flat().reduce(gcd, 0n) };
}

/** The elementary divisors that are powers of a prime, given that none exceeds prime^exponent. */
function torsionAt(
  prime: bigint,
  exponent: number,
  vectors: Vector[],
  rank: number,
  stages: Stages,
): bigint[] {
  const modulus = prime ** BigInt(exponent + 1);
  const basis: { pivot: number; vector: Vector; divisor: bigint }[] = [];
  // After each round, what remains of every vector is divisible by the next power.
  for (let divisor = 1n, pending = vectors; basis.length < rank; divisor *= prime) {
    const step = stages(`torsion at ${prime}`, pending.length);
    const later: Vector[] = [];
    for (const original of pending) {
      if (basis.length === rank) break;
      step();
      const work = [...original];
      for (const { pivot, vector } of basis) subtract(work, work[pivot] % modulus, vector);
      const rest = work.map((entry) => entry % modulus);
      const pivot = rest.findIndex((entry) => entry % (divisor * prime) !== 0n);
      if (pivot < 0) later.push(rest);
      else {
        const scale = inverse(rest[pivot] / divisor, modulus);
        const vector = rest.map((entry) => ((entry / divisor) * scale) % modulus);
        basis.push({ pivot, vector, divisor });
      }
    }
    pending = later;
  }
  return basis.map(({ divisor }) => divisor).filter((divisor) => divisor > 1n);
}

function subtract(target: Vector, factor: bigint, vector: Vector): void {
  if (factor === 0n) return;
  for (let k = 0; k < target.length; k++) if (vector[k] !== 0n) target[k] -= factor * vector[k];
}
