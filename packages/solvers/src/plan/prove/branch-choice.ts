// Which cut or entry of the rota to branch on. Any choice is sound; a good one keeps the proof short.
import { quotient, range } from "@rookcut/common";
import { cellShares, type Measure } from "../../core/cake/cake.ts";
import type { Problem } from "../model/problem.ts";
import type { Boxes, EndRun } from "./boxes.ts";
import { type Branch, type Case, type CaseSplitter, UNDECIDED } from "./cases.ts";
import type { EnvyBounds } from "./envy-bounds.ts";

/** A branch, and about how much of an agent's share is uncertain until it is taken. */
export interface RatedBranch {
  readonly branch: Branch;
  readonly uncertainty: number;
}

/** Added for a branch that must come first. It is more than any real uncertainty. */
const URGENT = 1000;
/** How much a whole layer's uncertainty counts beside one entry's. More finishes layers one by one. */
const LAYER_WEIGHT = 2;

export class BranchChooser {
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #splitter: CaseSplitter;
  /** At each boundary, the part of the mean agent's scale that lies before it. */
  readonly #mass: Float64Array;

  constructor(problem: Problem, boxes: Boxes, splitter: CaseSplitter) {
    const { measures, layers } = problem.cake;
    const cells = boxes.time.length - 1;
    const shares = new Float64Array(layers * cells);
    this.#problem = problem;
    this.#boxes = boxes;
    this.#splitter = splitter;
    this.#mass = new Float64Array(cells + 1);
    for (const measure of measures) {
      cellShares(measure as Measure, shares);
      for (let at = 0; at < shares.length; at++) {
        this.#mass[(at % cells) + 1] += Math.abs(shares[at]) / measures.length;
      }
    }
    for (let t = 0; t < cells; t++) this.#mass[t + 1] += this.#mass[t];
  }

  /** The most uncertain entry of the rota. One with a single child costs nothing, and comes first. */
  entry(current: Case, envies: EnvyBounds): RatedBranch | undefined {
    const { owners } = current;
    let best: RatedBranch | undefined;
    for (const layer of range(this.#problem.cake.layers)) {
      if (!owners.some((row) => row[layer] === UNDECIDED)) continue;
      const entries = envies.deviations(owners, layer);
      const mean = entries.reduce((total, { deviation }) => total + deviation, 0) / entries.length;
      for (const { slot, deviation } of entries) {
        const children = this.#splitter.candidates(current, layer, slot).length;
        const branch = ["rota", layer, slot] as const;
        if (children === 0) return { branch, uncertainty: Infinity };
        const uncertainty =
          (children === 1 ? URGENT : 0) + (LAYER_WEIGHT * mean + deviation) / children;
        if (!best || uncertainty > best.uncertainty) best = { branch, uncertainty };
      }
    }
    return best;
  }

  /**
   * A cut of the most uncertain run: in closed time, or else at a bend, or else in the middle.
   * Unless `anywhere`, only of the first two kinds.
   */
  cut({ box }: Case, runs: readonly EndRun[], corners: readonly bigint[][], anywhere: boolean) {
    const { timeline } = this.#boxes;
    const { stretches, rules } = timeline;
    let best: RatedBranch | undefined;
    for (const [r, { first, offsets, low, high }] of runs.entries()) {
      let uncertainty = 0;
      let branch: Branch | undefined;
      // Add up the value that its ends can pass, and look for closed time within their ranges.
      for (const [j, offset] of offsets.entries()) {
        const end = first + j;
        const [from, to] = [box.low[end], box.high[end]];
        if (from === to) continue;
        uncertainty +=
          (this.#massAt(high + offset) - this.#massAt(low + offset)) / this.#problem.groups;
        const [early, late] = [timeline.stretchAt(from), timeline.stretchAt(to)];
        if (early === late) continue;
        const gap = (early + late - 1) >> 1;
        const width = stretches[gap + 1][0] - stretches[gap][1];
        branch = ["cut", end, stretches[gap][1] + width / 2n];
        // Until its stretch is known, an end is not joined to the next.
        if (rules.fill) uncertainty += URGENT;
      }
      // Failing that, take the bend that is nearest to the middle, or the middle itself.
      const middle = low + (high - low) / 2n;
      const distance = (time: bigint) => (time > middle ? time - middle : middle - time);
      const bends = corners[r].slice(2);
      if (!branch && bends.length > 0) {
        branch = ["cut", first, bends.reduce((a, b) => (distance(b) < distance(a) ? b : a))];
      }
      if (!branch && anywhere && (rules.step ? low < high : low < middle)) {
        branch = ["cut", first, middle];
      }
      if (branch && (!best || uncertainty > best.uncertainty)) best = { branch, uncertainty };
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
