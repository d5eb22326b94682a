// Factorisation, as far as it is quick.
import { gcd } from "@rookcut/common";
import { isPrime } from "./primes.ts";

const TRIAL_DIVISORS = 1000n;

/** Steps of Pollard's rho on one number: enough for a factor of about 13 digits. */
const RHO_STEPS = 4_000_000;
/** A number past this seldom splits into primes, and each step is slow, so it gets fewer: for 11 digits. */
const LONG = 10n ** 60n;
const RHO_STEPS_IF_LONG = 500_000;

/**
 * A positive number as powers of coprime factors, each with its exponent. A factor is a prime, or a
 * part that has resisted factoring.
 */
export function factorise(n: bigint): Map<bigint, number> {
  const parts: bigint[] = [];
  let rest = n;
  for (let divisor = 2n; divisor < TRIAL_DIVISORS && rest > 1n; divisor++) {
    if (rest % divisor === 0n) parts.push(divisor);
    while (rest % divisor === 0n) rest /= divisor;
  }
  for (const pending = [rest]; pending.length > 0; ) {
    const part = leastRoot(pending.pop() as bigint);
    const divisor = part > 1n && !isPrime(part) && properDivisor(part);
    if (divisor) pending.push(divisor, part / divisor);
    else parts.push(part);
  }
  return overCoprimeBase(n, parts);
}

/** The same from some numbers whose powers multiply to n, which are split until they are coprime. */
export function overCoprimeBase(n: bigint, numbers: readonly bigint[]): Map<bigint, number> {
  const base: bigint[] = [];
  for (const pending = [...numbers]; pending.length > 0; ) {
    const next = pending.pop() as bigint;
    const at = base.findIndex((other) => gcd(other, next) > 1n);
    if (at >= 0) {
      const [other] = base.splice(at, 1);
      const common = gcd(other, next);
      pending.push(common, other / common, next / common);
    } else if (next > 1n) base.push(next);
  }
  const exponents = new Map<bigint, number>();
  for (const factor of base.sort((a, b) => Number(a - b))) {
    for (; n % factor === 0n; n /= factor) exponents.set(factor, (exponents.get(factor) ?? 0) + 1);
  }
  return exponents;
}

/** Whether an order that `factorise` gave is a power of a prime. Every short one is. */
export const isFactored = (order: bigint) =>
  order < TRIAL_DIVISORS ** 2n || isPrime(leastRoot(order));

/** The least number of which this is a power. */
function leastRoot(n: bigint): bigint {
  const bits = n.toString(2).length;
  for (let k = 2n; k < bits; k++) {
    // Newton's method, from above.
    let root = 1n << (BigInt(bits) / k + 1n);
    for (let next = root; ; root = next) {
      next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
      if (next >= root) break;
    }
    if (root ** k === n) return leastRoot(root);
  }
  return n;
}

/** Pollard's rho, comparing with the last term whose index is a power of two. */
function properDivisor(n: bigint): bigint | undefined {
  const most = n < LONG ? RHO_STEPS : RHO_STEPS_IF_LONG;
  let [shift, x, anchor, product] = [1n, 2n, 2n, 1n];
  for (let steps = 1; steps <= most; steps++) {
    x = (x * x + shift) % n;
    const next = (product * (x - anchor)) % n;
    if (next === 0n || steps % 256 === 0) {
      const divisor = gcd(next === 0n ? product : next, n);
      if (divisor > 1n) return divisor;
    }
    if (next === 0n) shift++;
    else product = next;
    if (next === 0n || (steps & (steps - 1)) === 0) anchor = x;
  }
  return undefined;
}
