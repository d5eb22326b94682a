import { entriesOf, type Matrix } from "./matrix.ts";
import { Queue } from "./queue.ts";
import { isUnit, type Ring } from "./ring.ts";

/**
 * Units of a matrix, in an order in which no pivot's column has an entry in the row of a later
 * one. In a boundary map, these are the pairs of an acyclic matching.
 */
export interface Pivots {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

/**
 * Finds such pivots in linear time and with no arithmetic, outside the rows that are already
 * `taken`. Their rows and columns are marked as taken.
 */
export function takePivots(
  matrix: Matrix,
  takenRows: Uint8Array,
  takenColumns: Uint8Array,
  ring: Ring,
): Pivots {
  const byRow = columnsByRow(matrix, takenRows);
  const most = Math.min(matrix.height, matrix.width);
  const pivots = { rows: new Int32Array(most), columns: new Int32Array(most) };
  // Collapses come last in the order, so they fill the lists from the end.
  const last = collapse(matrix, byRow, takenRows, takenColumns, ring, pivots);
  const first = coreduce(matrix, byRow, takenRows, takenColumns, ring, pivots);
  const joined = (list: Int32Array) =>
    list.copyWithin(first, most - last).subarray(0, first + last);
  return { rows: joined(pivots.rows), columns: joined(pivots.columns) };
}

/** Row r has its entries in the columns from `starts[r]` up to `starts[r + 1]`. */
interface ByRow {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
}

/** The rows that are taken stay empty. */
function columnsByRow(matrix: Matrix, takenRows: Uint8Array): ByRow {
  const { height, width, rows } = matrix;
  const starts = new Int32Array(height + 1);
  for (let at = entriesOf(matrix) - 1; at >= 0; at--) starts[rows[at]] += 1 - takenRows[rows[at]];
  for (let row = 1; row <= height; row++) starts[row] += starts[row - 1];
  const columns = new Int32Array(starts[height]);
  for (let j = width - 1; j >= 0; j--) {
    for (let at = matrix.starts[j]; at < matrix.starts[j + 1]; at++) {
      if (!takenRows[rows[at]]) columns[--starts[rows[at]]] = j;
    }
  }
  return { starts, columns };
}

/** Takes each row that has a single entry left, with that entry's column: a free face. Counts them. */
function collapse(
  { height, starts, rows, values }: Matrix,
  byRow: ByRow,
  takenRows: Uint8Array,
  takenColumns: Uint8Array,
  ring: Ring,
  pivots: Pivots,
): number {
  const lengths = new Int32Array(height);
  const free: number[] = [];
  for (let row = 0; row < height; row++) {
    lengths[row] = byRow.starts[row + 1] - byRow.starts[row];
    if (lengths[row] === 1) free.push(row);
  }
  let place = pivots.rows.length;
  for (let next = 0; next < free.length; next++) {
    const row = free[next];
    if (lengths[row] !== 1) continue;
    let entry = byRow.starts[row];
    while (takenColumns[byRow.columns[entry]]) entry++;
    const column = byRow.columns[entry];
    entry = starts[column];
    while (rows[entry] !== row) entry++;
    if (!isUnit(values[entry], ring)) continue;
    takenRows[row] = takenColumns[column] = 1;
    pivots.rows[--place] = row;
    pivots.columns[place] = column;
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      if (--lengths[rows[at]] === 1) free.push(rows[at]);
    }
  }
  return pivots.rows.length - place;
}

/**
 * Takes each column that has a single entry left, with that entry's row, and counts them. When there
 * is none, the longest row of a shortest column is set aside as a critical face, and the search goes on.
 */
function coreduce(
  matrix: Matrix,
  { starts, columns }: ByRow,
  takenRows: Uint8Array,
  takenColumns: Uint8Array,
  ring: Ring,
  pivots: Pivots,
): number {
  const { rows, values } = matrix;
  const gone = takenRows.slice();
  const queue = queueOfColumns(matrix, gone, takenColumns);
  const { lengths } = queue;
  let count = 0;
  for (let column = queue.first(); column >= 0; column = queue.first()) {
    const isSingle = lengths[column] === 1;
    let entry = matrix.starts[column];
    if (isSingle) while (gone[rows[entry]]) entry++;
    else entry = entryInLongestRow(matrix, starts, gone, column);
    const row = rows[entry];
    if (isSingle) {
      queue.file(column, 0);
      if (!isUnit(values[entry], ring)) continue;
      takenRows[row] = takenColumns[column] = 1;
      pivots.rows[count] = row;
      pivots.columns[count++] = column;
    }
    gone[row] = 1;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const other = columns[at];
      if (lengths[other] > 0) queue.file(other, lengths[other] - 1);
    }
  }
  return count;
}

function queueOfColumns(
  { width, starts, rows }: Matrix,
  gone: Uint8Array,
  taken: Uint8Array,
): Queue {
  const queue = new Queue(width);
  for (let column = 0; column < width; column++) {
    if (taken[column]) continue;
    let length = 0;
    for (let at = starts[column]; at < starts[column + 1]; at++) length += 1 - gone[rows[at]];
    queue.file(column, length);
  }
  return queue;
}

function entryInLongestRow(
  { starts, rows }: Matrix,
  rowStarts: Int32Array,
  gone: Uint8Array,
  column: number,
): number {
  let entry = -1;
  for (let at = starts[column], longest = 0; at < starts[column + 1]; at++) {
    const length = gone[rows[at]] ? 0 : rowStarts[rows[at] + 1] - rowStarts[rows[at]];
    if (length <= longest) continue;
    longest = length;
    entry = at;
  }
  return entry;
}
