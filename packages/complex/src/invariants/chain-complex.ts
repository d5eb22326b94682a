import { list, magnitude, withinLimit } from "@rookcut/common";
import type { Layer } from "../homology/cells.ts";
import { inverse } from "../homology/primes.ts";
import { LIMITS } from "../limits.ts";
import { addEntry, BasisChange, type Vector } from "./basis-change.ts";
import { ShortestFirst } from "./shortest-first.ts";

/** Splits off the summand that `upper` and its boundary span, by the entry of ∂upper at `lower`. */
export type Split = [lower: number, upper: number];
/** The cell `target` becomes `target` + `multiple` · `source`. */
export type Add = [target: number, source: number, multiple: bigint];

const NO_COLUMN: Vector = new Map();
const NO_ROW = new Set<number>();

/**
 * A chain complex over Z or Z/p that records every change of its basis. `homology` is far faster,
 * but yields only ranks and orders. Cells are numbered from 0, layer after layer.
 */
export class ChainComplex {
  /** 0 stands for Z. */
  readonly modulus: bigint;
  readonly layers: readonly Layer[];
  /** The number of each layer's first cell. */
  readonly starts: number[] = [];
  /** ∂ of each cell, and the cells in whose ∂ it occurs. */
  readonly columns: Vector[] = [];
  readonly rows: Set<number>[] = [];
  /** The lines that have changed. Line 2c is the column of cell c, and line 2c + 1 is its row. */
  readonly lines: ShortestFirst;
  readonly steps: (Split | Add)[] = [];
  /** The entry of each split, in order. */
  readonly pivots: bigint[] = [];
  readonly basis: BasisChange;
  entryCount = 0;

  readonly #place: string;
  readonly #orders = new Map<number, bigint>();
  #updates = 0;

  /** `place` names the job in a refusal. */
  constructor(place: string, layers: readonly Layer[], modulus: bigint) {
    this.#place = place;
    this.modulus = modulus;
    this.layers = layers;
    this.basis = new BasisChange(place, modulus);
    for (const layer of layers) this.#enter(layer);
    this.lines = new ShortestFirst(2 * this.columns.length, (line) =>
      line & 1 ? this.rows[line >> 1].size : this.columns[line >> 1].size,
    );
  }

  entry(lower: number, upper: number): bigint {
    return this.columns[upper].get(lower) ?? 0n;
  }

  /** The cells of one size that are not split off. Once ∂ is 0, they span the free homology. */
  remaining(size: number): number[] {
    return this.#cells(size).filter((cell) => this.columns[cell] !== NO_COLUMN);
  }

  /** The cells of one size that were split off as cycles of finite order above 1. */
  torsion(size: number): { cell: number; order: bigint }[] {
    return this.#cells(size).flatMap((cell) => {
      const order = this.#orders.get(cell);
      return order ? { cell, order } : [];
    });
  }

  add(target: number, source: number, multiple: bigint): void {
    this.steps.push([target, source, multiple]);
    this.#addColumn(target, source, multiple);
    for (const cell of this.rows[target]) {
      this.#update(source, cell, -multiple * this.entry(target, cell));
      this.lines.offer(2 * cell);
    }
    this.spend(this.rows[target].size);
  }

  /** The entry must divide its row and its column. */
  split([lower, upper]: Split): void {
    this.steps.push([lower, upper]);
    const { modulus } = this;
    const pivot = this.entry(lower, upper);
    this.pivots.push(pivot);
    const reciprocal = modulus && inverse(pivot, modulus);
    const over = (value: bigint) => (modulus ? (value * reciprocal) % modulus : value / pivot);
    for (const cell of this.rows[lower]) {
      if (cell !== upper) this.#addColumn(cell, upper, -over(this.entry(lower, cell)));
    }
    // The lower cell becomes ∂upper / pivot.
    for (const [cell, value] of this.columns[upper]) {
      if (cell !== lower) this.basis.record(lower, cell, over(value));
    }
    if (!modulus && magnitude(pivot) > 1n) this.#orders.set(lower, magnitude(pivot));
    this.#remove(lower);
    this.#remove(upper);
  }

  /** Counts work on this many entries against the limits. */
  spend(updates: number): void {
    this.#updates += updates;
    withinLimit(this.#place, this.#updates, "updates of entries or more", LIMITS.updates);
    withinLimit(this.#place, this.entryCount, "matrix entries or more", LIMITS.trackedEntries);
  }

  #cells(size: number): number[] {
    return list(this.layers[size]?.count ?? 0, (i) => this.starts[size] + i);
  }

  #enter({ size, count, sides, signs }: Layer): void {
    const start = this.columns.length;
    this.starts.push(start);
    for (let i = 0; i < count; i++) {
      this.columns.push(new Map());
      this.rows.push(new Set());
      // A layer that lists no sides is the lowest.
      for (let at = size * i; at < Math.min(size * (i + 1), sides.length); at++) {
        this.#update(this.starts[size - 1] + sides[at], start + i, signs[at] > 0 ? 1n : -1n);
      }
      this.spend(size);
    }
  }

  #addColumn(target: number, source: number, multiple: bigint): void {
    const digits = BigInt.asIntN(32, multiple) === multiple ? 0 : `${multiple}`.length;
    withinLimit(this.#place, digits, "digits in a multiple", LIMITS.multipleDigits);
    this.basis.record(target, source, multiple);
    for (const [cell, value] of this.columns[source]) this.#update(cell, target, multiple * value);
    this.lines.offer(2 * target);
    // Long numbers take longer.
    this.spend(this.columns[source].size * (1 + Math.floor(digits / 40)));
  }

  #update(lower: number, upper: number, change: bigint): void {
    const growth = addEntry(this.columns[upper], lower, change, this.modulus);
    if (growth > 0) this.rows[lower].add(upper);
    else if (growth < 0) this.rows[lower].delete(upper);
    this.entryCount += growth;
  }

  #remove(cell: number): void {
    const [column, row] = [this.columns[cell], this.rows[cell]];
    this.entryCount -= column.size + row.size;
    for (const lower of column.keys()) {
      this.rows[lower].delete(cell);
      this.lines.offer(2 * lower + 1);
    }
    for (const upper of row) {
      this.columns[upper].delete(cell);
      this.lines.offer(2 * upper);
    }
    this.columns[cell] = NO_COLUMN;
    this.rows[cell] = NO_ROW;
  }
}
