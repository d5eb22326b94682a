import { list, sum } from "@rookcut/common";
import { assign, sizeBounds } from "../../core/assignment/flow.ts";
import type { Problem } from "../model/problem.ts";

/** Up to this many agents, a flow after every choice costs less than the choices that it saves. */
const FEW = 64;

/**
 * Groups in which everyone accepts to be, and which keep the ties. That is as hard as colouring a
 * graph, so the tied agents are placed by backtracking, and the others by the flow of Lemma 4.
 */
export function assignTied(
  choices: readonly (readonly number[])[],
  { groups, sizes, ties }: Pick<Problem, "groups" | "sizes" | "ties">,
  maxSteps: number,
): number[] | "none" | "limit" {
  const n = choices.length;
  const [least, most] = sizeBounds(n, groups, sizes);
  const listsOf = list(n, (): number[] => []);
  for (const [k, agents] of ties.apart.entries()) for (const i of agents) listsOf[i].push(k);
  const inBlocks = new Set(ties.blocks.flat());
  const loners = [...new Set(ties.apart.flat())].filter((i) => !inBlocks.has(i));
  const units = [...ties.blocks, ...loners.map((i) => [i])]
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
  const narrowed = choices.slice();
  for (const { agents, accepted } of units) for (const i of agents) narrowed[i] = accepted;

  const anywhere = choices.every((own) => own.length === groups);
  const size = list(groups, () => 0);
  /** For each group, the lists of `apart` that have a member in it. */
  const present = list(groups, () => new Set<number>());
  const optionsFor = ({ agents, lists, accepted }: (typeof units)[number]) => {
    const spare = n - sum(size.map((own, g) => Math.max(own, least[g])));
    const open = accepted.filter((g) => {
      const after = size[g] + agents.length;
      const fits = after <= most[g] && after - Math.max(size[g], least[g]) <= spare;
      return fits && !lists.some((k) => present[g].has(k));
    });
    if (!anywhere) return open.reverse();
    // Groups that differ only in name need one try between them. The emptiest is tried first.
    const kinds = new Map(open.map((g) => [present[g].size ? g : `${size[g]} ${most[g]}`, g]));
    return [...kinds.values()].sort((g, h) => most[g] - size[g] - (most[h] - size[h]));
  };
  const place = (depth: number, group: number, sign: 1 | -1) => {
    const { agents, lists, accepted } = units[depth];
    size[group] += sign * agents.length;
    for (const i of agents) narrowed[i] = sign > 0 ? [group] : accepted;
    for (const k of lists) present[group][sign > 0 ? "add" : "delete"](k);
  };

  /** For each unit placed so far, the groups left to try. The last of them is the one it is in. */
  const options: number[][] = [];
  for (let steps = 0; steps <= maxSteps + n; steps++) {
    const complete = options.length === units.length;
    const checked = complete || options.length === 0 || (n <= FEW && !anywhere);
    const flow = checked ? assign(narrowed, groups, sizes) : undefined;
    if (complete && flow) return flow;
    if (checked) steps += n >> 2;
    let next = checked && !flow ? [] : optionsFor(units[options.length]);
    while (next.length === 0) {
      if (options.length === 0) return "none";
      next = options.pop() as number[];
      place(options.length, next.pop() as number, -1);
    }
    place(options.length, next[next.length - 1], 1);
    options.push(next);
  }
  return "limit";
}
