// Which cut or entry of the rota to branch on. Any choice is sound; a good one keeps the proof short.
import { quotient, range } from "@rookcut/common";
import { cellShares, type Measure } from "../../core/cake/cake.ts";
import type { Problem } from "../model/problem.ts";
import type { Boxes, Run } from "./boxes.ts";
import { type Branch, type Case, type Cases, UNDECIDED } from "./cases.ts";
import type { EnvyBounds } from "./envies.ts";

/** A branch, and about how much of an agent's share it settles. */
export interface Split {
  readonly branch: Branch;
  readonly doubt: number;
}

/** More than any real doubt. */
const URGENT = 1000;

export class Splits {
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #cases: Cases;
  /** At each boundary, the part of the mean agent's scale that lies before it. */
  readonly #mass: Float64Array;

  constructor(problem: Problem, boxes: Boxes, cases: Cases) {
    const { measures, layers } = problem.cake;
    const cells = boxes.time.length - 1;
    const shares = new Float64Array(layers * cells);
    this.#problem = problem;
    this.#boxes = boxes;
    this.#cases = cases;
    this.#mass = new Float64Array(cells + 1);
    for (const measure of measures) {
      cellShares(measure as Measure, shares);
      for (let at = 0; at < shares.length; at++) {
        this.#mass[(at % cells) + 1] += Math.abs(shares[at]) / measures.length;
      }
    }
    for (let t = 0; t < cells; t++) this.#mass[t + 1] += this.#mass[t];
  }

  /** An entry of the layer that is most in doubt. One with a single child costs nothing, and comes first. */
  entry(current: Case, envies: EnvyBounds): Split | undefined {
    const { owners } = current;
    let best: Split | undefined;
    for (const layer of range(this.#problem.cake.layers)) {
      if (!owners.some((own) => own[layer] === UNDECIDED)) continue;
      const entries = envies.deviations(owners, layer);
      const mean = entries.reduce((total, { deviation }) => total + deviation, 0) / entries.length;
      for (const { slot, deviation } of entries) {
        const children = this.#cases.candidates(current, layer, slot).length;
        const branch = ["rota", layer, slot] as const;
        if (children === 0) return { branch, doubt: Infinity };
        const doubt = (children === 1 ? URGENT : 0) + (2 * mean + deviation) / children;
        if (!best || doubt > best.doubt) best = { branch, doubt };
      }
    }
    return best;
  }

  /**
   * A cut of the run that is most in doubt: in closed time, or else at a bend, or else in the middle.
   * Unless `anywhere`, only of the first two kinds.
   */
  cut({ box }: Case, runs: readonly Run[], corners: readonly bigint[][], anywhere: boolean) {
    const { timeline } = this.#boxes;
    const { stretches, rules } = timeline;
    let best: Split | undefined;
    for (const [r, { first, offsets, low, high }] of runs.entries()) {
      let doubt = 0;
      let branch: Branch | undefined;
      for (const [j, offset] of offsets.entries()) {
        const end = first + j;
        const [from, to] = [box.low[end], box.high[end]];
        if (from === to) continue;
        doubt += (this.#massAt(high + offset) - this.#massAt(low + offset)) / this.#problem.groups;
        const [early, late] = [timeline.stretchAt(from), timeline.stretchAt(to)];
        if (early === late) continue;
        const gap = (early + late - 1) >> 1;
        const width = stretches[gap + 1][0] - stretches[gap][1];
        branch = ["cut", end, stretches[gap][1] + width / 2n];
        // Until its stretch is known, an end is not joined to the next.
        if (rules.fill) doubt += URGENT;
      }
      const middle = low + (high - low) / 2n;
      const distance = (time: bigint) => (time > middle ? time - middle : middle - time);
      const bends = corners[r].slice(2);
      if (!branch && bends.length > 0) {
        branch = ["cut", first, bends.reduce((a, b) => (distance(b) < distance(a) ? b : a))];
      }
      if (!branch && anywhere && (rules.step ? low < high : low < middle)) {
        branch = ["cut", first, middle];
      }
      if (branch && (!best || doubt > best.doubt)) best = { branch, doubt };
    }
    return best;
  }

  #massAt(moment: bigint): number {
    const { time } = this.#boxes;
    const cell = this.#boxes.cellAt(moment);
    const part = quotient(moment - time[cell], time[cell + 1] - time[cell]);
    return this.#mass[cell] + part * (this.#mass[cell + 1] - this.#mass[cell]);
  }
}
