/** Miller and Rabin's test with these bases is a proof below 3 · 10^24. */
const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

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

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent /= 2n, base = (base * base) % modulus) {
    if (exponent % 2n === 1n) result = (result * base) % modulus;
  }
  return result;
}
