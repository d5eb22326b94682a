/**
 * One step of Merrill's method. All of `labels` but the `entering` one hold `target` in their cone.
 * Returns which label can leave so that this stays true, and the weights of the rest, or nothing if
 * rounding has spoilt the basis. Solving afresh each time keeps errors from adding up.
 */
export function exchange(
  labels: readonly (readonly number[])[],
  entering: number,
  target: readonly number[],
): { leaving: number; weights: number[] } | undefined {
  const q = target.length;
  const columns = [...labels.toSpliced(entering, 1), target, labels[entering]];
  const rows = target.map((_, g) => columns.map((column) => column[g]));
  for (let k = 0; k < q; k++) {
    let largest = k;
    for (let r = k + 1; r < q; r++) {
      if (Math.abs(rows[r][k]) > Math.abs(rows[largest][k])) largest = r;
    }
    const pivot = rows[largest];
    rows[largest] = rows[k];
    rows[k] = pivot;
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[k] / pivot[k];
      for (let c = k + 1; c < q + 2; c++) row[c] -= factor * pivot[c];
    }
  }
  const weights = rows.map((row, k) => row[q] / row[k]);
  const rates = rows.map((row, k) => row[q + 1] / row[k]);

  let [leaving, amount] = [-1, Infinity];
  for (const [k, rate] of rates.entries()) {
    if (rate > 0 && weights[k] / rate < amount) [leaving, amount] = [k, weights[k] / rate];
  }
  if (leaving < 0) return undefined;
  if (leaving >= entering) leaving++;
  const after = weights.map((weight, k) => weight - amount * rates[k]);
  return { leaving, weights: after.toSpliced(entering, 0, amount).toSpliced(leaving, 1) };
}
