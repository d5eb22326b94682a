// The checker's bounds on envy within a case, in floats, for all agents at once. Where an agent's
// numbers are integers below 2^53 they are exact. Otherwise a bound must pass epsilon by a margin.
import { list, quotient, Rational } from "@rookcut/common";
import { floatTotals, type Measure } from "../../core/cake/cake.ts";
import type { Problem } from "../model/problem.ts";
import type { Boxes, EndRun, Point } from "./boxes.ts";
import { type Case, UNDECIDED } from "./cases.ts";

/** Far more than the rounding error of a share that is summed from a few thousand floats. */
export const MARGIN = 1e-9;

/** A moment in a cell. Its running total is `before` times the cell's first, and `after` times its last. */
interface Interpolation {
  readonly cell: number;
  readonly before: number;
  readonly after: number;
}

export class EnvyBounds {
  /** Entry `agent * groups + group`: the agent's least envy there. Infinite if it is at least epsilon. */
  readonly least: Float64Array;
  /** The arithmetic done so far. */
  work = 0;
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #agents: number;
  /** Whether a group may have a layer in no slot at all. */
  readonly #mayMiss: boolean;
  /** The boxes' unit as a float if it is small enough, or else 1. */
  readonly #floatUnit: number;
  /** Entry `(layer * cells + cell) * agents + agent`, and so for the vectors of agents below. */
  readonly #totals: Float64Array;
  /** An agent's scale and epsilon in the units of her totals, and whether those are exact. */
  readonly #scales: Float64Array;
  readonly #limits: Float64Array;
  readonly #exact: boolean[];
  /** By group, what does not depend on the corners: its least, and its greatest. */
  readonly #low: Float64Array;
  readonly #high: Float64Array;
  /** By end and undecided layer, the extremes of the running total. */
  readonly #lowest: Float64Array;
  readonly #highest: Float64Array;
  /** By pair of groups, the sum over the runs of the least difference of their terms. */
  readonly #pairs: Float64Array;
  readonly #scratch: Float64Array;
  #terms = new Float64Array(0);

