// The integer program for a rota: its formulation, and the columns that it has so far.
//
// Slots that everyone values alike form a class c. An offering (l, c) is a layer l in a class, and
// has the index `slotClass * layers + layer`. A group g adds load(g, l) to a run of l.
//
// Variables, all integers:
//   x[g,l,c] ≥ 0      how often g has l in c, at most `timesAllowed`
//   y[l,c] ≥ 0        how often l runs in c, between its required and its open slots there
//   z[g,t] ∈ {0, 1}   whether g keeps the old timetable t, in place of all its x
//
// Rows that the groups share:
//   load         min(l) y[l,c] ≤ Σ_g load(g,l) x[g,l,c] ≤ max(l) y[l,c]
//   runs         Σ_c y[l,c] ≤ runs(l)
//   per slot     Σ_g,l x[g,l,c] = perSlot |c|, if that is a rule
//   unchanged    Σ_g,t keepers(g,t) z[g,t] ≥ people with an old timetable − goal.changed
//   unwanted     Σ_g,l,c unwanted(g,l,c) x[g,l,c] ≤ goal.unwanted
//
// Rows of each group g:
//   count        least ≤ Σ_l,c x[g,l,c] ≤ most
//   class        Σ_l x[g,l,c] ≤ the number of slots of c that g can use
//   layer        Σ_c x[g,l,c] ≤ repeats, and ≥ 1 if g is pinned to l
//   pin          x[g,l,c] ≥ the number of slots of c in which g is pinned to l
//   Hall         Σ x[g,l,c] ≤ |S|, over the layers that g can have only in the slots S ⊂ c
//   share        Σ_l,c points(i,l,c) x[g,l,c] ≥ the points for goal.leastShare, for each member i
//   link         x[g,l,c] ≤ y[l,c]
//
// A z counts in the shared rows and the share rows as its meetings would. It fills the count,
// class, layer and pin rows to their bounds. Most rows that cannot bind are left out, and so is a y
// that decides nothing.
//
// The objective is one aim at a time: minimise the changed people or the unwanted time, or maximise
// Σ share(g,l,c) x[g,l,c]. If a class has several slots, the program does not order its meetings,
// so it is a relaxation of the task. A large program is a restricted master problem: it starts with
// few of the x, and pricing adds more.
import { range } from "@rookcut/common";
import { type Column, Program, type Relaxation, TOLERANCE } from "./highs.ts";
import { estimatePrices, initialOfferings } from "./initial-columns.ts";
import { type Goal, NO_LIMITS, Objective } from "./objective.ts";
import { type Group, loadOf, pointsFor, type RotaProblem, sumOver } from "./problem.ts";
import { addGroupRows, addOfferingRows, type GroupRows, type OfferingRows } from "./rows.ts";
import { changedBy } from "./score.ts";
import { offeringsIn, type SlotClasses, sizeOf, slotSet } from "./slot-classes.ts";

/** A program with more columns is restricted. That makes each solve faster, but proves less. */
const MAX_COLUMNS = 20_000;
/** Unless a group leaves out more layers than this, pricing would add nearly all columns anyway. */
const FEW_SPARE_LAYERS = 4;

/** An x or a z of the formulation. */
export type Variable = { readonly group: number } & (
  | { readonly offering: number }
  | { readonly timetable: readonly number[] }
);

type Entry = [row: number, coefficient: number];

export class RotaModel {
  readonly program = new Program();
  readonly problem: RotaProblem;
  readonly classes: SlotClasses;
  /** Whether this is a restricted master problem, which lacks some columns. */
  readonly isRestricted: boolean;
  /** The variable of each column. It is undefined for a y and for an artificial variable. */
  readonly variables: (Variable | undefined)[] = [];
  readonly offerings: readonly OfferingRows[];
  readonly groupRows: readonly GroupRows[];
  readonly unwantedRow: number;
  readonly perSlotRows: readonly (number | undefined)[];
  /** The columns that have a link row. */
  readonly linked = new Set<number>();
  objective: Objective;
  readonly #unchangedRow: number;
  readonly #artificials: number[] = [];

