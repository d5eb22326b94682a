import { withinLimit } from "@rookcut/common";
import { LIMITS } from "../limits.ts";

/** The entries that are not zero. */
export type Vector = Map<number, bigint>;

/** Adds to one entry, over Z if the modulus is 0. Returns how the number of entries changed. */
export function addEntry(vector: Vector, key: number, change: bigint, modulus: bigint): number {
  const before = vector.size;
  const sum = (vector.get(key) ?? 0n) + change;
  const value = modulus ? sum % modulus : sum;
  if (value === 0n) vector.delete(key);
  else vector.set(key, value);
  return vector.size - before;
}

/** A product of the elementary changes of basis "target becomes target + multiple · source". */
export class BasisChange {
  readonly #place: string;
  readonly #modulus: bigint;
  readonly #targets: number[] = [];
  readonly #sources: number[] = [];
  readonly #multiples: bigint[] = [];

  constructor(place: string, modulus: bigint) {
    this.#place = place;
    this.#modulus = modulus;
  }

  record(target: number, source: number, multiple: bigint): void {
    this.#targets.push(target);
    this.#sources.push(source);
    this.#multiples.push(multiple);
  }

  /** These elements of the new basis, as a matrix: for each old cell, its coefficient in each. */
  chains(cells: readonly number[]): Map<number, Vector> {
    return this.#backwards(cells, this.#targets, this.#sources, 1n);
  }

  /** The same for the dual basis: for each old cell, the value of each cochain on it. */
  cochains(cells: readonly number[]): Map<number, Vector> {
    return this.#backwards(cells, this.#sources, this.#targets, -1n);
  }

  /** Turns the values of a cochain on the old cells into those on the new ones, in place. */
  evaluate(values: Vector): void {
    for (const [at, source] of this.#sources.entries()) {
      const value = values.get(source);
      if (value) addEntry(values, this.#targets[at], value * this.#multiples[at], this.#modulus);
    }
  }

  /** Undoes `evaluate`. */
  restore(values: Vector): void {
    for (let at = this.#sources.length - 1; at >= 0; at--) {
      const value = values.get(this.#sources[at]);
      if (value) addEntry(values, this.#targets[at], -value * this.#multiples[at], this.#modulus);
    }
  }

  #backwards(cells: readonly number[], from: number[], to: number[], sign: bigint) {
    const matrix = new Map<number, Vector>(cells.map((cell, i) => [cell, new Map([[i, 1n]])]));
    let [entries, updates] = [cells.length, 0];
    for (let at = from.length - 1; at >= 0; at--) {
      const terms = matrix.get(from[at]);
      if (!terms) continue;
      const sums = matrix.get(to[at]) ?? new Map();
      matrix.set(to[at], sums);
      const multiple = sign * this.#multiples[at];
      for (const [i, value] of terms) entries += addEntry(sums, i, multiple * value, this.#modulus);
      updates += terms.size;
      withinLimit(this.#place, entries, "terms or more", LIMITS.terms);
      withinLimit(this.#place, updates, "updates of terms or more", LIMITS.updates);
    }
    return matrix;
  }
}
