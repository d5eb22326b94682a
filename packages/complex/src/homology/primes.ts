import { gcd, InputError } from "@rookcut/common";

/** Miller and Rabin's test with these bases is a proof below 3 · 10^24. */
const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
const RHO_STEPS = 4_000_000;

/** Of a number that is prime to the modulus. The result may be negative. */
export function inverse(value: bigint, modulus: bigint): bigint {
  let [r, nextR, t, nextT] = [modulus, ((value % modulus) + modulus) % modulus, 0n, 1n];
  while (nextR !== 0n) {
    const quotient = r / nextR;
    [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
  }
  return t;
}

export function isPrime(n: bigint): boolean {
  if (n < 2n || BASES.some((base) => n % base === 0n)) return BASES.includes(n);
  return BASES.every((base) => {
    for (let exponent = n - 1n; ; exponent /= 2n) {
      const x = power(base, exponent, n);
      if (x !== 1n) return x === n - 1n && exponent < n - 1n;
      if (exponent % 2n === 1n) return true;
    }
  });
}

/** Each prime factor of a positive number, with its exponent. */
export function factorise(n: bigint): Map<bigint, number> {
  const exponents = new Map<bigint, number>();
  while (n > 1n) {
    let prime = BASES.find((base) => n % base === 0n) ?? n;
    while (!isPrime(prime)) prime = properDivisor(prime);
    for (; n % prime === 0n; n /= prime) exponents.set(prime, (exponents.get(prime) ?? 0) + 1);
  }
  return exponents;
}

/** Pollard's rho, comparing with the last term whose index is a power of two. */
function properDivisor(n: bigint): bigint {
  let [shift, x, anchor, product] = [1n, 2n, 2n, 1n];
  for (let steps = 1; steps <= RHO_STEPS; steps++) {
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
  throw new InputError(
    `homology: the torsion may involve the primes of ${n}, which ${RHO_STEPS} steps did not ` +
      "factorise; homology mod p needs no factors",
  );
}

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent /= 2n, base = (base * base) % modulus) {
    if (exponent % 2n === 1n) result = (result * base) % modulus;
  }
  return result;
}
