import type { Division } from "@rookcut/common";
import { list, Rational } from "@rookcut/common";
import { DualSimplex } from "../../core/linear/dual-simplex.ts";
import type { Setting } from "./oracle.ts";

/** A simplex of a triangulation, whose labels a search believes to be balanced. */
export interface Simplex {
  /** One for each vertex. */
  readonly divisions: readonly Division<Rational>[];
  /** The most that a knife moves between two vertices, as a share of the span. */
  readonly mesh: Rational;
  /** The witness, unless exact arithmetic finds that the labels are not balanced after all. */
  witness(): object | undefined;
}

/** Lemma 4's a_j: the weight of voters that each group must draw. It is (n − 1) ω. */
export function demand({ groups, sizes, voters }: Setting): Rational[] {
  return list(groups, (g) => Rational.of(sizes ? groups * sizes[g] - 1 : voters, groups));
}

/** Weights that write `point` as a convex combination of the labels, if there are any. */
export function balance(
  labels: readonly (readonly number[])[],
  point: readonly Rational[],
): Rational[] | undefined {
  const ones = labels.map(() => 1n);
  const program = new DualSimplex(ones);
  // Labels and point have one sum, so weights that reach it everywhere and sum to 1 hit it exactly.
  for (const [g, { numerator, denominator }] of point.entries()) {
    program.require([-numerator, ...labels.map((label) => BigInt(label[g]) * denominator)]);
  }
  program.require([-1n, ...ones]);
  program.require([1n, ...ones.map((one) => -one)]);
  const solution = program.solve();
  return solution?.slice(1).map((weight) => Rational.of(weight, solution[0]));
}
