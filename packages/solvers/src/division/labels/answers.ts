import { list } from "@rookcut/common";

/** Which pieces each voter likes best, one bit for each: a search may keep millions of these. */
export class Choices {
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

/** The choices in one division, read by group rather than by the order of showing. */
export class Answers {
  readonly #choices: Choices;
  readonly #place: number[];

  constructor(choices: Choices, shown: readonly number[]) {
    this.#choices = choices;
    this.#place = list(shown.length, (group) => shown.indexOf(group));
  }

  prefers(voter: number, group: number): boolean {
    return this.#choices.marked(voter, this.#place[group]);
  }

  /**
   * Gale's average, times the number of voters: each counts for the first group in `priority` that
   * she likes best.
   */
  label(priority: readonly number[]): number[] {
    const counts = this.#place.map(() => 0);
    for (let voter = 0; voter < this.#choices.voters; voter++) {
      let rank = 0;
      while (rank < priority.length && !this.prefers(voter, priority[rank])) rank++;
      if (rank < priority.length) counts[priority[rank]]++;
    }
    return counts;
  }
}
