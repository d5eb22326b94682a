// Writes and solves, in floats, the equations of the line on which the path crosses a chamber.
import { eliminate } from "../../../../core/linear/eliminate.ts";
import type { Chamber } from "./chamber.ts";
import type { FloatValues } from "./float-values.ts";
import { LineUpdate } from "./line-update.ts";

/** With fewer groups, solving afresh is as quick as updating. */
const MANY_GROUPS = 24;

/** A point of the path, or a direction along it. */
class Vector {
  tau = 0;
  subsidyNorm = 0;
  /** By slot. */
  readonly y: Float64Array;
  readonly lengths: Float64Array;
  /** Entry 0 is 1 for a point and 0 for a direction. */
  readonly knives: Float64Array;
  /** By group. */
  readonly subsidy: Float64Array;

  constructor(q: number, weight: number) {
    this.y = new Float64Array(q);
    this.lengths = new Float64Array(q);
    this.knives = new Float64Array(q).fill(weight);
    this.subsidy = new Float64Array(q);
  }
}

/** The line through a chamber, in the unknowns (y, τ): the ties hold and the lengths sum to 1. */
export class FloatLine {
  /** Where the line meets the entry wall. */
  readonly point: Vector;
  /** The direction that leaves that wall behind. */
  readonly direction: Vector;
  /** Each group's subsidy where Newton's path starts. */
  #initial: readonly number[] = [];
  #initialNorm = 0;
  readonly #q: number;
  readonly #sigma: number;
  readonly #values: FloatValues;
  /** q + 1 equations, each with a right side for the point and one for the direction. */
  readonly #rows: Float64Array[];
  /** The column of each slot's y. Unless updates need it fixed, the sparse capped ones come first. */
  readonly #column: Int32Array;
  readonly #slotOf: Int32Array;
  readonly #update: LineUpdate | undefined;

  /** `precise` asks for all that floats can resolve, which an updated inverse falls short of. */
  constructor(q: number, sigma: number, values: FloatValues, precise: boolean) {
    this.point = new Vector(q, 1);
    this.direction = new Vector(q, 0);
    this.#q = q;
    this.#sigma = sigma;
    this.#values = values;
    this.#rows = Array.from({ length: q + 1 }, () => new Float64Array(q + 3));
    this.#column = new Int32Array(q);
    this.#slotOf = new Int32Array(q);
    if (q >= MANY_GROUPS && !precise) this.#update = new LineUpdate(q);
  }

  startFrom(prices: readonly number[]): void {
    this.#initial = prices.map((price) => -price);
    this.#initialNorm = Math.max(...prices) - Math.min(...prices);
  }

  /** False if the equations are singular. */
  solve(chamber: Chamber): boolean {
    const q = this.#q;
    const rows = this.#rows;
    // Choose the columns.
    for (let slot = 0, first = 0, last = q - 1; slot < q; slot++) {
      this.#column[slot] = this.#update ? slot : chamber.capped[slot] ? first++ : last--;
      this.#slotOf[chamber.order[slot]] = slot;
    }

    // Write the q − 1 ties, the end of time and the entry wall, which the direction leaves at rate 1.
    for (const row of rows) row.fill(0);
    const { ties } = chamber.basis;
    for (let k = 0; k < q - 1; k++) this.#writeTie(rows[k], chamber, ties[k].agent, ties[k].group);
    this.#writeKnife(rows[q - 1], chamber, q, 1, 1);
    this.#writeEntry(rows[q], chamber);
    rows[q][q + 2] = 1;

    if (!this.#update?.solve(chamber, rows) && !eliminate(rows)) return false;
    this.#read(this.point, chamber, q + 1);
    this.#read(this.direction, chamber, q + 2);
    return true;
  }

  /** The form that is 0 on the entry wall, and positive inside it. */
  #writeEntry(row: Float64Array, chamber: Chamber): void {
    const { homotopy, entry, cells, capped } = chamber;
    if (entry.kind === "tie") {
      this.#writeTie(row, chamber, entry.agent, entry.group);
    } else if (entry.kind === "cell") {
      const bound = this.#values.bounds[cells[entry.knife] + entry.side];
      this.#writeKnife(row, chamber, entry.knife, entry.side === 0 ? 1 : -1, bound);
    } else if (entry.kind === "cap") {
      row[this.#column[entry.slot]] = capped[entry.slot] ? 1 : -1;
    } else if (entry.kind === "tau") {
      row[this.#q] = row[this.#q + 1] = -1;
    } else {
      row[this.#column[entry.slot]] = 1;
      if (homotopy === "cap") row[this.#q] = 1;
    }
  }

  /** sign × (the knife − position). */
  #writeKnife(
    row: Float64Array,
    { homotopy, capped }: Chamber,
    knife: number,
    sign: number,
    position: number,
  ): void {
    for (let slot = 0; slot < knife; slot++) if (!capped[slot]) row[this.#column[slot]] = sign;
    if (homotopy === "cap") row[this.#q] = sign * knife;
    row[this.#q + 1] = sign * position;
  }

  /** How much an agent prefers her primary group to the group, subsidies included. */
  #writeTie(
    row: Float64Array,
    { homotopy, capped, basis }: Chamber,
    agent: number,
    group: number,
  ): void {
    const q = this.#q;
    const column = this.#column;
    const { forms } = this.#values;
    const primary = basis.primary[agent];
    const primaryAt = (agent * q + primary) * q;
    const otherAt = (agent * q + group) * q;
    // Lengthening a slot pushes every later knife.
    let slope = 0;
    let slopes = 0;
    for (let slot = q - 2; slot >= 0; slot--) {
      slope += forms[primaryAt + slot + 1] - forms[otherAt + slot + 1];
      slopes += slope;
      if (!capped[slot]) row[column[slot]] = slope;
    }
    row[q] = homotopy === "cap" ? slopes : this.#initial[primary] - this.#initial[group];
    row[q + 1] = forms[otherAt] - forms[primaryAt];
    if (capped[this.#slotOf[primary]]) row[column[this.#slotOf[primary]]] = this.#sigma;
    if (capped[this.#slotOf[group]]) row[column[this.#slotOf[group]]] = -this.#sigma;
  }

  /** The knives and the subsidies at the solution for one right side, as `Homotopy` defines them. */
  #read(vector: Vector, { homotopy, order, capped }: Chamber, side: number): void {
    const q = this.#q;
    const tau = this.#rows[q][side];
    const cap = homotopy === "cap" ? tau : 0;
    vector.tau = tau;
    vector.subsidyNorm = (tau - cap) * this.#initialNorm;
    for (let slot = 0, reached = 0; slot < q; slot++) {
      const y = this.#rows[this.#column[slot]][side];
      vector.y[slot] = y;
      vector.lengths[slot] = capped[slot] ? cap : cap + y;
      vector.subsidy[order[slot]] = capped[slot]
        ? this.#sigma * y
        : (tau - cap) * this.#initial[order[slot]];
      if (capped[slot]) vector.subsidyNorm += y;
      if (slot > 0) vector.knives[slot] = reached;
      reached += vector.lengths[slot];
    }
  }
}
