// Once it is settled when each layer runs, what is left is far easier.
import { range, sum } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import { loadsIn } from "./outcome.ts";
import type { Problem } from "./problem.ts";

/**
 * The problem in which each layer has only its fullest runs of this rota: as many as it may have, or
 * else those near enough to its minimum. A layer that could well run whenever it is open stays free.
 */
export function withRunsOf(problem: Problem, rota: Rota): Problem {
  const { layers, slots } = problem;
  const { loads } = loadsIn(problem, rota);
  const places = problem.places.map((own, layer) => {
    const { min, max, runs, open, required } = own;
    const load = (s: number) => loads[s * layers + layer] + (required[s] ? 2 * max : 0);
    const openSlots = range(slots).filter((s) => open[s]);
    const isPopular = min === 1 || sum(openSlots.map(load)) >= 2 * min * openSlots.length;
    if (runs >= openSlots.length && isPopular) return own;
    const fullest = openSlots
      .filter((s) => runs < openSlots.length || 2 * load(s) >= min)
      .sort((s, t) => load(t) - load(s))
      .slice(0, runs);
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
