import { list, type Random, range } from "@rookcut/common";
import type { Totals } from "../../../core/floats/totals.ts";
import { LatinRota, randomOwners } from "../../../core/rota/latin-rota.ts";
import { moved } from "../../long-knives/slot-orders.ts";
import { Envies } from "./envies.ts";

/** The most agents who change groups in one move. */
const LONGEST_CYCLE = 8;

/**
 * Long knives, a Latin rectangle and groups, in floats. Each move is kept only if it leaves the cost
 * of `envies` within a limit. A column of the rota stays with its slot when slots change places.
 */
export class Arrangement {
  readonly totals: Totals;
  readonly envies: Envies;
  readonly rota: LatinRota;
  /** From 0 to 1. Slot s lies between knives s and s + 1. */
  knives: number[];
  /** The column of each slot. */
  columns: number[];
  /** Roughly the numbers read so far. */
  work = 0;
  readonly #q: number;
  readonly #random: Random;
  #slotOf: number[];
  /** The running totals at each knife, and room for those at one more. */
  #atKnife: Float64Array[];
  #spare: Float64Array;

  constructor(totals: Totals, groupOf: readonly number[], q: number, random: Random) {
    const { agents, layers } = totals;
    const shape = { groups: q, layers, slots: q };
    this.totals = totals;
    this.envies = new Envies(groupOf, q);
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
    const { worth } = this.envies;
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
    this.envies.measure();
    this.work += agents * this.#q * (2 * layers + 1);
  }

  /** Swaps along a Kempe chain of at most this many meetings. */
  moveRota(longest: number, limit: number): boolean {
    const { rota, envies } = this;
    const { removed, added } = rota;
    const n = this.totals.agents;
    const drawn = rota.drawChain(this.#random, false, longest);
    this.work += 30 + 10 * rota.size;
    if (!drawn) return false;
    for (let at = 0; at < 3 * rota.size; at += 3) {
      const lost = this.#slotOf[removed[at + 2]];
      const won = this.#slotOf[added[at + 2]];
      envies.add(removed[at], this.#atKnife[lost], this.#atKnife[lost + 1], removed[at + 1] * n);
      envies.add(added[at], this.#atKnife[won + 1], this.#atKnife[won], added[at + 1] * n);
    }
    this.work += 5 * n * rota.size;
    if (!envies.keepWithin(limit)) return false;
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
    if (!this.envies.keepWithin(limit)) return false;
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
    const gone = random.integer(1, q - 1);
    const [slot, heir] = random.next() < 0.5 ? [gone, gone - 1] : [gone - 1, gone];
    const host = random.integer(0, q - 1);
    this.work += 30;
    if (host === slot || host === heir) return false;
    const x = this.knives[host] + random.next() * (this.knives[host + 1] - this.knives[host]);
    const first = random.next() < 0.5;
    const fresh = this.#spare;
    const [from, to] = first ? [at[host], fresh] : [fresh, at[host + 1]];
    this.totals.write(x, fresh);
    this.#add(heir, at[slot + 1], at[slot]);
    this.#add(slot, at[slot], at[slot + 1]);
    this.#add(slot, to, from);
    this.#add(host, from, to);
    if (!this.envies.keepWithin(limit)) return false;
    const place = host - Number(host > slot);
    this.#spare = at[gone];
    this.#atKnife = at.toSpliced(gone, 1).toSpliced(place + 1, 0, fresh);
    this.knives = this.knives.toSpliced(gone, 1).toSpliced(place + 1, 0, x);
    this.columns = moved(this.columns, slot, first ? place : place + 1);
    for (const [s, column] of this.columns.entries()) this.#slotOf[column] = s;
    return true;
  }

  /** An agent takes a place in the other group that she likes best, and so on round a cycle. */
  moveAgents(limit: number): boolean {
    const { envies } = this;
    const { groupOf, members, worth } = envies;
    const random = this.#random;
    const [n, q] = [this.totals.agents, this.#q];
    const cycle = [random.integer(0, n - 1)];
    const visited = [groupOf[cycle[0]]];
    let cost = envies.cost - envies.costOf(cycle[0]);
    while (cycle.length < Math.min(LONGEST_CYCLE, q)) {
      const agent = cycle[cycle.length - 1];
      const skipped = random.next() < 0.3;
      let [best, second] = [-1, -1];
      for (let g = 0, most = -Infinity, next = -Infinity; g < q; g++) {
        const value = worth[g * n + agent];
        if (value <= next || visited.includes(g)) continue;
        if (value > most) [second, next, best, most] = [best, most, g, value];
        else [second, next] = [g, value];
      }
      const group = skipped && second >= 0 ? second : best;
      const displaced = members[group][random.integer(0, members[group].length - 1)];
      cycle.push(displaced);
      visited.push(group);
      cost += envies.costIn(agent, group) - envies.costOf(displaced);
      this.work += 50 + 4 * q;
      if (cost + envies.costIn(displaced, visited[0]) <= limit) {
        envies.rotate(cycle);
        return true;
      }
      if (cost > 2 * limit) break;
    }
    return false;
  }

  /** In each layer, the slot's group gains the first totals and loses the second. */
  #add(slot: number, plus: Float64Array, minus: Float64Array): void {
    const { agents, layers } = this.totals;
    for (let layer = 0; layer < layers; layer++) {
      this.envies.add(this.owner(slot, layer), plus, minus, layer * agents);
    }
    this.work += 30 + 4 * agents * layers;
  }
}
