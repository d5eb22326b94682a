// Mends a rota that breaks rules on places and times, by annealing with a penalty for each breach.
import type { Random } from "@rookcut/common";
import { exponential } from "../../core/floats/exponential.ts";
import type { Steps } from "../../core/run/budget.ts";
import { FREE, type Rota } from "../model/rules.ts";
import type { Blocks } from "./blocks.ts";
import type { Outcome } from "./outcome.ts";
import { loadOf, type Problem, pointsFor, sumOver } from "./problem.ts";

const MOVES_AT_ONCE = 4096;
/** A person's best meeting is worth 1. This is the cost of an unwanted one. */
const UNWANTED_COST = 3;
/** A shortfall from the least share costs itself, and so many times its square. */
const SQUARE_COST = 4;
/** From one stage to the next, the temperature falls and the penalty rises by these factors. */
const STAGES = 100;
const COOLING = 0.988;
const HARDENING = 1.04;

/** A rota whose rows keep `meetings`, `repeats` and the pins to layers, and a count of its other breaches. */
class Draft {
  readonly rota: number[][];
  /** Roughly how many meetings must move for all rules to hold. It is 0 exactly when they do. */
  breaches = 0;
  readonly #problem: Problem;
  readonly #loads: Int32Array;
  readonly #entries: Int32Array;
  /** For each layer that may not run whenever it is open, the load outside its fullest runs. */
  readonly #beyondRuns: Int32Array;
  readonly #limited: readonly boolean[];
  readonly #sorted: Int32Array;

  constructor(problem: Problem, rota: Rota) {
    const { slots, layers, places, groups, perSlot } = problem;
    this.#problem = problem;
    this.rota = groups.map(() => new Array<number>(slots).fill(FREE));
    this.#loads = new Int32Array(slots * layers);
    this.#entries = new Int32Array(slots);
    this.#beyondRuns = new Int32Array(layers);
    this.#limited = places.map(({ runs, open }) => runs < open.filter(Boolean).length);
    this.#sorted = new Int32Array(slots);
    for (let s = 0; s < slots; s++) {
      this.breaches += perSlot ?? 0;
      for (let layer = 0; layer < layers; layer++) this.breaches += this.#misfit(s, layer, 0);
      for (let g = 0; g < groups.length; g++) this.breaches += this.#forbidden(g, s, FREE);
    }
    for (const [g, row] of rota.entries())
      for (const [s, layer] of row.entries()) this.set(g, s, layer);
  }

  set(g: number, slot: number, layer: number): void {
    const old = this.rota[g][slot];
    this.breaches += this.#forbidden(g, slot, layer) - this.#forbidden(g, slot, old);
    if (old !== FREE) this.#add(g, slot, old, -1);
    if (layer !== FREE) this.#add(g, slot, layer, 1);
    this.rota[g][slot] = layer;
  }

  #forbidden(g: number, slot: number, layer: number): number {
    const { allowed, pins } = this.#problem.groups[g];
    if (layer !== FREE) return 2 - 2 * allowed[slot * this.#problem.layers + layer];
    return pins.length > 0 && pins.some((pin) => pin.slot === slot) ? 2 : 0;
  }

