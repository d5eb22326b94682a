// The exact check that every division of `pivot` and `anneal` passes before it is returned.
import { Rational } from "@rookcut/common";
import { assignAll } from "../../../core/assignment/flow.ts";
import { Appraiser } from "../../../core/cake/appraise.ts";
import type { Measure } from "../../../core/cake/cake.ts";
import { divisionIn, type Schedule } from "../../../core/cake/division.ts";
import type { DualSimplex } from "../../../core/linear/dual-simplex.ts";
import { difference, evaluate } from "../../../core/linear/form.ts";
import type { Region } from "../../../core/linear/region.ts";
import type { Steps } from "../../../core/run/budget.ts";
import type { Found, Task } from "../../../core/run/task.ts";

/** A division by q − 1 long knives, with assignments that are envy-free up to `epsilon`. */
export interface LongKnifeDivision extends Schedule, Found {}

/** Decides exactly whether a schedule is envy-free. With one layer, groups run from left to right. */
export function* fairDivision(
  { cake, groups, sizes }: Task,
  { slots, owners: given }: Schedule,
): Steps<LongKnifeDivision | undefined> {
  const owners = cake.layers === 1 ? slots.map((_, s) => [s]) : given;
  const division = divisionIn({ slots, owners }, groups);
  yield;
  const appraiser = new Appraiser(cake.time, division);
  const choices = [];
  for (const measure of cake.measures) {
    choices.push(measure && appraiser.favourites(measure));
    yield;
  }
  const assignments = assignAll(choices, groups, sizes);
  return assignments && { slots, owners, division, epsilon: Rational.ZERO, assignments };
}

/**
 * The program's optimum, if it is envy-free. Until it is, each agent's envy in the group that
 * `groupOf` gives her becomes a constraint. Undefined if no knives in the region satisfy them all.
 */
export function* fairOptimum(
  task: Task,
  region: Region,
  program: DualSimplex,
  { measures, groupOf }: { measures: readonly Measure[]; groupOf: ArrayLike<number> },
): Steps<LongKnifeDivision | undefined> {
  for (let broken = true; broken; ) {
    const solution = yield* program.pivots();
    if (!solution) break;
    const schedule = { slots: region.slotsAt(solution), owners: region.owners };
    const division = yield* fairDivision(task, schedule);
    if (division) return division;
    // Add the constraints that this optimum breaks.
    broken = false;
    for (const [agent, measure] of measures.entries()) {
      const worth = region.worth(measure);
      const values = worth.map((form) => evaluate(form, solution));
      const ownGroup = groupOf[agent];
      for (const [g, value] of values.entries()) {
        if (value <= values[ownGroup]) continue;
        program.require(difference(worth[ownGroup], worth[g]));
        broken = true;
      }
      yield;
    }
  }
  return undefined;
}
