// `balancedSimplices`: all the simplices that the proof of Theorem 1 could end on.
import { option, quote, refuse } from "@rookcut/common";
import type { Point } from "@rookcut/complex";
import { FunctionOracle } from "../division/2-preferences/function-oracle.ts";
import type { Problem } from "../division/2-preferences/problem.ts";
import { type ProblemOptions, readProblem } from "../division/2-preferences/read-problem.ts";
import { Labelling } from "../division/3-long-knives/labels.ts";
import { balancedFacets } from "../division/3-long-knives/scan/balanced.ts";
import { mostSubdivisions } from "../division/3-long-knives/scan/index.ts";
import { explained } from "../division/task.ts";

export interface BalancedSimplex {
  /** Points of Δ_{2q−1,q}; `divisionAt` turns one into a division. */
  vertices: Point[];
  /** `labels[vertex][group]` counts the voters who choose that group's piece there. */
  labels: number[][];
  /** One fraction for each vertex. With them, the labels average to Lemma 4's a_j. */
  weights: string[];
}

export interface ScanOptions extends Omit<ProblemOptions, "seed"> {
  /** How many times Δ_{2q−1,q} is subdivided barycentrically; by default once. */
  subdivisions?: number;
}

/**
 * Lists all that `scan` chooses from: one balanced simplex from each orbit, or every one where
 * `sizes` breaks the symmetry. Igarashi and Meunier (arXiv:2106.02262), section 3.3.
 *
 * @example
 * const agents = [{ name: "Ada", ...piecewiseConstant([0, 1], [[1]]) }, { name: "Bo" }];
 * for await (const simplex of balancedSimplices({ layers: ["Cake"], agents }, { birthday: "Bo" })) {
 *   console.log(simplex.labels, simplex.weights);
 * }
 */
export async function* balancedSimplices(
  problem: Problem,
  options: ScanOptions = {},
): AsyncIterable<BalancedSimplex> {
  const { subdivisions = 1 } = options;
  const oracle = new FunctionOracle(readProblem(problem, options));
  const { setting } = oracle;
  const most = mostSubdivisions(setting.groups);
  if (!Number.isInteger(subdivisions) || subdivisions < 0 || subdivisions > most) {
    refuse(
      option("subdivisions"),
      `scan's limit for ${setting.groups} groups allows 0 to ${most}, not ${quote(subdivisions)}`,
    );
  }
  try {
    for await (const found of balancedFacets(new Labelling(oracle), setting, subdivisions)) {
      yield {
        vertices: [...found.points],
        labels: found.labels.map((label) => [...label]),
        weights: found.weights.map(String),
      };
    }
  } catch (error) {
    throw explained(error, "The list so far may be incomplete.");
  }
}
