// Groups under `together` and `apart`. That is as hard as colouring a graph, so the agents whom
// those rules name are placed by backtracking, and the others by the flow of the paper's Lemma 4.
import { list, sum } from "@rookcut/common";
import { assign, sizeBounds } from "../../core/assignment/flow.ts";
import type { Problem } from "../model/problem.ts";

/** Up to this many agents, a flow after every choice costs less than the choices that it saves. */
const FEW_AGENTS = 64;

/** Agents who are placed as one: a block, or a single agent who must be apart from others. */
interface Unit {
  readonly agents: readonly number[];
  /** The indices of the lists of `apart` that name one of them. */
  readonly lists: readonly number[];
  /** The groups that all of them accept. */
  readonly accepted: readonly number[];
}

/** Groups in which everyone is in one of her `choices`, or why none were found. */
export function assignByBacktracking(
  choices: readonly (readonly number[])[],
  problem: Problem,
  maxSteps: number,
): number[] | "none" | "limit" {
  const { groups, sizes } = problem;
  const n = choices.length;
  const [least, most] = sizeBounds(n, groups, sizes);
  const units = unitsOf(choices, problem);
  const narrowed = choices.slice();
  for (const { agents, accepted } of units) for (const i of agents) narrowed[i] = accepted;

  const anyGroupSuits = choices.every(({ length }) => length === groups);
  const size = list(groups, () => 0);
  /** For each group, the lists of `apart` that have a member in it. */
  const listsIn = list(groups, () => new Set<number>());
  /** The groups to try for a unit, with the first to try at the end. */
  const groupsFor = ({ agents, lists, accepted }: Unit) => {
    const spare = n - sum(size.map((count, g) => Math.max(count, least[g])));
    const open = accepted.filter((g) => {
      const after = size[g] + agents.length;
      const fits = after <= most[g] && after - Math.max(size[g], least[g]) <= spare;
      return fits && !lists.some((k) => listsIn[g].has(k));
    });
    if (!anyGroupSuits) return open.reverse();
    // Groups that differ only in name need one try between them. The emptiest is tried first.
    const kinds = new Map(open.map((g) => [listsIn[g].size ? g : `${size[g]} ${most[g]}`, g]));
    return [...kinds.values()].sort((g, h) => most[g] - size[g] - (most[h] - size[h]));
  };
  const enter = ({ agents, lists }: Unit, group: number) => {
    size[group] += agents.length;
    for (const i of agents) narrowed[i] = [group];
    for (const k of lists) listsIn[group].add(k);
  };
  const leave = ({ agents, lists, accepted }: Unit, group: number) => {
    size[group] -= agents.length;
    for (const i of agents) narrowed[i] = accepted;
    for (const k of lists) listsIn[group].delete(k);
  };

  /** For each unit placed so far, the groups left to try. The last of them is the one it is in. */
  const stack: number[][] = [];
  for (let steps = 0; steps <= maxSteps + n; steps++) {
    // See whether the other agents still fit.
    const complete = stack.length === units.length;
    const checked = complete || stack.length === 0 || (n <= FEW_AGENTS && !anyGroupSuits);
    const flow = checked ? assign(narrowed, groups, sizes) : undefined;
    if (complete && flow) return flow;
    if (checked) steps += n >> 2;

    // Go back to the last unit that has a group left to try, and put it there.
    let next = checked && !flow ? [] : groupsFor(units[stack.length]);
    while (next.length === 0) {
      if (stack.length === 0) return "none";
      next = stack.pop() as number[];
      leave(units[stack.length], next.pop() as number);
    }
    enter(units[stack.length], next[next.length - 1]);
    stack.push(next);
  }
  return "limit";
}

/** The most constrained come first, so that a dead end shows early. */
function unitsOf(choices: readonly (readonly number[])[], { blocks, rules }: Problem): Unit[] {
  const listsOf = list(choices.length, (): number[] => []);
  for (const [k, agents] of rules.apart.entries()) for (const i of agents) listsOf[i].push(k);
  const inBlocks = new Set(blocks.flat());
  const singles = [...new Set(rules.apart.flat())].filter((i) => !inBlocks.has(i));
  return [...blocks, ...singles.map((i) => [i])]
    .map((agents) => ({
      agents,
      lists: agents.flatMap((i) => listsOf[i]),
      accepted: choices[agents[0]].filter((g) => agents.every((i) => choices[i].includes(g))),
    }))
    .sort(
      (a, b) =>
        a.accepted.length - b.accepted.length ||
        b.agents.length - a.agents.length ||
        b.lists.length - a.lists.length,
    );
}
