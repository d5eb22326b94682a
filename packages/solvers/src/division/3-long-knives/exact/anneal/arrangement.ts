// The state of annealing, and its four moves: the rota, a knife, a slot, and a cycle of agents.
import { list, type Random, range } from "@rookcut/common";
import type { FloatTotals } from "../../../../core/floats/totals.ts";
import { LatinRota, randomOwners } from "../../../../core/rota/latin-rota.ts";
import { moved } from "../../slot-orders.ts";
import { SquaredEnvy } from "./squared-envy.ts";

/** The most agents who change groups in one move. Longer cycles cost more, and are seldom kept. */
const LONGEST_CYCLE = 8;
/** How often an agent of a cycle takes her second choice. Less is greedier, and repeats itself. */
const SECOND_CHOICE = 0.3;
/** A cycle is given up at this multiple of the limit, from which closing it seldom recovers. */
const HOPELESS = 2;
/** What drawing a move costs, in numbers read. Like all the terms of `work`, it is an estimate. */
const DRAW_WORK = 30;

/**
 * Long knives, a Latin rectangle and groups, in floats. Each move is kept only if it leaves the cost
 * of `objective` within a limit. A column of the rota stays with its slot when slots change places.
 */
export class Arrangement {
  readonly totals: FloatTotals;
  readonly objective: SquaredEnvy;
  readonly rota: LatinRota;
  /** From 0 to 1. Slot s lies between knives s and s + 1. */
  knives: number[];
  /** The column of each slot. */
  columns: number[];
  /** Roughly the numbers read so far. It stands in for time, so that results depend on no clock. */
  work = 0;
  readonly #q: number;
  readonly #random: Random;
  #slotOf: number[];
  /** The running totals at each knife, and room for those at one more. */
  #atKnife: Float64Array[];
  #spare: Float64Array;

  constructor(totals: FloatTotals, groupOf: readonly number[], q: number, random: Random) {
    const { agents, layers } = totals;
    const shape = { groups: q, layers, slots: q };
    this.totals = totals;
    this.objective = new SquaredEnvy(groupOf, q);
    this.rota = new LatinRota(shape, randomOwners(shape, random));
    this.knives = list(q + 1, (k) => k / q);
    this.columns = range(q);
    this.#q = q;
    this.#random = random;
    this.#slotOf = range(q);
    this.#atKnife = list(q + 1, () => new Float64Array(agents * layers));
    this.#spare = new Float64Array(agents * layers);
    this.cutAt(this.knives);
  }

  owner(slot: number, layer: number): number {
    return this.rota.owner(this.columns[slot], layer);
  }

