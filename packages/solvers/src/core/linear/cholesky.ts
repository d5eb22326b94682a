// The linear system of a damped Gauss–Newton (Levenberg–Marquardt) step, by Cholesky's method.

/**
 * Solves (A + λI) x = b in floats, where λ is `damping` times the mean of A's diagonal. `equations`
 * holds the lower triangle of A, which must be positive semidefinite, and then b as a last row.
 */
export function solveDamped(equations: readonly Float64Array[], damping: number): Float64Array {
  const rows = equations.map((row) => row.slice());
  const size = rows.length - 1;
  let trace = 0;
  for (let j = 0; j < size; j++) trace += rows[j][j];
  const added = (damping * trace) / size || 1;
  // Factor A + λI as L Lᵀ. The same loop takes the last row to L⁻¹ b.
  for (const [j, row] of rows.entries()) {
    for (let k = 0; k <= j && k < size; k++) {
      const other = rows[k];
      let rest = row[k];
      for (let c = 0; c < k; c++) rest -= row[c] * other[c];
      row[k] = k < j ? rest / other[k] : Math.sqrt(Math.max(rest, 0) + added);
    }
  }
  // Substitute backwards in Lᵀ.
  const x = rows[size];
  for (let j = size - 1; j >= 0; j--) {
    x[j] /= rows[j][j];
    for (let k = 0; k < j; k++) x[k] -= rows[j][k] * x[j];
  }
  return x;
}
