// The integer program. A cell is a layer in a block, with the index `block * layers + layer`. There is
// a column for how often each group has each cell, and one for how often a cell runs where that matters.
import { list, range, sum } from "@rookcut/common";
import { FREE, type Rota } from "../model/rules.ts";
import type { Blocks } from "./blocks.ts";
import { type Column, Program, type Relaxation } from "./highs.ts";
import { changedBy, rowFits } from "./outcome.ts";
import { type Group, loadOf, type Problem, pointsFor, sumOver } from "./problem.ts";

/** An aim, and the limits within which it is sought. */
export interface Goal {
  readonly aim: "changed" | "unwanted" | "totalShare";
  readonly changed: number;
  readonly unwanted: number;
  readonly leastShare: number;
}

/** For each layer, whether it runs in each slot; or undefined to leave that to the program. */
export type Running = readonly (readonly boolean[] | undefined)[];

/** With more columns than this, the program starts with a few, and takes in those that its duals favour. */
const MAX_COLUMNS = 20_000;
/** What it costs such a program to pass a bound that it lacks the columns to keep. */
const PENALTY = 1e5;
const TOLERANCE = 1e-6;

/** A cell's rows, and its bounds on runs. */
interface Cell {
  readonly rows: readonly number[];
  readonly runs: number | undefined;
  readonly fewestRuns: number;
  readonly mostRuns: number;
  /** The load of the groups that the program leaves out. */
  readonly taken: number;
}

/** A group's rows, and its columns by cell. */
interface Timetable {
  readonly countRows: readonly number[];
  /** Some of these are absent, since their bounds cannot be passed. */
  readonly blockRows: readonly (number | undefined)[];
  readonly layerRows: Map<number, number>;
  readonly pinRows: Map<number, number>;
  readonly shareRows: readonly number[];
  readonly columns: Map<number, number>;
}

/** What a column gives a group: a cell, or its whole old row. */
type Meaning = { readonly group: number } & (
  | { readonly cell: number }
  | { readonly row: readonly number[] }
);

export class RotaModel {
  readonly program = new Program();
  readonly problem: Problem;
  readonly blocks: Blocks;
  /** The cost of a total share of 1, chosen so that a person's best meeting costs about −100. */
  readonly shareCost: number;
  /** Whether some columns are left out until they are needed. */
  readonly partial: boolean;
  readonly meanings: (Meaning | undefined)[] = [];
  readonly #cells: Cell[] = [];
  readonly #timetables: Timetable[];
  readonly #stayRow: number;
  readonly #unwantedRow: number;
  readonly #entryRows: readonly (number | undefined)[];
  readonly #slacks: number[] = [];
  readonly #linked = new Set<number>();
  #goal: Goal = { aim: "unwanted", changed: Infinity, unwanted: Infinity, leastShare: -Infinity };

