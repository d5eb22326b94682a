// A matrix inverse with rank-one updates, as in the revised simplex method.
import { list } from "@rookcut/common";

/**
 * The inverse of a square matrix in floats, kept up to date in O(size²) for each change. Rows may
 * be longer than the matrix is wide; the rest is not read.
 */
export class Inverse {
  /** Row i of the matrix is 1 on column i, and 0 on the others. */
  readonly columns: Float64Array[];
  readonly #products: Float64Array;

  constructor(size: number) {
    this.columns = list(size, () => new Float64Array(size));
    this.#products = new Float64Array(size);
  }

  /** Starts afresh, in O(size³). */
  invert(rows: readonly Float64Array[]): void {
    for (const [i, column] of this.columns.entries()) column.fill(0)[i] = 1;
    this.replace(rows, [...rows.keys()]);
  }

  /** The rows at these indices are new. Each takes the column that gives the largest pivot. */
  replace(rows: readonly Float64Array[], indices: readonly number[]): void {
    const { columns } = this;
    const products = this.#products;
    for (let k = 0; k < indices.length; k++) {
      const index = indices[k];
      for (let i = 0; i < columns.length; i++) products[i] = dot(columns[i], rows[index]);
      let best = index;
      for (let later = k + 1; later < indices.length; later++) {
        if (Math.abs(products[indices[later]]) > Math.abs(products[best])) best = indices[later];
      }
      const pivot = columns[best];
      for (let c = 0; c < pivot.length; c++) pivot[c] /= products[best];
      for (let i = 0; i < columns.length; i++) {
        if (i !== best && products[i] !== 0) add(columns[i], -products[i], pivot);
      }
      columns[best] = columns[index];
      columns[index] = pivot;
    }
  }

  /** Each of the other rows has gained some multiple of the row at this index. */
  shear(rows: readonly Float64Array[], index: number): void {
    const { columns } = this;
    const products = this.#products;
    const pivot = columns[index];
    for (let i = 0; i < columns.length; i++) products[i] = dot(pivot, rows[i]);
    for (let i = 0; i < columns.length; i++) if (i !== index) add(pivot, -products[i], columns[i]);
  }

  /** Adds the inverse times `sides` to `solution`. */
  apply(sides: Float64Array, solution: Float64Array): void {
    for (let i = 0; i < sides.length; i++) add(solution, sides[i], this.columns[i]);
  }
}

/** Over the length of `a`. The processor works on the two partial sums at once. */
export function dot(a: Float64Array, b: Float64Array): number {
  const size = a.length;
  let even = 0;
  let odd = 0;
  let c = 0;
  for (; c + 1 < size; c += 2) {
    even += a[c] * b[c];
    odd += a[c + 1] * b[c + 1];
  }
  return c < size ? even + odd + a[c] * b[c] : even + odd;
}

function add(target: Float64Array, factor: number, other: Float64Array): void {
  for (let c = 0; c < target.length; c++) target[c] += factor * other[c];
}
