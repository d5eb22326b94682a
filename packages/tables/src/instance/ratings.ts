import { refuse } from "@rookcut/common";
import type { Worth } from "../answers/cells.ts";
import { cellOf, type Table } from "../layouts/table.ts";
import { Quota, withinLimit } from "../limits.ts";
import { placeOf, type Row } from "../sheet/sheet.ts";
import { type Span, spanKey } from "../time/moment.ts";
import { type Origin, readSlot, type Slot, type When } from "../time/slot.ts";
import { withoutAddresses } from "../words/addresses.ts";
import { Names } from "./names.ts";
import { People } from "./people.ts";

/** One cell's statement of what a slot is worth. */
export interface Entry {
  readonly table: Table;
  readonly row: Row;
  readonly column: number;
  readonly slot: number;
  readonly answer: Worth;
  /** With `best`, spans may overlap, and the best answer counts. With `any`, they may also repeat. */
  readonly overlap: "refused" | "best" | "any";
}

/** All that one agent says about one layer. */
export interface Track {
  readonly agent: number;
  readonly layer: number;
  readonly entries: Entry[];
}

/** What the tables say, before their times are put on one axis. */
export class Ratings {
  readonly people = new People();
  readonly layers = new Names();
  readonly slots: Slot[] = [];
  readonly tracks: Track[] = [];
  /** False if the tables have no times, and so one slot that stands for all time. */
  timed?: boolean;
  private readonly byLayer: Entry[][][] = [];
  private readonly known = new Map<Origin, Map<string, number>>();
  private readonly quota = new Quota();

  /** The entries of an agent on a layer, to add to. */
  track(agent: number, layer: number): Entry[] {
    this.byLayer[layer] ??= [];
    if (!this.byLayer[layer][agent]) {
      this.byLayer[layer][agent] = [];
      this.tracks.push({ agent, layer, entries: this.byLayer[layer][agent] });
    }
    return this.byLayer[layer][agent];
  }

  /** Counts answers that have no cell of their own, so that the limit on cells holds for them. */
  admit(source: string, count: number): void {
    this.quota.take(source, count, "table cells");
  }

  layer(name: string, { sheet }: Table, row: Row, column?: number): number {
    return this.layers.indexOf(withoutAddresses(name), () => placeOf(sheet, row, column));
  }

  /** The layer that a row names, or else its table's. */
  layerIn(table: Table, row: Row): number {
    return this.layer(cellOf(row, table.roles.layer) ?? table.layer, table, row, table.roles.layer);
  }

  /** The slot that a row's own cells give. */
  slotIn(table: Table, row: Row, given?: When): number {
    const { day, start, endDay, end } = table.roles;
    const when = {
      day: cellOf(row, day),
      start: cellOf(row, start),
      endDay: cellOf(row, endDay),
      end: cellOf(row, end),
      ...given,
    };
    return this.slot(table, when, placeOf(table.sheet, row));
  }

  /** With nothing in `when`, this is the slot of a table that has no times. */
  slot(table: Table, when: When, place: string): number {
    const { day, start, endDay, end, week } = when;
    const timed = (day ?? start) !== undefined;
    return this.intern(table, [day, start, endDay, end, week].join("\n"), timed, () =>
      timed
        ? readSlot(when, place, table.origin)
        : { start: {}, text: "a rating", place, origin: table.origin },
    );
  }

  /** For a span that is read already. `source` is called only the first time. */
  spanSlot(table: Table, span: Span, source: () => Pick<Slot, "text" | "place">): number {
    return this.intern(table, spanKey(span), true, () => ({
      ...span,
      ...source(),
      origin: table.origin,
    }));
  }

  /** Rows repeat their times, so each is read once. */
  private intern({ origin, sheet }: Table, key: string, timed: boolean, read: () => Slot): number {
    const known = this.known.get(origin) ?? new Map<string, number>();
    let index = known.get(key);
    if (index !== undefined) return index;
    this.timed ??= timed;
    if (this.timed !== timed) {
      refuse(sheet.source, "a table with times cannot be joined with one that has none");
    }
    const slot = read();
    withinLimit(slot.place, this.slots.length + 1, "different spans");
    index = this.slots.push(slot) - 1;
    this.known.set(origin, known.set(key, index));
    return index;
  }
}
