import type { Budget } from "../../core/run/budget.ts";
import type { Grouping } from "./grouping.ts";

/** In one call. It keeps the time linear in the agents; later calls go on from there. */
const MAX_CYCLES = 300;

/**
 * Lowers the cost of a grouping by moving free agents round cycles of groups. Once no cycle helps,
 * no other places for those agents cost less: this is cycle cancelling for a transport problem.
 */
export function cancelCycles(
  grouping: Grouping,
  costOf: (agent: number, group: number) => number,
  budget: Budget,
): void {
  const q = grouping.members.length;
  // The extra node q closes a chain from a group that may shrink to one that may grow.
  const nodes = q + 1;
  const cost = new Float64Array(nodes * nodes).fill(Infinity);
  const mover = new Int32Array(nodes * nodes);
  const price = (g: number) => {
    cost.fill(Infinity, g * nodes, (g + 1) * nodes);
    for (const i of grouping.members[g]) {
      if (!grouping.isFree(i)) continue;
      const own = costOf(i, g);
      for (let h = 0; h < q; h++) {
        const change = costOf(i, h) - own;
        if (h === g || !(change < cost[g * nodes + h])) continue;
        cost[g * nodes + h] = change;
        mover[g * nodes + h] = i;
      }
    }
    cost[g * nodes + q] = grouping.room(g) > 0 ? 0 : Infinity;
    cost[q * nodes + g] = grouping.surplus(g) > 0 ? 0 : Infinity;
  };
  for (let g = 0; g < q; g++) price(g);
  for (let count = 0; count < MAX_CYCLES && !budget.overdue; count++) {
    const cycle = negativeCycle(cost, nodes);
    if (!cycle) break;
    for (const [k, to] of cycle.entries()) {
      const from = cycle[(k + 1) % cycle.length];
      if (from < q && to < q) grouping.move(mover[from * nodes + to], to);
    }
    for (const g of cycle) if (g < q) price(g);
  }
  grouping.keep();
}

/** Gains this small may be rounding errors, which would go round for ever. */
const LEAST_GAIN = 1e-9;

/** By Bellman and Ford. Each node is followed by the one that it is reached from. */
function negativeCycle(cost: Float64Array, nodes: number): number[] | undefined {
  const distance = new Float64Array(nodes);
  const previous = new Int32Array(nodes).fill(-1);
  for (;;) {
    let last = -1;
    for (let from = 0; from < nodes; from++) {
      for (let to = 0; to < nodes; to++) {
        const reached = distance[from] + cost[from * nodes + to];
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
