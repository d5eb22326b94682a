// The best rota for given slots and given groups, by integer programming.
import { NotFoundError } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import { loadHighs, solveInteger } from "./highs.ts";
import { type Goal, modelFor } from "./model.ts";
import { isBetter, type Outcome, outcomeOf } from "./outcome.ts";
import { problemOf, type RotaTask } from "./problem.ts";

export { MAX_MEETINGS, type RotaTask } from "./problem.ts";

export interface RotaResult {
  /** Undefined if none was found, which does not prove that there is none. */
  readonly rota: Rota | undefined;
  /** Whether the search ended by itself, so that by the solver's floats no rota is better. */
  readonly optimal: boolean;
  /** Whether the time limit ended the search. */
  readonly stopped: boolean;
}

export async function bestRota(task: RotaTask): Promise<RotaResult> {
  const { budget, seed, effort } = task;
  const problem = problemOf(task);
  const highs = await loadHighs();
  let best = task.start && outcomeOf(problem, task.start);
  let optimal = problem.exact;

  async function attempt(goal: Goal): Promise<Outcome | undefined> {
    await budget.checkpoint("choosing the rota");
    const { program, rotaOf } = modelFor(problem, goal);
    const { values, complete } = solveInteger(highs, program, {
      nodes: 200 * effort,
      seed,
      budget,
    });
    const found = values && outcomeOf(problem, rotaOf(values));
    optimal &&= complete && !values === !found;
    if (found && isBetter(found, best)) best = found;
    return found;
  }

  try {
    const free = { changed: Infinity, unwanted: Infinity, leastShare: -Infinity };
    if (task.kept) await attempt({ ...free, aim: "changed" });
    await attempt({ ...free, changed: best?.changed ?? Infinity, aim: "unwanted" });
    for (let high = 1, step = 0; best && high - best.leastShare > 1e-4 && step < 20; step++) {
      const leastShare = (best.leastShare + high) / 2;
      if (!(await attempt({ ...best, leastShare, aim: "any" }))) high = leastShare;
    }
    while (best && best.leastShare < Infinity) {
      const before = best;
      await attempt({ ...best, leastShare: best.leastShare + 2e-6, aim: "any" });
      if (best.leastShare <= before.leastShare) break;
    }
    if (best) await attempt({ ...best, aim: "totalShare" });
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
  }
  const stopped = budget.secondsLeft <= 0;
  return { rota: best?.rota, optimal: optimal && !stopped && !!best, stopped };
}
