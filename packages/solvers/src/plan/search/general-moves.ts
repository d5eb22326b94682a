// Moves of a rota under any rules. They follow Kempe chains as far as the rules call for that, and
// may still break one. Annealing charges for what is broken, and so can pass between rotas that no
// single move connects.
import { list, type Random } from "@rookcut/common";
import type { Problem } from "../model/problem.ts";
import { FREE, type Rota } from "../model/rules.ts";
import { RotaTally } from "../model/tally.ts";
import type { Slot } from "../slots/timeline.ts";
import type { MemberValues } from "./member-values.ts";
import type { RotaMoves } from "./rota-moves.ts";
import { WORK } from "./work.ts";

/** The most entries that one move changes. Longer chains are seldom accepted. */
const MAX_CHANGES = 24;
/** The part of the moves that stop at their first step, as one must to leave a rule broken on the way. */
const SINGLE_STEPS = 0.1;

export class GeneralMoves implements RotaMoves {
  readonly removed = new Int32Array(3 * MAX_CHANGES);
  readonly added = new Int32Array(3 * MAX_CHANGES);
  size = 0;
  #work = 0;
  /** By group and then by column. A move shows here as soon as it is drawn. */
  readonly current: Int16Array[];
  readonly #problem: Problem;
  readonly #tally: RotaTally;
  readonly #columns: number;

