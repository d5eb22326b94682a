import { refuse } from "../read/errors.ts";
import { digitsOf } from "../read/numbers.ts";

/** The most that the checker takes on; docs/specification.md lists the same figures. */
export const LIMITS = {
  steps: 2_000_000,
  "characters in a step": 1_000_000,
  "levels of branches": 1_000,
  "operations to value one agent": 100_000_000,
  operations: 20_000_000_000,
};

/** Past a limit, the claim is neither true nor false. */
export function checkLimit(limit: keyof typeof LIMITS, count: number): void {
  if (count > LIMITS[limit]) {
    refuse("lowerBound.proof", `not checked: past the limit of ${LIMITS[limit]} ${limit}`);
  }
}

/** An operation counts once, and once more for each 500 digits of a number that it works on. */
export const slownessOf = (integer: bigint) => 1 + Math.floor(digitsOf(integer) / 500);

/** The proof can be read, and one of its steps does not hold. */
export class FalseStep extends Error {}

export function demand(condition: boolean, otherwise: string): asserts condition {
  if (!condition) throw new FalseStep(otherwise);
}
