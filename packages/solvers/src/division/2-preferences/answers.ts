// What the voters answered to one query, and the label that their answers make.
import { list } from "@rookcut/common";

/** Which pieces each voter likes best, one bit for each: a search may keep millions of these. */
export class Favourites {
  readonly voters: number;
  readonly #bits: Uint8Array;

  constructor(voters: number, pieces: number) {
    this.voters = voters;
    this.#bits = new Uint8Array(voters * Math.ceil(pieces / 8));
  }

  mark(voter: number, piece: number): void {
    this.#bits[(piece >> 3) * this.voters + voter] |= 1 << (piece & 7);
  }

  marked(voter: number, piece: number): boolean {
    return (this.#bits[(piece >> 3) * this.voters + voter] & (1 << (piece & 7))) !== 0;
  }
}

/** The favourites in one division, by group. `shown` lists the groups as the voters saw them. */
export class Answers {
  readonly #favourites: Favourites;
  readonly #position: number[];

  constructor(favourites: Favourites, shown: readonly number[]) {
    this.#favourites = favourites;
    this.#position = list(shown.length, (group) => shown.indexOf(group));
  }

  prefers(voter: number, group: number): boolean {
    return this.#favourites.marked(voter, this.#position[group]);
  }

  /**
   * Gale's average, times the number of voters: each voter counts for the first group in `priority` that
   * she likes best.
   */
  label(priority: readonly number[]): number[] {
    const counts = this.#position.map(() => 0);
    for (let voter = 0; voter < this.#favourites.voters; voter++) {
      let rank = 0;
      while (rank < priority.length && !this.prefers(voter, priority[rank])) rank++;
      if (rank < priority.length) counts[priority[rank]]++;
    }
    return counts;
  }
}
