import type { Cells } from "./faces.ts";
import { checkLimit } from "./limits.ts";

const PLACE = "proof.steps";

/** At least the number of entries of ∂ that are not 0, before any step. */
export const entriesOf = ({ sizes }: Cells) => sizes.reduce((sum, size) => sum + size, 0);

/** The matrix of ∂ on all faces at once, over Z, in a basis that changes. */
export class Boundary {
  /** ∂ of each cell, and the cells in whose ∂ each occurs. */
  readonly #columns: Map<number, bigint>[];
  readonly #rows: Set<number>[];
  #entries = 0;
  #updates = 0;

  constructor(cells: Cells) {
    checkLimit(PLACE, "entries", entriesOf(cells));
    this.#columns = cells.sizes.map(() => new Map());
    this.#rows = cells.sizes.map(() => new Set());
    for (const upper of cells.sizes.keys()) {
      for (const [i, lower] of cells.sides(upper).entries()) {
        this.#update(lower, upper, BigInt(cells.coefficient(upper, i)));
      }
    }
  }

  entry(lower: number, upper: number): bigint {
    return this.#columns[upper].get(lower) ?? 0n;
  }

  /** The first cell whose boundary is not 0, or −1. */
  firstNonCycle(): number {
    return this.#columns.findIndex((column) => column.size > 0);
  }

  /** `target` becomes `target` + `multiple` · `source`, for two cells of one dimension. */
  add(target: number, source: number, multiple: bigint): void {
    this.#addColumn(target, source, multiple);
    for (const upper of this.#rows[target]) {
      this.#update(source, upper, -multiple * this.entry(target, upper));
    }
  }

  /** Whether an entry is not 0, and divides every entry of its row and of its column. */
  isDivisor(lower: number, upper: number): boolean {
    const pivot = this.entry(lower, upper);
    const row = Array.from(this.#rows[lower], (cell) => this.entry(lower, cell));
    const line = [...row, ...this.#columns[upper].values()];
    return pivot !== 0n && line.every((value) => value % pivot === 0n);
  }

  /**
   * For a divisor. Once its row is cleared and ∂upper / pivot has replaced the lower cell, the two
   * cells span a direct summand: as ∂∂ = 0, nothing else is left in their rows and columns.
   */
  split(lower: number, upper: number): void {
    const pivot = this.entry(lower, upper);
    for (const cell of this.#rows[lower]) {
      if (cell !== upper) this.#addColumn(cell, upper, -this.entry(lower, cell) / pivot);
    }
    for (const cell of [lower, upper]) {
      for (const [side, value] of this.#columns[cell]) this.#update(side, cell, -value);
      for (const above of this.#rows[cell]) this.#update(cell, above, -this.entry(cell, above));
    }
  }

  /** Counts one operation that gave this number. Long numbers take more time and memory. */
  spend(value: bigint): void {
    this.#updates++;
    if (BigInt.asIntN(64, value) !== value) {
      const digits = value.toString(16).length * Math.log10(16);
      checkLimit(PLACE, "digits", digits);
      this.#updates += digits / 10;
    }
    checkLimit(PLACE, "updates", this.#updates);
  }

  #addColumn(target: number, source: number, multiple: bigint): void {
    for (const [lower, value] of this.#columns[source]) {
      this.#update(lower, target, multiple * value);
    }
  }

  #update(lower: number, upper: number, change: bigint): void {
    const column = this.#columns[upper];
    const old = column.get(lower);
    const value = (old ?? 0n) + change;
    this.spend(value || change);
    if (value === 0n) {
      if (column.delete(lower)) this.#entries--;
      this.#rows[lower].delete(upper);
      return;
    }
    column.set(lower, value);
    if (old !== undefined) return;
    this.#rows[lower].add(upper);
    checkLimit(PLACE, "entries", ++this.#entries);
  }
}
