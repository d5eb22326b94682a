import { range } from "@rookcut/common";
import { type Column, isSmall, isUnit, reciprocal, residue, SMALL, spread } from "./column.ts";

/**
 * Elimination on units for a matrix that has filled in; yields each pivot column. A pivot is chosen
 * for the least product of the weights of its row and column. Over Z a weight is the squared length,
 * which keeps the entries small for longest.
 */
export function* eliminateDense(columns: Column[], modulus: number): Iterable<number> {
  const live = range(columns.length).filter((j) => columns[j].rows.length > 0);
  if (live.length === 0 || !columns.every(isSmall)) return;
  const matrix = new DenseMatrix(spread(live.map((j) => columns[j])), modulus);
  for (let pivot = matrix.bestPivot(); pivot; pivot = matrix.bestPivot()) {
    matrix.pivotAt(pivot.column, pivot.row);
    yield live[pivot.column];
  }
  for (const [k, vector] of matrix.vectors.entries()) columns[live[k]] = gathered(vector);
}

function gathered(vector: Float64Array): Column {
  const rows: number[] = [];
  for (let row = 0; row < vector.length; row++) if (vector[row] !== 0) rows.push(row);
  return { rows, values: rows.map((row) => vector[row]) };
}

class DenseMatrix {
  readonly vectors: Float64Array[];
  readonly #modulus: number;
  readonly #rowWeights: Float64Array;
  readonly #columnWeights: Float64Array;
  readonly #liveRows: number[];
  #small = true;

  constructor(vectors: Float64Array[], modulus: number) {
    this.vectors = vectors;
    this.#modulus = modulus;
    this.#rowWeights = new Float64Array(vectors[0].length);
    this.#liveRows = range(vectors[0].length);
    this.#columnWeights = new Float64Array(vectors.length);
    for (const [j, vector] of vectors.entries()) {
      for (let row = 0; row < vector.length; row++) {
        this.#rowWeights[row] += weight(vector[row], modulus);
        this.#columnWeights[j] += weight(vector[row], modulus);
      }
    }
  }

  bestPivot(): { column: number; row: number } | undefined {
    if (!this.#small) return undefined;
    const columnWeights = this.#columnWeights;
    let best: { column: number; row: number } | undefined;
    let least = Infinity;
    // Over a field no entry grows, so the whole search would not repay its time.
    const searched = this.#modulus === 0 ? this.vectors.keys() : lightest(columnWeights);
    for (const column of searched) {
      if (columnWeights[column] === 0) continue;
      const row = this.#lightestUnit(this.vectors[column], least / columnWeights[column]);
      if (row < 0) continue;
      least = columnWeights[column] * this.#rowWeights[row];
      best = { column, row };
    }
    return best;
  }

  pivotAt(column: number, row: number): void {
    const pivot = gathered(this.vectors[column]);
    const scale = reciprocal(this.vectors[column][row], this.#modulus);
    this.#liveRows.splice(this.#liveRows.indexOf(row), 1);
    // The pivot column takes itself away with the rest.
    for (let j = 0; j < this.vectors.length; j++) {
      const entry = this.vectors[j][row];
      if (entry !== 0) this.#subtract(j, residue(entry * scale, this.#modulus), pivot);
    }
  }

  #lightestUnit(vector: Float64Array, bound: number): number {
    const rowWeights = this.#rowWeights;
    let best = -1;
    for (const row of this.#liveRows) {
      if (rowWeights[row] >= bound || !isUnit(vector[row], this.#modulus)) continue;
      bound = rowWeights[row];
      best = row;
    }
    return best;
  }

  #subtract(j: number, factor: number, { rows, values }: Column): void {
    const vector = this.vectors[j];
    const modulus = this.#modulus;
    const rowWeights = this.#rowWeights;
    let gained = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const value = residue(vector[row] - factor * values[i], modulus);
      const gain = weight(value, modulus) - weight(vector[row], modulus);
      vector[row] = value;
      rowWeights[row] += gain;
      gained += gain;
      if (Math.abs(value) > SMALL) this.#small = false;
    }
    this.#columnWeights[j] += gained;
  }
}

// Over a field the sums stay exact, so that a weight of 0 means an empty column.
function weight(value: number, modulus: number): number {
  return modulus === 0 ? value * value : Math.abs(value);
}

/** The place of the least positive weight, if there is one. */
function lightest(weights: Float64Array): number[] {
  let best = -1;
  for (let j = 0; j < weights.length; j++) {
    if (weights[j] > 0 && (best < 0 || weights[j] < weights[best])) best = j;
  }
  return best < 0 ? [] : [best];
}
