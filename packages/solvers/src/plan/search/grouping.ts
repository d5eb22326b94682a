import { list } from "@rookcut/common";
import { sizeBounds } from "../../core/assignment/flow.ts";
import { NEGLIGIBLE, type Problem } from "../model/problem.ts";
import type { Worth } from "./worth.ts";

/** What an agent's envy costs: each unit of it, and more for what is above the tolerated level. */
export interface Penalty {
  readonly rate: number;
  readonly tolerated: number;
  readonly excessRate: number;
  /** For being above that level at all. */
  readonly fixed: number;
}

/** Regrouping after one move stops at this many envious agents, so that its time is linear. */
const MAX_REPAIRS = 32;

/** An assignment that keeps the sizes and the ties while agents change groups. */
export class Grouping {
  readonly groupOf: Int32Array;
  readonly members: number[][];
  /** For each group, a count that grows whenever its members change for good. */
  readonly changes: Int32Array;
  /** The sum of the agents' costs, as of the last `measure` or `repair`. */
  cost = 0;
  penalty: Penalty = { rate: 1, tolerated: 0, excessRate: 0, fixed: 0 };
  readonly #worth: Worth;
  readonly #least: readonly number[];
  readonly #most: readonly number[];
  readonly #position: Int32Array;
  /** The first agent of her block, who stands for it, and the next one or −1. */
  readonly #leader: Int32Array;
  readonly #next: Int32Array;
  /** A leader's number of agents. It is 0 for the others, and for the birthday agent, who stays. */
  readonly #weight: Int32Array;
  /** By leader, the leaders that she is kept apart from. */
  readonly #rivals: (number[] | undefined)[];
  /** Each agent who has moved since the last `keep`, followed by the group that she left. */
  readonly #log: number[] = [];
  readonly #returning: number[] = [];
  readonly #envious: Int32Array;
  /** Multiplies what each agent's excess of envy costs. */
  readonly #priority: Float64Array;

