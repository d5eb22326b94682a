import { refuse } from "../read/errors.ts";
import { readBigInteger } from "../read/numbers.ts";

/** The most that these checkers take on; docs/specification.md lists the same figures. */
export const LIMITS = {
  faces: 2_000_000,
  subsets: 64_000_000,
  entries: 12_000_000,
  updates: 150_000_000,
  digits: 10_000,
  images: 20_000_000,
  dimension: 32,
  operations: 300_000_000,
};

const COUNTED = {
  faces: "faces",
  subsets: "subsets of facets",
  entries: "matrix entries",
  updates: "updates of entries",
  digits: "digits in a number",
  images: "images under the group",
  dimension: "dimensions of a representation",
  operations: "operations",
};

/** Past a limit, the claim is neither true nor false. */
export function checkLimit(place: string, limit: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[limit]) {
    refuse(place, `not checked: past the limit of ${LIMITS[limit]} ${COUNTED[limit]}`);
  }
}

/** A whole number of any length up to the limit. */
export function readWhole(value: unknown, place: string): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value === "string") checkLimit(place, "digits", value.length);
  return readBigInteger(value, place, LIMITS.digits);
}

/** Counts work before it is done, in units of about one product of two short numbers. */
export class Work {
  #spent = 0;

  spend(operations: number): void {
    this.#spent += operations;
    checkLimit("proof", "operations", this.#spent);
  }
}
