// Chooses the result of the paper that answers a call of `solve`. The paper is Igarashi and
// Meunier, "Envy-free division of multi-layered cakes" (arXiv:2106.02262), and each numbered folder
// here is one of its sections:
//
//   2-preferences    The model: what an agent may be asked
//   3-long-knives    Theorem 1: `scan` is its proof, and `walk` and `exact/` are our algorithms
//   4-two-knives     Theorems 2 to 4, and Algorithm 1
//   5-proportional   Theorem 5
//   6-equal-length   Proposition 2
import { list, Rational } from "@rookcut/common";
import { primePower } from "@rookcut/complex";
import { leastEpsilon } from "../core/assignment/least-envy.ts";
import type { Found } from "../core/run/task.ts";
import { searchExactly } from "./3-long-knives/exact/index.ts";
import type { LongKnifeDivision } from "./3-long-knives/exact/long-knife-division.ts";
import { exactGuarantee } from "./3-long-knives/guarantee.ts";
import { divideProportionally, THEOREM_5 } from "./5-proportional/index.ts";
import { stack } from "./6-equal-length/index.ts";
import { Grid } from "./grid.ts";
import { isExact, SEARCHES } from "./methods.ts";
import type { Settings } from "./options.ts";
import { type DivisionTask, type Solution, withGuarantee } from "./task.ts";

export interface Refinement {
  readonly prefer: Settings["prefer"];
  readonly grid: Grid | undefined;
  /** Whether to stay among the divisions of the paper's Section 3.2. */
  readonly inPapersSpace: boolean;
}

/** Moves an exact division onto a grid, or towards an aim. That is a planner's work. */
type Refine = (task: DivisionTask, first: LongKnifeDivision, how: Refinement) => Promise<Found>;

export async function divide(
  task: DivisionTask,
  settings: Settings,
  refine: Refine,
): Promise<Solution> {
  if (task.sizes && sizesAreBalanced(task, settings)) {
    return relabelled(await divide({ ...task, sizes: undefined }, settings, refine), task.sizes);
  }
  if (!settings.equalLength) return divideContiguously(task, settings, refine);
  const stacked = stack(task, settings.round);
  const found = await divideContiguously(
    stacked.task,
    { ...settings, fairness: "envy-free" },
    refine,
  );
  return { ...found, division: stacked.unstack(found.division) };
}

async function divideContiguously(
  task: DivisionTask,
  settings: Settings,
  refine: Refine,
): Promise<Solution> {
  const { method, fairness, round, prefer } = settings;
  const grid = round && new Grid(task.cake, round);
  const snapped = (found: Solution) =>
    grid
      ? {
          ...leastEpsilon(task, grid.snap(found.division), fairness),
          method: found.method,
          guarantee: found.guarantee,
        }
      : found;
  if (!isExact(method)) {
    const { searchTable } = await import("./label-search.ts");
    return snapped(await searchTable(method, task, settings));
  }

  const { annealing } = SEARCHES[method];
  if (fairness === "proportional" && needsTheorem5(task, settings)) {
    const { assignment, ...found } = await withGuarantee(THEOREM_5, () =>
      divideProportionally(task, annealing),
    );
    const assignments = { assignment, birthdayAssignments: null };
    return snapped({ ...found, epsilon: Rational.ZERO, assignments });
  }

  // An envy-free division is proportional too (Proposition 1).
  return withGuarantee(exactGuarantee(task).sentence, async () => {
    const exact = await searchExactly(task, annealing);
    if (!grid && !prefer) return exact;
    const refined = await refine(task, exact, { prefer, grid, inPapersSpace: method === "pivot" });
    const found =
      fairness === "envy-free" ? refined : leastEpsilon(task, refined.division, fairness);
    return { ...found, method: exact.method };
  });
}

/** Whether Theorem 1 does not apply, and the recursion of Theorem 5 has room for all that is asked. */
function needsTheorem5({ groups, sizes, cake }: DivisionTask, { prefer }: Settings): boolean {
  return !primePower(groups) && !sizes && !prefer && !cake.measures.includes(undefined);
}

/**
 * Whether the given sizes differ by at most one, so that we can solve without them, as the theorems
 * do, and relabel the groups. A birthday agent's pick, or a single layer's order from left to
 * right, rules out relabelling.
 */
function sizesAreBalanced({ sizes = [], cake }: DivisionTask, settings: Settings): boolean {
  if (!isExact(settings.method)) return false;
  const spread = Math.max(...sizes) - Math.min(...sizes);
  const canRelabel =
    (cake.layers > 1 || settings.equalLength) && !cake.measures.includes(undefined);
  return spread === 0 || (spread === 1 && canRelabel);
}

/** The same solution, with its groups in an order in which they have these sizes. */
function relabelled(found: Solution, sizes: readonly number[]): Solution {
  const { assignment } = found.assignments;
  if (!assignment) return found;
  const unclaimed = list(sizes.length, () => 0);
  for (const group of assignment) unclaimed[group]++;
  const oldNames = sizes.map((size) => {
    const group = unclaimed.indexOf(size);
    unclaimed[group] = -1;
    return group;
  });
  return {
    ...found,
    division: oldNames.map((group) => found.division[group]),
    assignments: {
      assignment: assignment.map((group) => oldNames.indexOf(group)),
      birthdayAssignments: null,
    },
  };
}
