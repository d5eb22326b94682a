import { InputError } from "@rookcut/common";

/**
 * A finite group on the elements 0, ..., order − 1, with 0 neutral. It is written additively even if
 * it is not abelian: `add(a, b)` acts as b and then a, and `subtract(a, b)` is a + (−b).
 */
export interface Group {
  readonly order: number;
  /** Such as `Z_6` or `(Z_2)^3`. */
  readonly name: string;
  /** The elements by which it was given, if any. */
  readonly generators?: readonly number[];
  add(a: number, b: number): number;
  subtract(a: number, b: number): number;
}

/**
 * The p and k with q = p^k, p prime and k ≥ 1, if there are any.
 *
 * @example
 * primePower(8); // { prime: 2, exponent: 3 }
 */
export function primePower(q: number): { prime: number; exponent: number } | undefined {
  if (!Number.isSafeInteger(q) || q < 2) return undefined;
  let prime = 2;
  while (q % prime !== 0) prime = prime * prime > q ? q : prime + 1;
  let exponent = 0;
  for (; q % prime === 0; q /= prime) exponent++;
  return q === 1 ? { prime, exponent } : undefined;
}

/**
 * Z_order.
 *
 * @example
 * cyclicGroup(6).add(4, 5); // 3
 */
export function cyclicGroup(order: number): Group {
  if (!Number.isSafeInteger(order) || order < 1) {
    throw new InputError(`order: a group has a positive whole number of elements, not ${order}`);
  }
  return {
    order,
    name: `Z_${order}`,
    add: (a, b) => (a + b) % order,
    subtract: (a, b) => (a - b + order) % order,
  };
}

/**
 * (Z_p)^k. An element's digits in base p are its coordinates.
 *
 * @example
 * elementaryAbelianGroup(2, 2).add(1, 3); // 2
 */
export function elementaryAbelianGroup(prime: number, exponent: number): Group {
  if (primePower(prime)?.exponent !== 1 || !Number.isSafeInteger(exponent) || exponent < 1) {
    throw new InputError(`(Z_${prime})^${exponent}: expected a prime and a positive exponent`);
  }
  if (exponent === 1) return cyclicGroup(prime);
  const order = prime ** exponent;
  const combine = (a: number, b: number, times: number) => {
    let result = 0;
    for (let unit = 1; unit < order; unit *= prime) {
      result += ((Math.floor(a / unit) + times * Math.floor(b / unit)) % prime) * unit;
    }
    return result;
  };
  return {
    order,
    name: `(Z_${prime})^${exponent}`,
    add: (a, b) => combine(a, b, 1),
    subtract: (a, b) => combine(a, b, prime - 1),
  };
}

/**
 * The group that acts on Δ_{2q−1,q}: (Z_p)^k when q = p^k, and otherwise Z_q (Igarashi and Meunier,
 * arXiv:2106.02262, section 3.1).
 *
 * @example
 * groupOfOrder(9).name; // "(Z_3)^2"
 */
export function groupOfOrder(q: number): Group {
  const power = primePower(q);
  return power ? elementaryAbelianGroup(power.prime, power.exponent) : cyclicGroup(q);
}
