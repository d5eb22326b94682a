import { list } from "@rookcut/common";

/** Which pieces each voter likes best, one bit for each: a search may keep millions of these. */
export class Ballots {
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

/** The ballots of one division, read by group rather than by the order of showing. */
export class Answers {
  readonly #ballots: Ballots;
  readonly #place: number[];

  constructor(ballots: Ballots, shown: readonly number[]) {
    this.#ballots = ballots;
    this.#place = list(shown.length, (group) => shown.indexOf(group));
  }

  prefers(voter: number, group: number): boolean {
    return this.#ballots.marked(voter, this.#place[group]);
  }

  /**
   * Gale's average, times the number of voters: each counts for the first group in `priority` that
   * she likes best.
   */
  label(priority: readonly number[]): number[] {
    const counts = this.#place.map(() => 0);
    for (let voter = 0; voter < this.#ballots.voters; voter++) {
      let rank = 0;
      while (rank < priority.length && !this.prefers(voter, priority[rank])) rank++;
      if (rank < priority.length) counts[priority[rank]]++;
    }
    return counts;
  }
}
