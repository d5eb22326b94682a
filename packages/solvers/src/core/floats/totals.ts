import { firstTrue, list } from "@rookcut/common";
import { type Cake, floatTotals, type Measure } from "../cake/cake.ts";
import type { Budget } from "../run/budget.ts";

/** The agents' running totals in floats, as shares of their scales, on a time axis from 0 to 1. */
export class Totals {
  readonly agents: number;
  readonly layers: number;
  /** The boundaries of the cells on that axis. */
  readonly bounds: Float64Array;
  /** At each boundary: by layer, then by agent. */
  readonly #rows: Float64Array[];

  constructor({ layers, time, measures }: Cake, budget?: Budget) {
    const [n, cells] = [measures.length, time.length - 1];
    this.agents = n;
    this.layers = layers;
    const span = time[cells].minus(time[0]);
    this.bounds = Float64Array.from(time, (moment) => moment.minus(time[0]).over(span).toNumber());
    const all = new Float64Array((cells + 1) * layers * n);
    for (const [i, measure] of measures.entries()) {
      budget?.stopIfLate();
      const { totals, unit } = floatTotals(measure as Measure);
      for (let layer = 0; layer < layers; layer++) {
        for (let t = 0, at = layer * cells; t <= cells; t++) {
          all[(t * layers + layer) * n + i] = (totals[at + t] - totals[at]) * unit;
        }
      }
    }
    this.#rows = list(cells + 1, (t) => all.subarray(t * layers * n, (t + 1) * layers * n));
  }

  /** The cell that holds x, and the part of it that lies before x. */
  locate(x: number): { cell: number; part: number } {
    const { bounds } = this;
    const cell = firstTrue(bounds.length - 1, (t) => bounds[t + 1] > x);
    return { cell, part: (x - bounds[cell]) / (bounds[cell + 1] - bounds[cell] || 1) };
  }

  /** The totals at x, by layer and then by agent. */
  write(x: number, into: Float64Array): void {
    const { cell, part } = this.locate(x);
    const start = this.#rows[cell];
    const end = this.#rows[cell + 1];
    for (let k = 0; k < into.length; k++) into[k] = start[k] + part * (end[k] - start[k]);
  }

  density(cell: number, layer: number, agent: number): number {
    const at = layer * this.agents + agent;
    const width = this.bounds[cell + 1] - this.bounds[cell] || 1;
    return (this.#rows[cell + 1][at] - this.#rows[cell][at]) / width;
  }
}
