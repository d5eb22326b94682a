// What each group's timetable means to each agent, in floats, as annealing changes the state.
import type { Problem } from "../model/problem.ts";
import { type Exclusion, forbids } from "../model/rules.ts";
import type { Slot } from "../slots/timeline.ts";
import { GroupTable, RankedTable } from "./group-table.ts";
import { MeetingValues, type SlotWriter } from "./meeting-values.ts";
import type { RotaMoves } from "./rota-moves.ts";
import { SlotValues } from "./slot-values.ts";

/** The readers of a problem's values. They are made once, and serve all its runs. */
export interface Readers {
  readonly shares: SlotValues;
  /** Only under the aim `wishes`. */
  readonly unwanted: SlotValues | undefined;
}

export const readersFor = ({ cake, timeline, unwanted }: Problem): Readers => ({
  shares: new SlotValues(cake, timeline),
  unwanted: unwanted && new SlotValues(unwanted.cake, timeline),
});

/** More than any two shares differ, so that a timetable which she cannot have is never her favourite. */
const EXCLUSION_LOSS = 4;

export class StateValues {
  /**
   * What guides the search: an agent's share, less a multiple of her unwanted time, and far less if
   * she cannot have the timetable. With neither of those it is her share.
   */
  readonly utility: MeetingValues<RankedTable>;
  /** The same table as `utility`, unless the aim is `wishes`. */
  readonly shares: GroupTable;
  readonly unwanted: GroupTable | undefined;
  /** The meetings that she cannot have, if any agent has such a rule. */
  readonly excluded: GroupTable | undefined;
  /** All of the tables, each once. */
  readonly #all: MeetingValues[] = [];
  readonly #problem: Problem;
  readonly #readers: Readers;
  readonly #unwantedWeight: number;

  constructor(problem: Problem, readers: Readers, unwantedWeight: number) {
    const { groups, rules } = problem;
    const { agents, layers } = readers.shares;
    this.#problem = problem;
    this.#readers = readers;
    this.#unwantedWeight = unwantedWeight;
    const track = <Table extends GroupTable>(table: Table, write: SlotWriter) => {
      const values = new MeetingValues(table, layers, rules.slots, write);
      this.#all.push(values);
      return values;
    };
    const tableOf = (write: SlotWriter) => track(new GroupTable(agents, groups), write).table;

    const { shares, unwanted } = readers;
    const scratch = new Float64Array(unwanted ? agents * layers : 0);
    const exclusionLoss = EXCLUSION_LOSS * (1 + unwantedWeight * rules.slots);
    this.utility = track(new RankedTable(agents, groups), (slot, into) => {
      shares.write(slot, into);
      unwanted?.write(slot, scratch);
      for (let k = 0; k < scratch.length; k++) into[k] -= unwantedWeight * scratch[k];
      this.#exclude(rules.cannot, slot, into, -exclusionLoss);
    });
    this.shares = unwanted ? tableOf((slot, into) => shares.write(slot, into)) : this.utility.table;
    this.unwanted = unwanted && tableOf((slot, into) => unwanted.write(slot, into));
    if (rules.cannot.length > 0) {
      this.excluded = tableOf((slot, into) => this.#exclude(rules.cannot, slot, into.fill(0), 1));
    }
  }

  /** How many tables each change is made in. */
  get count(): number {
    return this.#all.length;
  }

  /** The utility of a slot to the groups that meet in it, but for what they cannot have. */
  estimate(slot: Slot, rota: RotaMoves, members: readonly (readonly number[])[]): number {
    const { shares, unwanted } = this.#readers;
    const lost = unwanted ? this.#unwantedWeight * unwanted.total(slot, rota, members) : 0;
    return shares.total(slot, rota, members) - lost;
  }

  tryMove(rota: RotaMoves): void {
    for (const values of this.#all) values.tryMove(rota);
  }

  trySlot(slot: Slot, rota: RotaMoves): void {
    for (const values of this.#all) values.trySlot(slot, rota);
  }

  acceptSlot(slot: Slot): void {
    for (const values of this.#all) values.acceptSlot(slot);
  }

  commit(): void {
    for (const { table } of this.#all) table.commit();
  }

  undo(): void {
    for (const { table } of this.#all) table.undo();
  }

  /** Writes a value for each meeting in the slot that an agent cannot have. */
  #exclude(cannot: readonly Exclusion[], slot: Slot, into: Float64Array, value: number): void {
    if (cannot.length === 0) return;
    const { agents, layers } = this.#readers.shares;
    const interval = this.#problem.timeline.interval(slot);
    for (const exclusion of cannot) {
      const { agent, layer } = exclusion;
      if (!forbids(exclusion, layer ?? 0, interval)) continue;
      for (let l = layer ?? 0; l <= (layer ?? layers - 1); l++) into[l * agents + agent] = value;
    }
  }
}
