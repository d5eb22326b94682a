// The prover stops before a proof could pass a limit of the checker (docs/specification.md).
import type { Problem } from "../model/problem.ts";
import type { EndRun } from "./boxes.ts";

export const MAX = {
  steps: 2_000_000,
  depth: 1_000,
  operations: 2e10,
  operationsPerAgent: 1e8,
  /** No number in a step is longer than the step. */
  sumCharacters: 20_000,
  /** Half of what a file may hold. */
  characters: 2 ** 26,
};

/** What the checker counts each time that it reads an agent's values in a case. */
export function operationsPerAgent(
  { groups, cake }: Problem,
  runs: readonly EndRun[],
  corners: readonly (readonly bigint[])[],
): number {
  const moments = runs.reduce((total, run, r) => total + run.offsets.length * corners[r].length, 0);
  const operations = moments * groups * (groups + cake.layers);
  return operations > MAX.operationsPerAgent ? Infinity : operations;
}

/** What it counts for any step, at most. */
export function operationsPerStep({ groups, cake, timeline, rules }: Problem): number {
  const { layers, measures } = cake;
  return timeline.rules.slots * layers + groups * (groups + measures.length + rules.apart.length);
}
