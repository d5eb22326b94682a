// The step that all exact eliminations share.

/**
 * One step of fraction-free Gauss–Jordan elimination (Edmonds, Bareiss). The rows stand for
 * themselves divided by `determinant`; afterwards, divided by the positive number returned.
 * Subtracts multiples of row k from the others so that some linear form, which takes the value
 * `values[r]` on row r, vanishes on them. Every division is exact.
 */
export function pivotOn(
  rows: bigint[][],
  k: number,
  values: readonly bigint[],
  determinant: bigint,
): bigint {
  const pivot = values[k] < 0n ? -values[k] : values[k];
  if (values[k] < 0n) rows[k] = rows[k].map((entry) => -entry);
  const pivotRow = rows[k];
  for (const [r, row] of rows.entries()) {
    if (r === k) continue;
    for (let c = 0; c < row.length; c++) {
      row[c] = (row[c] * pivot - pivotRow[c] * values[r]) / determinant;
    }
  }
  return pivot;
}
