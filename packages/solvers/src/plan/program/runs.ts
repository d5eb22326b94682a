// Fixes the slots in which each layer runs. The program that remains is far easier to solve.
import { range, sum } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import type { RotaProblem } from "./problem.ts";
import { loadsIn, type ScoredRota, scoreOf } from "./score.ts";

/**
 * If a rota has so many more unwanted meetings than the bound, annealing kept too many runs. A
 * lower number drops runs sooner, at the risk of dropping ones that are needed.
 */
const MAX_EXTRA_UNWANTED = 20;
/**
 * A layer whose mean load is so many times its minimum can run in every slot, so it is not fixed.
 */
const POPULAR_LOAD = 2;
/**
 * A run with this part of its minimum is kept. A lower part keeps more runs, which are harder to
 * fill.
 */
const VIABLE_PART = 1 / 2;
/** A required run counts as so many full runs more, so that it sorts first. */
const REQUIRED_BONUS = 2;

/**
 * The problem in which each layer has only its fullest runs of this rota: as many as it may have,
 * or else those near enough to its minimum. A layer that could well run whenever it is open stays
 * free.
 */
export function withRunsOf(problem: RotaProblem, rota: Rota, bound: ScoredRota): RotaProblem {
  const { layers, slots } = problem;
  const { loads } = loadsIn(problem, rota);
  // Runs that the rota fills with people who do not want them are cut to those that `bound` could
  // fill.
  const hasTooManyRuns =
    scoreOf(problem, rota).unwanted > bound.unwanted + MAX_EXTRA_UNWANTED * problem.mostUnwanted;
  const wanted = loadsIn(problem, bound.rota).loads;
  const places = problem.places.map((place, layer) => {
    const { min, max, runs, open, required } = place;
    const load = (s: number) =>
      loads[s * layers + layer] + (required[s] ? REQUIRED_BONUS * max : 0);
    const openSlots = range(slots).filter((s) => open[s]);
    const isPopular =
      min === 1 || sum(openSlots.map(load)) >= POPULAR_LOAD * min * openSlots.length;
    if (runs >= openSlots.length && isPopular) return place;
    // Keep the fullest runs, and require those that are likely to reach the minimum.
    const filled = Math.floor(sum(range(slots).map((s) => wanted[s * layers + layer])) / min);
    const fullest = openSlots
      .filter((s) => runs < openSlots.length || load(s) >= VIABLE_PART * min)
      .sort((s, t) => load(t) - load(s))
      .slice(0, hasTooManyRuns && min > 1 ? Math.min(runs, Math.max(filled, 1)) : runs);
    const running = open.map((_, s) => fullest.includes(s));
    const mustRun = (s: number) =>
      required[s] || (min > 1 && running[s] && load(s) >= VIABLE_PART * min);
    return { ...place, open: running, required: open.map((_, s) => mustRun(s)) };
  });
  // Forbid the meetings of the runs that were dropped.
  const isOpen = loads.map((_, k) => places[k % layers].open[Math.floor(k / layers)]);
  const groups = problem.groups.map((group) => ({
    ...group,
    allowed: group.allowed.map((allowed, k) => (isOpen[k] ? allowed : 0)),
  }));
  return { ...problem, places, groups };
}
