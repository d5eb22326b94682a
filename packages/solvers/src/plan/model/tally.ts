// How far a rota is from keeping the rules about activities and meetings, kept up to date as it changes.
import type { Interval } from "@rookcut/common";
import { isOpen, type Rules } from "./rules.ts";

/**
 * `violations` is about the number of meetings that must be added or taken away, so that a search
 * sees progress. It is 0 exactly if the rules are kept. A column is a slot, in any order.
 */
export class RotaTally {
  violations = 0;
  readonly #rules: Rules;
  readonly #layers: number;
  readonly #sizes: readonly number[];
  /** Places are counted in groups of this size. */
  readonly #smallest: number;
  /** By column and then by layer: the groups and the people who meet, and whether it is open. */
  readonly #groupsIn: Int32Array;
  readonly #peopleIn: Int32Array;
  readonly #open: Uint8Array;
  readonly #meetingsInColumn: Int32Array;
  readonly #meetingsOfGroup: Int32Array;
  /** By group and then by layer. */
  readonly #repeats: Int32Array;
  /** By layer, the columns in which it has somebody. */
  readonly #runs: Int32Array;

  /** It starts with no meetings. `slots` goes by column. */
  constructor(rules: Rules, sizes: readonly number[], slots: readonly Interval[]) {
    const layers = rules.activities.length;
    this.#rules = rules;
    this.#layers = layers;
    this.#sizes = sizes;
    this.#smallest = sizes.reduce((a, b) => Math.min(a, b));
    this.#groupsIn = new Int32Array(slots.length * layers);
    this.#peopleIn = new Int32Array(slots.length * layers);
    this.#open = new Uint8Array(slots.length * layers);
    this.#meetingsInColumn = new Int32Array(slots.length);
    this.#meetingsOfGroup = new Int32Array(sizes.length);
    this.#repeats = new Int32Array(sizes.length * layers);
    this.#runs = new Int32Array(layers);
    const { meetings } = rules;
    this.violations = meetings
      ? sizes.length * meetings[0]
      : slots.length * Math.min(sizes.length, layers);
    for (const [column, slot] of slots.entries()) this.setSlot(column, slot);
  }

  /** Adds a meeting, or with a count of −1 takes it away. */
  count(group: number, layer: number, column: number, count: 1 | -1): void {
    const cell = column * this.#layers + layer;
    const before = this.#violationsAround(group, layer, column);
    if (this.#groupsIn[cell] === (count > 0 ? 0 : 1)) this.#runs[layer] += count;
    this.#groupsIn[cell] += count;
    this.#peopleIn[cell] += count * this.#sizes[group];
    this.#meetingsInColumn[column] += count;
    this.#meetingsOfGroup[group] += count;
    this.#repeats[group * this.#layers + layer] += count;
    this.violations += this.#violationsAround(group, layer, column) - before;
  }

  /** Gives a column other times, which may open and close layers. */
  setSlot(column: number, slot: Interval): void {
    for (const [layer, activity] of this.#rules.activities.entries()) {
      this.violations -= this.#violationsOfPlaces(layer, column);
      this.#open[column * this.#layers + layer] = isOpen(activity, slot) ? 1 : 0;
      this.violations += this.#violationsOfPlaces(layer, column);
    }
  }

  isOverfull(layer: number, column: number): boolean {
    const { max } = this.#rules.activities[layer];
    const cell = column * this.#layers + layer;
    return max === null ? this.#groupsIn[cell] > 1 : this.#peopleIn[cell] > max;
  }

  isRepeatedTooOften(group: number, layer: number): boolean {
    return this.#repeats[group * this.#layers + layer] > this.#rules.repeats;
  }

  /** The violations that one meeting has a part in. */
  #violationsAround(group: number, layer: number, column: number): number {
    const { meetings, repeats, activities } = this.#rules;
    const held = this.#meetingsOfGroup[group];
    const ofMeetings = meetings
      ? Math.max(meetings[0] - held, held - meetings[1], 0)
      : Math.abs(this.#meetingsInColumn[column] - Math.min(this.#sizes.length, this.#layers));
    const ofRepeats = Math.max(this.#repeats[group * this.#layers + layer] - repeats, 0);
    const ofRuns = Math.max(this.#runs[layer] - (activities[layer].runs ?? Infinity), 0);
    return ofMeetings + ofRepeats + ofRuns + this.#violationsOfPlaces(layer, column);
  }

  #violationsOfPlaces(layer: number, column: number): number {
    const { max, min, required } = this.#rules.activities[layer];
    const cell = column * this.#layers + layer;
    const groups = this.#groupsIn[cell];
    const people = this.#peopleIn[cell];
    if (!this.#open[cell]) return groups;
    const tooMany = max === null ? groups - 1 : Math.ceil((people - max) / this.#smallest);
    const tooFew = Math.ceil((Math.max(min ?? 1, 1) - people) / this.#smallest);
    // A layer that need not run can also lose all its groups.
    return Math.max(tooMany, required ? tooFew : Math.min(tooFew, groups), 0);
  }
}
