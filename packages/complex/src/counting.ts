import { range } from "@rookcut/common";

export function total(terms: readonly bigint[]): bigint {
  return terms.reduce((sum, term) => sum + term, 0n);
}

/** n (n − 1) ⋯ (n − k + 1): the number of `arrangements`. */
export function falling(n: number, k: number): bigint {
  let product = 1n;
  for (let i = 0; i < k; i++) product *= BigInt(n - i);
  return product;
}

export function binomial(n: number, k: number): bigint {
  return falling(n, k) / falling(k, k);
}

/** The k-subsets of 0, ..., n − 1, each ascending, in colexicographic order. */
export function* subsets(n: number, k: number): Generator<number[]> {
  if (k < 0 || k > n) return;
  for (const subset = range(k); ; ) {
    yield [...subset];
    let i = 0;
    for (; i < k && subset[i] + 1 === (subset[i + 1] ?? n); i++) subset[i] = i;
    if (i === k) return;
    subset[i]++;
  }
}

export function rankSubset(subset: readonly number[]): bigint {
  return total(subset.map((element, i) => binomial(element, i + 1)));
}

export function unrankSubset(n: number, k: number, rank: bigint): number[] {
  const subset: number[] = [];
  for (let size = k; size > 0; size--) {
    let [low, high] = [size - 1, subset[0] ?? n];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (binomial(middle, size) <= rank) low = middle;
      else high = middle;
    }
    subset.unshift(low);
    rank -= binomial(low, size);
  }
  return subset;
}

/** The lists of k distinct numbers from 0, ..., n − 1, in lexicographic order. */
export function* arrangements(n: number, k: number): Generator<number[]> {
  if (k < 0 || k > n) return;
  const word: number[] = [];
  for (let next = 0; ; ) {
    if (word.length === k) yield [...word];
    while (word.includes(next)) next++;
    if (word.length < k && next < n) {
      word.push(next);
      next = 0;
    } else {
      const last = word.pop();
      if (last === undefined) return;
      next = last + 1;
    }
  }
}

export function rankArrangement(n: number, word: readonly number[]): bigint {
  return word.reduce((rank, letter, i) => {
    const skipped = word.slice(0, i).filter((earlier) => earlier < letter).length;
    return rank * BigInt(n - i) + BigInt(letter - skipped);
  }, 0n);
}

export function unrankArrangement(n: number, k: number, rank: bigint): number[] {
  let word: number[] = [];
  for (let i = k - 1; i >= 0; i--) {
    const letter = Number(rank % BigInt(n - i));
    word = [letter, ...word.map((later) => (later < letter ? later : later + 1))];
    rank /= BigInt(n - i);
  }
  return word;
}

/** A whole number in JSON; one of more than 15 characters is written as a text. */
export type Whole = number | string;

export const whole = (value: bigint): Whole =>
  `${value}`.length > 15 ? `${value}` : Number(value);
