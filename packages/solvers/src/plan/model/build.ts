// Makes a problem from its rules, with what the searches derive from them.
import { commonDenominator, type Interval, list, range, without } from "@rookcut/common";
import { evenSlots } from "../slots/arrange.ts";
import { type Slot, Timeline } from "../slots/timeline.ts";
import type { Problem } from "./problem.ts";
import { unwantedIn } from "./unwanted.ts";

export function problemOf(
  given: Omit<Problem, "timeline" | "landmarks" | "blocks" | "sizes" | "unwanted">,
): Problem {
  const { rules, cake, aim, fixedSlots = [] } = given;
  const { slots, minSlot, maxSlot, step, fill } = rules;
  const stretches = without([cake.time[0], cake.time[cake.time.length - 1]], rules.closed);
  const moments = [
    ...rules.activities.flatMap(({ open }) => open?.flat() ?? []),
    ...rules.cannot.flatMap(({ time }) => time ?? []),
    ...(aim === "wishes" ? cake.time : []),
  ];
  const timeline = new Timeline(
    { slots, minSlot, maxSlot, step, break: rules.break, fill, stretches },
    commonDenominator([...fixedSlots.flat(), ...moments]),
  );
  return {
    ...given,
    sizes: rules.sizes ?? undefined,
    timeline,
    landmarks: [...new Set(moments.map((moment) => timeline.ticks(moment)))].sort((a, b) =>
      a < b ? -1 : 1,
    ),
    unwanted: aim === "wishes" ? unwantedIn(cake, slots) : undefined,
    blocks: blocksOf(rules.together, cake.measures.length),
  };
}

/** The fixed slots, or else the most even ones that the rules allow. */
export const startingSlots = ({ fixedSlots, timeline }: Problem): readonly Interval[] =>
  fixedSlots ?? (evenSlots(timeline) as Slot[]).map((slot) => timeline.interval(slot));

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