  constructor({ cake, groups, sizes, ties }: Problem, worth: Worth, assignment: readonly number[]) {
    const n = assignment.length;
    this.#worth = worth;
    [this.#least, this.#most] = sizeBounds(n, groups, sizes);
    this.groupOf = Int32Array.from(assignment);
    this.changes = new Int32Array(groups);
    this.members = list(groups, () => []);
    this.#position = Int32Array.from(assignment, (group, i) => this.members[group].push(i) - 1);
    this.#leader = Int32Array.from(assignment, (_, i) => i);
    this.#next = new Int32Array(n).fill(-1);
    this.#weight = Int32Array.from(cake.measures, (measure) => (measure ? 1 : 0));
    this.#envious = new Int32Array(n);
    this.#priority = new Float64Array(n).fill(1);
    for (const block of ties.blocks) {
      for (const [k, i] of block.entries()) {
        this.#leader[i] = block[0];
        this.#next[i] = block[k + 1] ?? -1;
        this.#weight[i] = k === 0 ? block.length : 0;
      }
    }
    this.#rivals = list(n, () => undefined);
    for (const agents of ties.apart) {
      const leaders = agents.map((i) => this.#leader[i]);
      for (const i of leaders) {
        const rivals = [...(this.#rivals[i] ?? []), ...leaders.filter((j) => j !== i)];
        this.#rivals[i] = [...new Set(rivals)];
      }
    }
  }

  /** Whether she can change groups with no regard for anyone else. */
  isFree(agent: number): boolean {
    return this.#weight[agent] === 1 && this.#rivals[agent] === undefined;
  }

  /** How many agents a group may still take, and how many it may lose. */
  room(group: number): number {
    return this.#most[group] - this.members[group].length;
  }

  surplus(group: number): number {
    return this.members[group].length - this.#least[group];
  }

  costOf(agent: number, group: number): number {
    const { best, values, agents } = this.#worth;
    const { rate, tolerated, excessRate, fixed } = this.penalty;
    const envy = best[agent] - values[group * agents + agent];
    const excess = envy - tolerated;
    return excess > NEGLIGIBLE
      ? rate * envy + this.#priority[agent] * (excessRate * excess + fixed)
      : rate * envy;
  }

  /** Gives more weight to those who are still envious, which lifts a search out of a local minimum. */
  prioritise(): void {
    const { best, values, agents } = this.#worth;
    for (let i = 0; i < agents; i++) {
      const excess = best[i] - values[this.groupOf[i] * agents + i] - this.penalty.tolerated;
      this.#priority[i] = 1 + 0.97 * (this.#priority[i] - 1) + (excess > NEGLIGIBLE ? 1 : 0);
    }
    this.measure();
  }

  worstEnvy(): number {
    const { best, values, agents } = this.#worth;
    let worst = 0;
    for (let i = 0; i < agents; i++) {
      const envy = best[i] - values[this.groupOf[i] * agents + i];
      if (envy > worst) worst = envy;
    }
    return worst;
  }

  welfare(): number {
    const { values, agents } = this.#worth;
    let total = 0;
    for (let i = 0; i < agents; i++) total += values[this.groupOf[i] * agents + i];
    return total;
  }

  /** Brings `cost` up to date, and returns how many agents envy. */
  measure(): number {
    const { best, values, agents } = this.#worth;
    let cost = 0;
    let count = 0;
    for (let i = 0; i < agents; i++) {
      const group = this.groupOf[i];
      if (best[i] - values[group * agents + i] <= NEGLIGIBLE) continue;
      cost += this.costOf(i, group);
      this.#envious[count++] = i;
    }
    this.cost = cost;
    return count;
  }

  /** After the values changed, takes envious agents to their favourites, until `goal` is out of reach. */
  repair(goal: number, offset: number): void {
    const count = this.measure();
    let stuck = 0;
    for (let k = 0; k < count && k < MAX_REPAIRS && stuck <= goal; k++) {
      const i = this.#envious[(k + offset) % count];
      this.exchange(i, this.#worth.favourite[i], -NEGLIGIBLE);
      stuck += this.costOf(i, this.groupOf[i]);
    }
  }

  /**
   * Takes an agent's block to another group, and brings back whom the ties and the sizes demand,
   * at the least cost. Does nothing unless the cost changes by less than `allowed`.
   */
  exchange(agent: number, to: number, allowed: number): boolean {
    const weight = this.#weight;
    const leader = this.#leader[agent];
    const from = this.groupOf[leader];
    if (from === to || weight[leader] === 0) return false;
    const returning = this.#returning;
    let count = 0;
    let change = this.#change(leader, from, to);
    let flow = weight[leader];
    const rivals = this.#rivals[leader];
    if (rivals) {
      for (const rival of rivals) {
        if (this.groupOf[rival] !== to) continue;
        if (this.#meetsRival(rival, from, leader)) return false;
        returning[count++] = rival;
        change += this.#change(rival, to, from);
        flow -= weight[rival];
      }
    }
    const most = Math.min(this.room(to), this.surplus(from));
    const least = -Math.min(this.room(from), this.surplus(to));
    const members = this.members[to];
    while (flow > most) {
      let partner = -1;
      let lowest = Infinity;
      for (let k = 0; k < members.length; k++) {
        const j = members[k];
        if (weight[j] === 0 || flow - weight[j] < least) continue;
        const own = this.#change(j, to, from);
        if (own >= lowest || this.#meetsRival(j, from, leader)) continue;
        if (count > 0 && returning.lastIndexOf(j, count - 1) >= 0) continue;
        partner = j;
        lowest = own;
      }
      if (partner < 0) return false;
      returning[count++] = partner;
      change += lowest;
      flow -= weight[partner];
    }
    if (flow < least || change >= allowed) return false;
    this.cost += change;
    this.move(leader, to);
    for (let k = 0; k < count; k++) this.move(returning[k], from);
    return true;
  }

  /** Moves a leader with her block. The caller sees to the rules. */
  move(leader: number, to: number): void {
    for (let i = leader; i >= 0; i = this.#next[i]) {
      this.#log.push(i, this.groupOf[i]);
      this.#place(i, to);
    }
  }

  keep(): void {
    const log = this.#log;
    while (log.length > 0) {
      this.changes[log.pop() as number]++;
      this.changes[this.groupOf[log.pop() as number]]++;
    }
  }

  undo(): void {
    const log = this.#log;
    while (log.length > 0) {
      const group = log.pop() as number;
      this.#place(log.pop() as number, group);
    }
  }

  #change(leader: number, from: number, to: number): number {
    let change = 0;
    for (let i = leader; i >= 0; i = this.#next[i]) {
      change += this.costOf(i, to) - this.costOf(i, from);
    }
    return change;
  }

  #meetsRival(leader: number, group: number, leaving: number): boolean {
    const rivals = this.#rivals[leader];
    return rivals?.some((j) => j !== leaving && this.groupOf[j] === group) ?? false;
  }

  #place(agent: number, to: number): void {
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
