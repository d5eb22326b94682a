import { LIMITS } from "../read/limits.ts";
import { commonMultiple } from "../read/numbers.ts";
import type { Values } from "../read/values.ts";
import { lastUpTo } from "./ends.ts";
import type { BoundProblem } from "./problem.ts";

export interface Moment {
  readonly time: bigint;
  /** By agent, as far as they are kept: her running total of each layer. */
  readonly totals: bigint[][];
}

/** So many numbers are kept, since neighbouring leaves have most of their moments in common. */
const KEPT = 1_000_000;

/** The agents' running totals at any tick. */
export class Valuer {
  /** Totals are in an agent's own integers times this, which every cell's width divides. */
  readonly unit: bigint;
  readonly #instance: BoundProblem["instance"];
  /** The boundaries of the cells. */
  readonly #time: readonly bigint[];
  readonly #moments = new Map<bigint, Moment>();
  #kept = 0;

  constructor({ instance }: BoundProblem, time: readonly bigint[]) {
    const widths = time.slice(1).map((end, cell) => end - time[cell]);
    this.unit = commonMultiple(widths, "lowerBound.proof", LIMITS.commonDenominatorDigits);
    this.#instance = instance;
    this.#time = time;
  }

  /** An agent who values nothing envies nobody, on any scale. */
  scale(agent: number): bigint {
    return (this.#instance.agents[agent].values as Values).scale || 1n;
  }

  /** The boundaries of cells that lie strictly between two times. */
  between(from: bigint, to: bigint): bigint[] {
    const found: bigint[] = [];
    for (let t = this.#cellAt(from) + 1; this.#time[t] < to; t++) found.push(this.#time[t]);
    return found;
  }

  moment(time: bigint): Moment {
    if (this.#kept > KEPT) {
      this.#moments.clear();
      this.#kept = 0;
    }
    let moment = this.#moments.get(time);
    if (!moment) {
      moment = { time, totals: [] };
      this.#moments.set(time, moment);
      this.#kept++;
    }
    return moment;
  }

  totals({ time, totals }: Moment, agent: number): readonly bigint[] {
    if (totals[agent]) return totals[agent];
    const { layers, agents } = this.#instance;
    const values = (agents[agent].values as Values).totals;
    const cell = this.#cellAt(time);
    const [start, end] = [this.#time[cell], this.#time[cell + 1]];
    const part = (time - start) * (this.unit / (end - start));
    const own = layers.map((_, layer) => {
      const at = layer * (this.#time.length - 1) + cell;
      return BigInt(values[at]) * (this.unit - part) + BigInt(values[at + 1]) * part;
    });
    this.#kept += own.length;
    if (this.#kept <= KEPT) totals[agent] = own;
    return own;
  }

  #cellAt(time: bigint): number {
    return lastUpTo(this.#time.length - 1, (cell) => this.#time[cell] <= time);
  }
}
