// Repairs a rota that breaks rules on places and times, by annealing with a penalty for each
// violation.
import type { Random } from "@rookcut/common";
import { exponential } from "../../core/floats/exponential.ts";
import type { Steps } from "../../core/run/budget.ts";
import { FREE, type Rota } from "../model/rules.ts";
import { loadOf, pointsFor, type RotaProblem, sumOver } from "./problem.ts";
import type { ScoredRota } from "./score.ts";
import type { SlotClasses } from "./slot-classes.ts";

/** Annealing pauses after so many moves. Fewer would notice a time limit sooner, but run slower. */
const MOVES_AT_ONCE = 4096;
/**
 * A forbidden meeting or an empty pinned slot counts as so many violations, to outweigh an overfull
 * run.
 */
const FORBIDDEN_WEIGHT = 2;

/**
 * The first round of `reorder` has so many moves for each group and slot. Short rounds finish easy
 * cases early.
 */
const FIRST_ROUND_MOVES = 20;
const ROUND_GROWTH = 3;
/**
 * In each round the temperature falls by `fall` to `last`. Higher ones escape local minima, but
 * settle later.
 */
const REORDER_TEMPERATURE = { fall: 0.3, last: 0.1 };

/**
 * In `reassign`, a person's best meeting is worth 1. An unwanted one costs more, since that aim
 * comes first.
 */
const UNWANTED_COST = 3;
/**
 * A shortfall from the least share costs itself and so many times its square, which favours the
 * worst off.
 */
const SQUARE_COST = 4;
/**
 * At each stage the temperature falls and the penalty rises. Faster changes reach a feasible rota
 * sooner, but a worse one.
 */
const STAGES = 100;
const COOLING = 0.988;
const PENALTY_GROWTH = 1.04;
/**
 * The penalty starts this far above the temperature. A low one lets runs form where people want
 * them.
 */
const FIRST_PENALTY = 0.1;
/**
 * A draw under `any` tries any layer, to explore. One under `liked` tries a liked layer. The rest
 * only swap.
 */
const MOVE_THRESHOLDS = { any: 0.1, liked: 0.6 };

/**
 * A rota whose timetables keep `meetings`, `repeats` and the pins to layers, and a count of its
 * other violations.
 */
class CountedRota {
  readonly rota: number[][];
  /** Roughly how many meetings must move for all rules to hold. It is 0 exactly when they do. */
  violations = 0;
  readonly #problem: RotaProblem;
  readonly #loads: Int32Array;
  readonly #entries: Int32Array;
  /** For each layer that may not run whenever it is open, the load outside its fullest runs. */
  readonly #beyondRuns: Int32Array;
  readonly #limited: readonly boolean[];
  readonly #sorted: Int32Array;

  constructor(problem: RotaProblem, rota: Rota) {
    const { slots, layers, places, groups, perSlot } = problem;
    this.#problem = problem;
    this.rota = groups.map(() => new Array<number>(slots).fill(FREE));
    this.#loads = new Int32Array(slots * layers);
    this.#entries = new Int32Array(slots);
    this.#beyondRuns = new Int32Array(layers);
    this.#limited = places.map(({ runs, open }) => runs < open.filter(Boolean).length);
    this.#sorted = new Int32Array(slots);
    for (let s = 0; s < slots; s++) {
      this.violations += perSlot ?? 0;
      for (let layer = 0; layer < layers; layer++)
        this.violations += this.#loadViolations(s, layer, 0);
      for (let g = 0; g < groups.length; g++) this.violations += this.#forbidden(g, s, FREE);
    }
    for (const [g, timetable] of rota.entries())
      for (const [s, layer] of timetable.entries()) this.set(g, s, layer);
  }

  set(g: number, slot: number, layer: number): void {
    const old = this.rota[g][slot];
    this.violations += this.#forbidden(g, slot, layer) - this.#forbidden(g, slot, old);
    if (old !== FREE) this.#add(g, slot, old, -1);
    if (layer !== FREE) this.#add(g, slot, layer, 1);
    this.rota[g][slot] = layer;
  }

  #forbidden(g: number, slot: number, layer: number): number {
    const { allowed, pins } = this.#problem.groups[g];
    if (layer !== FREE)
      return FORBIDDEN_WEIGHT * (1 - allowed[slot * this.#problem.layers + layer]);
    return pins.length > 0 && pins.some((pin) => pin.slot === slot) ? FORBIDDEN_WEIGHT : 0;
  }

  /** How far a load is from the nearest one that is allowed. */
  #loadViolations(slot: number, layer: number, load: number): number {
    const { min, max, required } = this.#problem.places[layer];
    if (load >= min) return load > max ? load - max : 0;
    return required[slot] ? min - load : Math.min(load, min - load);
  }