  /** With `restrictEarly`, even a small program is restricted. */
  constructor(problem: RotaProblem, classes: SlotClasses, restrictEarly = false) {
    const { groups, layers, perSlot } = problem;
    const { program } = this;
    this.problem = problem;
    this.classes = classes;
    this.objective = new Objective(problem, { ...NO_LIMITS, aim: "unwanted" });
    this.isRestricted =
      groups.length * layers * classes.length > (restrictEarly ? 0 : MAX_COLUMNS) &&
      layers > problem.most + FEW_SPARE_LAYERS;

    // Add the shared rows. The goal sets the bounds of the first two later.
    this.#unchangedRow = program.addRow(-Infinity, Infinity);
    this.unwantedRow = program.addRow(-Infinity, Infinity);
    this.perSlotRows = classes.map(({ length }) =>
      perSlot === null ? undefined : program.addRow(perSlot * length, perSlot * length),
    );
    this.offerings = addOfferingRows(program, problem, classes);

    // Add artificial variables, so that a lack of columns cannot make a shared row infeasible.
    for (let row = 0; this.isRestricted && row < program.lower.length; row++) {
      for (const sign of [1, -1]) {
        const artificial = { cost: 0, upper: Infinity, rows: [row], coefficients: [sign] };
        this.#artificials.push(program.addColumn(artificial));
      }
    }

    // Add each group's rows, and a z for each old timetable that it may keep.
    this.groupRows = groups.map((group, g) => {
      const { rows, keepable, bounds } = addGroupRows(program, problem, classes, group);
      for (const timetable of keepable) this.#addOldTimetable(g, timetable, rows, bounds);
      return rows;
    });

    // Add the x that the program starts with.
    const prices = this.isRestricted ? estimatePrices(problem, classes) : undefined;
    for (const [g, group] of groups.entries()) {
      const isUsable = (offering: number) => this.timesAllowed(group, offering) > 0;
      const offerings =
        prices && group.size <= 1
          ? initialOfferings(problem, classes, g, this.groupRows[g], prices, isUsable)
          : range(this.offerings.length);
      for (const offering of offerings) this.include(g, offering);
    }
  }

