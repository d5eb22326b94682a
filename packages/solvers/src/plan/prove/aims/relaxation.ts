// The linear relaxation of the choice of timetables, whose duals are the prices. It starts with few
// meetings and grows by column generation, since most people want few of the activities. The slots
// of one block are merged: a column counts a person's meetings of one layer in all of them.
import { list, quotient, range } from "@rookcut/common";
import { Program, type Relaxation } from "../../program/highs.ts";
import type { SlotClasses } from "../../program/slot-classes.ts";
import { DENOMINATOR, type Goal, optionsOf, type Prices } from "./prices.ts";
import type { Tables } from "./tables.ts";

/** A person may have a layer this much more often than it runs before a row forbids that. */
const VIOLATION = 1e-6;
/** Shares lie from −1 to 1, and a floor is at most one grain above 1. */
const MOST_SHORTFALL = 3;

/** One layer in one block of slots. */
interface Offer {
  readonly layer: number;
  readonly block: readonly number[];
  /** The column for how often it runs, and the rows for its least and its most people. */
  readonly runs: number;
  readonly minRow: number;
  readonly maxRow: number;
}

/** One person's part of the program. Rows for blocks and layers come when a column needs them. */
interface Part {
  readonly meetingsRow: number;
  readonly shareRow: number | undefined;
  readonly blockRows: Map<readonly number[], number | undefined>;
  readonly layerRows: Map<number, number>;
  /** By layer, while it has one column and no row: that column, and the slots that it stands for. */
  readonly lone: Map<number, { readonly column: number; readonly slots: number }>;
  readonly runRows: Map<Offer, number>;
  readonly columns: Map<Offer, number>;
}

type Entry = readonly [row: number | undefined, coefficient: number];

export class RelaxedTimetables {
  readonly program = new Program();
  readonly #tables: Tables;
  readonly #goal: Goal;
  readonly #unwantedRow: number | undefined;
  /** By meeting. */
  readonly #offers: Offer[];
  readonly #parts: Part[];

