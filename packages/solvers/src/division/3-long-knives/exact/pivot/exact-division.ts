// From the last chamber of a path, which solves the perturbed values, to exact knives.
import type { Owners } from "../../../../core/cake/division.ts";
import { difference } from "../../../../core/linear/form.ts";
import type { Steps } from "../../../../core/run/budget.ts";
import type { Task } from "../../../../core/run/task.ts";
import { ownersOf } from "../../encoding.ts";
import { evenProgram, longKnifeRegion } from "../even-program.ts";
import { fairOptimum, type LongKnifeDivision } from "../long-knife-division.ts";
import type { TransportBasis } from "./basis.ts";
import type { Chamber } from "./chamber.ts";
import type { SearchSpace } from "./search-space.ts";
import type { TransportProblem } from "./transport.ts";

/** A path's last chamber, on the instance's own layers and cells. */
export interface LastChamber extends Pick<TransportBasis, "primary" | "ties"> {
  readonly owners: Owners;
  readonly cells: readonly number[];
}

export function lastChamber(space: SearchSpace, { order, cells, basis }: Chamber): LastChamber {
  const { group, layers } = space.problem;
  return {
    owners: ownersOf({ group, offsets: space.offsets.slice(0, layers), order }),
    cells: cells.map((cell) => space.source[cell]),
    primary: basis.primary,
    ties: basis.ties,
  };
}

/**
 * With the original values, a point of the same cells at which every edge of the basis is a best
 * choice. Ties often leave room, and then it takes the most even slots. Undefined if only the
 * perturbed values have a solution there.
 */
export function* exactDivision(
  task: Task,
  { measures }: TransportProblem,
  { owners, cells, primary, ties }: LastChamber,
): Steps<LongKnifeDivision | undefined> {
  const { time } = task.cake;
  const region = longKnifeRegion(task.cake, owners, (k) => ({
    low: time[cells[k]],
    high: time[cells[k] + 1],
  }));
  // The ties usually determine the knives. The other constraints are added only once they are broken.
  const program = evenProgram(region);
  for (const agent of new Set(ties.map(({ agent }) => agent))) {
    const worth = region.worth(measures[agent]);
    for (const tie of ties) {
      if (tie.agent !== agent) continue;
      program.require(difference(worth[primary[agent]], worth[tie.group]));
      program.require(difference(worth[tie.group], worth[primary[agent]]));
    }
    yield;
  }
  return yield* fairOptimum(task, region, program, { measures, groupOf: primary });
}
