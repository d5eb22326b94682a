// The bottleneck assignment problem with bounds on the groups' sizes, by shortest augmenting paths.
// Besides the assignment it gives a Hall violator, which a proof names in a `crowd`.
import { list, sum } from "@rookcut/common";
import { sizeBounds } from "../../core/assignment/flow.ts";
import type { Problem } from "../model/problem.ts";

interface Bottleneck {
  /** No assignment has less envy. Infinite if there is none. */
  readonly envy: number;
  /** The groups in which these agents have less envy than that are too small for them all. */
  readonly violator: readonly number[];
  /** An assignment with that envy, if it is finite. */
  readonly groupOf: readonly number[];
  readonly work: number;
}

/**
 * Marks a step of the augmenting path on which a group gives up its place above the least size, and
 * receives no agent.
 */
const VIA_SPARE_CAPACITY = -1;

/**
 * `envies[agent * groups + group]` is her envy there. Agents are added one by one, each along the
 * path whose worst envy is least, which is found as in Dijkstra's algorithm.
 */
export function bottleneckAssignment(
  envies: Float64Array,
  { groups, sizes }: Pick<Problem, "groups" | "sizes">,
): Bottleneck {
  const count = envies.length / groups;
  const [least, most] = sizeBounds(count, groups, sizes);
  const members = list(groups, (): number[] => []);
  const groupOf = list(count, () => -1);
  // For each group: the least envy with which an agent can enter it, and who that is.
  const [entryEnvy, entering] = [list(groups, () => 0), list(groups, () => 0)];
  const reached = list(groups, () => false);
  // The spare capacity is how many more groups may grow beyond their least size.
  let [spareCapacity, envy, work] = [count - sum(least), 0, 0];
  let violator: number[] = [];

  for (let agent = 0; agent < count; agent++) {
    for (let g = 0; g < groups; g++) {
      entryEnvy[g] = envies[agent * groups + g];
      entering[g] = agent;
      reached[g] = false;
    }
    let [needsCapacity, to] = [-1, -1];
    for (;;) {
      // Take the nearest group. One that has room and adds no envy ends the search at once.
      to = -1;
      let room = false;
      for (let g = 0; g < groups; g++) {
        if (reached[g]) continue;
        const size = members[g].length;
        room = entryEnvy[g] <= envy && (size < least[g] || (size < most[g] && spareCapacity > 0));
        if (room || to < 0 || entryEnvy[g] < entryEnvy[to]) to = g;
        if (room) break;
      }
      work += 3 * groups;
      if (room) break;

      // If that group takes more envy, the new agent and all who were reached violate Hall's
      // condition below it. Raise the bottleneck.
      if (entryEnvy[to] > envy) {
        envy = entryEnvy[to];
        violator = [agent];
        for (let g = 0; g < groups; g++) {
          if (reached[g]) for (const i of members[g]) violator.push(i);
        }
        if (envy === Infinity) return { envy, violator, groupOf, work };
        continue;
      }

      // The group is full. It could grow if a group above its least size were to shrink.
      reached[to] = true;
      if (members[to].length < most[to] && needsCapacity < 0) {
        needsCapacity = to;
        for (let g = 0; g < groups; g++) {
          if (reached[g] || members[g].length <= least[g]) continue;
          entryEnvy[g] = -1;
          entering[g] = VIA_SPARE_CAPACITY;
        }
      }
      // Or one of its members could leave for another group.
      for (const i of members[to]) {
        for (let g = 0; g < groups; g++) {
          if (reached[g] || envies[i * groups + g] >= entryEnvy[g]) continue;
          entryEnvy[g] = envies[i * groups + g];
          entering[g] = i;
        }
      }
      work += 3 * members[to].length * groups;
    }

    // Move the path's agents, from its end back to the new agent.
    if (members[to].length >= least[to]) spareCapacity--;
    while (to >= 0) {
      if (entering[to] === VIA_SPARE_CAPACITY) to = needsCapacity;
      const i = entering[to];
      const from = groupOf[i];
      if (from >= 0) members[from].splice(members[from].indexOf(i), 1);
      members[to].push(i);
      groupOf[i] = to;
      to = from;
    }
  }
  return { envy, violator, groupOf, work };
}
