import { list, sum } from "@rookcut/common";
import { LIMITS } from "../limits.ts";
import {
  type Column,
  checkEntries,
  isSmall,
  isUnit,
  reciprocal,
  residue,
  SMALL,
} from "./column.ts";
import { eliminateDense } from "./dense.ts";
import { Queue } from "./queue.ts";

/** The share of entries that are not zero from which full vectors are faster than lists. */
const DENSE = 1 / 12;

/**
 * Gaussian elimination on units, in place, over Z/modulus or over Z; yields each pivot column. Over
 * a field nothing is left of the matrix. Over Z what is left has the same torsion, and either has no
 * unit or has entries too large to go on with in floats.
 */
export function* eliminate(columns: Column[], rowCount: number, modulus: number): Iterable<number> {
  const matrix = new SparseMatrix(columns, rowCount, modulus);
  for (let j = matrix.queue.pop(); j !== undefined; j = matrix.queue.pop()) {
    if (matrix.isDense()) return yield* eliminateDense(columns, modulus);
    if (matrix.pivotIn(j)) yield j;
  }
}

class SparseMatrix {
  readonly queue: Queue;
  readonly #columns: Column[];
  readonly #modulus: number;
  /** The columns with an entry in each row, and some that once had one. */
  readonly #users: number[][];
  readonly #rowLengths: Int32Array;
  /** The columns with an entry past SMALL. No pivot may touch them. */
  readonly #large = new Set<number>();
  /** The pivot column, spread out. */
  readonly #pivot: Float64Array;
  /** For each row, the last subtraction whose column had an entry there. */
  readonly #met: Float64Array;
  #subtractions = 0;
  #entries: number;
  #liveRows: number;
  #liveColumns: number;

  constructor(columns: Column[], rowCount: number, modulus: number) {
    this.queue = new Queue(columns);
    this.#columns = columns;
    this.#modulus = modulus;
    this.#users = list(rowCount, () => []);
    for (const [j, column] of columns.entries()) {
      for (const row of column.rows) this.#users[row].push(j);
      if (!isSmall(column)) this.#large.add(j);
    }
    this.#rowLengths = Int32Array.from(this.#users, ({ length }) => length);
    this.#pivot = new Float64Array(rowCount);
    this.#met = new Float64Array(rowCount);
    this.#entries = sum(this.#rowLengths);
    this.#liveRows = this.#users.filter(({ length }) => length > 0).length;
    this.#liveColumns = columns.filter(({ rows }) => rows.length > 0).length;
  }

  isDense(): boolean {
    const area = this.#liveRows * this.#liveColumns;
    return this.#entries >= DENSE * area && area <= LIMITS.matrixEntries && this.#large.size === 0;
  }

  /** Removes column j and the row of one of its units, if that can be done exactly. */
  pivotIn(j: number): boolean {
    const columns = this.#columns;
    const row = this.#lightestUnit(columns[j]);
    if (row < 0) return false;
    const users = this.#users[row];
    if (users.some((k) => this.#large.has(k) && columns[k].rows.includes(row))) return false;

    const rows = [...columns[j].rows];
    const scale = reciprocal(columns[j].values[rows.indexOf(row)], this.#modulus);
    for (const [i, value] of columns[j].values.entries()) {
      this.#pivot[rows[i]] = residue(scale * value, this.#modulus);
    }
    // The pivot column takes itself away with the rest.
    for (const k of users) {
      const at = columns[k].rows.indexOf(row);
      if (at >= 0) this.#subtract(k, columns[k].values[at], rows);
    }
    for (const touched of rows) {
      this.#pivot[touched] = 0;
      if (this.#rowLengths[touched] > 0) continue;
      this.#users[touched] = [];
      this.#liveRows--;
    }
    checkEntries(this.#entries);
    return true;
  }

  #lightestUnit({ rows, values }: Column): number {
    let best = -1;
    for (const [i, row] of rows.entries()) {
      if (!isUnit(values[i], this.#modulus)) continue;
      if (best < 0 || this.#rowLengths[row] < this.#rowLengths[best]) best = row;
    }
    return best;
  }

  /** Takes `factor` times the pivot column, which has entries in `pivotRows`, from column k. */
  #subtract(k: number, factor: number, pivotRows: number[]): void {
    const { rows, values } = this.#columns[k];
    const before = rows.length;
    const now = ++this.#subtractions;
    for (const row of rows) this.#met[row] = now;
    for (const row of pivotRows) {
      if (this.#met[row] === now) continue;
      rows.push(row);
      values.push(0);
      this.#rowLengths[row]++;
      this.#users[row].push(k);
    }
    let kept = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const value = residue(values[i] - factor * this.#pivot[row], this.#modulus);
      if (Math.abs(value) > SMALL) this.#large.add(k);
      rows[kept] = row;
      values[kept] = value;
      if (value === 0) this.#rowLengths[row]--;
      else kept++;
    }
    rows.length = values.length = kept;
    this.#entries += kept - before;
    if (kept === 0) this.#liveColumns--;
    this.queue.offer(k);
  }
}
