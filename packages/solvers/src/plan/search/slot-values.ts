// What slots are worth in floats, as shares of each agent's scale.
import { quotient } from "@rookcut/common";
import type { Cake } from "../../core/cake/cake.ts";
import { type CellPosition, FloatTotals } from "../../core/floats/totals.ts";
import type { Slot, Timeline } from "../slots/timeline.ts";
import type { RotaMoves } from "./rota-moves.ts";

export class SlotValues {
  readonly agents: number;
  readonly layers: number;
  readonly #totals: FloatTotals;
  /** The start and the length of the time span, in ticks. */
  readonly #origin: bigint;
  readonly #span: bigint;

  constructor(cake: Cake, timeline: Timeline) {
    const { time } = cake;
    this.agents = cake.measures.length;
    this.layers = cake.layers;
    this.#totals = new FloatTotals(cake, undefined, { acrossLayers: true });
    this.#origin = timeline.ticks(time[0]);
    this.#span = timeline.ticks(time[time.length - 1].minus(time[0])) || 1n;
  }

  /** The sum of the shares that the members of the groups have of their meetings in a slot. */
  total(slot: Slot, rota: RotaMoves, members: readonly (readonly number[])[]): number {
    const [from, to] = [this.#locate(slot.from), this.#locate(slot.to)];
    let total = 0;
    rota.forEachMeeting(slot.column, (group, layer) => {
      total += this.#totals.sumBetween(from, to, layer, members[group]);
    });
    return total;
  }

  /** Writes every share of a slot, by layer and then by agent. */
  write({ from, to }: Slot, into: Float64Array): void {
    this.#totals.writeBetween(this.#locate(from), this.#locate(to), into);
  }

  #locate(time: bigint): CellPosition {
    return this.#totals.locate(quotient(time - this.#origin, this.#span));
  }
}
