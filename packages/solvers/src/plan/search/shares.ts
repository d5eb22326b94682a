import { firstTrue, quotient } from "@rookcut/common";
import { type Cake, floatTotals } from "../../core/cake/cake.ts";
import type { Slot, Timeline } from "../slots/timeline.ts";

/** What slots are worth, in floats and as shares of each agent's scale. Agents vary fastest. */
export class Shares {
  readonly agents: number;
  readonly layers: number;
  /** Running totals, by layer, then by boundary of a cell. The birthday agent's are 0. */
  readonly #totals: Float64Array;
  /** The boundaries, as parts of the span. */
  readonly #time: Float64Array;
  readonly #origin: bigint;
  readonly #span: bigint;
  /** The slot last given to `locate`: the cell of each end, and the part of it before that end. */
  #fromCell = 0;
  #fromPart = 0;
  #toCell = 0;
  #toPart = 0;

  constructor({ time, layers, measures }: Cake, timeline: Timeline) {
    const n = measures.length;
    const cells = time.length - 1;
    const span = time[cells].minus(time[0]);
    this.agents = n;
    this.layers = layers;
    this.#origin = timeline.ticks(time[0]);
    this.#span = timeline.ticks(span) || 1n;
    this.#time = Float64Array.from(time, (moment) => moment.minus(time[0]).over(span).toNumber());
    this.#totals = new Float64Array(layers * (cells + 1) * n);
    for (const [i, measure] of measures.entries()) {
      if (!measure) continue;
      const { totals, unit } = floatTotals(measure);
      for (let layer = 0; layer < layers; layer++) {
        for (let t = 0; t <= cells; t++) {
          this.#totals[(layer * (cells + 1) + t) * n + i] = totals[layer * cells + t] * unit;
        }
      }
    }
  }

  /** Chooses the slot that `total` and `write` are about. */
  locate({ from, to }: Slot): void {
    const time = this.#time;
    const start = quotient(from - this.#origin, this.#span);
    const end = quotient(to - this.#origin, this.#span);
    const first = firstTrue(time.length - 1, (cell) => time[cell + 1] > start);
    const last = firstTrue(time.length - 1, (cell) => time[cell + 1] > end);
    this.#fromCell = first;
    this.#toCell = last;
    this.#fromPart = (start - time[first]) / (time[first + 1] - time[first] || 1);
    this.#toPart = (end - time[last]) / (time[last + 1] - time[last] || 1);
  }

  /** The sum of some agents' shares of one layer in the slot. */
  total(agents: readonly number[], layer: number): number {
    const n = this.agents;
    const totals = this.#totals;
    const fromPart = this.#fromPart;
    const toPart = this.#toPart;
    const from = (layer * this.#time.length + this.#fromCell) * n;
    const to = (layer * this.#time.length + this.#toCell) * n;
    let total = 0;
    for (let k = 0; k < agents.length; k++) {
      total +=
        between(totals, to + agents[k], n, toPart) - between(totals, from + agents[k], n, fromPart);
    }
    return total;
  }

  /** Every agent's share of each layer in the slot. */
  write(into: Float64Array): void {
    const n = this.agents;
    const totals = this.#totals;
    const fromPart = this.#fromPart;
    const toPart = this.#toPart;
    for (let layer = 0, k = 0; layer < this.layers; layer++) {
      let from = (layer * this.#time.length + this.#fromCell) * n;
      let to = (layer * this.#time.length + this.#toCell) * n;
      for (let i = 0; i < n; i++, from++, to++) {
        into[k++] = between(totals, to, n, toPart) - between(totals, from, n, fromPart);
      }
    }
  }
}

const between = (totals: Float64Array, at: number, next: number, part: number) =>
  totals[at] + part * (totals[at + next] - totals[at]);
