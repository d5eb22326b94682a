// Parts of a rota to solve again while the rest stays.
import { type Random, range } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import type { Running } from "./model.ts";
import { loadsIn, scoreOf } from "./outcome.ts";
import { type Problem, sumOver } from "./problem.ts";

/** Each layer's fullest runs, as many as it may have, if they are near enough to its minimum. */
export function runsOf(problem: Problem, rota: Rota): Running {
  const { loads } = loadsIn(problem, rota);
  return problem.places.map(({ min, max, runs, open, required }, layer) => {
    const load = (s: number) => loads[s * problem.layers + layer] + (required[s] ? 2 * max : 0);
    const fullest = range(problem.slots)
      .filter((s) => open[s] && (min === 1 || 2 * load(s) >= min))
      .sort((s, t) => load(t) - load(s))
      .slice(0, runs);
    return open.map((_, s) => fullest.includes(s));
  });
}

/** So many groups: up to half that have less than in `ideal`, those who lost most first, and others by lot. */
export function someGroups(
  problem: Problem,
  rota: Rota,
  ideal: Rota,
  count: number,
  random: Random,
): number[] {
  const loss = problem.groups.map(({ share, unwanted }, g) => {
    const lost = (sumOver(ideal[g], share) - sumOver(rota[g], share)) / problem.typicalShare;
    return lost + Math.sign(sumOver(rota[g], unwanted) - sumOver(ideal[g], unwanted));
  });
  const all = random.shuffled(range(rota.length));
  const losers = all.filter((g) => loss[g] > 0).sort((g, h) => loss[h] - loss[g]);
  return [...new Set([...losers.slice(0, count >> 1), ...all])]
    .slice(0, count)
    .sort((g, h) => g - h);
}

/** The problem of these groups alone, when the others keep their rows. */
export function partOf(problem: Problem, rota: Rota, chosen: readonly number[]): Problem {
  const isChosen = new Set(chosen);
  const rest = { ...problem, groups: problem.groups.filter((_, g) => !isChosen.has(g)) };
  const rows = rota.filter((_, g) => !isChosen.has(g));
  const groups = chosen.map((g) => problem.groups[g]);
  return {
    ...problem,
    groups,
    oldRows: groups.reduce((count, { oldRows }) => count + oldRows.length, 0),
    others: { ...loadsIn(rest, rows), leastShare: scoreOf(rest, rows).leastShare },
  };
}
