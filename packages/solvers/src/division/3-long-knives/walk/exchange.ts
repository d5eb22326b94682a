// The linear algebra of one pivot of `walk`.
import { eliminate } from "../../../core/linear/eliminate.ts";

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
  const rows = target.map((_, g) => new Float64Array(columns.map((column) => column[g])));
  if (!eliminate(rows)) return undefined;
  const weights = rows.map((row) => row[q]);
  const rates = rows.map((row) => row[q + 1]);

  // The ratio test: as the entering label gains weight, the first whose weight reaches 0 leaves.
  let [leaving, amount] = [-1, Infinity];
  for (const [k, rate] of rates.entries()) {
    if (rate > 0 && weights[k] / rate < amount) [leaving, amount] = [k, weights[k] / rate];
  }
  if (leaving < 0) return undefined;
  if (leaving >= entering) leaving++;
  const after = weights.map((weight, k) => weight - amount * rates[k]);
  return { leaving, weights: after.toSpliced(entering, 0, amount).toSpliced(leaving, 1) };
}
