// Tables with a number for each group and agent, whose last change can be undone.

export class GroupTable {
  readonly agents: number;
  readonly groups: number;
  /** By group, then by agent. */
  readonly values: Float64Array;
  /** The groups that have changed since the last `commit`, as a list and as a set. */
  protected readonly changed: Int32Array;
  protected readonly isChanged: Uint8Array;
  protected changes = 0;
  /** The values of those groups before the change. */
  readonly #before: Float64Array;

  constructor(agents: number, groups: number) {
    this.agents = agents;
    this.groups = groups;
    this.values = new Float64Array(agents * groups);
    this.#before = new Float64Array(agents * groups);
    this.changed = new Int32Array(groups);
    this.isChanged = new Uint8Array(groups);
  }

  /** Takes one list of numbers from a group's and adds another. Each list starts where said. */
  replace(group: number, lost: Float64Array, lostAt: number, won: Float64Array, wonAt: number) {
    const { agents, values } = this;
    const row = group * agents;
    if (this.isChanged[group]) {
      for (let i = 0; i < agents; i++) values[row + i] += won[wonAt + i] - lost[lostAt + i];
      return;
    }
    this.isChanged[group] = 1;
    this.changed[this.changes++] = group;
    const before = this.#before;
    for (let i = 0; i < agents; i++) {
      const value = values[row + i];
      before[row + i] = value;
      values[row + i] = value + (won[wonAt + i] - lost[lostAt + i]);
    }
  }

  commit(): void {
    while (this.changes > 0) this.isChanged[this.changed[--this.changes]] = 0;
  }

  undo(): void {
    const { agents, values } = this;
    const before = this.#before;
    for (let k = 0; k < this.changes; k++) {
      const row = this.changed[k] * agents;
      for (let at = row; at < row + agents; at++) values[at] = before[at];
    }
    this.commit();
  }
}

/** A table of what each group's timetable is worth to each agent, which also knows her favourite. */
export class RankedTable extends GroupTable {
  /** Each agent's best value, and a group that has it. */
  best = new Float64Array(this.agents);
  favourite = new Int32Array(this.agents);
  /** The sum of `best`. */
  total = 0;
  #bestBefore = new Float64Array(this.agents);
  #favouriteBefore = new Int32Array(this.agents);
  #totalBefore = 0;

  /** Brings `best` up to date. It ends a change, which `commit` or `undo` must follow. */
  rank(): void {
    const { agents, groups, values, changed, isChanged, changes } = this;
    this.#swapRankings();
    const { best, favourite } = this;
    const bestBefore = this.#bestBefore;
    const favouriteBefore = this.#favouriteBefore;
    let total = 0;
    for (let i = 0; i < agents; i++) {
      let first = favouriteBefore[i];
      let most = values[first * agents + i];
      // Unless her favourite has fallen, only a group that changed can have passed it.
      const hasFallen = isChanged[first] === 1 && most < bestBefore[i];
      for (let k = 0, count = hasFallen ? groups : changes; k < count; k++) {
        const group = hasFallen ? k : changed[k];
        const value = values[group * agents + i];
        if (value > most) {
          most = value;
          first = group;
        }
      }
      best[i] = most;
      favourite[i] = first;
      total += most;
    }
    this.total = total;
  }

  override undo(): void {
    super.undo();
    this.#swapRankings();
  }

  #swapRankings(): void {
    const { best, favourite, total } = this;
    this.best = this.#bestBefore;
    this.favourite = this.#favouriteBefore;
    this.total = this.#totalBefore;
    this.#bestBefore = best;
    this.#favouriteBefore = favourite;
    this.#totalBefore = total;
  }
}
