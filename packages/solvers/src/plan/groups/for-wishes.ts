// The best groups for a given timetable under the aim `wishes`, as a series of transport problems.
import { firstTrue } from "@rookcut/common";
import { Ruler } from "../../core/cake/appraise.ts";
import type { Cake, Measure } from "../../core/cake/cake.ts";
import { type Draft, NEGLIGIBLE, type Problem, withFixedSizes } from "../model/problem.ts";
import { breaks, FREE } from "../model/rules.ts";
import { TimetableRules } from "../model/timetable-rules.ts";
import type { Unwanted } from "../model/unwanted.ts";
import { cancelCycles } from "./cycle-cancelling.ts";
import { Grouping } from "./grouping.ts";

/**
 * In units of share: an unwanted meeting, and an agent below the least share that is aimed at. Each
 * outweighs what follows it. Larger ones would lose the shares to rounding.
 */
const COST = { unwanted: 1e5, shortfall: 1e2 };

/** It works in floats, so the caller compares the result with the draft exactly. */
export function groupsForWishes(problem: Problem, draft: Draft, unwanted: Unwanted): number[] {
  const { cake, groups, budget } = problem;
  const [assignment] = draft.assignments;
  const shares = valuesIn(cake, draft);
  const costs = valuesIn(unwanted.cake, draft).map(
    (time, pair) => COST.unwanted * time - shares[pair],
  );
  barMoves(problem, draft, costs);
  const grouping = new Grouping(withFixedSizes(problem, assignment), assignment);
  const counted = assignment.map((_, agent) => agent).filter((agent) => unwanted.hasWishes[agent]);

  /** Regroups with a charge for each agent below the level, and tells whether none is left there. */
  const reaches = (level: number) => {
    const isBelow = (agent: number, group: number) =>
      unwanted.hasWishes[agent] && shares[agent * groups + group] < level - NEGLIGIBLE;
    const charged = costs.map(
      (cost, pair) =>
        cost + (isBelow(Math.floor(pair / groups), pair % groups) ? COST.shortfall : 0),
    );
    cancelCycles(grouping, charged, budget);
    return !counted.some((agent) => isBelow(agent, grouping.groupOf[agent]));
  };

  // The least share is some agent's share of some group, and at most the lowest of their favourites.
  let [lowest, highest] = [Infinity, Infinity];
  for (const agent of counted) {
    lowest = Math.min(lowest, shares[agent * groups + assignment[agent]]);
    highest = Math.min(highest, Math.max(...shares.subarray(agent * groups, (agent + 1) * groups)));
  }
  const between = shares.filter((share) => lowest <= share && share <= highest);
  const levels = [...new Set(between.sort().reverse()), -Infinity];
  reaches(levels[firstTrue(levels.length, (k) => reaches(levels[k]))]);
  return Array.from(grouping.groupOf);
}

/** What each group's timetable is worth to each agent, as a share of her scale, by agent and then by group. */
function valuesIn({ time, measures }: Cake, { slots, rota }: Draft): Float64Array {
  const ruler = new Ruler(time, slots.flat());
  const values = new Float64Array(measures.length * rota.length);
  for (const [agent, measure] of (measures as Measure[]).entries()) {
    const whole = Number(measure.scale) * ruler.roughUnit || 1;
    for (const [group, row] of rota.entries()) {
      for (const [slot, layer] of row.entries()) {
        if (layer === FREE) continue;
        const worth =
          ruler.roughTotal(measure, layer, 2 * slot + 1) -
          ruler.roughTotal(measure, layer, 2 * slot);
        values[agent * rota.length + group] += worth / whole;
      }
    }
  }
  return values;
}

/** Makes it infinitely dear to move an agent where a rule of hers is broken, or her old timetable is lost. */
function barMoves(
  problem: Problem,
  { slots, rota, assignments: [assignment] }: Draft,
  costs: Float64Array,
): void {
  const { groups, rules } = problem;
  const asked = new TimetableRules(problem);
  for (const [group, row] of rota.entries()) {
    for (const [agent, current] of assignment.entries()) {
      const changesMore =
        asked.changed(agent, group, row) > asked.changed(agent, current, rota[current]);
      if (changesMore || asked.brokenPins(agent, row) > 0) costs[agent * groups + group] = Infinity;
    }
    for (const exclusion of rules.cannot) {
      if (breaks(exclusion, row, slots)) costs[exclusion.agent * groups + group] = Infinity;
    }
  }
}
