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
  let unused = list(order, () => range(order));
  return list(slots, () => {
    const choices = unused.map((own) => random.shuffled(own));
    const column = assign(choices, order) as number[];
    unused = unused.map((own, layer) => own.filter((group) => group !== column[layer]));
    return column.slice(0, layers).map((group) => (group < groups ? group : -1));
  });
}

const [GROUP, LAYER, COLUMN] = [0, 1, 2];

/**
 * A rota as triples (group, layer, column), no two of which agree in two places. It changes along
 * Kempe chains: take two values on one axis, and swap them in one connected set of triples.
 */
export class LatinRota {
  /** The triples that the last move drawn takes away, three numbers each, and those that it adds. */
  readonly removed: Int32Array;
  readonly added: Int32Array;
  size = 0;
  readonly #counts: readonly number[];
  readonly order: number;
  /** For each axis, its value in the triple that has the other two, or −1. */
  readonly third: Int16Array;
  readonly #start = new Int32Array(3);
  readonly #triple = new Int32Array(3);

  constructor({ groups, layers, slots }: Shape, owners: Owners) {
    const order = Math.max(groups, layers);
    this.#counts = [groups, layers, slots];
    this.order = order;
    this.third = new Int16Array(3 * order * order).fill(-1);
    this.removed = new Int32Array(3 * order * order + 3);
    this.added = new Int32Array(3 * order * order + 3);
    for (const [column, owner] of owners.entries()) {
      for (const [layer, group] of owner.entries()) {
        if (group >= 0) this.#set(Int32Array.of(group, layer, column), 0, true);
      }
    }
  }

  owner(column: number, layer: number): number {
    return this.third[layer * this.order + column];
  }

  /**
   * Draws a chain, unless the axis drawn has only one value or the chain is longer than `longest`. One
   * that only renames two groups is a move only if `renaming` is, as when their sizes differ.
   */
  drawChain(random: Random, renaming: boolean, longest = Infinity): boolean {
    const axis = random.integer(0, 2);
    if (this.#counts[axis] === 1) return false;
    const start = this.#start;
    const triple = this.#triple;
    // Every column has all the groups or all the layers, whichever are fewer.
    const few = this.#counts[GROUP] < this.#counts[LAYER] ? GROUP : LAYER;
    start[COLUMN] = random.integer(0, this.#counts[COLUMN] - 1);
    start[few] = random.integer(0, this.#counts[few] - 1);
    start[1 - few] = this.third[this.#index(start, 0, 1 - few)];
    const other = random.integer(0, this.#counts[axis] - 2);
    const both = start[axis] + (other < start[axis] ? other : other + 1);

    this.size = 0;
    this.#swap(start, axis, both);
    for (let side = 1, closed = false; side <= 2 && !closed; side++) {
      for (let k = 0; k < 3; k++) triple[k] = start[k];
      for (let free = (axis + side) % 3; ; free = 3 - axis - free) {
        triple[axis] = both - triple[axis];
        triple[free] = this.third[this.#index(triple, 0, free)];
        closed =
          triple[GROUP] === start[GROUP] && triple[LAYER] === start[LAYER] && triple[free] >= 0;
        if (closed || triple[free] < 0) break;
        if (this.size >= longest) return false;
        this.#swap(triple, axis, both);
      }
    }
    const whole = 2 * Math.min(this.#counts[LAYER], this.#counts[COLUMN]);
    return renaming || axis !== GROUP || this.size < whole;
  }

  /** Draws the move to another rota, of which `owners` has the first table. */
  drawTowards(owners: Int16Array): boolean {
    const { order, third, removed, added } = this;
    let at = 0;
    for (let cell = 0; cell < order * order; cell++) {
      if (owners[cell] === third[cell]) continue;
      removed[at + GROUP] = third[cell];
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

  #swap(triple: Int32Array, axis: number, both: number): void {
    const at = 3 * this.size++;
    for (let k = 0; k < 3; k++) this.added[at + k] = this.removed[at + k] = triple[k];
    this.added[at + axis] = both - triple[axis];
  }

  #set(triples: Int32Array, at: number, present: boolean): void {
    for (let axis = 0; axis < 3; axis++) {
      this.third[this.#index(triples, at, axis)] = present ? triples[at + axis] : -1;
    }
  }

  #index(triples: Int32Array, at: number, axis: number): number {
    const order = this.order;
    return (
      (axis * order + triples[at + (axis === 2 ? 0 : axis + 1)]) * order +
      triples[at + (axis === 0 ? 2 : axis - 1)]
    );
  }
}
