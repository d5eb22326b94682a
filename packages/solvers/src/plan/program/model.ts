// The integer program. A cell is a layer in a block, with the index `block * layers + layer`. There is
// a column for how often each group has each cell, and one for how often a cell runs where that matters.
import { range, sum } from "@rookcut/common";
import { FREE, type Rota } from "../model/rules.ts";
import { type Blocks, narrowSets, sizeOf, slotSet } from "./blocks.ts";
import { type Column, Program, type Relaxation } from "./highs.ts";
import { changedBy, rowFits } from "./outcome.ts";
import { bestLayers, roughPrices } from "./prices.ts";
import { type Group, loadOf, type Problem, pointsFor, sumOver } from "./problem.ts";

/** An aim, and the limits within which it is sought. */
export interface Goal {
  readonly aim: "changed" | "unwanted" | "totalShare";
  readonly changed: number;
  readonly unwanted: number;
  readonly leastShare: number;
}

/** With more columns than this, the program starts with a few, and takes in those that its duals favour. */
const MAX_COLUMNS = 20_000;
/** Such a program may pass a bound that it lacks the columns to keep, at the cost of so many meetings. */
const PENALTY = 300;
/** The other aims have so many ties that the simplex method stalls. This much of the share breaks them. */
const TIE_BREAK = 1e-3;
/** The cost of a changed person, or of a unit of unwanted time. No difference in ties comes near it. */
export const COUNT_COST = 1000;
/** Of equal rotas, the one is preferred in which those who must change keep the most meetings. */
const FAMILIAR_COST = -1e-4;
const TOLERANCE = 1e-6;

/** A cell's rows, and its bounds on runs. */
interface Cell {
  readonly rows: readonly number[];
  readonly runs: number | undefined;
  readonly fewestRuns: number;
  readonly mostRuns: number;
}

/** A group's rows, and its columns by cell. */
interface Timetable {
  readonly countRows: readonly number[];
  /** Some of these are absent, since their bounds cannot be passed. */
  readonly blockRows: readonly (number | undefined)[];
  readonly layerRows: Map<number, number>;
  readonly pinRows: Map<number, number>;
  /** For each block, its narrow sets, each with its columns and with its row once they could overfill it. */
  readonly narrow: readonly { set: number; columns: number[]; row?: number }[][];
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
  readonly #shareCost: number;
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

  /** With `lean`, even a small program starts with few columns. */
  constructor(problem: Problem, blocks: Blocks, lean = false) {
    const { groups, layers, perSlot } = problem;
    const { program } = this;
    this.problem = problem;
    this.blocks = blocks;
    this.#shareCost = -100 / problem.typicalShare;
    this.partial =
      groups.length * layers * blocks.length > (lean ? 0 : MAX_COLUMNS) &&
      layers > problem.most + 4;
    this.#stayRow = program.addRow(-Infinity, Infinity);
    this.#unwantedRow = program.addRow(-Infinity, Infinity);
    this.#entryRows = blocks.map(({ length }) =>
      perSlot === null ? undefined : program.addRow(perSlot * length, perSlot * length),
    );
    for (const layer of range(layers)) this.#addLayer(layer);
    for (let row = 0; this.partial && row < program.lower.length; row++) {
      for (const sign of [1, -1]) {
        const slack = { cost: 0, upper: Infinity, rows: [row], coefficients: [sign] };
        this.#slacks.push(program.addColumn(slack));
      }
    }
    this.#timetables = groups.map((group, g) => this.#addTimetable(group, g));
    const prices = this.partial ? roughPrices(problem, blocks) : undefined;
    for (const g of range(groups.length)) {
      for (const cell of this.#firstCells(g, prices)) this.#include(g, cell);
    }
  }

