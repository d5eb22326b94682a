// Solves small dense systems in floats, for the searches that pivot.

/**
 * Gaussian elimination in floats with partial pivoting, for two right sides. Unknown k's two values
 * end up at the end of row k. False if the matrix is singular.
 */
export function eliminate(rows: Float64Array[]): boolean {
  const size = rows.length;
  // Make the matrix upper triangular.
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let r = k + 1; r < size; r++) if (Math.abs(rows[r][k]) > Math.abs(rows[best][k])) best = r;
    const pivot = rows[best];
    if (pivot[k] === 0) return false;
    rows[best] = rows[k];
    rows[k] = pivot;
    for (let r = k + 1; r < size; r++) {
      const row = rows[r];
      if (row[k] === 0) continue;
      const factor = row[k] / pivot[k];
      for (let c = k + 1; c < size + 2; c++) row[c] -= factor * pivot[c];
    }
  }
  // Substitute backwards.
  for (let k = size - 1; k >= 0; k--) {
    const row = rows[k];
    let first = row[size];
    let second = row[size + 1];
    for (let c = k + 1; c < size; c++) {
      first -= row[c] * rows[c][size];
      second -= row[c] * rows[c][size + 1];
    }
    row[size] = first / row[k];
    row[size + 1] = second / row[k];
  }
  return true;
}
