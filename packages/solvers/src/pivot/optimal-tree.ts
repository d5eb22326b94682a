import { list } from "@rookcut/common";
import type { Market } from "./market.ts";
import { type Edge, Tree } from "./tree.ts";

/**
 * Solves the transportation problem by the dual simplex method, in floats or in BigInts.
 * `worth[agent][group]` less `prices[group]` is greatest, for each agent, along her edges.
 */
export function optimalTree<N extends number | bigint>(
  { masses, capacities }: Market,
  worth: readonly (readonly N[])[],
  minus: (a: N, b: N) => N,
): { tree: Tree; prices: N[] } {
  const q = capacities.length;
  const prices = list(q, () => minus(worth[0][0], worth[0][0]));
  const surplus = (agent: number, group: number) => minus(worth[agent][group], prices[group]);
  const best = (agent: number, groups: readonly number[]) =>
    groups.reduce((a, b) => (surplus(agent, b) > surplus(agent, a) ? b : a));
  const all = list(q, (g) => g);
  const home = Uint8Array.from(masses, (_, agent) => best(agent, all));
  const tree = new Tree(masses, home, []);

  /** Raises the prices in one component until `excess` of its mass wants out, and ties it there. */
  const join = (root: number, excess: number) => {
    const { groups } = tree.component(root);
    const inside = all.map((g) => groups.includes(g));
    const outside = all.filter((g) => !inside[g]);
    const exits: (Edge & { rise: N })[] = [];
    for (let agent = 0; agent < masses.length; agent++) {
      if (!inside[home[agent]]) continue;
      const group = best(agent, outside);
      exits.push({ agent, group, rise: minus(surplus(agent, home[agent]), surplus(agent, group)) });
    }
    exits.sort((a, b) => (a.rise < b.rise ? -1 : a.rise > b.rise ? 1 : 0));
    for (const { agent, group, rise } of exits) {
      excess -= masses[agent];
      if (excess > 0 && !tree.ties.some((tie) => tie.agent === agent)) {
        home[agent] = group;
        continue;
      }
      for (const g of outside) prices[g] = minus(prices[g], rise);
      tree.ties.push({ agent, group, flow: 0 });
      return;
    }
  };

  while (tree.ties.length < q - 1) join(home[0], 0);
  // Rounding errors could make the method cycle; the caller's path then fails like any other.
  for (let round = 0; round < 100 * q * q; round++) {
    const worst = settleFlows(tree, masses, capacities);
    if (!worst) break;
    tree.remove(worst);
    join(worst.group, -worst.flow);
  }
  return { tree, prices };
}

/** Sets the flows that the masses force on the tree, and returns the most negative one. */
function settleFlows(tree: Tree, masses: readonly number[], capacities: readonly number[]) {
  const excess = capacities.map((capacity) => -capacity);
  for (let agent = 0; agent < masses.length; agent++) excess[tree.home[agent]] += masses[agent];
  const { groups, back } = tree.component(0);
  for (const group of groups.reverse()) {
    const tie = back[group];
    if (!tie) continue;
    tie.flow = tie.group === group ? -excess[group] : excess[group];
    excess[tree.otherEnd(tie, group)] += excess[group];
  }
  const homes = tree.ties.map(({ agent }) => ({
    agent,
    group: tree.home[agent],
    flow: tree.homeFlow(agent),
  }));
  const worst = [...tree.ties, ...homes].reduce((a, b) => (b.flow < a.flow ? b : a));
  return worst.flow < 0 ? worst : undefined;
}
