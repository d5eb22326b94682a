import { list } from "@rookcut/common";
import { type Aim, type Cost, combined, isLess } from "./aims.ts";
import type { Problem } from "./problem.ts";

export interface Assignment {
  readonly groups: number[];
  readonly cost: Cost;
}

/**
 * The best assignment that keeps the rules `sizes`, `together` and `apart`, if it costs less than
 * `bound`. `costs[agent][group]` is null where she may not be, and `accepts` judges the groups' sizes.
 */
export function bestAssignment(
  problem: Problem,
  aim: Aim,
  costs: readonly (readonly (Cost | null)[])[],
  accepts: (sizes: readonly number[]) => boolean,
  bound?: Cost,
): Assignment | undefined {
  const { groups, values, sizes, together, apart } = problem;
  const n = values.length;
  // The agents from each one on cost at least this, in every part.
  const rest: Cost[] = [];
  for (let agent = n - 1; agent >= 0; agent--) {
    const allowed = costs[agent].filter((cost) => cost !== null);
    if (allowed.length === 0) return undefined;
    const least = allowed.reduce((a, b) => a.map((part, k) => (b[k] < part ? b[k] : part)));
    rest[agent] = combined(aim, least, rest[agent + 1]);
  }

  const smallest = Math.floor(n / groups);
  const counts = list(groups, () => 0);
  const assignment: number[] = [];
  // Without sizes, n mod q groups have one more than the rest. Once all are placed, no room is left.
  const hasRoom = (g: number) =>
    counts[g] < (sizes?.[g] ?? smallest) ||
    (!sizes &&
      counts[g] === smallest &&
      counts.filter((count) => count > smallest).length < n % groups);
  const placedWith = (lists: number[][], agent: number, test: (other: number) => boolean) =>
    lists.some((own) => own.includes(agent) && own.some((i) => i < agent && test(assignment[i])));

  let best: Assignment | undefined;
  const place = (agent: number, soFar?: Cost): void => {
    const atLeast = soFar ? combined(aim, soFar, rest[agent]) : rest[agent];
    const toBeat = best?.cost ?? bound;
    if (toBeat && !isLess(atLeast, toBeat)) return;
    if (agent === n) {
      if (accepts(counts)) best = { groups: [...assignment], cost: atLeast };
      return;
    }
    for (const [g, cost] of costs[agent].entries()) {
      if (!cost || !hasRoom(g)) continue;
      if (placedWith(together, agent, (other) => other !== g)) continue;
      if (placedWith(apart, agent, (other) => other === g)) continue;
      assignment[agent] = g;
      counts[g]++;
      place(agent + 1, combined(aim, cost, soFar));
      counts[g]--;
    }
  };
  place(0);
  return best;
}
