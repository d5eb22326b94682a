// Simplifies a presentation by Tietze transformations, each of which keeps the group.
import { list, range } from "@rookcut/common";
import { ShortestFirst } from "../invariants/shortest-first.ts";
import type { Stages } from "../progress.ts";
import { cyclicallyReduced, inverted, normalForm, rotated, type Word } from "./words.ts";

/** Fewer generators make longer relators. They may grow to this many letters, or twice their first. */
const MOST_LETTERS = 100_000;
/** The letters that all searches for common parts may compare: about a second of work. */
const MOST_COMPARISONS = 200_000_000;

/** The same group, with its remaining generators numbered from 1 again. */
export function simplify(generators: number, relators: Word[], stages: Stages) {
  const presentation = new Presentation(
    generators,
    relators,
    stages("eliminating generators", generators),
  );
  do presentation.eliminateGenerators();
  while (presentation.shortenRelators());
  return presentation.renumbered();
}

class Presentation {
  /** One that has gone is empty. */
  readonly #relators: Word[];
  /** For each generator that is left, the relators that hold it. */
  readonly #holders = new Map<number, Set<number>>();
  readonly #changed: ShortestFirst;
  readonly #step: () => void;
  readonly #mostLetters: number;
  #letters = 0;
  #comparisons = 0;

  constructor(generators: number, relators: Word[], step: () => void) {
    this.#step = step;
    for (let generator = 1; generator <= generators; generator++)
      this.#holders.set(generator, new Set());
    this.#relators = list(relators.length, () => []);
    this.#changed = new ShortestFirst(relators.length, (k) => this.#relators[k].length);
    for (const [k, relator] of relators.entries()) this.#replace(k, relator);
    this.#mostLetters = Math.max(MOST_LETTERS, 2 * this.#letters);
  }

  /** A relator that holds a generator once writes it in the others. The shortest are used first. */
  eliminateGenerators(): void {
    for (let k = this.#changed.pop(); k !== undefined; k = this.#changed.pop()) {
      const relator = this.#relators[k];
      const at = this.#rarestSingle(relator);
      if (at < 0) continue;
      const [letter, ...rest] = rotated(relator, at);
      const holders = [...this.#holdersOf(letter)].filter((other) => other !== k);
      const uses = holders.reduce(
        (count, other) =>
          count +
          this.#relators[other].filter((each) => Math.abs(each) === Math.abs(letter)).length,
        0,
      );
      if (this.#letters + uses * (rest.length - 1) - relator.length > this.#mostLetters) continue;
      this.#replace(k, []);
      const images = new Map([
        [letter, inverted(rest)],
        [-letter, rest],
      ]);
      for (const other of holders) {
        this.#replace(
          other,
          this.#relators[other].flatMap((each) => images.get(each) ?? each),
        );
      }
      this.#holders.delete(Math.abs(letter));
      this.#step();
    }
  }

  /** Drops repeats, and shortens each relator that holds more than half of another. True if any was. */
  shortenRelators(): boolean {
    const before = this.#letters;
    const seen = new Set<string>();
    for (const [k, relator] of this.#relators.entries()) {
      if (relator.length === 0) continue;
      const key = `${normalForm(relator)}`;
      if (seen.has(key)) this.#replace(k, []);
      seen.add(key);
    }
    const left = range(this.#relators.length).filter((k) => this.#relators[k].length > 0);
    for (const k of left.sort((a, b) => this.#relators[a].length - this.#relators[b].length)) {
      const relator = this.#relators[k];
      const others = new Set(
        [...new Set(relator)].flatMap((letter) => [...this.#holdersOf(letter)]),
      );
      for (const other of others) {
        if (this.#comparisons > MOST_COMPARISONS) return false;
        const shorter = other !== k && this.#shortened(this.#relators[other], relator);
        if (shorter) this.#replace(other, shorter);
      }
    }
    return this.#letters < before;
  }

  renumbered(): { generators: number; relators: Word[] } {
    const numbers = new Map(Array.from(this.#holders.keys(), (generator, i) => [generator, i + 1]));
    const renamed = (letter: number) =>
      Math.sign(letter) * (numbers.get(Math.abs(letter)) as number);
    const relators = this.#relators
      .filter(({ length }) => length > 0)
      .map((word) => normalForm(word.map(renamed)));
    const distinct = new Map(relators.map((relator) => [`${relator}`, relator]));
    return {
      generators: numbers.size,
      relators: [...distinct.values()].sort((a, b) => a.length - b.length),
    };
  }

  /** If `relator` is uv with u the longer part, and `word` holds u: the word with v⁻¹ in its place. */
  #shortened(word: Word, relator: Word): Word | undefined {
    const { length } = relator;
    this.#comparisons += OVERHEAD;
    if (word.length < length) return undefined;
    for (const source of [relator, inverted(relator)]) {
      // A part of more than half holds the first letter or the middle one.
      for (const anchor of [0, length >> 1]) {
        this.#comparisons += word.length;
        for (
          let at = word.indexOf(source[anchor]);
          at >= 0;
          at = word.indexOf(source[anchor], at + 1)
        ) {
          const agrees = (shift: number) =>
            word[(at + shift + word.length) % word.length] ===
            source[(anchor + shift + length) % length];
          let [back, size] = [0, 1];
          while (size < length && agrees(size)) size++;
          for (; size < length && agrees(-back - 1); size++) back++;
          this.#comparisons += 4 * size;
          if (2 * size <= length) continue;
          const rest = rotated(source, (anchor - back + length) % length).slice(size);
          return [
            ...inverted(rest),
            ...rotated(word, (at - back + word.length) % word.length).slice(size),
          ];
        }
      }
    }
    return undefined;
  }

  /** The place of the generator that stands only once in a word and in fewest other relators, or −1. */
  #rarestSingle(word: Word): number {
    const counts = new Map<number, number>();
    for (const letter of word)
      counts.set(Math.abs(letter), (counts.get(Math.abs(letter)) ?? 0) + 1);
    let [best, least] = [-1, Infinity];
    for (const [at, letter] of word.entries()) {
      const { size } = this.#holdersOf(letter);
      if (counts.get(Math.abs(letter)) === 1 && size < least) [best, least] = [at, size];
    }
    return best;
  }

  #holdersOf(letter: number): Set<number> {
    return this.#holders.get(Math.abs(letter)) as Set<number>;
  }

  #replace(k: number, word: Word): void {
    const [old, reduced] = [this.#relators[k], cyclicallyReduced(word)];
    for (const letter of old) this.#holdersOf(letter).delete(k);
    for (const letter of reduced) this.#holdersOf(letter).add(k);
    this.#letters += reduced.length - old.length;
    this.#relators[k] = reduced;
    this.#changed.offer(k);
  }
}

/** Taking up a pair of relators costs about as much as comparing this many letters. */
const OVERHEAD = 100;
