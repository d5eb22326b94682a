import type { Stages } from "../progress.ts";
import type { Layer } from "./cells.ts";
import { COLUMN_COST, type Column, checkEntries, isSmall, residue } from "./column.ts";
import { CLEARED, criticalCells, type Matching } from "./matching.ts";

export interface MorseMatrix {
  readonly rowCount: number;
  readonly columns: Column[];
  /** The cell of each column. */
  readonly cells: number[];
  /** How many matched pairs went back into the matrix. Each adds 1 to its rank. */
  readonly undone: number;
}

const ZERO: Column = { rows: [], values: [] };

/**
 * The boundary map of the Morse complex, out of one layer: each side of a critical cell flows along
 * the gradient until it rests on critical cells.
 */
export function morseMatrix(
  { size, sides, signs }: Layer,
  matching: Matching,
  modulus: number,
  stages: Stages,
): MorseMatrix {
  const partners = matching[size - 1];
  const [targets, cells] = [criticalCells(partners), criticalCells(matching[size])];
  if (targets.length === 0 || cells.length === 0) {
    return { rowCount: 0, columns: [], cells: [], undone: 0 };
  }

  const flows = new Array<Column | undefined>(partners.length);
  const sums = new Float64Array(partners.length);
  let [rowCount, entries] = [0, 0];
  const newRow = () => ({ rows: [rowCount++], values: [1] });
  const flowOf = (cell: number) => (partners[cell] === CLEARED ? ZERO : flows[cell]);
  checkEntries(COLUMN_COST * (targets.length + cells.length));
  for (const cell of targets) flows[cell] = newRow();

  /** The flows of a cell's sides, of those that have one yet, added up. */
  const flowedBoundary = (cell: number, sign: number): Column => {
    const touched: number[] = [];
    for (let at = size * cell; at < size * (cell + 1); at++) {
      const { rows, values } = flowOf(sides[at]) ?? ZERO;
      for (let i = 0; i < rows.length; i++) {
        if (sums[rows[i]] === 0) touched.push(rows[i]);
        sums[rows[i]] += sign * signs[at] * values[i];
      }
    }
    const column: Column = { rows: [], values: [] };
    for (const row of touched) {
      const value = residue(sums[row], modulus);
      sums[row] = 0;
      if (value === 0) continue;
      column.rows.push(row);
      column.values.push(value);
    }
    if (column.rows.length === 0) return ZERO;
    entries += column.rows.length + COLUMN_COST;
    checkEntries(entries);
    return column;
  };

  // Gradient paths can be longer than the call stack is deep.
  const settleSides = (start: number) => {
    const pending = Array.from(sides.subarray(size * start, size * (start + 1)));
    while (pending.length > 0) {
      const [height, cell] = [pending.length, pending[pending.length - 1]];
      const partner = Math.floor(partners[cell] / size);
      for (let at = size * partner; !flowOf(cell) && at < size * (partner + 1); at++) {
        if (sides[at] !== cell && !flowOf(sides[at])) pending.push(sides[at]);
      }
      if (pending.length > height) continue;
      pending.pop();
      if (flowOf(cell)) continue;
      const flow = flowedBoundary(partner, -signs[partners[cell]]);
      // Where the paths are too many to count in a float, the pair goes back into the matrix.
      if (!isSmall(flow)) cells.push(partner);
      flows[cell] = isSmall(flow) ? flow : newRow();
    }
  };

  const step = stages(`Morse boundary in dimension ${size - 1}`, cells.length);
  const columns: Column[] = [];
  for (const cell of cells) {
    settleSides(cell);
    columns.push(flowedBoundary(cell, 1));
    step();
  }
  return { rowCount, columns, cells, undone: rowCount - targets.length };
}
