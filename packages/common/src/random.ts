/** Seeded pseudo-random numbers, the same on every platform: a Weyl sequence, hashed. */
export class Random {
  #state = 0;

  /** Different lists of integer seeds give unrelated streams. */
  constructor(...seeds: number[]) {
    for (const seed of seeds) {
      this.#state = hash(hash(this.#state + GOLDEN) ^ seed) ^ Math.floor(seed / 2 ** 32);
    }
  }

  /** Uniform in [0, 1). */
  next(): number {
    this.#state = (this.#state + GOLDEN) | 0;
    return (hash(this.#state) >>> 0) / 2 ** 32;
  }

  /** Uniform among low, ..., high. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.integer(0, last);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }
}

const GOLDEN = 0x9e3779b9 | 0;

// The multipliers are those of MurmurHash3's finaliser.
function hash(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}