  constructor(problem: Problem, start: Rota, sizes: readonly number[], slots: readonly Slot[]) {
    const byColumn = slots.toSorted((a, b) => a.column - b.column);
    this.#problem = problem;
    this.#columns = slots.length;
    this.#tally = new RotaTally(
      problem.rules,
      sizes,
      byColumn.map((slot) => problem.timeline.interval(slot)),
    );
    this.current = list(problem.groups, () => new Int16Array(slots.length).fill(FREE));
    for (const [group, row] of start.entries()) {
      for (const [column, layer] of row.entries()) this.#put(group, column, layer);
    }
  }

  get violations(): number {
    return this.#tally.violations;
  }

  draw(random: Random, values: MemberValues, leastGain: number, perViolation: number): boolean {
    const before = this.violations;
    this.#drawChain(random);
    const { removed, added, size } = this;
    let gain = perViolation * (before - this.violations);
    for (let at = 0; at < 3 * size; at += 3) {
      if (added[at + 1] !== FREE) gain += values.of(added[at], added[at + 1], added[at + 2]);
      if (removed[at + 1] !== FREE)
        gain -= values.of(removed[at], removed[at + 1], removed[at + 2]);
    }
    if (size > 0 && gain >= leastGain) return true;
    this.reject();
    return false;
  }

  /** The move was made when it was drawn. */
  apply(): void {}

  reject(): void {
    const { removed } = this;
    for (let at = 0; at < 3 * this.size; at += 3)
      this.#put(removed[at], removed[at + 2], removed[at + 1]);
    this.size = 0;
  }

  setSlot(slot: Slot): void {
    this.#tally.setSlot(slot.column, this.#problem.timeline.interval(slot));
  }

  /** Walks at random, with no move that breaks more rules, so that a run can start elsewhere. */
  wander(random: Random, moves: number): void {
    for (let move = 0; move < moves; move++) {
      const before = this.violations;
      this.#drawChain(random);
      if (this.violations > before) this.reject();
    }
  }

  takeWork(): number {
    const work = this.#work;
    this.#work = 0;
    return work;
  }

  forEachMeeting(column: number, visit: (group: number, layer: number) => void): void {
    const { current } = this;
    for (let group = 0; group < current.length; group++) {
      if (current[group][column] !== FREE) visit(group, current[group][column]);
    }
  }

  rows(): Rota {
    return this.current.map((row) => Array.from(row));
  }

  /** Takes two columns, two groups or two layers, and swaps them from one entry of the rota on. */
  #drawChain(random: Random): void {
    const { groups, cake } = this.#problem;
    const group = random.integer(0, groups - 1);
    const column = random.integer(0, this.#columns - 1);
    const limit = random.next() < SINGLE_STEPS ? 0 : MAX_CHANGES - 2;
    this.size = 0;
    switch (random.integer(0, 2)) {
      case 0:
        this.#swapColumns(group, column, random.integer(0, this.#columns - 1), limit, random);
        break;
      case 1:
        this.#swapGroups(group, random.integer(0, groups - 1), column, limit, random);
        break;
      default:
        this.#swapLayers(group, column, random.integer(FREE, cake.layers - 1), limit, random);
    }
    this.#work += WORK.tally * (this.size + 1);
  }

  /** A group swaps two of its meetings. So does each group that this crowds out of a layer. */
  #swapColumns(first: number, s: number, t: number, limit: number, random: Random): void {
    const swap = (group: number) => {
      const [atS, atT] = [this.current[group][s], this.current[group][t]];
      this.#change(group, s, atT);
      this.#change(group, t, atS);
    };
    swap(first);
    for (let k = 0; k < this.size && this.size <= limit; k++) {
      const other = this.#crowdedOutBy(k, random);
      if (other >= 0) swap(other);
    }
  }

  /** Two groups swap their meetings in a column, and in each one where they now repeat a layer. */
  #swapGroups(g: number, h: number, first: number, limit: number, random: Random): void {
    const swap = (column: number) => {
      const [ofG, ofH] = [this.current[g][column], this.current[h][column]];
      this.#change(g, column, ofH);
      this.#change(h, column, ofG);
    };
    swap(first);
    for (let k = 0; k < this.size && this.size <= limit; k++) {
      const other = this.#repeatedBy(k, random);
      if (other >= 0) swap(other);
    }
  }

  /** A group takes another layer, or none. Each meeting that is then in the way takes the old one. */
  #swapLayers(group: number, column: number, layer: number, limit: number, random: Random): void {
    const { removed } = this;
    this.#change(group, column, layer);
    for (let k = 0; k < this.size && this.size <= limit; k++) {
      const [changedGroup, oldLayer, changedColumn] = removed.subarray(3 * k, 3 * k + 3);
      const otherGroup = this.#crowdedOutBy(k, random);
      if (otherGroup >= 0) this.#change(otherGroup, changedColumn, oldLayer);
      const otherColumn = this.#repeatedBy(k, random);
      if (otherColumn >= 0) this.#change(changedGroup, otherColumn, oldLayer);
    }
  }

  /** If the k-th change overfills a layer: a random group that had it before the move. Else −1. */
  #crowdedOutBy(k: number, random: Random): number {
    const { current, added } = this;
    const [layer, column] = [added[3 * k + 1], added[3 * k + 2]];
    if (layer === FREE || !this.#tally.isOverfull(layer, column)) return -1;
    const offset = random.integer(0, current.length - 1);
    this.#work += current.length;
    for (let j = 0; j < current.length; j++) {
      const group = (j + offset) % current.length;
      if (current[group][column] === layer && !this.#hasChanged(group, column)) return group;
    }
    return -1;
  }

  /** If the k-th change gives a group a layer too often: a random column in which it had it. Else −1. */
  #repeatedBy(k: number, random: Random): number {
    const [group, layer] = [this.added[3 * k], this.added[3 * k + 1]];
    if (layer === FREE || !this.#tally.isRepeatedTooOften(group, layer)) return -1;
    const row = this.current[group];
    const offset = random.integer(0, row.length - 1);
    this.#work += row.length;
    for (let j = 0; j < row.length; j++) {
      const column = (j + offset) % row.length;
      if (row[column] === layer && !this.#hasChanged(group, column)) return column;
    }
    return -1;
  }

  #hasChanged(group: number, column: number): boolean {
    const { added } = this;
    for (let at = 0; at < 3 * this.size; at += 3) {
      if (added[at] === group && added[at + 2] === column) return true;
    }
    return false;
  }

  /** Changes an entry as a part of the move. No move changes one twice. */
  #change(group: number, column: number, layer: number): void {
    const old = this.current[group][column];
    if (old === layer) return;
    const { removed, added } = this;
    const at = 3 * this.size++;
    removed[at] = added[at] = group;
    removed[at + 1] = old;
    added[at + 1] = layer;
    removed[at + 2] = added[at + 2] = column;
    this.#put(group, column, layer);
  }

  #put(group: number, column: number, layer: number): void {
    const row = this.current[group];
    if (row[column] !== FREE) this.#tally.count(group, row[column], column, -1);
    if (layer !== FREE) this.#tally.count(group, layer, column, 1);
    row[column] = layer;
  }
}
