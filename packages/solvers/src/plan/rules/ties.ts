import { counted, InputError, list, NotFoundError, quote, range, sum } from "@rookcut/common";
import { sizeBounds } from "../../core/assignment/flow.ts";
import type { Problem, Ties } from "../model/problem.ts";
import { assignTied } from "../search/tied-assignment.ts";

type Lists = readonly (readonly string[])[];

/** Checks one of `together` and `apart`, and returns its lists as agents' indices. */
export function readLists(lists: Lists | undefined, place: string, names: readonly string[]) {
  const index = new Map(names.map((name, i) => [name, i]));
  if (lists != null && !(Array.isArray(lists) && lists.every(Array.isArray))) {
    throw new InputError(`${place}: expected lists of names, such as [["Ada", "Bo"]]`);
  }
  return (lists ?? []).map((own) => {
    const seen = new Set<string>();
    if (own.length < 2) {
      throw new InputError(`${place}: a list needs two names, and one has ${own.length}`);
    }
    return own.map((name) => {
      const agent = index.get(name);
      if (agent === undefined) throw new InputError(`${place}: nobody is named ${quote(name)}`);
      if (seen.has(name)) throw new InputError(`${place}: ${quote(name)} stands twice in one list`);
      seen.add(name);
      return agent;
    });
  });
}

/** Joins the lists of `together` that share a person. */
export function blocksOf(together: readonly (readonly number[])[], agents: number): number[][] {
  const parent = range(agents);
  const root = (i: number) => {
    for (; parent[i] !== i; i = parent[i]) parent[i] = parent[parent[i]];
    return i;
  };
  for (const own of together) for (const i of own) parent[root(i)] = root(own[0]);
  const blocks = list(agents, (): number[] => []);
  for (let i = 0; i < agents; i++) blocks[root(i)].push(i);
  return blocks.filter((block) => block.length > 1);
}

/** A search for any groups at all may take this many steps. */
const MAX_STEPS = 2_000_000;

/** Some groups that keep the sizes and the ties, or an error that says why there are none. */
export function firstAssignment(
  problem: Pick<Problem, "groups" | "sizes" | "ties">,
  names: readonly string[],
): number[] {
  const { groups, sizes, ties } = problem;
  const [, most] = sizeBounds(names.length, groups, sizes);
  const place = (...rules: string[]) => [...rules, sizes ? "sizes" : "groups"].join(", ");
  checkApart(ties, groups, names);
  const largestFirst = ties.blocks.toSorted((a, b) => b.length - a.length);
  for (const [k, { length }] of largestFirst.entries()) {
    const room = sum(most.map((size) => Math.floor(size / length)));
    if (k < room) continue;
    const count = largestFirst.filter((block) => block.length >= length).length;
    throw new InputError(
      room === 0
        ? `${place("together")}: ${length} people stay together (${listed(largestFirst[k], names)}), and a group holds at most ${Math.max(...most)}`
        : `${place("together")}: ${count} sets of at least ${length} people stay together, and the groups hold only ${room} such`,
    );
  }

  const everywhere = range(groups);
  const found = assignTied(
    names.map(() => everywhere),
    problem,
    MAX_STEPS,
  );
  if (Array.isArray(found)) return found;
  const rules = [
    ...(ties.blocks.length ? ["together"] : []),
    ...(ties.apart.length ? ["apart"] : []),
  ];
  const wanted = `${counted(names.length, "person", "people")} in ${sizes ? `groups of ${sizes.join(", ")}` : `${groups} groups of almost equal size`}`;
  if (found === "none") {
    throw new InputError(`${place(...rules)}: no way to put ${wanted} keeps all of these lists`);
  }
  throw new NotFoundError(
    `no way to put ${wanted} that keeps the lists of ${rules.join(" and ")} was found within ${MAX_STEPS} steps. One may still exist.`,
  );
}

function checkApart({ blocks, apart }: Ties, groups: number, names: readonly string[]): void {
  const blockOf = new Map(blocks.flatMap((block) => block.map((i) => [i, block] as const)));
  for (const agents of apart) {
    if (agents.length > groups) {
      throw new InputError(
        `apart, groups: ${agents.length} people stay apart (${listed(agents, names)}), and there ${groups === 1 ? "is 1 group" : `are ${groups} groups`}`,
      );
    }
    const met = new Map<unknown, number>();
    for (const i of agents) {
      const other = met.get(blockOf.get(i) ?? i);
      if (other !== undefined) {
        throw new InputError(
          `together, apart: ${quote(names[other])} and ${quote(names[i])} must both share a group and not`,
        );
      }
      met.set(blockOf.get(i) ?? i, i);
    }
  }
}

function listed(agents: readonly number[], names: readonly string[]): string {
  const first = agents.slice(0, 6).map((i) => quote(names[i]));
  return `${first.join(", ")}${agents.length > 6 ? ", ..." : ""}`;
}
