// Finds the best rota for given slots and given groups, by integer programming.
//
// Read model.ts first, for the formulation. Then search.ts chooses which programs to solve, aims.ts
// takes one program through the aims in turn, and optimise.ts solves it for one aim.
import { NotFoundError } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import { Solver, STAGE } from "./highs.ts";
import { type RotaTask, rotaProblemOf } from "./problem.ts";
import { RotaSearch } from "./search.ts";

export interface RotaResult {
  /** Undefined if none was found, which does not prove that there is none. */
  readonly rota: Rota | undefined;
  /** Whether, by the solver's floats, no rota is better. */
  readonly optimal: boolean;
  /** Whether the time limit ended the search. */
  readonly stopped: boolean;
}

/** Its aims are the fewest changed people, and then the first three of `wishes`. */
export async function bestRota(task: RotaTask): Promise<RotaResult> {
  const problem = rotaProblemOf(task);
  const search = new RotaSearch(problem, await Solver.load(task.budget, task.seed), task);
  try {
    const proved = await search.run();
    if (task.budget.due) await task.budget.checkpoint(STAGE);
    const rota = search.incumbent?.rota;
    return { rota, optimal: proved && problem.exact && rota !== undefined, stopped: false };
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
    search.finishQuickly();
    return { rota: search.incumbent?.rota, optimal: false, stopped: true };
  }
}
