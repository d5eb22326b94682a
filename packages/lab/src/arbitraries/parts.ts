import { range } from "@rookcut/common";
import fc from "fast-check";

/** `length` different numbers below `count`, in any order. */
export function arrangements(count: number, length = count): fc.Arbitrary<number[]> {
  return fc.shuffledSubarray(range(count), { minLength: length, maxLength: length });
}

export function lists<T>(item: fc.Arbitrary<T>, length: number): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength: length, maxLength: length });
}

/** Weights that are often 0 or equal, and never all 0. */
export function weights(length: number): fc.Arbitrary<bigint[]> {
  return fc
    .oneof(...[1n, 4n, 1000n].map((max) => lists(fc.bigInt(0n, max), length)))
    .map((drawn) => (drawn.some((weight) => weight > 0n) ? drawn : drawn.with(0, 1n)));
}
