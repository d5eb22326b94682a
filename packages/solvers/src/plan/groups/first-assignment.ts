// Some groups that keep the rules about groups, or an error that says why there are none.
import {
  counted,
  list,
  NotFoundError,
  option,
  quote,
  quoteFirst,
  range,
  refuse,
  sum,
} from "@rookcut/common";
import { sizeBounds } from "../../core/assignment/flow.ts";
import type { Problem } from "../model/problem.ts";
import { groupPins } from "../model/rules.ts";
import { assignByBacktracking } from "./backtracking.ts";

/** The backtracking may take this many steps, which is a few seconds' worth. */
const MAX_STEPS = 2_000_000;
/** With only the newcomers to place, far fewer do. */
const MAX_STEPS_TO_STAY = 20_000;

/** Each agent is tried first in her group of `preferred`, if she has one. */
export function firstAssignment(
  problem: Problem,
  names: readonly string[],
  preferred: readonly (number | undefined)[] = [],
): number[] {
  const { groups, sizes, blocks, rules } = problem;
  checkApart(problem, names);
  checkBlocksFit(problem, names);
  const pinned = pinnedGroups(problem, names);
  const everywhere = range(groups);
  if (groups === names.length) {
    const taken = new Set(pinned.values());
    const left = everywhere.filter((group) => !taken.has(group)).reverse();
    return names.map((_, agent) => pinned.get(agent) ?? (left.pop() as number));
  }

  // Where the preferred groups still keep the rules, nobody need move.
  if (preferred.length > 0) {
    const staying = names.map((_, agent) => {
      const group = pinned.get(agent) ?? preferred[agent] ?? groups;
      return group < groups ? [group] : everywhere;
    });
    const found = assignByBacktracking(staying, problem, MAX_STEPS_TO_STAY);
    if (Array.isArray(found)) return found;
  }

  const choices = names.map((_, agent) => {
    const [fixed, first = groups] = [pinned.get(agent), preferred[agent]];
    if (fixed !== undefined) return [fixed];
    return first < groups ? [first, ...everywhere.filter((group) => group !== first)] : everywhere;
  });
  const found = assignByBacktracking(choices, problem, MAX_STEPS);
  if (Array.isArray(found)) return found;

  const inUse = { together: blocks.length, apart: rules.apart.length, pins: pinned.size };
  const named = Object.entries(inUse).flatMap(([rule, count]) => (count > 0 ? rule : []));
  const shape = sizes ? `groups of ${sizes.join(", ")}` : `${groups} groups of almost equal size`;
  const wanted = `${counted(names.length, "person", "people")} in ${shape}`;
  if (found === "none") {
    refuse(option(...named, sizeRule(problem)), `no way to put ${wanted} keeps all of these lists`);
  }
  throw new NotFoundError(
    `no way to put ${wanted} that keeps the lists of ${named.join(" and ")} was found within ${MAX_STEPS} steps. One may still exist.`,
  );
}

const sizeRule = ({ sizes }: Problem) => (sizes ? "sizes" : "groups");

/** The group of each agent who is pinned to one. */
function pinnedGroups(problem: Problem, names: readonly string[]): Map<number, number> {
  const [, most] = sizeBounds(names.length, problem.groups, problem.sizes);
  const groupOf = new Map<number, number>();
  for (const { agent, group } of groupPins(problem.rules.pins)) {
    const other = groupOf.get(agent) ?? group;
    if (other !== group) {
      refuse(
        option("pins"),
        `${quote(names[agent])} is pinned to both group ${other + 1} and group ${group + 1}`,
      );
    }
    groupOf.set(agent, group);
  }
  const pinnedTo = list(problem.groups, (): number[] => []);
  for (const [agent, group] of groupOf) pinnedTo[group].push(agent);
  for (const [group, agents] of pinnedTo.entries()) {
    if (agents.length <= most[group]) continue;
    refuse(
      option("pins", sizeRule(problem)),
      `${agents.length} people are pinned to group ${group + 1} (${listed(agents, names)}), which holds at most ${most[group]}`,
    );
  }
  return groupOf;
}

function checkBlocksFit(problem: Problem, names: readonly string[]): void {
  const [, most] = sizeBounds(names.length, problem.groups, problem.sizes);
  const largestFirst = problem.blocks.toSorted((a, b) => b.length - a.length);
  for (const [k, { length }] of largestFirst.entries()) {
    const room = sum(most.map((size) => Math.floor(size / length)));
    if (k < room) continue;
    const count = largestFirst.filter((block) => block.length >= length).length;
    refuse(
      option("together", sizeRule(problem)),
      room === 0
        ? `${length} people stay together (${listed(largestFirst[k], names)}), and a group holds at most ${Math.max(...most)}`
        : `${count} sets of at least ${length} people stay together, and the groups hold only ${room} such`,
    );
  }
}

function checkApart({ blocks, rules, groups }: Problem, names: readonly string[]): void {
  const leaderOf = new Map(blocks.flatMap((block) => block.map((i) => [i, block[0]] as const)));
  for (const agents of rules.apart) {
    if (agents.length > groups) {
      refuse(
        option("apart", "groups"),
        `${agents.length} people stay apart (${listed(agents, names)}), and there ${groups === 1 ? "is 1 group" : `are ${groups} groups`}`,
      );
    }
    const seenInBlock = new Map<number, number>();
    for (const i of agents) {
      const other = seenInBlock.get(leaderOf.get(i) ?? i);
      if (other !== undefined) {
        refuse(
          option("together", "apart"),
          `${quote(names[other])} and ${quote(names[i])} must both share a group and not`,
        );
      }
      seenInBlock.set(leaderOf.get(i) ?? i, i);
    }
  }
}

function listed(agents: readonly number[], names: readonly string[]): string {
  return quoteFirst(
    agents.map((i) => names[i]),
    6,
  );
}
