// Affine forms with integer coefficients.

/** `form[0] + form[1] x₁ + form[2] x₂ + ...`; as a constraint, this must not be negative. */
export type Form = readonly bigint[];

/** At a vector in homogeneous coordinates: its first entry stands for 1. */
export function evaluate(form: Form, vector: readonly bigint[]): bigint {
  let total = 0n;
  for (let k = 0; k < form.length; k++) {
    if (form[k] !== 0n && vector[k] !== 0n) total += form[k] * vector[k];
  }
  return total;
}

export function difference(a: Form, b: Form): bigint[] {
  return a.map((entry, k) => entry - b[k]);
}
