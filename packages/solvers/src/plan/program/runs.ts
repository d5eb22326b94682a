// Once it is settled when each layer runs, what is left is far easier.
import { range, sum } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import { loadsIn, type Outcome, scoreOf } from "./outcome.ts";
import type { Problem } from "./problem.ts";

/** So many more unwanted meetings than the ideal's show that annealing has kept too many runs. */
const PADDING = 20;

/**
 * The problem in which each layer has only its fullest runs of this rota: as many as it may have, or
 * else those near enough to its minimum. A layer that could well run whenever it is open stays free.
 */
export function withRunsOf(problem: Problem, rota: Rota, ideal: Outcome): Problem {
  const { layers, slots } = problem;
  const { loads } = loadsIn(problem, rota);
  // Runs that the rota fills with people who do not want them are cut to those that `ideal` could fill.
  const isPadded = scoreOf(problem, rota).unwanted > ideal.unwanted + PADDING * problem.longest;
  const wanted = loadsIn(problem, ideal.rota).loads;
  const places = problem.places.map((own, layer) => {
    const { min, max, runs, open, required } = own;
    const load = (s: number) => loads[s * layers + layer] + (required[s] ? 2 * max : 0);
    const openSlots = range(slots).filter((s) => open[s]);
    const isPopular = min === 1 || sum(openSlots.map(load)) >= 2 * min * openSlots.length;
    if (runs >= openSlots.length && isPopular) return own;
    const filled = Math.floor(sum(range(slots).map((s) => wanted[s * layers + layer])) / min);
    const fullest = openSlots
      .filter((s) => runs < openSlots.length || 2 * load(s) >= min)
      .sort((s, t) => load(t) - load(s))
      .slice(0, isPadded && min > 1 ? Math.min(runs, Math.max(filled, 1)) : runs);
    const running = open.map((_, s) => fullest.includes(s));
    const isSure = (s: number) => required[s] || (min > 1 && running[s] && 2 * load(s) >= min);
    return { ...own, open: running, required: open.map((_, s) => isSure(s)) };
  });
  const isOpen = loads.map((_, k) => places[k % layers].open[Math.floor(k / layers)]);
  const groups = problem.groups.map((group) => ({
    ...group,
    allowed: group.allowed.map((allowed, k) => (isOpen[k] ? allowed : 0)),
  }));
  return { ...problem, places, groups };
}
