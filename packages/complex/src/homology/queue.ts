import type { Column } from "./column.ts";

/** The columns that are worth trying, shortest first, since short pivots cause little fill-in. */
export class Queue {
  readonly #columns: Column[];
  readonly #buckets: number[][] = [];
  /** The bucket of each column, or 0. It may lag behind a column that has grown. */
  readonly #places: Int32Array;
  #least = 1;

  constructor(columns: Column[]) {
    this.#columns = columns;
    this.#places = new Int32Array(columns.length);
    for (let j = columns.length - 1; j >= 0; j--) this.offer(j);
  }

  offer(j: number): void {
    const { length } = this.#columns[j].rows;
    if (length === 0 || (this.#places[j] > 0 && this.#places[j] <= length)) return;
    while (this.#buckets.length <= length) this.#buckets.push([]);
    this.#buckets[length].push(j);
    this.#places[j] = length;
    this.#least = Math.min(this.#least, length);
  }

  pop(): number | undefined {
    while (this.#least < this.#buckets.length) {
      const j = this.#buckets[this.#least].pop();
      if (j === undefined) this.#least++;
      else if (this.#places[j] === this.#least) {
        this.#places[j] = 0;
        if (this.#columns[j].rows.length === this.#least) return j;
        this.offer(j);
      }
    }
    return undefined;
  }
}