  setGoal(goal: Goal): void {
    const { program, problem } = this;
    this.#goal = goal;
    program.lower[this.#stayRow] = problem.oldRows - goal.changed;
    program.upper[this.#unwantedRow] = goal.unwanted;
    const dearest =
      goal.aim === "changed" ? COUNT_COST : this.#cost(problem.longest, -problem.typicalShare);
    for (const j of this.#slacks) program.columns[j].cost = PENALTY * dearest;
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
    const dual = (row: number | undefined) => (row === undefined ? 0 : (duals[row] ?? 0));
    const prices = this.#cells.map(({ rows }) => sum(rows.map(dual)));
    const before = this.program.columns.length;
    for (const [g, group] of groups.entries()) {
      const own = this.#timetables[g];
      const best = this.blocks.map(([slot], block) => {
        const base =
          sum(own.countRows.map(dual)) + dual(own.blockRows[block]) + dual(this.#entryRows[block]);
        let [cheapest, found] = [-TOLERANCE, -1];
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
          for (const { set, row } of own.narrow[block]) {
            if (dual(row) && !(slotSet(this.problem, group, this.blocks[block], layer) & ~set))
              reduced -= dual(row);
          }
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
      this.#link(j, runs);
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

  #addLayer(layer: number): void {
    const { program, problem, blocks } = this;
    const { min, max, runs, open, required } = problem.places[layer];
    const isLimited = runs < open.filter(Boolean).length;
    const runRow = isLimited ? [program.addRow(0, runs)] : [];
    for (const [block, slots] of blocks.entries()) {
      const cell = block * problem.layers + layer;
      const fewestRuns = slots.filter((s) => required[s]).length;
      const mostRuns = slots.filter((s) => open[s]).length;
      if (!isLimited && (min === 1 || fewestRuns === mostRuns)) {
        const rows = [program.addRow(fewestRuns * min, mostRuns * max)];
        this.#cells[cell] = { fewestRuns, mostRuns, rows, runs: undefined };
        continue;
      }
      const rows = [program.addRow(0, Infinity), program.addRow(-Infinity, 0)];
      const column = program.addColumn({
        cost: 0,
        lower: fewestRuns,
        upper: mostRuns,
        integer: true,
        rows: [...rows, ...runRow],
        coefficients: [-min, -max, ...runRow.map(() => 1)],
      });
      this.#cells[cell] = { fewestRuns, mostRuns, rows, runs: column };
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
      narrow: blocks.map((slots) =>
        narrowSets(problem, group, slots).map((set) => ({ set, columns: [] })),
      ),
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

  /** All of a group's cells; or with prices its pinned ones, and its best with and without them. */
  #firstCells(g: number, prices: Float64Array | undefined): number[] {
    const { problem } = this;
    const { groups, layers, most, repeats } = problem;
    const { size, pins, allowed } = groups[g];
    return this.blocks.flatMap((slots, block) => {
      const cellOf = (layer: number) => block * layers + layer;
      if (!prices || size > 1) return range(layers).map(cellOf);
      // Her best timetable needs only her best few layers of each slot, so her own rules can be kept.
      const differing = this.#timetables[g].narrow[block].length > 0 ? slots : [];
      const inSlot = (s: number) => (layer: number) => allowed[s * layers + layer] === 1;
      const inBlock = (layer: number) => this.#limit(groups[g], cellOf(layer)) > 0;
      return [
        ...pins.map(({ layer }) => layer),
        ...[inBlock, ...differing.map(inSlot)].flatMap((usable) =>
          bestLayers(problem, g, slots[0], Math.ceil(most / repeats), usable),
        ),
        ...bestLayers(
          problem,
          g,
          slots[0],
          Math.min(slots.length, most) + 1,
          inBlock,
          prices.subarray(cellOf(0)),
        ),
        ...(slots.length > 1 ? [g % layers] : []),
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
    this.#confine(g, cell, column);
    // Without the link, a group could have a cell twice in one run.
    const { runs } = this.#cells[cell];
    if (runs !== undefined && this.#limit(group, cell) > 1) this.#link(column, runs);
    return column;
  }

  #link(column: number, runs: number): void {
    this.program.addRow(-Infinity, 0, [
      [column, 1],
      [runs, -1],
    ]);
    this.#linked.add(column);
  }

  /** Counts a new column in the narrow sets that hold all its slots. */
  #confine(g: number, cell: number, column: number): void {
    const { program, problem } = this;
    const block = Math.floor(cell / problem.layers);
    for (const narrow of this.#timetables[g].narrow[block]) {
      if (
        slotSet(problem, problem.groups[g], this.blocks[block], cell % problem.layers) & ~narrow.set
      )
        continue;
      const [{ columns }, room] = [narrow, sizeOf(narrow.set)];
      columns.push(column);
      if (narrow.row !== undefined) program.addEntry(narrow.row, column, 1);
      else if (columns.length * problem.repeats > room) {
        narrow.row = program.addRow(
          0,
          room,
          columns.map((j) => [j, 1]),
        );
      }
    }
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
      const [slot, layer] = [Math.floor(k / this.problem.layers), k % this.problem.layers];
      const familiar = group.oldRows.some((row) => row[slot] === layer);
      return {
        cost: this.#cost(group.unwanted[k], group.share[k]) + FAMILIAR_COST * +familiar,
        upper,
      };
    }
    const { row } = meaning;
    const enough = group.people.every(
      ({ points, worth }) => sumOver(row, points) >= pointsFor(goal.leastShare, worth),
    );
    const familiar = FAMILIAR_COST * row.filter((layer) => layer !== FREE).length;
    const staying = goal.aim === "changed" ? group.oldRows.length - changedBy(group, row) : 0;
    return {
      cost:
        this.#cost(sumOver(row, group.unwanted), sumOver(row, group.share)) +
        familiar -
        COUNT_COST * staying,
      upper: +enough,
    };
  }

  #cost(unwanted: number, share: number): number {
    const { aim } = this.#goal;
    const cost = this.#shareCost * share;
    return aim === "totalShare"
      ? cost
      : TIE_BREAK * cost + (aim === "unwanted" ? COUNT_COST * unwanted : 0);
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
    const loads = new Float64Array(this.#cells.length);
    for (const [j, meaning] of this.meanings.entries()) {
      if (!meaning || !values[j]) continue;
      for (const cell of "cell" in meaning ? [meaning.cell] : this.#cellsOf(meaning.row)) {
        loads[cell] += values[j] * loadOf(groups[meaning.group], places[cell % layers]);
      }
    }
    return loads;
  }
}
