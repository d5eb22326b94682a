// What slots are worth in floats, as shares of each agent's scale.
import { quotient } from "@rookcut/common";
import type { Cake } from "../../core/cake/cake.ts";
import { type CellPosition, FloatTotals } from "../../core/floats/totals.ts";
import type { Slot, Timeline } from "../slots/timeline.ts";

export class SlotValues {
  readonly agents: number;
  readonly layers: number;
  readonly #totals: FloatTotals;
  /** The start and the length of the time span, in ticks. */
  readonly #origin: bigint;
  readonly #span: bigint;
  /** The ends of the slot that was last selected. */
  #from: CellPosition = { cell: 0, part: 0 };
  #to = this.#from;

  constructor(cake: Cake, timeline: Timeline) {
    const { time } = cake;
    this.agents = cake.measures.length;
    this.layers = cake.layers;
    this.#totals = new FloatTotals(cake);
    this.#origin = timeline.ticks(time[0]);
    this.#span = timeline.ticks(time[time.length - 1].minus(time[0])) || 1n;
  }

  /** Chooses the slot that `total` and `write` are about. */
  select({ from, to }: Slot): void {
    this.#from = this.#totals.locate(quotient(from - this.#origin, this.#span));
    this.#to = this.#totals.locate(quotient(to - this.#origin, this.#span));
  }

  /** The sum of some agents' shares of one layer. */
  total(agents: readonly number[], layer: number): number {
    return this.#totals.sumBetween(this.#from, this.#to, layer, agents);
  }

  /** Writes every share, by layer and then by agent. */
  write(into: Float64Array): void {
    this.#totals.writeBetween(this.#from, this.#to, into);
  }
}