  /** Sets the costs and the bounds that depend on the goal. */
  setGoal(goal: Goal): void {
    const { program, problem } = this;
    this.objective = new Objective(problem, goal);
    program.lower[this.#unchangedRow] = problem.oldTimetables - goal.changed;
    program.upper[this.unwantedRow] = goal.unwanted;
    for (const j of this.#artificials) program.columns[j].cost = this.objective.artificialCost();
    for (const [g, { people }] of problem.groups.entries()) {
      for (const [i, row] of this.groupRows[g].shareRows.entries()) {
        program.lower[row] = pointsFor(goal.leastShare, people[i].worth);
      }
    }
    for (const [j, variable] of this.variables.entries()) {
      if (variable) Object.assign(program.columns[j], this.#costAndUpper(variable));
    }
  }

  /** Whether the relaxation is feasible only through its artificial variables. */
  usesArtificials({ values }: Relaxation): boolean {
    return this.#artificials.some((j) => values[j] > TOLERANCE);
  }

  /**
   * Gives the column of an x, and adds it if it is new. It is −1 if the group cannot have the
   * offering.
   */
  include(g: number, offering: number): number {
    const { groups, layers, repeats, most } = this.problem;
    const [group, rows] = [groups[g], this.groupRows[g]];
    const known = rows.columns.get(offering);
    if (known !== undefined || this.timesAllowed(group, offering) === 0) return known ?? -1;
    const [slotClass, layer] = [Math.floor(offering / layers), offering % layers];

    // Add the layer's row with its second column. Until then, the column's own bound keeps
    // `repeats`.
    if (repeats < most && !rows.layerRows.has(layer)) {
      const others = this.classes.flatMap((_, c) => rows.columns.get(c * layers + layer) ?? []);
      const entries = others.map((j): [number, number] => [j, 1]);
      if (others.length > 0) rows.layerRows.set(layer, this.program.addRow(0, repeats, entries));
    }

    // Add the column, with its entries in the shared rows and in the group's rows.
    const entries = this.#sharedEntries(g, offering);
    for (const row of [
      ...rows.countRows,
      rows.classRows[slotClass],
      rows.layerRows.get(layer),
      rows.pinRows.get(offering),
    ]) {
      if (row !== undefined) entries.push([row, 1]);
    }
    const k = this.#meetingOf(offering);
    for (const [i, { points }] of group.people.entries())
      entries.push([rows.shareRows[i], points[k]]);
    const column = this.#addColumn({ group: g, offering }, entries);
    rows.columns.set(offering, column);
    this.#addToHallRows(g, offering, column);

    // Without a link row, a group could have an offering twice in one run.
    const { runsColumn } = this.offerings[offering];
    if (runsColumn !== undefined && this.timesAllowed(group, offering) > 1)
      this.link(column, runsColumn);
    return column;
  }

  /** Adds the row x ≤ y for these two columns. */
  link(column: number, runsColumn: number): void {
    this.program.addRow(-Infinity, 0, [
      [column, 1],
      [runsColumn, -1],
    ]);
    this.linked.add(column);
  }

  /** How often a group can have an offering. */
  timesAllowed({ allowed }: Group, offering: number): number {
    const { layers, repeats } = this.problem;
    let slots = 0;
    for (const s of this.classes[Math.floor(offering / layers)])
      slots += allowed[s * layers + (offering % layers)];
    return Math.min(slots, repeats, this.offerings[offering].mostRuns);
  }

  /** Adds a z. It takes up `bounds` in the group's rows, which leaves no room for an x. */
  #addOldTimetable(
    g: number,
    timetable: readonly number[],
    { shareRows }: GroupRows,
    bounds: readonly Entry[],
  ): void {
    const group = this.problem.groups[g];
    const keepers = group.oldTimetables.length - changedBy(group, timetable);
    const entries = new Map([...bounds, [this.#unchangedRow, keepers]]);
    const add = (row: number, amount: number) => entries.set(row, (entries.get(row) ?? 0) + amount);
    for (const offering of offeringsIn(this.problem, this.classes, timetable))
      for (const entry of this.#sharedEntries(g, offering)) add(...entry);
    for (const [i, { points }] of group.people.entries())
      add(shareRows[i], sumOver(timetable, points));
    this.#addColumn({ group: g, timetable }, [...entries]);
  }

  /** Counts a new column in the Hall sets that hold all its slots. */
  #addToHallRows(g: number, offering: number, column: number): void {
    const { program, problem, classes } = this;
    const [slotClass, layer] = [Math.floor(offering / problem.layers), offering % problem.layers];
    for (const hall of this.groupRows[g].hallSets[slotClass]) {
      if (slotSet(problem, problem.groups[g], classes[slotClass], layer) & ~hall.set) continue;
      const [{ columns }, room] = [hall, sizeOf(hall.set)];
      columns.push(column);
      if (hall.row !== undefined) program.addEntry(hall.row, column, 1);
      else if (columns.length * problem.repeats > room) {
        const entries = columns.map((j): [number, number] => [j, 1]);
        hall.row = program.addRow(0, room, entries);
      }
    }
  }

  /** The entries of an x in the rows that all groups share. */
  #sharedEntries(g: number, offering: number): Entry[] {
    const { groups, layers, places } = this.problem;
    const load = loadOf(groups[g], places[offering % layers]);
    const entries = this.offerings[offering].loadRows.map((row): Entry => [row, load]);
    entries.push([this.unwantedRow, groups[g].unwanted[this.#meetingOf(offering)]]);
    const perSlotRow = this.perSlotRows[Math.floor(offering / layers)];
    if (perSlotRow !== undefined) entries.push([perSlotRow, 1]);
    return entries;
  }

  #addColumn(variable: Variable, entries: readonly Entry[]): number {
    const nonzero = entries.filter(([, coefficient]) => coefficient !== 0);
    const { cost, upper } = this.#costAndUpper(variable);
    const column = this.program.addColumn({
      cost,
      upper,
      integer: true,
      rows: nonzero.map(([row]) => row),
      coefficients: nonzero.map(([, coefficient]) => coefficient),
    });
    this.variables[column] = variable;
    return column;
  }

  /** A variable that would break one of the goal's limits by itself gets an upper bound of 0. */
  #costAndUpper(variable: Variable): Pick<Column, "cost" | "upper"> {
    const { objective } = this;
    const { unwanted, leastShare } = objective.goal;
    const group = this.problem.groups[variable.group];
    if ("offering" in variable) {
      const k = this.#meetingOf(variable.offering);
      const upper = group.unwanted[k] > unwanted ? 0 : this.timesAllowed(group, variable.offering);
      return { cost: objective.meetingCost(group, k), upper };
    }
    const { timetable } = variable;
    const givesEnough = group.people.every(
      ({ points, worth }) => sumOver(timetable, points) >= pointsFor(leastShare, worth),
    );
    return { cost: objective.oldTimetableCost(group, timetable), upper: +givesEnough };
  }

  /** The offering's first meeting. Its other meetings have the same values. */
  #meetingOf(offering: number): number {
    const { layers } = this.problem;
    return this.classes[Math.floor(offering / layers)][0] * layers + (offering % layers);
  }
}
