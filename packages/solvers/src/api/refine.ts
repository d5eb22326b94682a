// The options `round` and `prefer` of `solve`, which the planner's search carries out.
import { divisionIn } from "../core/cake/division.ts";
import type { Found, Task } from "../core/run/task.ts";
import type { LongKnifeDivision } from "../division/3-long-knives/exact/long-knife-division.ts";
import type { Refinement } from "../division/divide.ts";
import { problemOf } from "../plan/model/build.ts";
import { ownersIn } from "../plan/model/problem.ts";
import { noRules } from "../plan/model/rules.ts";
import { search } from "../plan/search/index.ts";
import { draftOf, exactStarts } from "./exact-starts.ts";

/** Searches from an exact division, with no rule but the grid, for the best by envy and the aim. */
export async function refine(
  task: Task,
  first: LongKnifeDivision,
  { prefer, grid, inPapersSpace }: Refinement,
): Promise<Found> {
  const { groups, sizes = null } = task;
  const { layers, measures } = task.cake;
  const rules = { ...noRules(layers), slots: groups, step: grid?.step ?? null, fill: true, sizes };
  // With one layer, groups of given sizes run from left to right.
  const fixedRota = inPapersSpace || layers === 1;
  const problem = problemOf({ ...task, rules, aim: prefer, effort: 1, fixedRota, exactStarts });
  const { slots, rota, assignments, epsilon } = (await search(problem, draftOf(first, task))).best;
  const lists = assignments.map((assignment) => [...assignment]);
  return {
    division: divisionIn({ slots, owners: ownersIn(rota, layers) }, groups),
    epsilon,
    assignments: measures.includes(undefined)
      ? { assignment: null, birthdayAssignments: lists }
      : { assignment: lists[0], birthdayAssignments: null },
  };
}
