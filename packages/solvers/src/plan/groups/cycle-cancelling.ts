// The cheapest groups for the agents who are free to move: a transport problem, by cycle cancelling.
import type { Budget } from "../../core/run/budget.ts";
import type { Grouping } from "./grouping.ts";

/** In one call. It keeps the time linear in the agents, and a later call goes on from there. */
const MAX_CYCLES = 300;
/** A gain this small may be a rounding error, which would go round for ever. */
const LEAST_GAIN = 1e-9;

/**
 * Lowers the cost of a grouping by moving free agents round cycles of groups. Once no cycle has a
 * negative cost, no other groups for those agents cost less. `costs` goes by agent and then by group.
 */
export function cancelCycles(grouping: Grouping, costs: Float64Array, budget: Budget): void {
  // The graph has a node for each group. An arc moves the member for whom that costs least.
  // One more node closes a chain from a group that may shrink to one that may grow.
  const groups = grouping.members.length;
  const nodes = groups + 1;
  const arcCost = new Float64Array(nodes * nodes).fill(Infinity);
  const mover = new Int32Array(nodes * nodes);
  const priceArcs = (from: number) => {
    arcCost.fill(Infinity, from * nodes, (from + 1) * nodes);
    for (const agent of grouping.members[from]) {
      if (!grouping.isFree(agent)) continue;
      const current = costs[agent * groups + from];
      for (let to = 0; to < groups; to++) {
        const change = costs[agent * groups + to] - current;
        if (to === from || !(change < arcCost[from * nodes + to])) continue;
        arcCost[from * nodes + to] = change;
        mover[from * nodes + to] = agent;
      }
    }
    arcCost[from * nodes + groups] = grouping.room(from) > 0 ? 0 : Infinity;
    arcCost[groups * nodes + from] = grouping.surplus(from) > 0 ? 0 : Infinity;
  };
  for (let group = 0; group < groups; group++) priceArcs(group);

  for (let count = 0; count < MAX_CYCLES && !budget.overdue; count++) {
    const cycle = negativeCycle(arcCost, nodes);
    if (!cycle) break;
    for (const [k, to] of cycle.entries()) {
      const from = cycle[(k + 1) % cycle.length];
      if (from < groups && to < groups) grouping.move(mover[from * nodes + to], to);
    }
    for (const node of cycle) if (node < groups) priceArcs(node);
  }
  grouping.commit();
}

/** By Bellman and Ford. Each node is followed by the one that it is reached from. */
function negativeCycle(arcCost: Float64Array, nodes: number): number[] | undefined {
  const distance = new Float64Array(nodes);
  const previous = new Int32Array(nodes).fill(-1);
  for (;;) {
    let last = -1;
    for (let from = 0; from < nodes; from++) {
      for (let to = 0; to < nodes; to++) {
        const reached = distance[from] + arcCost[from * nodes + to];
        if (reached >= distance[to] - LEAST_GAIN) continue;
        distance[to] = reached;
        previous[to] = from;
        last = to;
      }
    }
    if (last < 0) return undefined;
    // A walk back that is longer than the graph has entered a cycle.
    for (let steps = 0; steps < nodes && last >= 0; steps++) last = previous[last];
    if (last < 0) continue;
    const cycle = [last];
    for (let node = previous[last]; node !== last; node = previous[node]) cycle.push(node);
    return cycle;
  }
}
