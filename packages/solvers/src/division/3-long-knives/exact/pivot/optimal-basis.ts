// The optimal basis and prices of the transportation problem, at the knives where a path starts.
import { list } from "@rookcut/common";
import TinyQueue from "tinyqueue";
import { type Edge, TransportBasis } from "./basis.ts";
import type { TransportProblem } from "./transport.ts";

/**
 * Times q², far more pivots than the method takes. Only rounding errors can make it cycle, and the
 * caller's path then fails like any other.
 */
const MOST_PIVOTS = 100;

/**
 * Solves the transportation problem by the dual simplex method, in floats or in BigInts.
 * `worth[agent * q + group]` less `prices[group]` is greatest, for each agent, along her edges.
 */
export function optimalBasis<N extends number | bigint>(
  { masses, capacities, budget }: TransportProblem,
  worth: ArrayLike<N>,
  minus: (a: N, b: N) => N,
): { basis: TransportBasis; prices: N[] } {
  const q = capacities.length;
  const prices = list(q, () => minus(worth[0], worth[0]));
  const surplus = (agent: number, group: number) => minus(worth[agent * q + group], prices[group]);
  const best = (agent: number, groups: readonly number[]) =>
    groups.reduce((a, b) => (surplus(agent, b) > surplus(agent, a) ? b : a));
  const all = list(q, (g) => g);
  const primary = Uint8Array.from(masses, (_, agent) => best(agent, all));
  const basis = new TransportBasis(masses, primary, []);

  /** Raises the prices in one component until `excess` of its mass prefers another, and adds that tie. */
  const join = (root: number, excess: number) => {
    budget.stopIfLate();
    const { groups } = basis.component(root);
    const inside = all.map((g) => groups.includes(g));
    const outside = all.filter((g) => !inside[g]);
    // For each agent inside, the rise in price at which she would leave, and where to.
    const exits: (Edge & { rise: N })[] = [];
    for (let agent = 0; agent < masses.length; agent++) {
      if (!inside[primary[agent]]) continue;
      const group = best(agent, outside);
      exits.push({
        agent,
        group,
        rise: minus(surplus(agent, primary[agent]), surplus(agent, group)),
      });
    }
    // Few of them are taken, so a heap is quicker than sorting.
    const queue = new TinyQueue(exits, (a, b) =>
      a.rise < b.rise ? -1 : a.rise > b.rise ? 1 : a.agent - b.agent,
    );
    for (let exit = queue.pop(); exit; exit = queue.pop()) {
      const { agent, group, rise } = exit;
      excess -= masses[agent];
      if (excess > 0 && !basis.ties.some((tie) => tie.agent === agent)) {
        primary[agent] = group;
        continue;
      }
      for (const g of outside) prices[g] = minus(prices[g], rise);
      basis.ties.push({ agent, group, flow: 0 });
      return;
    }
  };

  // Grow a spanning tree, and then replace an edge of negative flow until there is none.
  while (basis.ties.length < q - 1) join(primary[0], 0);
  for (let round = 0; round < MOST_PIVOTS * q * q; round++) {
    const worst = computeFlows(basis, masses, capacities);
    if (!worst) break;
    basis.remove(worst);
    join(worst.group, -worst.flow);
  }
  return { basis, prices };
}

/** Sets the flows that the masses force on the basis, and returns the most negative one. */
function computeFlows(
  basis: TransportBasis,
  masses: readonly number[],
  capacities: readonly number[],
) {
  const excess = capacities.map((capacity) => -capacity);
  for (let agent = 0; agent < masses.length; agent++) excess[basis.primary[agent]] += masses[agent];
  const { groups, back } = basis.component(0);
  // From the leaves inwards, each group passes its excess along its tie.
  for (const group of groups.reverse()) {
    const tie = back[group];
    if (!tie) continue;
    tie.flow = tie.group === group ? -excess[group] : excess[group];
    excess[basis.otherEnd(tie, group)] += excess[group];
  }
  const primaries = basis.ties.map(({ agent }) => ({
    agent,
    group: basis.primary[agent],
    flow: basis.primaryFlow(agent),
  }));
  const worst = [...basis.ties, ...primaries].reduce((a, b) => (b.flow < a.flow ? b : a));
  return worst.flow < 0 ? worst : undefined;
}