  #add(g: number, slot: number, layer: number, sign: number): void {
    const { groups, places, layers, perSlot } = this.#problem;
    const k = slot * layers + layer;
    const before = this.#loads[k];
    this.#loads[k] += sign * loadOf(groups[g], places[layer]);
    this.violations +=
      this.#loadViolations(slot, layer, this.#loads[k]) - this.#loadViolations(slot, layer, before);
    if (perSlot !== null) {
      this.violations -= Math.abs(this.#entries[slot] - perSlot);
      this.#entries[slot] += sign;
      this.violations += Math.abs(this.#entries[slot] - perSlot);
    }
    if (!this.#limited[layer]) return;
    // Sort the layer's loads by insertion, and count what lies outside its fullest runs.
    const sorted = this.#sorted;
    let count = 0;
    for (let at = layer; at < this.#loads.length; at += layers) {
      const load = this.#loads[at];
      if (load === 0) continue;
      let rank = count++;
      for (; rank > 0 && sorted[rank - 1] < load; rank--) sorted[rank] = sorted[rank - 1];
      sorted[rank] = load;
    }
    let beyond = 0;
    for (let rank = places[layer].runs; rank < count; rank++) beyond += sorted[rank];
    this.violations += beyond - this.#beyondRuns[layer];
    this.#beyondRuns[layer] = beyond;
  }
}

/** Swaps slots within classes, which changes no aim. Violations may remain after these moves. */
export function* reorder(
  problem: RotaProblem,
  classes: SlotClasses,
  rota: Rota,
  moves: number,
  random: Random,
): Steps<Rota> {
  const current = new CountedRota(problem, rota);
  const movable = classes.flatMap((slots) =>
    slots.length > 1 ? slots.map((s) => ({ s, slots })) : [],
  );
  // Anneal in rounds of growing length, since most rotas are repaired at once.
  for (
    let length = FIRST_ROUND_MOVES * rota.length * problem.slots, left = moves;
    left > 0 && movable.length > 0;
    length *= ROUND_GROWTH
  ) {
    // The last round takes all the moves that are left.
    if (left < 2 * length) length = left;
    left -= length;
    for (let move = 0; move < length && current.violations > 0; move++) {
      if (move % MOVES_AT_ONCE === 0) yield;
      // Swap two of a group's slots within a class, and undo the swap if it is rejected.
      const g = random.integer(0, rota.length - 1);
      const { s, slots } = movable[random.integer(0, movable.length - 1)];
      const t = slots[random.integer(0, slots.length - 1)];
      const [a, b, before] = [current.rota[g][s], current.rota[g][t], current.violations];
      if (a === b) continue;
      current.set(g, s, b);
      current.set(g, t, a);
      const temperature = REORDER_TEMPERATURE.fall * (1 - move / length) + REORDER_TEMPERATURE.last;
      if (accepts(current.violations - before, temperature, random)) continue;
      current.set(g, s, a);
      current.set(g, t, b);
    }
  }
  return current.rota;
}

/** The Metropolis rule. */
const accepts = (rise: number, temperature: number, random: Random) =>
  rise <= 0 || rise < temperature * exponential(random);

/**
 * Anneals which layers the groups have as well as their order, at a cost that follows the aims. A
 * higher first temperature moves further from the given rota. Violations may remain.
 */
export function* reassign(
  problem: RotaProblem,
  rota: Rota,
  {
    bound,
    moves,
    firstTemperature,
  }: { bound: ScoredRota; moves: number; firstTemperature: number },
  random: Random,
): Steps<Rota> {
  const { groups, slots, layers, least, most, repeats, typicalShare, mostUnwanted } = problem;
  const current = new CountedRota(problem, rota);

  // Cost each timetable by its unwanted time, its share and its shortfall from the least share.
  const costOf = (g: number, timetable: readonly number[]) => {
    const { share, unwanted, people } = groups[g];
    let cost =
      (UNWANTED_COST * sumOver(timetable, unwanted)) / mostUnwanted -
      sumOver(timetable, share) / typicalShare;
    for (const { points, worth } of people) {
      const missing = pointsFor(bound.leastShare, worth) - sumOver(timetable, points);
      const shortfall = (Math.max(missing, 0) * worth) / typicalShare;
      cost += shortfall * (1 + SQUARE_COST * shortfall);
    }
    return cost;
  };
  // Gains beyond the bound earn nothing, or groups would pay the early penalty to crowd into what
  // is full.
  const floors = bound.rota.map((timetable, g) => costOf(g, timetable));
  const costNow = (g: number) => Math.max(costOf(g, current.rota[g]), floors[g]);
  const costs = groups.map((_, g) => costNow(g));

  // List the layers that each group likes, and check new layers against the group's rules.
  const liked = groups.map(({ share }) => [
    ...new Set([...share.keys()].filter((k) => share[k] > 0).map((k) => k % layers)),
  ]);
  const fits = (g: number, added: number, dropped: number) => {
    let [met, same] = [0, 0];
    for (const layer of current.rota[g]) {
      if (layer !== FREE) met++;
      if (layer === added) same++;
    }
    if (added === FREE ? met <= least : same >= repeats || (dropped === FREE && met >= most))
      return false;
    return !groups[g].pins.some(({ layer }) => layer === dropped);
  };

  // Anneal, with a penalty that rises until violations are no longer worth it.
  let [temperature, penalty] = [firstTemperature, FIRST_PENALTY + firstTemperature];
  const stage = Math.ceil(moves / STAGES);
  for (let move = 0; move < moves; move++) {
    if (move % MOVES_AT_ONCE === 0) yield;
    if (move % stage === 0)
      [temperature, penalty] = [temperature * COOLING, penalty * PENALTY_GROWTH];
    // Slot t gets what slot s had, and s gets what t had, or a new layer in its place.
    const g = random.integer(0, groups.length - 1);
    const [s, t] = [random.integer(0, slots - 1), random.integer(0, slots - 1)];
    const [a, b, before] = [current.rota[g][s], current.rota[g][t], current.violations];
    const kind = random.next();
    let layer = b;
    if (kind < MOVE_THRESHOLDS.any) layer = random.integer(FREE, layers - 1);
    else if (kind < MOVE_THRESHOLDS.liked)
      layer = liked[g][random.integer(0, liked[g].length - 1)] ?? b;
    if (layer === b ? a === b : !fits(g, layer, b)) continue;
    current.set(g, t, a);
    current.set(g, s, layer);
    const cost = costNow(g);
    if (accepts(cost - costs[g] + penalty * (current.violations - before), temperature, random))
      costs[g] = cost;
    else {
      current.set(g, s, a);
      current.set(g, t, b);
    }
  }
  return current.rota;
}
