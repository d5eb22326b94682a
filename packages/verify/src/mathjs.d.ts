import type { Fraction } from "mathjs";

declare module "mathjs" {
  /** Exported by mathjs, but missing from its declarations. */
  export function createFractionClass(
    dependencies: object,
  ): new (
    numerator: bigint,
    denominator: bigint,
  ) => Fraction;
}