  constructor(tables: Tables, goal: Goal, blocks: SlotClasses) {
    const { layers, slots, least, most, places, people, longestSlot } = tables;
    const { program } = this;
    this.#tables = tables;
    this.#goal = goal;
    this.#unwantedRow = goal.unwanted
      ? program.addRow(-Infinity, quotient(goal.unwanted, longestSlot))
      : undefined;

    // The activities: each has from `min` to `max` people for each time that it runs.
    this.#offers = new Array(slots * layers);
    for (const [layer, { min, max, runs: mostRuns, open, required }] of places.entries()) {
      const runsRow = program.addRow(-Infinity, mostRuns);
      for (const block of blocks) {
        const [minRow, maxRow] = [program.addRow(0, Infinity), program.addRow(-Infinity, 0)];
        const [lower, upper] = [required, open].map((is) => (is[block[0]] ? block.length : 0));
        const runs = this.#addColumn({ cost: 0, lower, upper }, [
          [minRow, -min],
          [maxRow, -max],
          [runsRow, 1],
        ]);
        const offer = { layer, block, runs, minRow, maxRow };
        for (const slot of block) this.#offers[slot * layers + layer] = offer;
      }
    }

    // The people. For the least share, the cost is the sum of their shortfalls from their floors.
    this.#parts = people.map(({ scale }, agent) => {
      const floor = goal.floors?.[agent];
      const shareRow =
        floor === undefined ? undefined : program.addRow(quotient(floor, scale), Infinity);
      if (shareRow !== undefined && goal.aim === "leastShare") {
        this.#addColumn({ cost: 1, upper: MOST_SHORTFALL }, [[shareRow, 1]]);
      }
      const [blockRows, layerRows, lone, runRows, columns] = list(5, () => new Map());
      const meetingsRow = program.addRow(least, most);
      return { meetingsRow, shareRow, blockRows, layerRows, lone, runRows, columns };
    });

    // The plan's own meetings give the program a solution. Only for the least share can one of them
    // be no option, and it then costs like a shortfall.
    for (const [agent, { meetings }] of people.entries()) {
      const options = optionsOf(tables, goal, agent);
      for (const k of meetings) if (!this.has(agent, k)) this.add(agent, k, options[k] ? 0 : 1);
    }
  }

  has(agent: number, meeting: number): boolean {
    return this.#parts[agent].columns.has(this.#offers[meeting]);
  }

  /** Adds the column in which this person has this meeting, or one that is merged with it. */
  add(agent: number, meeting: number, penalty = 0): void {
    const { layers, most, repeats, people, longestSlot } = this.#tables;
    const { worth, unwanted, scale, allowed, pins } = people[agent];
    const { meetingsRow, shareRow, blockRows, layerRows, lone, columns } = this.#parts[agent];
    const offer = this.#offers[meeting];
    const { layer, block } = offer;
    const slotsWith = (test: (slot: number) => boolean) => block.filter(test).length;

    // Rows set the cost of a solve, so each is left out for as long as the others imply it.
    if (!blockRows.has(block)) {
      const pinned = slotsWith((s) => pins.some(({ slot }) => slot === s));
      const present = slotsWith((s) => range(layers).some((l) => allowed[s * layers + l]));
      const isNeeded = pinned > 0 || present < most;
      blockRows.set(
        block,
        isNeeded ? this.program.addRow(pinned || -Infinity, present) : undefined,
      );
    }
    const isPinned = pins.some((pin) => pin.layer === layer);
    const first = lone.get(layer);
    if (!layerRows.has(layer) && (isPinned || (first && repeats < most))) {
      layerRows.set(
        layer,
        this.program.addRow(isPinned ? 1 : -Infinity, repeats, first && [[first.column, 1]]),
      );
      if (first) this.program.columns[first.column].upper = first.slots;
      lone.delete(layer);
    }

    const share = quotient(worth[meeting], scale);
    const time = quotient(unwanted[meeting], longestSlot);
    const cost = { unwanted: time, leastShare: penalty, totalShare: -share }[this.#goal.aim];
    const slots = slotsWith((s) => allowed[s * layers + layer] === 1);
    const isLone = !layerRows.has(layer) && repeats < most;
    const upper = isLone ? Math.min(slots, repeats) : slots;
    const column = this.#addColumn({ cost, upper }, [
      [offer.minRow, 1],
      [offer.maxRow, 1],
      [this.#unwantedRow, time],
      [shareRow, share],
      [meetingsRow, 1],
      [blockRows.get(block), 1],
      [layerRows.get(layer), 1],
    ]);
    columns.set(offer, column);
    if (isLone) lone.set(layer, { column, slots });
  }

  /**
   * Adds the rows "she has it no more often than it runs" that this solution breaks, and counts
   * them. Without them an activity could run in part for one person, and escape its `min` or `runs`.
   */
  addBrokenRows({ values }: Relaxation): number {
    const { slots, places } = this.#tables;
    let count = 0;
    for (const { columns, runRows } of this.#parts) {
      for (const [offer, column] of columns) {
        const { min, runs } = places[offer.layer];
        const isBroken = values[column] > values[offer.runs] + VIOLATION;
        if (!isBroken || (min <= 1 && runs >= slots) || runRows.has(offer)) continue;
        runRows.set(
          offer,
          this.program.addRow(-Infinity, 0, [
            [column, 1],
            [offer.runs, -1],
          ]),
        );
        count++;
      }
    }
    return count;
  }

  /** The duals, rounded. Any prices prove some bound, so rounding costs tightness and never truth. */
  pricesAt({ duals, reducedCosts }: Relaxation): Prices {
    const { layers, repeats } = this.#tables;
    const whole = (price: number) => BigInt(Math.round(price * Number(DENOMINATOR)));
    const dual = (row: number | undefined) => (row === undefined ? 0 : duals[row]);
    const ofUpperBound = (row: number | undefined) => whole(Math.max(-dual(row), 0));
    return {
      unwanted: ofUpperBound(this.#unwantedRow),
      place: this.#offers.map(({ minRow, maxRow }) => whole(-dual(minRow) - dual(maxRow))),
      people: this.#parts.map(({ shareRow, meetingsRow, layerRows, lone, runRows }) => ({
        share: whole(Math.max(dual(shareRow), 0)),
        meetings: whole(-dual(meetingsRow)),
        layer: new Map([
          ...[...layerRows].map(([layer, row]) => [layer, whole(-dual(row))] as const),
          // Where `repeats` bounds a lone column, that bound's dual stands for the row's.
          ...[...lone]
            .filter(([, { column, slots }]) => repeats < slots && reducedCosts[column] < 0)
            .map(([layer, { column }]) => [layer, whole(-reducedCosts[column])] as const),
        ]),
        run: new Map(
          [...runRows].flatMap(([{ layer, block }, row]) =>
            block.map((slot) => [slot * layers + layer, ofUpperBound(row)] as const),
          ),
        ),
      })),
    };
  }

  #addColumn(bounds: { cost: number; lower?: number; upper: number }, entries: readonly Entry[]) {
    const kept = entries.filter(([row, coefficient]) => row !== undefined && coefficient !== 0);
    const [rows, coefficients] = [0, 1].map((k) => kept.map((entry) => entry[k] as number));
    return this.program.addColumn({ ...bounds, rows, coefficients });
  }
}
