// Balanced simplices, which every label search looks for. A simplex is balanced if some average of
// its labels gives each group its due part of the voters. Lemma 4 then rounds that to assignments.
import type { Division } from "@rookcut/common";
import { list, Rational } from "@rookcut/common";
import { DualSimplex } from "../../core/linear/dual-simplex.ts";
import type { PreferenceOracle, Setting } from "../2-preferences/oracle.ts";

/** A simplex of a triangulation, whose labels a search believes to be balanced. */
export interface Simplex {
  /** One for each vertex. */
  readonly divisions: readonly Division<Rational>[];
  /** The most that a knife moves between two vertices, as a share of the span. */
  readonly mesh: Rational;
  /** The witness, unless exact arithmetic finds that the labels are not balanced after all. */
  witness(): object | undefined;
}

/** When a label search may stop. */
export interface Precision {
  readonly epsilon?: Rational;
  /** The distance between neighbouring knife positions, as a share of the time span. */
  readonly mesh?: Rational;
}

/** What the module of a label search exports. */
export interface LabelSearch {
  /** One sentence on what promises success. */
  guarantee(setting: Setting): string;
  /** Balanced simplices, finer and finer, until the caller stops or a limit is met. */
  simplices(oracle: PreferenceOracle, precision: Precision): AsyncIterable<Simplex>;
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
