import { Rational } from "@rookcut/common";
import type { Entry, Ratings } from "../instance/ratings.ts";
import type { Table } from "../reader/table.ts";
import type { Row } from "../sheet/sheet.ts";
import { RATING_OF } from "../words/answers.ts";
import type { Tick } from "../words/questions.ts";
import { BUSY, blank, stated, type Worth } from "./cells.ts";

const WORTH: Record<Tick, Worth> = {
  free: stated(RATING_OF.free),
  maybe: stated(RATING_OF.maybe),
  busy: BUSY,
};
const NOT_TICKED = blank(Rational.ONE);

/** The times that people list under one question. If it asks when they are busy, they want the rest. */
export class ListedTimes {
  private readonly table: Table;
  private readonly ratings: Ratings;
  private readonly offered = new Set<number>();
  private readonly tracks = new Map<Entry[], Row>();
  readonly tick: Tick;

  constructor(table: Table, tick: Tick, ratings: Ratings) {
    [this.table, this.tick, this.ratings] = [table, tick, ratings];
  }

  offer(slot: number): void {
    this.offered.add(slot);
  }

  /** Records one person's list, which may be empty. */
  add(track: Entry[], row: Row, slots: readonly number[], tick = this.tick): void {
    this.tracks.set(track, row);
    for (const slot of slots) this.offer(slot);
    this.push(track, row, slots, WORTH[tick]);
  }

  /** To be called once all lists are in. */
  finish(): void {
    if (this.tick !== "busy") return;
    const offered = [...this.offered];
    for (const [track, row] of this.tracks) this.push(track, row, offered, NOT_TICKED);
  }

  private push(track: Entry[], row: Row, slots: readonly number[], answer: Worth): void {
    const { table } = this;
    this.ratings.admit(table.sheet.source, slots.length);
    for (const slot of slots) track.push({ table, row, column: 0, slot, answer, overlap: "any" });
  }
}
