// An assignment of agents to groups that can be changed, and that keeps the rules about groups.
import { list } from "@rookcut/common";
import { sizeBounds } from "../../core/assignment/flow.ts";
import type { Problem } from "../model/problem.ts";
import { groupPins } from "../model/rules.ts";

/** What it costs to have an agent in a group. */
export interface AgentCosts {
  of(agent: number, group: number): number;
}

/**
 * Agents who must stay together form a block, and move as one. The first of them, its leader,
 * stands for it. An agent who is in no block leads one of her own.
 */
export class Grouping {
  readonly groupOf: Int32Array;
  readonly members: number[][];
  /** For each group, a count that grows whenever a change of its members is committed. */
  readonly versions: Int32Array;
  readonly #least: readonly number[];
  readonly #most: readonly number[];
  /** Each agent's index in `members`. */
  readonly #position: Int32Array;
  readonly #leader: Int32Array;
  /** The next agent of her block, or −1. */
  readonly #next: Int32Array;
  /** The size of a leader's block. It is 0 for the other agents, and for those who may not move. */
  readonly #blockSize: Int32Array;
  /** By leader, the leaders that she is kept apart from. */
  readonly #apartFrom: (number[] | undefined)[];
  /** Each agent who has moved since the last `commit`, followed by the group that she left. */
  readonly #log: number[] = [];
  /** The leaders whom the exchange under way sends back. */
  readonly #returning: number[] = [];

  constructor({ cake, groups, sizes, blocks, rules }: Problem, assignment: readonly number[]) {
    const agents = assignment.length;
    [this.#least, this.#most] = sizeBounds(agents, groups, sizes);
    this.groupOf = Int32Array.from(assignment);
    this.versions = new Int32Array(groups);
    this.members = list(groups, () => []);
    this.#position = Int32Array.from(assignment, (group, i) => this.members[group].push(i) - 1);
    this.#leader = Int32Array.from(assignment, (_, i) => i);
    this.#next = new Int32Array(agents).fill(-1);
    // The birthday agent has no measure, and stays in the group that she picked.
    this.#blockSize = Int32Array.from(cake.measures, (measure) => (measure ? 1 : 0));
    for (const block of blocks) {
      for (const [k, i] of block.entries()) {
        this.#leader[i] = block[0];
        this.#next[i] = block[k + 1] ?? -1;
        this.#blockSize[i] = k === 0 ? block.length : 0;
      }
    }
    for (const { agent } of groupPins(rules.pins)) this.#blockSize[this.#leader[agent]] = 0;
    this.#apartFrom = list(agents, () => undefined);
    for (const apart of rules.apart) {
      const leaders = apart.map((i) => this.#leader[i]);
      for (const i of leaders) {
        const others = [...(this.#apartFrom[i] ?? []), ...leaders.filter((j) => j !== i)];
        this.#apartFrom[i] = [...new Set(others)];
      }
    }
  }

  /** Whether the agent can change groups with no regard for anyone else. */
  isFree(agent: number): boolean {
    return this.#blockSize[agent] === 1 && this.#apartFrom[agent] === undefined;
  }

  /** How many more agents a group may take. */
  room(group: number): number {
    return this.#most[group] - this.members[group].length;
  }

  /** How many agents a group may lose. */
  surplus(group: number): number {
    return this.members[group].length - this.#least[group];
  }

  /**
   * Takes an agent's block to another group, and brings back the cheapest blocks that the rules
   * demand. Returns the change in cost. If that would be `allowed` or more, or if the rules cannot
   * be kept, it changes nothing and returns Infinity.
   */
  exchange(agent: number, to: number, costs: AgentCosts, allowed: number): number {
    const blockSize = this.#blockSize;
    const leader = this.#leader[agent];
    const from = this.groupOf[leader];
    if (from === to || blockSize[leader] === 0) return Infinity;
    const returning = this.#returning;
    let count = 0;
    let change = this.#costChange(leader, from, to, costs);
    // The number of agents that the group `to` gains.
    let growth = blockSize[leader];

    // Send back those whom the block must be apart from.
    const apartFrom = this.#apartFrom[leader];
    if (apartFrom) {
      for (const other of apartFrom) {
        if (this.groupOf[other] !== to) continue;
        if (blockSize[other] === 0 || this.#clashes(other, from, leader)) return Infinity;
        returning[count++] = other;
        change += this.#costChange(other, to, from, costs);
        growth -= blockSize[other];
      }
    }

    // Send back the cheapest others, until both groups have a size that is allowed.
    const mostGrowth = Math.min(this.room(to), this.surplus(from));
    const leastGrowth = -Math.min(this.room(from), this.surplus(to));
    const members = this.members[to];
    while (growth > mostGrowth) {
      let partner = -1;
      let lowest = Infinity;
      for (let k = 0; k < members.length; k++) {
        const j = members[k];
        if (blockSize[j] === 0 || growth - blockSize[j] < leastGrowth) continue;
        const cost = this.#costChange(j, to, from, costs);
        if (cost >= lowest || this.#clashes(j, from, leader)) continue;
        if (count > 0 && returning.lastIndexOf(j, count - 1) >= 0) continue;
        partner = j;
        lowest = cost;
      }
      if (partner < 0) return Infinity;
      returning[count++] = partner;
      change += lowest;
      growth -= blockSize[partner];
    }

    if (growth < leastGrowth || change >= allowed) return Infinity;
    this.move(leader, to);
    for (let k = 0; k < count; k++) this.move(returning[k], from);
    return change;
  }

  /** Moves a leader with her block. The caller sees to the rules. */
  move(leader: number, to: number): void {
    for (let i = leader; i >= 0; i = this.#next[i]) {
      this.#log.push(i, this.groupOf[i]);
      this.#put(i, to);
    }
  }

  commit(): void {
    const log = this.#log;
    while (log.length > 0) {
      this.versions[log.pop() as number]++;
      this.versions[this.groupOf[log.pop() as number]]++;
    }
  }

  /** Takes back the moves since the last `commit`. */
  undo(): void {
    const log = this.#log;
    while (log.length > 0) {
      const group = log.pop() as number;
      this.#put(log.pop() as number, group);
    }
  }

  #costChange(leader: number, from: number, to: number, costs: AgentCosts): number {
    let change = 0;
    for (let i = leader; i >= 0; i = this.#next[i]) change += costs.of(i, to) - costs.of(i, from);
    return change;
  }

  /** Whether the group holds someone, other than `leaving`, whom the leader must be apart from. */
  #clashes(leader: number, group: number, leaving: number): boolean {
    const apartFrom = this.#apartFrom[leader];
    return apartFrom?.some((j) => j !== leaving && this.groupOf[j] === group) ?? false;
  }

  #put(agent: number, to: number): void {
    const members = this.members[this.groupOf[agent]];
    const last = members.pop() as number;
    if (last !== agent) {
      members[this.#position[agent]] = last;
      this.#position[last] = this.#position[agent];
    }
    this.groupOf[agent] = to;
    this.#position[agent] = this.members[to].push(agent) - 1;
  }
}