  /** Puts all the knives, and values everything afresh, so that rounding errors do not add up. */
  cutAt(knives: number[]): void {
    const { agents, layers } = this.totals;
    const { worth } = this.objective;
    this.knives = knives;
    for (const [k, x] of knives.entries()) this.totals.write(x, this.#atKnife[k]);
    worth.fill(0);
    for (let slot = 0; slot < this.#q; slot++) {
      const from = this.#atKnife[slot];
      const to = this.#atKnife[slot + 1];
      for (let layer = 0, at = 0; layer < layers; layer++) {
        const row = this.owner(slot, layer) * agents;
        for (let i = 0; i < agents; i++, at++) worth[row + i] += to[at] - from[at];
      }
    }
    this.objective.recompute();
    this.work += agents * this.#q * (2 * layers + 1);
  }

  /** Swaps along a Kempe chain of at most this many meetings. */
  moveRota(longest: number, limit: number): boolean {
    const { rota, objective } = this;
    const { removed, added } = rota;
    const n = this.totals.agents;
    const drawn = rota.drawChain(this.#random, false, longest);
    this.work += DRAW_WORK + 10 * rota.size;
    if (!drawn) return false;
    // Each meeting is a triple (group, layer, column). A removed one is added with its ends swapped.
    for (let at = 0; at < 3 * rota.size; at += 3) {
      const lost = this.#slotOf[removed[at + 2]];
      const won = this.#slotOf[added[at + 2]];
      objective.add(removed[at], this.#atKnife[lost], this.#atKnife[lost + 1], removed[at + 1] * n);
      objective.add(added[at], this.#atKnife[won + 1], this.#atKnife[won], added[at + 1] * n);
    }
    this.work += 5 * n * rota.size;
    if (!objective.keepWithin(limit)) return false;
    rota.apply();
    return true;
  }

  /** Shifts one knife, no further than its neighbours. */
  moveKnife(distance: number, limit: number): boolean {
    const { knives } = this;
    const k = this.#random.integer(1, this.#q - 1);
    const x = Math.min(Math.max(knives[k] + distance, knives[k - 1]), knives[k + 1]);
    const [before, after] = [this.#atKnife[k], this.#spare];
    this.totals.write(x, after);
    this.#add(k - 1, after, before);
    this.#add(k, before, after);
    if (!this.objective.keepWithin(limit)) return false;
    knives[k] = x;
    this.#atKnife[k] = after;
    this.#spare = before;
    return true;
  }

  /** Gives one slot's time to a neighbour, and opens the slot again at one end of another. */
  moveSlot(limit: number): boolean {
    const random = this.#random;
    const q = this.#q;
    const at = this.#atKnife;
    // Draw a knife to remove, the slot beside it that closes, and a new knife x in a target slot.
    const knife = random.integer(1, q - 1);
    const [slot, neighbour] = random.next() < 0.5 ? [knife, knife - 1] : [knife - 1, knife];
    const target = random.integer(0, q - 1);
    this.work += DRAW_WORK;
    if (target === slot || target === neighbour) return false;
    const x = this.knives[target] + random.next() * (this.knives[target + 1] - this.knives[target]);
    const opensFirst = random.next() < 0.5;
    const atX = this.#spare;
    const [from, to] = opensFirst ? [at[target], atX] : [atX, at[target + 1]];

    // The neighbour gains the slot's old time, and the slot gains its new time from the target.
    this.totals.write(x, atX);
    this.#add(neighbour, at[slot + 1], at[slot]);
    this.#add(slot, at[slot], at[slot + 1]);
    this.#add(slot, to, from);
    this.#add(target, from, to);
    if (!this.objective.keepWithin(limit)) return false;

    // The move is kept, so put the knives and the columns in their new order.
    const position = target - Number(target > slot);
    this.#spare = at[knife];
    this.#atKnife = at.toSpliced(knife, 1).toSpliced(position + 1, 0, atX);
    this.knives = this.knives.toSpliced(knife, 1).toSpliced(position + 1, 0, x);
    this.columns = moved(this.columns, slot, opensFirst ? position : position + 1);
    for (const [s, column] of this.columns.entries()) this.#slotOf[column] = s;
    return true;
  }

  /** An ejection chain: an agent displaces one from the other group that she likes best, and so on. */
  moveAgents(limit: number): boolean {
    const { objective } = this;
    const { groupOf, members, worth } = objective;
    const random = this.#random;
    const [n, q] = [this.totals.agents, this.#q];
    const cycle = [random.integer(0, n - 1)];
    const visited = [groupOf[cycle[0]]];
    let cost = objective.cost - objective.costOf(cycle[0]);
    while (cycle.length < Math.min(LONGEST_CYCLE, q)) {
      // Find the last agent's best two groups among those that the cycle has not visited.
      const agent = cycle[cycle.length - 1];
      const takesSecond = random.next() < SECOND_CHOICE;
      let [best, second] = [-1, -1];
      for (let g = 0, most = -Infinity, next = -Infinity; g < q; g++) {
        const value = worth[g * n + agent];
        if (value <= next || visited.includes(g)) continue;
        if (value > most) [second, next, best, most] = [best, most, g, value];
        else [second, next] = [g, value];
      }
      // She displaces a random member, who may close the cycle by joining the first group.
      const group = takesSecond && second >= 0 ? second : best;
      const displaced = members[group][random.integer(0, members[group].length - 1)];
      cycle.push(displaced);
      visited.push(group);
      cost += objective.costIn(agent, group) - objective.costOf(displaced);
      this.work += 50 + 4 * q;
      if (cost + objective.costIn(displaced, visited[0]) <= limit) {
        objective.rotate(cycle);
        return true;
      }
      if (cost > HOPELESS * limit) break;
    }
    return false;
  }

  /** In each layer, the slot's group gains the first totals and loses the second. */
  #add(slot: number, plus: Float64Array, minus: Float64Array): void {
    const { agents, layers } = this.totals;
    for (let layer = 0; layer < layers; layer++) {
      this.objective.add(this.owner(slot, layer), plus, minus, layer * agents);
    }
    this.work += DRAW_WORK + 4 * agents * layers;
  }
}
