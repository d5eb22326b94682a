// Rotas in which no group has a layer twice and no layer has two groups at once: Latin rectangles.
import { list, type Random, range } from "@rookcut/common";
import { assign } from "../assignment/flow.ts";
import type { Owners } from "../cake/division.ts";

export interface Shape {
  readonly groups: number;
  readonly layers: number;
  readonly slots: number;
}

/** The first columns of a random Latin square. Hall's theorem says that each next one exists. */
export function randomOwners({ groups, layers, slots }: Shape, random: Random): Owners {
  const order = Math.max(groups, layers);
  // For each layer, the groups that have not had it yet.
  let unused = list(order, () => range(order));
  return list(slots, () => {
    const choices = unused.map((left) => random.shuffled(left));
    const column = assign(choices, order) as number[];
    unused = unused.map((left, layer) => left.filter((group) => group !== column[layer]));
    return column.slice(0, layers).map((group) => (group < groups ? group : -1));
  });
}

/** The three axes of a meeting, which are also its offsets in a list of meetings. */
const [GROUP, LAYER, COLUMN] = [0, 1, 2];

/**
 * A rota as meetings (group, layer, column), no two of which agree on two axes. It changes along
 * Kempe chains: take two values on one axis, and swap them in one connected set of meetings.
 */
export class LatinRota {
  /** The meetings that the last move drawn takes away, three numbers each, and those that it adds. */
  readonly removed: Int32Array;
  readonly added: Int32Array;
  /** How many meetings each of those lists holds. */
  size = 0;
  /** The side of the Latin square that the rota is a part of. */
  readonly order: number;
  /**
   * Three square tables in one array: the group at (layer, column), the layer at (column, group)
   * and the column at (group, layer). An entry is −1 where there is no such meeting.
   */
  readonly tables: Int16Array;
  /** The number of values on each axis. */
  readonly #counts: readonly number[];
  /** The meeting at which a chain starts, and the one that it has reached. */
  readonly #start = new Int32Array(3);
  readonly #current = new Int32Array(3);

  constructor({ groups, layers, slots }: Shape, owners: Owners) {
    const order = Math.max(groups, layers);
    this.#counts = [groups, layers, slots];
    this.order = order;
    this.tables = new Int16Array(3 * order * order).fill(-1);
    this.removed = new Int32Array(3 * order * order + 3);
    this.added = new Int32Array(3 * order * order + 3);
    for (const [column, byLayer] of owners.entries()) {
      for (const [layer, group] of byLayer.entries()) {
        if (group >= 0) this.#set(Int32Array.of(group, layer, column), 0, true);
      }
    }
  }

  owner(column: number, layer: number): number {
    return this.tables[layer * this.order + column];
  }

  /**
   * Draws a chain, unless the axis drawn has only one value or the chain is longer than `longest`. One
   * that only renames two groups is a move only if `renaming` is, as when their sizes differ.
   */
  drawChain(random: Random, renaming: boolean, longest = Infinity): boolean {
    const axis = random.integer(0, 2);
    if (this.#counts[axis] === 1) return false;
    const start = this.#start;
    const current = this.#current;

    // Pick a meeting. Every column has all the groups or all the layers, whichever are fewer.
    const fewer = this.#counts[GROUP] < this.#counts[LAYER] ? GROUP : LAYER;
    start[COLUMN] = random.integer(0, this.#counts[COLUMN] - 1);
    start[fewer] = random.integer(0, this.#counts[fewer] - 1);
    start[1 - fewer] = this.tables[this.#index(start, 0, 1 - fewer)];

    // Pick a second value on the axis. Taking either value from their sum gives the other.
    const other = random.integer(0, this.#counts[axis] - 2);
    const pairSum = start[axis] + (other < start[axis] ? other : other + 1);

    // Follow the chain one way and, unless it comes back to the start, the other way too.
    this.size = 0;
    this.#swap(start, axis, pairSum);
    for (let side = 1, closed = false; side <= 2 && !closed; side++) {
      for (let k = 0; k < 3; k++) current[k] = start[k];
      for (let lookup = (axis + side) % 3; ; lookup = 3 - axis - lookup) {
        current[axis] = pairSum - current[axis];
        current[lookup] = this.tables[this.#index(current, 0, lookup)];
        const found = current[lookup] >= 0;
        closed = found && current[GROUP] === start[GROUP] && current[LAYER] === start[LAYER];
        if (closed || !found) break;
        if (this.size >= longest) return false;
        this.#swap(current, axis, pairSum);
      }
    }
    const twoWholeRows = 2 * Math.min(this.#counts[LAYER], this.#counts[COLUMN]);
    return renaming || axis !== GROUP || this.size < twoWholeRows;
  }

  /** Draws the move to another full square, of which `owners` has the first table. */
  drawTowards(owners: Int16Array): boolean {
    const { order, tables, removed, added } = this;
    let at = 0;
    for (let cell = 0; cell < order * order; cell++) {
      if (owners[cell] === tables[cell]) continue;
      removed[at + GROUP] = tables[cell];
      added[at + GROUP] = owners[cell];
      added[at + LAYER] = removed[at + LAYER] = Math.floor(cell / order);
      added[at + COLUMN] = removed[at + COLUMN] = cell % order;
      at += 3;
    }
    this.size = at / 3;
    return at > 0;
  }

  /** Makes the move that was drawn. */
  apply(): void {
    for (let k = 0; k < this.size; k++) this.#set(this.removed, 3 * k, false);
    for (let k = 0; k < this.size; k++) this.#set(this.added, 3 * k, true);
  }

  /** Adds to the move that this meeting takes the other value on the axis. */
  #swap(meeting: Int32Array, axis: number, pairSum: number): void {
    const at = 3 * this.size++;
    for (let k = 0; k < 3; k++) this.added[at + k] = this.removed[at + k] = meeting[k];
    this.added[at + axis] = pairSum - meeting[axis];
  }

  #set(meetings: Int32Array, at: number, present: boolean): void {
    for (let axis = 0; axis < 3; axis++) {
      this.tables[this.#index(meetings, at, axis)] = present ? meetings[at + axis] : -1;
    }
  }

  /** Where `tables` holds a meeting's value on one axis, given its values on the other two. */
  #index(meetings: Int32Array, at: number, axis: number): number {
    const order = this.order;
    return (
      (axis * order + meetings[at + (axis === 2 ? 0 : axis + 1)]) * order +
      meetings[at + (axis === 0 ? 2 : axis - 1)]
    );
  }
}