  #misfit(slot: number, layer: number, load: number): number {
    const { min, max, required } = this.#problem.places[layer];
    if (load >= min) return load > max ? load - max : 0;
    return required[slot] ? min - load : Math.min(load, min - load);
  }

  #add(g: number, slot: number, layer: number, sign: number): void {
    const { groups, places, layers, perSlot } = this.#problem;
    const k = slot * layers + layer;
    const before = this.#loads[k];
    this.#loads[k] += sign * loadOf(groups[g], places[layer]);
    this.breaches += this.#misfit(slot, layer, this.#loads[k]) - this.#misfit(slot, layer, before);
    if (perSlot !== null) {
      this.breaches -= Math.abs(this.#entries[slot] - perSlot);
      this.#entries[slot] += sign;
      this.breaches += Math.abs(this.#entries[slot] - perSlot);
    }
    if (!this.#limited[layer]) return;
    const sorted = this.#sorted;
    let count = 0;
    for (let at = layer; at < this.#loads.length; at += layers) {
      const load = this.#loads[at];
      if (load === 0) continue;
      let place = count++;
      for (; place > 0 && sorted[place - 1] < load; place--) sorted[place] = sorted[place - 1];
      sorted[place] = load;
    }
    let beyond = 0;
    for (let place = places[layer].runs; place < count; place++) beyond += sorted[place];
    this.breaches += beyond - this.#beyondRuns[layer];
    this.#beyondRuns[layer] = beyond;
  }
}

/** Swaps slots within blocks, which changes no aim. Breaches may remain after these moves. */
export function* reorder(
  problem: Problem,
  blocks: Blocks,
  rota: Rota,
  moves: number,
  random: Random,
): Steps<Rota> {
  const draft = new Draft(problem, rota);
  const movable = blocks.flatMap((slots) =>
    slots.length > 1 ? slots.map((s) => ({ s, slots })) : [],
  );
  // Most rotas are mended at once, so short rounds come first.
  for (
    let length = 20 * rota.length * problem.slots, left = moves;
    left > 0 && movable.length > 0;
    length *= 3
  ) {
    if (left < 2 * length) length = left;
    left -= length;
    for (let move = 0; move < length && draft.breaches > 0; move++) {
      if (move % MOVES_AT_ONCE === 0) yield;
      const g = random.integer(0, rota.length - 1);
      const { s, slots } = movable[random.integer(0, movable.length - 1)];
      const t = slots[random.integer(0, slots.length - 1)];
      const [a, b, before] = [draft.rota[g][s], draft.rota[g][t], draft.breaches];
      if (a === b) continue;
      draft.set(g, s, b);
      draft.set(g, t, a);
      const temperature = 0.3 * (1 - move / length) + 0.1;
      if (accepts(draft.breaches - before, temperature, random)) continue;
      draft.set(g, s, a);
      draft.set(g, t, b);
    }
  }
  return draft.rota;
}

const accepts = (rise: number, temperature: number, random: Random) =>
  rise <= 0 || rise < temperature * exponential(random);

/**
 * Also changes what groups have, at a cost that follows the aims. The penalty starts low, so that the
 * runs settle where people want them. The more `heat`, the further it strays. Breaches may remain.
 */
export function* rechoose(
  problem: Problem,
  rota: Rota,
  { ideal, moves, heat }: { ideal: Outcome; moves: number; heat: number },
  random: Random,
): Steps<Rota> {
  const { groups, slots, layers, least, most, repeats, typicalShare, longest } = problem;
  const draft = new Draft(problem, rota);
  const costOf = (g: number, row: readonly number[]) => {
    const { share, unwanted, people } = groups[g];
    let cost =
      (UNWANTED_COST * sumOver(row, unwanted)) / longest - sumOver(row, share) / typicalShare;
    for (const { points, worth } of people) {
      const missing = pointsFor(ideal.leastShare, worth) - sumOver(row, points);
      const shortfall = (Math.max(missing, 0) * worth) / typicalShare;
      cost += shortfall * (1 + SQUARE_COST * shortfall);
    }
    return cost;
  };
  // Gains beyond the ideal earn nothing, or groups would pay the early penalty to crowd into what is full.
  const floors = ideal.rota.map((row, g) => costOf(g, row));
  const costNow = (g: number) => Math.max(costOf(g, draft.rota[g]), floors[g]);
  const costs = groups.map((_, g) => costNow(g));
  const liked = groups.map(({ share }) => [
    ...new Set([...share.keys()].filter((k) => share[k] > 0).map((k) => k % layers)),
  ]);
  const fits = (g: number, added: number, dropped: number) => {
    let [met, same] = [0, 0];
    for (const layer of draft.rota[g]) {
      if (layer !== FREE) met++;
      if (layer === added) same++;
    }
    if (added === FREE ? met <= least : same >= repeats || (dropped === FREE && met >= most))
      return false;
    return !groups[g].pins.some(({ layer }) => layer === dropped);
  };

  let [temperature, penalty] = [heat, 0.1 + heat];
  const stage = Math.ceil(moves / STAGES);
  for (let move = 0; move < moves; move++) {
    if (move % MOVES_AT_ONCE === 0) yield;
    if (move % stage === 0) [temperature, penalty] = [temperature * COOLING, penalty * HARDENING];
    // Slot t gets what slot s had, and s gets what t had, or a new layer in its place.
    const g = random.integer(0, groups.length - 1);
    const [s, t] = [random.integer(0, slots - 1), random.integer(0, slots - 1)];
    const [a, b, before] = [draft.rota[g][s], draft.rota[g][t], draft.breaches];
    const kind = random.next();
    let layer = b;
    if (kind < 0.1) layer = random.integer(FREE, layers - 1);
    else if (kind < 0.6) layer = liked[g][random.integer(0, liked[g].length - 1)] ?? b;
    if (layer === b ? a === b : !fits(g, layer, b)) continue;
    draft.set(g, t, a);
    draft.set(g, s, layer);
    const cost = costNow(g);
    if (accepts(cost - costs[g] + penalty * (draft.breaches - before), temperature, random))
      costs[g] = cost;
    else {
      draft.set(g, s, a);
      draft.set(g, t, b);
    }
  }
  return draft.rota;
}
