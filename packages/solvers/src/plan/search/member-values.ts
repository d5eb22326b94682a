// What a meeting is worth to the members of one group. Estimates of moves read this most of all.
import type { Grouping } from "../groups/grouping.ts";
import { WORK } from "./work.ts";

/** A power of 2 that fits the processor's cache. Larger rotas share the entries. */
const ENTRIES = 1 << 13;

/** A direct-mapped cache. An entry holds until the group's members or the column's slot change. */
export class MemberValues {
  /** The work of the sums so far. */
  work = 0;
  readonly #members: Grouping["members"];
  readonly #groupVersions: Int32Array;
  readonly #columnVersions: Int32Array;
  readonly #columns: readonly Float64Array[];
  readonly #layers: number;
  readonly #values = new Float64Array(ENTRIES);
  /** For each entry its key, and then the sum of the versions at which it was computed. */
  readonly #tags = new Int32Array(2 * ENTRIES).fill(-1);

  constructor(grouping: Grouping, columns: readonly Float64Array[], layers: number) {
    this.#members = grouping.members;
    this.#groupVersions = grouping.versions;
    this.#columnVersions = new Int32Array(columns.length);
    this.#columns = columns;
    this.#layers = layers;
  }

  of(group: number, layer: number, column: number): number {
    const key = (group * this.#layers + layer) * this.#columns.length + column;
    const version = (this.#groupVersions[group] + this.#columnVersions[column]) | 0;
    const at = key & (ENTRIES - 1);
    const tags = this.#tags;
    if (tags[2 * at] !== key || tags[2 * at + 1] !== version) {
      tags[2 * at] = key;
      tags[2 * at + 1] = version;
      this.#compute(group, layer, column, at);
    }
    return this.#values[at];
  }

  /** To be called when a column's slot has moved. */
  forget(column: number): void {
    this.#columnVersions[column]++;
  }

  #compute(group: number, layer: number, column: number, at: number): void {
    const members = this.#members[group];
    const values = this.#columns[column];
    const from = layer * (values.length / this.#layers);
    let total = 0;
    for (let k = 0; k < members.length; k++) total += values[from + members[k]];
    this.#values[at] = total;
    this.work += WORK.sum + members.length;
  }
}
