// Reducing a fraction costs about the square of its digits. A short file can ask for that very
// often: by one long number that meets many short ones, or by exponents. So each file has a budget.
import type { Fraction } from "mathjs";
import { refuse } from "./errors.ts";
import type { Instance } from "./instance.ts";
import { LIMITS } from "./limits.ts";
import { digitsOf, fraction, readRatio } from "./numbers.ts";

export class Workload {
  /** In digits squared. It grows with the size of the file. */
  #budget: number;
  #spentOnReading = 0;
  #longest = 0n;
  /** Long knives recur in every layer. */
  readonly #known = new Map<unknown, Fraction>();

  constructor({ agents, layers, time }: Instance) {
    const values = agents.length * layers.length * (time.length - 1);
    this.#budget = LIMITS.arithmetic + LIMITS.arithmeticPerItem * values;
  }

  /** A number that a search has computed, and so may be far longer than an input. */
  readonly readKnife = (value: unknown, place: string): Fraction => {
    const knife = this.#known.get(value) ?? this.#readNew(value, place);
    this.#budget += LIMITS.arithmeticPerItem * String(value).length;
    return knife;
  };

  /** Counts a number that was read otherwise among those that `checkKnives` looks at. */
  include({ n, d }: Fraction): void {
    for (const part of [n, d]) if (part > this.#longest) this.#longest = part;
  }

  /** Refuses to use the longest of the knives so many times. */
  checkKnives(place: string, uses: number): void {
    this.check(place, uses, this.#longest);
  }

  /** Refuses to use a number as long as this one so many times. */
  check(place: string, uses: number, integer: bigint): void {
    const digits = digitsOf(integer);
    if (uses * digits ** 2 <= this.#budget) return;
    refuse(place, `numbers of about ${digits} digits, used ${uses} times, are ${TOO_MUCH}`);
  }

  #readNew(value: unknown, place: string): Fraction {
    const [top, bottom] = readRatio(value, place, LIMITS.knifeDigits);
    this.#spentOnReading += Math.max(digitsOf(top), digitsOf(bottom)) ** 2;
    if (this.#spentOnReading > this.#budget) refuse(place, `so many long numbers are ${TOO_MUCH}`);
    const knife = fraction(top, bottom);
    this.include(knife);
    this.#known.set(value, knife);
    return knife;
  }
}

const TOO_MUCH = "past the limit on arithmetic for a file of this size";
