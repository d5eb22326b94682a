import { withinLimit } from "@rookcut/common";
import { LIMITS } from "../limits.ts";
import { inverse } from "./primes.ts";

/** The entries of a column that are not zero, in any order. */
export interface Column {
  readonly rows: number[];
  readonly values: number[];
}

/** Entries are floats that hold integers. Up to this size, a + bc is still exact. */
export const SMALL = 2 ** 26;

/** A residue of least size. The modulus 0 stands for Z. */
export function residue(value: number, modulus: number): number {
  return modulus === 0 ? value : value - modulus * Math.floor(value / modulus + 0.5);
}

export function isSmall({ values }: Column): boolean {
  return values.every((value) => Math.abs(value) <= SMALL);
}

/** The memory of a column apart from its entries, counted in entries. */
export const COLUMN_COST = 8;

export function checkEntries(count: number): void {
  withinLimit("homology", count, "matrix entries or more", LIMITS.matrixEntries);
}

/** The units of Z are ±1, and those of a field are all but 0. */
export function isUnit(value: number, modulus: number): boolean {
  return modulus === 0 ? Math.abs(value) === 1 : value !== 0;
}

export function reciprocal(unit: number, modulus: number): number {
  return Math.abs(unit) === 1 ? unit : Number(inverse(BigInt(unit), BigInt(modulus)));
}

/** The columns written out in full, on just the rows that they use. */
export function spread(columns: Column[]): Float64Array[] {
  const places = new Map<number, number>();
  for (const { rows } of columns) {
    for (const row of rows) if (!places.has(row)) places.set(row, places.size);
  }
  checkEntries(places.size * columns.length);
  return columns.map(({ rows, values }) => {
    const vector = new Float64Array(places.size);
    for (let i = 0; i < rows.length; i++) vector[places.get(rows[i]) as number] = values[i];
    return vector;
  });
}
