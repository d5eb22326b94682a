import { list, sum } from "@rookcut/common";
import { sizeBounds } from "../../core/assignment/flow.ts";
import type { Problem } from "../model/problem.ts";

export interface Crowd {
  /** No assignment has less envy. Infinite if there is none. */
  readonly envy: number;
  /** The groups in which these agents have less envy than that have too few seats for them. */
  readonly agents: readonly number[];
  /** An assignment with that envy, if it is finite. */
  readonly groupOf: readonly number[];
  readonly work: number;
}

/** A group that is reached so takes no newcomer: it passes its extra seat on. */
const BY_SEAT = -1;

/**
 * The bottleneck assignment for `envies[agent * groups + group]`, with a set that fails Hall's
 * condition below it. Agents are seated one by one, each along the path whose worst envy is least.
 */
export function leastCrowded(
  envies: Float64Array,
  { groups, sizes }: Pick<Problem, "groups" | "sizes">,
): Crowd {
  const count = envies.length / groups;
  const [least, most] = sizeBounds(count, groups, sizes);
  const members = list(groups, (): number[] => []);
  const groupOf = list(count, () => -1);
  const [worst, newcomer] = [list(groups, () => 0), list(groups, () => 0)];
  const reached = list(groups, () => false);
  let [extraSeats, envy, work] = [count - sum(least), 0, 0];
  let agents: number[] = [];

  for (let agent = 0; agent < count; agent++) {
    for (let g = 0; g < groups; g++) {
      worst[g] = envies[agent * groups + g];
      newcomer[g] = agent;
      reached[g] = false;
    }
    let [wantsSeat, to] = [-1, -1];
    for (;;) {
      // Of the groups within reach, one with room ends the search at once.
      to = -1;
      let room = false;
      for (let g = 0; g < groups; g++) {
        if (reached[g]) continue;
        const size = members[g].length;
        room = worst[g] <= envy && (size < least[g] || (size < most[g] && extraSeats > 0));
        if (room || to < 0 || worst[g] < worst[to]) to = g;
        if (room) break;
      }
      work += 3 * groups;
      if (room) break;
      if (worst[to] > envy) {
        envy = worst[to];
        agents = [agent];
        for (let g = 0; g < groups; g++) if (reached[g]) for (const i of members[g]) agents.push(i);
        if (envy === Infinity) return { envy, agents, groupOf, work };
        continue;
      }
      reached[to] = true;
      if (members[to].length < most[to] && wantsSeat < 0) {
        wantsSeat = to;
        for (let g = 0; g < groups; g++) {
          if (reached[g] || members[g].length <= least[g]) continue;
          worst[g] = -1;
          newcomer[g] = BY_SEAT;
        }
      }
      for (const i of members[to]) {
        for (let g = 0; g < groups; g++) {
          if (reached[g] || envies[i * groups + g] >= worst[g]) continue;
          worst[g] = envies[i * groups + g];
          newcomer[g] = i;
        }
      }
      work += 3 * members[to].length * groups;
    }

    if (members[to].length >= least[to]) extraSeats--;
    while (to >= 0) {
      if (newcomer[to] === BY_SEAT) to = wantsSeat;
      const i = newcomer[to];
      const from = groupOf[i];
      if (from >= 0) members[from].splice(members[from].indexOf(i), 1);
      members[to].push(i);
      groupOf[i] = to;
      to = from;
    }
  }
  return { envy, agents, groupOf, work };
}
