// The agents' values in floats, for the searches that read them for everyone at once.
import { firstTrue, list } from "@rookcut/common";
import { type Cake, floatTotals } from "../cake/cake.ts";
import type { Budget } from "../run/budget.ts";

/** A moment, as its cell and the part of that cell which lies before it. */
export interface CellPosition {
  readonly cell: number;
  readonly part: number;
}

/**
 * Running totals as shares of each agent's scale, on a time axis from 0 to 1. Lists of them go by
 * layer, and then by agent. The birthday agent's are 0.
 */
export class FloatTotals {
  readonly agents: number;
  readonly layers: number;
  /** The boundaries of the cells on that axis. */
  readonly bounds: Float64Array;
  /** The list of totals at each boundary. */
  readonly #rows: Float64Array[];

  /**
   * Totals count from the start of their own layer, or with `acrossLayers` from that of the first. Their
   * differences are the same but for rounding, which breaks ties and so decides what a seed gives.
   */
  constructor({ layers, time, measures }: Cake, budget?: Budget, { acrossLayers = false } = {}) {
    const [n, cells] = [measures.length, time.length - 1];
    this.agents = n;
    this.layers = layers;
    const span = time[cells].minus(time[0]);
    this.bounds = Float64Array.from(time, (moment) => moment.minus(time[0]).over(span).toNumber());
    const all = new Float64Array((cells + 1) * layers * n);
    for (const [i, measure] of measures.entries()) {
      budget?.stopIfLate();
      if (!measure) continue;
      const { totals, unit } = floatTotals(measure);
      for (let layer = 0; layer < layers; layer++) {
        for (let t = 0, at = layer * cells; t <= cells; t++) {
          all[(t * layers + layer) * n + i] =
            (totals[at + t] - (acrossLayers ? 0 : totals[at])) * unit;
        }
      }
    }
    this.#rows = list(cells + 1, (t) => all.subarray(t * layers * n, (t + 1) * layers * n));
  }

  locate(x: number): CellPosition {
    const { bounds } = this;
    const cell = firstTrue(bounds.length - 1, (t) => bounds[t + 1] > x);
    return { cell, part: (x - bounds[cell]) / (bounds[cell + 1] - bounds[cell] || 1) };
  }

  /** Writes the totals at x. */
  write(x: number, into: Float64Array): void {
    const { cell, part } = this.locate(x);
    const start = this.#rows[cell];
    const end = this.#rows[cell + 1];
    for (let k = 0; k < into.length; k++) into[k] = interpolate(start, end, k, part);
  }

  /** Writes what the time between two moments is worth. */
  writeBetween(from: CellPosition, to: CellPosition, into: Float64Array): void {
    const fromStart = this.#rows[from.cell];
    const fromEnd = this.#rows[from.cell + 1];
    const toStart = this.#rows[to.cell];
    const toEnd = this.#rows[to.cell + 1];
    const fromPart = from.part;
    const toPart = to.part;
    for (let k = 0; k < into.length; k++) {
      into[k] =
        interpolate(toStart, toEnd, k, toPart) - interpolate(fromStart, fromEnd, k, fromPart);
    }
  }

  /** What one layer between two moments is worth to some agents in all. */
  sumBetween(from: CellPosition, to: CellPosition, layer: number, agents: readonly number[]) {
    const fromStart = this.#rows[from.cell];
    const fromEnd = this.#rows[from.cell + 1];
    const toStart = this.#rows[to.cell];
    const toEnd = this.#rows[to.cell + 1];
    let total = 0;
    for (let j = 0; j < agents.length; j++) {
      const k = layer * this.agents + agents[j];
      total +=
        interpolate(toStart, toEnd, k, to.part) - interpolate(fromStart, fromEnd, k, from.part);
    }
    return total;
  }

  density(cell: number, layer: number, agent: number): number {
    const at = layer * this.agents + agent;
    const width = this.bounds[cell + 1] - this.bounds[cell] || 1;
    return (this.#rows[cell + 1][at] - this.#rows[cell][at]) / width;
  }
}

const interpolate = (start: Float64Array, end: Float64Array, k: number, part: number) =>
  start[k] + part * (end[k] - start[k]);
