// Makes a problem from its rules, with what the searches derive from them.
import { list, range, without } from "@rookcut/common";
import { Timeline } from "../slots/timeline.ts";
import type { Problem } from "./problem.ts";

export function problemOf(given: Omit<Problem, "timeline" | "blocks" | "sizes">): Problem {
  const { rules, cake } = given;
  const { slots, minSlot, maxSlot, step, fill } = rules;
  const stretches = without([cake.time[0], cake.time[cake.time.length - 1]], rules.closed);
  return {
    ...given,
    sizes: rules.sizes ?? undefined,
    timeline: new Timeline({ slots, minSlot, maxSlot, step, break: rules.break, fill, stretches }),
    blocks: blocksOf(rules.together, cake.measures.length),
  };
}

/** Joins the lists that share an agent, by union-find. */
function blocksOf(together: readonly (readonly number[])[], agents: number): number[][] {
  if (together.length === 0) return [];
  const parent = range(agents);
  const root = (i: number) => {
    for (; parent[i] !== i; i = parent[i]) parent[i] = parent[parent[i]];
    return i;
  };
  for (const members of together) for (const i of members) parent[root(i)] = root(members[0]);
  const blocks = list(agents, (): number[] => []);
  for (let i = 0; i < agents; i++) blocks[root(i)].push(i);
  return blocks.filter((block) => block.length > 1);
}
