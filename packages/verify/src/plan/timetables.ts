// A rota with nothing listed twice. Thousands of groups have few meetings between them.

/** A layer in a slot, which at least one group has. */
export interface Meeting {
  readonly layer: number;
  readonly slot: number;
  /** Those that have it, in order. */
  readonly groups: number[];
  /** The indices of the timetables that have it. */
  readonly timetables: number[];
}

/** A row of the rota. */
interface Timetable {
  /** By index, from the first slot to the last. */
  readonly meetings: readonly number[];
  /** Those that have this row, in order. */
  readonly groups: number[];
}

export class Timetables {
  readonly meetings: Meeting[] = [];
  /** The different rows, in the order of their first groups. */
  readonly distinct: Timetable[] = [];
  /** For each group, the index of its row in `distinct`. */
  readonly ofGroup: readonly number[];
  /** By slot, and then by layer. */
  readonly #indices: Map<number, number>[];

  constructor(rota: readonly (readonly (number | null)[])[]) {
    this.#indices = rota[0].map(() => new Map());
    const known = new Map<string, number>();
    this.ofGroup = rota.map((row, group) => {
      const key = row.join();
      const index = known.get(key) ?? this.#add(row);
      known.set(key, index);
      const { meetings, groups } = this.distinct[index];
      groups.push(group);
      for (const meeting of meetings) this.meetings[meeting].groups.push(group);
      return index;
    });
  }

  /** The meetings of a slot: each one's index, by its layer. */
  inSlot(slot: number): ReadonlyMap<number, number> {
    return this.#indices[slot];
  }

  meetingsOf(group: number): readonly number[] {
    return this.distinct[this.ofGroup[group]].meetings;
  }

  #add(row: readonly (number | null)[]): number {
    const meetings: number[] = [];
    for (const [slot, layer] of row.entries()) {
      if (layer === null) continue;
      const index = this.#indices[slot].get(layer) ?? this.meetings.length;
      this.#indices[slot].set(layer, index);
      this.meetings[index] ??= { layer, slot, groups: [], timetables: [] };
      this.meetings[index].timetables.push(this.distinct.length);
      meetings.push(index);
    }
    return this.distinct.push({ meetings, groups: [] }) - 1;
  }
}
