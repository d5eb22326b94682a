import { DirectedGraph } from "graphology";
import { kindOf } from "./choices.ts";

/** How many agents each group must and may hold. */
export interface Bounds {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

/** A violation of Hall's condition, which shows that no assignment exists. */
export interface Obstruction {
  /** `crowded`: these agents accept only these groups. `deserted`: only they accept them. */
  readonly kind: "crowded" | "deserted";
  readonly agents: number[];
  readonly groups: number[];
  /** What the groups may hold together if crowded, and must hold if deserted. */
  readonly seats: number;
}

/**
 * Puts each agent in one of her `choices`, as a maximum flow. It first fills every group to its
 * least size and then to its most: an augmenting path never makes a group smaller.
 */
export function findAssignment(
  choices: readonly (readonly number[])[],
  { least, most }: Bounds,
): number[] | Obstruction {
  // Agents with the same choices share a node, so that the graph stays small.
  const kinds = new Map<string, number[]>();
  for (const [i, own] of choices.entries()) {
    const kind = kindOf(own);
    if (!kinds.has(kind)) kinds.set(kind, []);
    kinds.get(kind)?.push(i);
  }
  const network = new ResidualNetwork();
  for (const [kind, members] of kinds) {
    network.addCapacity(SOURCE, kind, members.length);
    for (const g of choices[members[0]]) network.addCapacity(kind, `${g}`, choices.length + 1);
  }
  const groups = least.map((_, g) => g);
  const agents = choices.map((_, i) => i);
  const total = (sizes: readonly number[], some: number[]) =>
    some.reduce((sum, g) => sum + sizes[g], 0);

  for (const g of groups) network.addCapacity(`${g}`, SINK, least[g]);
  let reached = network.maximizeFlow();
  if (network.flow < total(least, groups)) {
    const short = groups.filter((g) => !reached.has(`${g}`));
    const willing = agents.filter((i) => choices[i].some((g) => !reached.has(`${g}`)));
    return { kind: "deserted", agents: willing, groups: short, seats: total(least, short) };
  }

  for (const g of groups) network.addCapacity(`${g}`, SINK, most[g] - least[g]);
  reached = network.maximizeFlow();
  if (network.flow < choices.length) {
    const full = groups.filter((g) => reached.has(`${g}`));
    const stuck = agents.filter((i) => choices[i].every((g) => reached.has(`${g}`)));
    return { kind: "crowded", agents: stuck, groups: full, seats: total(most, full) };
  }

  const assignment = choices.map(() => -1);
  for (const [kind, members] of kinds) {
    let next = 0;
    for (const g of choices[members[0]]) {
      for (let sent = network.capacity(`${g}`, kind); sent > 0; sent--)
        assignment[members[next++]] = g;
    }
  }
  return assignment;
}

const [SOURCE, SINK] = ["source", "sink"];

/** An edge's `capacity` is what can still be sent along it. */
class ResidualNetwork {
  flow = 0;
  readonly #graph = new DirectedGraph<object, { capacity: number }>();

  capacity(from: string, to: string): number {
    return this.#graph.hasEdge(from, to) ? this.#graph.getEdgeAttribute(from, to, "capacity") : 0;
  }

  addCapacity(from: string, to: string, by: number): void {
    const capacity = this.capacity(from, to) + by;
    if (capacity > 0) this.#graph.mergeEdge(from, to, { capacity });
    else if (this.#graph.hasEdge(from, to)) this.#graph.dropEdge(from, to);
  }

  /** Dinic's algorithm. Returns the source's side of a minimum cut. */
  maximizeFlow(): ReadonlyMap<string, number> {
    for (;;) {
      const level = new Map([[SOURCE, 0]]);
      for (const [node, depth] of level) {
        if (node === SINK) continue;
        this.#graph.forEachOutNeighbor(node, (next) => {
          if (!level.has(next)) level.set(next, depth + 1);
        });
      }
      if (!level.has(SINK)) return level;
      this.flow += this.#send(SOURCE, Infinity, level);
    }
  }

  #send(node: string, offer: number, level: Map<string, number>): number {
    if (node === SINK) return offer;
    const depth = level.get(node) as number;
    let sent = 0;
    for (const next of this.#graph.outNeighbors(node)) {
      if (level.get(next) !== depth + 1) continue;
      const amount = this.#send(next, Math.min(offer - sent, this.capacity(node, next)), level);
      this.addCapacity(node, next, -amount);
      this.addCapacity(next, node, amount);
      sent += amount;
      if (sent === offer) return sent;
    }
    level.delete(node);
    return sent;
  }
}