  constructor(problem: Problem, boxes: Boxes) {
    const { unit } = boxes;
    const { cake, groups, timeline } = problem;
    const measures = cake.measures as readonly Measure[];
    const n = measures.length;
    const slots = timeline.rules.slots;
    // Sums of running totals below this stay exact in floats.
    const exactBelow = BigInt(Math.floor(2 ** 53 / (8 * (slots + cake.layers))));
    this.#problem = problem;
    this.#boxes = boxes;
    this.#agents = n;
    this.#mayMiss = slots < Math.max(groups, cake.layers);
    this.#floatUnit = unit < exactBelow ? Number(unit) : 1;
    this.#exact = measures.map(({ scale }) => (scale || 1n) * unit < exactBelow);
    this.#totals = new Float64Array(measures[0].totals.length * n);
    this.#scales = Float64Array.from(measures, (measure, i) => {
      const { totals, unit: share } = floatTotals(measure);
      for (const [at, total] of totals.entries()) {
        this.#totals[at * n + i] = this.#exact[i] ? total : total * share;
      }
      return (this.#exact[i] ? Number(measure.scale || 1n) : 1) * this.#floatUnit;
    });
    const vectors = (count: number) => new Float64Array(count * n);
    this.least = vectors(groups);
    this.#limits = vectors(1);
    this.#scratch = vectors(2);
    [this.#low, this.#high] = list(2, () => vectors(groups));
    [this.#lowest, this.#highest] = list(2, () => vectors(2 * slots * cake.layers));
    this.#pairs = vectors(groups * groups);
  }

  set epsilon(epsilon: Rational) {
    for (const [i, scale] of this.#scales.entries()) {
      this.#limits[i] = this.#exact[i]
        ? Number(epsilon.times(Rational.of(scale)).ceil())
        : (epsilon.toNumber() + MARGIN) * scale;
    }
  }

  /** Sets `least` for a case. `corners[r]` has the times of run r at which its values can bend. */
  bound(current: Case, runs: readonly EndRun[], corners: readonly (readonly bigint[])[]): void {
    const { groups, cake, blocks } = this.#problem;
    const { owners, barred } = current;
    const [n, low, high, pairs, least] = [
      this.#agents,
      this.#low,
      this.#high,
      this.#pairs,
      this.least,
    ];
    const undecided = list(cake.layers, (layer) => owners.some((row) => row[layer] === UNDECIDED));
    low.fill(0);
    pairs.fill(0);
    if (undecided.includes(true)) {
      this.#lowest.fill(Infinity);
      this.#highest.fill(-Infinity);
    }

    // The decided entries: for each run, value every group at every corner. A run that cannot move
    // adds a constant, and any other adds its least difference for each pair of groups.
    for (const [r, { first, offsets }] of runs.entries()) {
      const size = corners[r].length * groups * n;
      if (this.#terms.length < size) this.#terms = new Float64Array(size);
      const terms = corners[r].length === 1 ? low : this.#terms.fill(0, 0, size);
      for (const [c, corner] of corners[r].entries()) {
        for (const [j, offset] of offsets.entries()) {
          const moment = this.#interpolation(corner + offset, 1n);
          this.#addEnd(terms, c * groups, owners, first + j, moment);
        }
      }
      if (terms !== low) this.#addDifferences(corners[r].length);
    }

    // The undecided entries widen each group's range of values.
    high.set(low);
    for (let layer = 0; layer < cake.layers; layer++)
      if (undecided[layer]) this.#addUndecided(owners, layer);

    // An agent's envy in group g is at least the greatest sure lead of another group.
    const envy = this.#scratch;
    for (let g = 0; g < groups; g++) {
      envy.fill(0);
      for (let h = 0; h < groups; h++) {
        if (h === g) continue;
        const pair = (g * groups + h) * n;
        for (let i = 0; i < n; i++) {
          const lead = pairs[pair + i] + low[h * n + i] - high[g * n + i];
          if (lead > envy[i]) envy[i] = lead;
        }
      }
      for (let i = 0; i < n; i++) {
        const out = barred[i * groups + g] === 1 || envy[i] >= this.#limits[i];
        least[i * groups + g] = out ? Infinity : envy[i] / this.#scales[i];
      }
    }
    levelWithinBlocks(blocks, least, groups);
    this.work += 2 * n * groups * groups;
  }

  /** Each agent's envy in each group, laid out as in `least`, for a whole rota and these ends. */
  at(owners: Case["owners"], { numerators, denominator }: Point): Float64Array {
    const { groups } = this.#problem;
    const n = this.#agents;
    const worth = this.#low.fill(0);
    for (const [end, numerator] of numerators.entries()) {
      this.#addEnd(worth, 0, owners, end, this.#interpolation(numerator, denominator));
    }
    const envies = new Float64Array(n * groups);
    for (let i = 0; i < n; i++) {
      let best = -Infinity;
      for (let g = 0; g < groups; g++) best = Math.max(best, worth[g * n + i]);
      for (let g = 0; g < groups; g++) {
        envies[i * groups + g] = (best - worth[g * n + i]) / this.#scales[i];
      }
    }
    this.work += 2000 + 10 * n * groups;
    return envies;
  }

  /** After `bound`: how far an undecided entry's value lies from the usual, for the mean agent. */
  deviations(owners: Case["owners"], layer: number): { slot: number; deviation: number }[] {
    const { layers } = this.#problem.cake;
    const [n, lowest, highest] = [this.#agents, this.#lowest, this.#highest];
    const slots = [...owners.keys()].filter((slot) => owners[slot][layer] === UNDECIDED);
    const found = slots.map((slot) => ({ slot, deviation: 0 }));
    const values = slots.map(() => 0);
    for (let i = 0; i < n; i++) {
      let mean = 0;
      for (let k = 0; k < slots.length; k++) {
        const from = (2 * slots[k] * layers + layer) * n + i;
        const to = from + layers * n;
        values[k] =
          (lowest[to] + highest[to] - lowest[from] - highest[from]) / (2 * this.#scales[i]);
        if (!this.#mayMiss) mean += values[k] / slots.length;
      }
      for (let k = 0; k < slots.length; k++) found[k].deviation += Math.abs(values[k] - mean) / n;
    }
    this.work += 4 * n * slots.length;
    return found;
  }

  #interpolation(numerator: bigint, denominator: bigint): Interpolation {
    const { time } = this.#boxes;
    const whole = numerator / denominator;
    const cell = this.#boxes.cellAt(whole * denominator > numerator ? whole - 1n : whole);
    const [passed, width] = [numerator - time[cell] * denominator, time[cell + 1] - time[cell]];
    const after =
      denominator === 1n && this.#floatUnit > 1
        ? Number(passed * (this.#boxes.unit / width))
        : this.#floatUnit * quotient(passed, width * denominator);
    return { cell, before: this.#floatUnit - after, after };
  }

  /** Adds an end's running totals to the vectors, from `first` on, of the groups that have its slot's layers. */
  #addEnd(
    terms: Float64Array,
    first: number,
    owners: Case["owners"],
    end: number,
    moment: Interpolation,
  ) {
    const [n, totals, lowest, highest] = [this.#agents, this.#totals, this.#lowest, this.#highest];
    const row = owners[end >> 1];
    const cells = this.#boxes.time.length - 1;
    const sign = end % 2 === 0 ? -1 : 1;
    const { cell, before, after } = moment;
    for (let layer = 0; layer < row.length; layer++) {
      const at = (layer * cells + cell) * n;
      if (row[layer] >= 0) {
        const to = (first + row[layer]) * n;
        for (let i = 0; i < n; i++) {
          terms[to + i] += sign * (totals[at + i] * before + totals[at + n + i] * after);
        }
      } else if (row[layer] === UNDECIDED) {
        const to = (end * row.length + layer) * n;
        for (let i = 0; i < n; i++) {
          const total = totals[at + i] * before + totals[at + n + i] * after;
          if (total < lowest[to + i]) lowest[to + i] = total;
          if (total > highest[to + i]) highest[to + i] = total;
        }
      }
    }
    this.work += 100 + 2 * n * row.length;
  }

  /** Adds to each pair of groups the least difference of their terms over one run's corners. */
  #addDifferences(corners: number): void {
    const { groups } = this.#problem;
    const [n, terms, pairs] = [this.#agents, this.#terms, this.#pairs];
    const stride = groups * n;
    for (let g = 0; g < groups; g++) {
      for (let h = g + 1; h < groups; h++) {
        const offset = (h - g) * n;
        for (let i = 0; i < n; i++) {
          let at = g * n + i;
          let lowest = terms[at + offset] - terms[at];
          let highest = lowest;
          for (let c = 1; c < corners; c++) {
            at += stride;
            const difference = terms[at + offset] - terms[at];
            if (difference < lowest) lowest = difference;
            if (difference > highest) highest = difference;
          }
          pairs[(g * groups + h) * n + i] += lowest;
          pairs[(h * groups + g) * n + i] -= highest;
        }
      }
    }
    this.work += (corners + 1) * n * groups * groups;
  }

  /** A group that has the layer in no decided slot has it in an undecided one, or perhaps never. */
  #addUndecided(owners: Case["owners"], layer: number): void {
    const { groups, cake } = this.#problem;
    const [n, lowest, highest, range] = [this.#agents, this.#lowest, this.#highest, this.#scratch];
    const mayMiss = this.#mayMiss;
    for (let g = 0; g < groups; g++) {
      if (owners.some((row) => row[layer] === g)) continue;
      let any = mayMiss;
      range.fill(mayMiss ? 0 : Infinity, 0, n).fill(mayMiss ? 0 : -Infinity, n);
      for (let slot = 0; slot < owners.length; slot++) {
        if (owners[slot][layer] !== UNDECIDED || owners[slot].includes(g)) continue;
        const from = (2 * slot * cake.layers + layer) * n;
        const to = from + cake.layers * n;
        for (let i = 0; i < n; i++) {
          const low = lowest[to + i] - highest[from + i];
          const high = highest[to + i] - lowest[from + i];
          if (low < range[i]) range[i] = low;
          if (high > range[n + i]) range[n + i] = high;
        }
        any = true;
        this.work += 2 * n + cake.layers;
      }
      for (let i = 0; any && i < n; i++) {
        this.#low[g * n + i] += range[i];
        this.#high[g * n + i] += range[n + i];
      }
    }
  }
}

/** Those who stay together envy as much as the most envious of them. */
export function levelWithinBlocks(blocks: Problem["blocks"], envies: Float64Array, groups: number) {
  for (const block of blocks) {
    for (let g = 0; g < groups; g++) {
      const worst = block.reduce((most, i) => Math.max(most, envies[i * groups + g]), 0);
      for (const i of block) envies[i * groups + g] = worst;
    }
  }
}