  constructor(problem: Problem, blocks: Blocks, running?: Running) {
    const { groups, layers, perSlot, others } = problem;
    const { program } = this;
    this.problem = problem;
    this.blocks = blocks;
    this.shareCost = -100 / problem.typicalShare;
    this.partial =
      groups.length * layers * blocks.length > (running ? 0 : MAX_COLUMNS) &&
      layers > problem.most + 4;
    this.#stayRow = program.addRow(-Infinity, Infinity);
    this.#unwantedRow = program.addRow(-Infinity, Infinity);
    this.#entryRows = blocks.map((slots) => {
      if (perSlot === null) return undefined;
      const entries = sum(slots.map((s) => perSlot - (others?.entries[s] ?? 0)));
      return program.addRow(entries, entries);
    });
    for (const layer of range(layers)) this.#addLayer(layer, running);
    for (let row = 0; this.partial && row < program.lower.length; row++) {
      for (const sign of [1, -1]) {
        const slack = { cost: PENALTY, upper: Infinity, rows: [row], coefficients: [sign] };
        this.#slacks.push(program.addColumn(slack));
      }
    }
    this.#timetables = groups.map((group, g) => this.#addTimetable(group, g));
    for (const g of range(groups.length)) {
      for (const cell of this.#firstCells(g)) this.#include(g, cell);
    }
  }

  setGoal(goal: Goal): void {
    const { program, problem } = this;
    this.#goal = goal;
    program.lower[this.#stayRow] = problem.oldRows - goal.changed;
    program.upper[this.#unwantedRow] = goal.unwanted;
    for (const [g, { people }] of problem.groups.entries()) {
      for (const [i, row] of this.#timetables[g].shareRows.entries()) {
        program.lower[row] = pointsFor(goal.leastShare, people[i].worth);
      }
    }
    for (const [j, meaning] of this.meanings.entries()) {
      if (meaning) Object.assign(program.columns[j], this.#terms(meaning));
    }
  }

  /** Whether the relaxation keeps the bounds only by paying to pass them. */
  cheats({ values }: Relaxation): boolean {
    return this.#slacks.some((j) => values[j] > TOLERANCE);
  }

  /** Adds the columns that would improve the relaxation most, and says how many. */
  addColumns({ duals }: Relaxation): number {
    if (!this.partial) return 0;
    const { groups, layers, places } = this.problem;
    const dual = (row: number | undefined) => (row === undefined ? 0 : duals[row]);
    const prices = this.#cells.map(({ rows }) => sum(rows.map(dual)));
    const before = this.program.columns.length;
    for (const [g, group] of groups.entries()) {
      const own = this.#timetables[g];
      const best = this.blocks.map(([slot], block) => {
        const base =
          sum(own.countRows.map(dual)) + dual(own.blockRows[block]) + dual(this.#entryRows[block]);
        let [cheapest, found] = [-10 * TOLERANCE, -1];
        // Each group starts at another layer, so that ties do not send all to the same one.
        for (let step = 0; step < layers; step++) {
          const layer = (g + step) % layers;
          const [cell, k] = [block * layers + layer, slot * layers + layer];
          let reduced = this.#cost(group.unwanted[k], group.share[k]) - base;
          reduced -=
            loadOf(group, places[layer]) * prices[cell] +
            group.unwanted[k] * duals[this.#unwantedRow];
          for (let i = 0; i < own.shareRows.length; i++) {
            reduced -= group.people[i].points[k] * duals[own.shareRows[i]];
          }
          if (reduced >= cheapest || own.columns.has(cell)) continue;
          reduced -= dual(own.layerRows.get(layer));
          const usable = group.unwanted[k] <= this.#goal.unwanted && this.#limit(group, cell) > 0;
          if (usable && reduced < cheapest) [cheapest, found] = [reduced, cell];
        }
        return found;
      });
      for (const cell of best) if (cell >= 0) this.#include(g, cell);
    }
    return this.program.columns.length - before;
  }

  /**
   * A relaxation meets a minimum with a fraction of a run. Where it does, this adds rows that give a
   * group no more of a cell than runs, and says how many.
   */
  addLinks({ values }: Relaxation): number {
    const { layers, places, groups } = this.problem;
    const loads = this.#loads(values);
    const before = this.#linked.size;
    for (const [j, meaning] of this.meanings.entries()) {
      if (!meaning || !("cell" in meaning) || this.#linked.has(j)) continue;
      const { runs } = this.#cells[meaning.cell];
      if (runs === undefined || !(values[j] > values[runs] + TOLERANCE)) continue;
      const place = places[meaning.cell % layers];
      if (loads[meaning.cell] >= place.min * values[j] - TOLERANCE) continue;
      if (loadOf(groups[meaning.group], place) >= place.min) continue;
      this.program.addRow(-Infinity, 0, [
        [j, 1],
        [runs, -1],
      ]);
      this.#linked.add(j);
    }
    return this.#linked.size - before;
  }

  /** A rota whose slots may be in any order within a block, from values that are rounded. */
  rotaOf(values: Float64Array): Rota {
    const { groups, slots, layers } = this.problem;
    const rota = groups.map(() => new Array<number>(slots).fill(FREE));
    for (const [j, meaning] of this.meanings.entries()) {
      for (let count = Math.round(values[j]); meaning && count > 0; count--) {
        const row = rota[meaning.group];
        if ("row" in meaning) rota[meaning.group] = [...meaning.row];
        else {
          const free = this.blocks[Math.floor(meaning.cell / layers)].find((s) => row[s] === FREE);
          if (free !== undefined) row[free] = meaning.cell % layers;
        }
      }
    }
    return rota;
  }

  /** The values of a rota, or undefined if it is not within the goal's limits and the rules. */
  valuesOf(rota: Rota): Float64Array | undefined {
    const { layers, places } = this.problem;
    const stays = new Map<number, number>();
    for (const [j, meaning] of this.meanings.entries()) {
      if (meaning && "row" in meaning && `${meaning.row}` === `${rota[meaning.group]}`)
        stays.set(meaning.group, j);
    }
    const used = rota.flatMap(
      (row, g) => stays.get(g) ?? this.#cellsOf(row).map((cell) => this.#include(g, cell)),
    );
    if (used.includes(-1)) return undefined;
    const values = new Float64Array(this.program.columns.length);
    for (const j of used) values[j]++;
    const loads = this.#loads(values);
    for (const [cell, { runs, fewestRuns }] of this.#cells.entries()) {
      if (runs === undefined) continue;
      values[runs] = Math.max(
        fewestRuns,
        loads[cell] && Math.ceil(loads[cell] / places[cell % layers].max),
      );
    }
    for (const j of used) {
      const meaning = this.meanings[j] as Meaning;
      const runs = "cell" in meaning ? this.#cells[meaning.cell].runs : undefined;
      if (runs !== undefined) values[runs] = Math.max(values[runs], values[j]);
    }
    return this.program.admits(values) ? values : undefined;
  }

  #addLayer(layer: number, running: Running | undefined): void {
    const { program, problem, blocks } = this;
    const { min, max, runs, open, required } = problem.places[layer];
    const matters = min > 1 || runs < open.filter(Boolean).length;
    const settled = matters && running?.[layer];
    const runRow = matters && !settled ? program.addRow(0, runs) : undefined;
    for (const [block, slots] of blocks.entries()) {
      const fewestRuns = slots.filter(
        (s) => required[s] || (settled && min > 1 && settled[s]),
      ).length;
      const mostRuns = slots.filter((s) => required[s] || (settled || open)[s]).length;
      const taken = sum(slots.map((s) => problem.others?.loads[s * problem.layers + layer] ?? 0));
      const bounds = { fewestRuns, mostRuns, taken };
      if (runRow === undefined) {
        const rows = [program.addRow(fewestRuns * min - taken, mostRuns * max - taken)];
        this.#cells[block * problem.layers + layer] = { ...bounds, rows, runs: undefined };
        continue;
      }
      const rows = [program.addRow(-taken, Infinity), program.addRow(-Infinity, -taken)];
      const column = program.addColumn({
        ...{ cost: 0, lower: fewestRuns, upper: mostRuns, integer: true },
        rows: [...rows, runRow],
        coefficients: [-min, -max, 1],
      });
      this.#cells[block * problem.layers + layer] = { ...bounds, rows, runs: column };
    }
  }

  #addTimetable(group: Group, g: number): Timetable {
    const { program, problem, blocks } = this;
    const { least, most, repeats, layers } = problem;
    const oldRows = [...new Map(group.oldRows.map((row) => [`${row}`, row])).values()].filter(
      (row) => rowFits(problem, group, row),
    );
    // An old row stands in for all the group's other columns, and so fills each of these rows to its bound.
    const bounds: [row: number, bound: number][] = [];
    const addRows = (lower: number, upper: number): number[] => {
      if (oldRows.length > 0 && lower > 0 && lower < upper && upper < Infinity) {
        return [...addRows(lower, Infinity), ...addRows(0, upper)];
      }
      const row = program.addRow(lower, upper);
      bounds.push([row, upper < Infinity ? upper : lower]);
      return [row];
    };
    const pinned = (slots: readonly number[], layer: number) =>
      slots.filter((s) => group.pins.some((pin) => pin.slot === s && pin.layer === layer)).length;
    const pinnedLayers = [...new Set(group.pins.map(({ layer }) => layer))];
    const pinRows = new Map<number, number>();
    for (const [block, slots] of blocks.entries()) {
      for (const layer of pinnedLayers) {
        const count = pinned(slots, layer);
        if (count > 0) pinRows.set(block * layers + layer, addRows(count, Infinity)[0]);
      }
    }
    const usable = (s: number) => group.allowed.subarray(s * layers, (s + 1) * layers).includes(1);
    const rooms = blocks.map((slots) => slots.filter(usable).length);
    const timetable = {
      countRows: addRows(least, most),
      blockRows: rooms.map((room) => (room < most && layers > 1 ? addRows(0, room)[0] : undefined)),
      layerRows: new Map(pinnedLayers.map((layer) => [layer, addRows(1, Infinity)[0]])),
      pinRows,
      shareRows: group.people.map(() => program.addRow(-Infinity, Infinity)),
      columns: new Map<number, number>(),
    };
    for (const row of timetable.layerRows.values()) program.upper[row] = repeats;
    for (const row of oldRows) {
      const entries = new Map([
        ...bounds,
        [this.#stayRow, group.oldRows.length - changedBy(group, row)],
      ]);
      const add = (at: number, amount: number) => entries.set(at, (entries.get(at) ?? 0) + amount);
      for (const cell of this.#cellsOf(row))
        for (const entry of this.#sharedEntries(g, cell)) add(...entry);
      for (const [i, { points }] of group.people.entries())
        add(timetable.shareRows[i], sumOver(row, points));
      this.#addColumn({ group: g, row }, [...entries]);
    }
    return timetable;
  }

  /** All of a group's cells; or the best and the pinned ones, and a few others that differ between groups. */
  #firstCells(g: number): number[] {
    const { groups, layers, most } = this.problem;
    const group = groups[g];
    return this.blocks.flatMap((slots, block) => {
      const cellOf = (layer: number) => block * layers + layer;
      if (!this.partial) return range(layers).map(cellOf);
      const at = slots[0] * layers;
      const usable = list(layers, (step) => (step + 31 * g + 17 * block) % layers).filter(
        (layer) => this.#limit(group, cellOf(layer)) > 0,
      );
      const bestBy = (table: ArrayLike<number>) =>
        usable
          .toSorted((a, b) => table[at + b] - table[at + a])
          .slice(0, most + Math.min(slots.length - 1, 2));
      const best = group.size === 1 ? bestBy(group.share) : usable;
      return [
        ...best,
        ...group.pins.map(({ layer }) => layer),
        ...(slots.length > 1 ? usable.slice(0, 2) : []),
      ].map(cellOf);
    });
  }

  /** The column of a group's cell, which is added if it is new; or −1 if the group cannot have it. */
  #include(g: number, cell: number): number {
    const { groups, layers, repeats, most } = this.problem;
    const [group, own] = [groups[g], this.#timetables[g]];
    const known = own.columns.get(cell);
    if (known !== undefined || this.#limit(group, cell) === 0) return known ?? -1;
    const [block, layer] = [Math.floor(cell / layers), cell % layers];
    if (repeats < most && !own.layerRows.has(layer)) {
      const others = this.blocks.flatMap((_, b) => own.columns.get(b * layers + layer) ?? []);
      const entries = others.map((j): [number, number] => [j, 1]);
      if (others.length > 0) own.layerRows.set(layer, this.program.addRow(0, repeats, entries));
    }
    const entries = this.#sharedEntries(g, cell);
    for (const row of [
      ...own.countRows,
      own.blockRows[block],
      own.layerRows.get(layer),
      own.pinRows.get(cell),
    ]) {
      if (row !== undefined) entries.push([row, 1]);
    }
    const k = this.#meeting(cell);
    for (const [i, { points }] of group.people.entries())
      entries.push([own.shareRows[i], points[k]]);
    const column = this.#addColumn({ group: g, cell }, entries);
    own.columns.set(cell, column);
    return column;
  }

  /** A cell's entries in the rows that all groups share. */
  #sharedEntries(g: number, cell: number): [row: number, coefficient: number][] {
    const { groups, layers, places } = this.problem;
    const load = loadOf(groups[g], places[cell % layers]);
    const entries = this.#cells[cell].rows.map((row): [number, number] => [row, load]);
    entries.push([this.#unwantedRow, groups[g].unwanted[this.#meeting(cell)]]);
    const entryRow = this.#entryRows[Math.floor(cell / layers)];
    if (entryRow !== undefined) entries.push([entryRow, 1]);
    return entries;
  }

  #addColumn(meaning: Meaning, all: readonly (readonly [number, number])[]): number {
    const entries = all.filter(([, coefficient]) => coefficient !== 0);
    const { cost, upper } = this.#terms(meaning);
    const column = this.program.addColumn({
      cost,
      upper,
      integer: true,
      rows: entries.map(([row]) => row),
      coefficients: entries.map(([, coefficient]) => coefficient),
    });
    this.meanings[column] = meaning;
    return column;
  }

  /** A column's cost and bound under the goal. */
  #terms(meaning: Meaning): Pick<Column, "cost" | "upper"> {
    const goal = this.#goal;
    const group = this.problem.groups[meaning.group];
    if ("cell" in meaning) {
      const k = this.#meeting(meaning.cell);
      const upper = group.unwanted[k] > goal.unwanted ? 0 : this.#limit(group, meaning.cell);
      return { cost: this.#cost(group.unwanted[k], group.share[k]), upper };
    }
    const { row } = meaning;
    const enough = group.people.every(
      ({ points, worth }) => sumOver(row, points) >= pointsFor(goal.leastShare, worth),
    );
    const staying = goal.aim === "changed" ? group.oldRows.length - changedBy(group, row) : 0;
    return {
      cost: this.#cost(sumOver(row, group.unwanted), sumOver(row, group.share)) - staying,
      upper: +enough,
    };
  }

  #cost(unwanted: number, share: number): number {
    const { aim } = this.#goal;
    return aim === "totalShare" ? this.shareCost * share : aim === "unwanted" ? unwanted : 0;
  }

  /** How often a group can have a cell. */
  #limit({ allowed }: Group, cell: number): number {
    const { layers, repeats } = this.problem;
    let slots = 0;
    for (const s of this.blocks[Math.floor(cell / layers)])
      slots += allowed[s * layers + (cell % layers)];
    return Math.min(slots, repeats, this.#cells[cell].mostRuns);
  }

  /** One of the cell's meetings, which are all worth the same. */
  #meeting(cell: number): number {
    const { layers } = this.problem;
    return this.blocks[Math.floor(cell / layers)][0] * layers + (cell % layers);
  }

  #cellsOf(row: readonly number[]): number[] {
    return this.blocks.flatMap((slots, block) =>
      slots.flatMap((s) => (row[s] === FREE ? [] : block * this.problem.layers + row[s])),
    );
  }

  #loads(values: Float64Array): Float64Array {
    const { groups, layers, places } = this.problem;
    const loads = Float64Array.from(this.#cells, ({ taken }) => taken);
    for (const [j, meaning] of this.meanings.entries()) {
      if (!meaning || !values[j]) continue;
      for (const cell of "cell" in meaning ? [meaning.cell] : this.#cellsOf(meaning.row)) {
        loads[cell] += values[j] * loadOf(groups[meaning.group], places[cell % layers]);
      }
    }
    return loads;
  }
}
