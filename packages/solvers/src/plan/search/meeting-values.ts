// What every possible meeting is worth to every agent, and the sums of that for each group.
import { list } from "@rookcut/common";
import { FREE } from "../model/rules.ts";
import type { Slot } from "../slots/timeline.ts";
import type { GroupTable } from "./group-table.ts";
import type { RotaMoves } from "./rota-moves.ts";

/** Writes a number for each layer and agent in a slot, by layer and then by agent. */
export type SlotWriter = (slot: Slot, into: Float64Array) => void;

/** Keeps a table of groups in step with the rota and the slots. */
export class MeetingValues<Table extends GroupTable = GroupTable> {
  readonly table: Table;
  /** By column of the rota, what the writer gave for its slot. */
  readonly columns: Float64Array[];
  /** The same for slots that are on trial. */
  readonly #trial: Float64Array[];
  readonly #zeros: Float64Array;
  readonly #write: SlotWriter;

  /** The table starts empty, and fills as each slot is tried and accepted. */
  constructor(table: Table, layers: number, slots: number, write: SlotWriter) {
    this.table = table;
    this.columns = list(slots, () => new Float64Array(table.agents * layers));
    this.#trial = list(slots, () => new Float64Array(table.agents * layers));
    this.#zeros = new Float64Array(table.agents);
    this.#write = write;
  }

  /** Changes the table by the move that the rota has drawn. */
  tryMove({ removed, added, size }: RotaMoves): void {
    const { table, columns } = this;
    for (let at = 0; at < 3 * size; at += 3) {
      const lost = removed[at + 1] === FREE ? this.#zeros : columns[removed[at + 2]];
      const won = added[at + 1] === FREE ? this.#zeros : columns[added[at + 2]];
      const lostAt = Math.max(removed[at + 1], 0) * table.agents;
      const wonAt = Math.max(added[at + 1], 0) * table.agents;
      if (removed[at] === added[at]) table.replace(added[at], lost, lostAt, won, wonAt);
      else {
        table.replace(removed[at], lost, lostAt, this.#zeros, 0);
        table.replace(added[at], this.#zeros, 0, won, wonAt);
      }
    }
  }

  /** Changes the table as if a column had this slot. */
  trySlot(slot: Slot, rota: RotaMoves): void {
    const { table } = this;
    const before = this.columns[slot.column];
    const after = this.#trial[slot.column];
    this.#write(slot, after);
    rota.forEachMeeting(slot.column, (group, layer) =>
      table.replace(group, before, layer * table.agents, after, layer * table.agents),
    );
  }

  acceptSlot({ column }: Slot): void {
    const before = this.columns[column];
    this.columns[column] = this.#trial[column];
    this.#trial[column] = before;
  }
}
