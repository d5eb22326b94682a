// Adds the rows of each offering and of each group to a program. model.ts states them as formulas.
import type { Program } from "./highs.ts";
import type { Group, RotaProblem } from "./problem.ts";
import { timetableFits } from "./score.ts";
import { hallSetsOf, type SlotClasses } from "./slot-classes.ts";

export interface OfferingRows {
  readonly loadRows: readonly number[];
  /** The column of its y, if it needs one. */
  readonly runsColumn: number | undefined;
  readonly fewestRuns: number;
  readonly mostRuns: number;
}

export interface GroupRows {
  readonly countRows: readonly number[];
  /** A class has no row if the group could not overfill it. */
  readonly classRows: readonly (number | undefined)[];
  readonly layerRows: Map<number, number>;
  /** The keys are offerings. */
  readonly pinRows: Map<number, number>;
  /** Each class has a list of these. A set gets its row once its columns could overfill it. */
  readonly hallSets: readonly { set: number; columns: number[]; row?: number }[][];
  readonly shareRows: readonly number[];
  /** The column of each offering that the program has for this group so far. */
  readonly columns: Map<number, number>;
}

/** Adds the rows for loads and runs, and the y. The result is indexed by offering. */
export function addOfferingRows(
  program: Program,
  { layers, places }: RotaProblem,
  classes: SlotClasses,
): OfferingRows[] {
  const offerings: OfferingRows[] = [];
  for (const [layer, { min, max, runs, open, required }] of places.entries()) {
    const isLimited = runs < open.filter(Boolean).length;
    const runRows = isLimited ? [program.addRow(0, runs)] : [];
    for (const [slotClass, slots] of classes.entries()) {
      const offering = slotClass * layers + layer;
      const fewestRuns = slots.filter((s) => required[s]).length;
      const mostRuns = slots.filter((s) => open[s]).length;
      // If the number of runs decides nothing, one row bounds the load and no y is needed.
      if (!isLimited && (min === 1 || fewestRuns === mostRuns)) {
        const loadRows = [program.addRow(fewestRuns * min, mostRuns * max)];
        offerings[offering] = { fewestRuns, mostRuns, loadRows, runsColumn: undefined };
        continue;
      }
      const loadRows = [program.addRow(0, Infinity), program.addRow(-Infinity, 0)];
      const runsColumn = program.addColumn({
        cost: 0,
        lower: fewestRuns,
        upper: mostRuns,
        integer: true,
        rows: [...loadRows, ...runRows],
        coefficients: [-min, -max, ...runRows.map(() => 1)],
      });
      offerings[offering] = { fewestRuns, mostRuns, loadRows, runsColumn };
    }
  }
  return offerings;
}

/**
 * Adds a group's rows, with no columns yet. It also gives the old timetables that the group may
 * keep, and the bound of each row that a kept timetable must fill.
 */
export function addGroupRows(
  program: Program,
  problem: RotaProblem,
  classes: SlotClasses,
  group: Group,
) {
  const { least, most, repeats, layers } = problem;
  const distinct = new Map(group.oldTimetables.map((timetable) => [`${timetable}`, timetable]));
  const keepable = [...distinct.values()].filter((old) => timetableFits(problem, group, old));
  const bounds: [row: number, bound: number][] = [];
  const addRows = (lower: number, upper: number): number[] => {
    // A z can fill only one bound of a row, so a range becomes two rows.
    if (keepable.length > 0 && lower > 0 && lower < upper && upper < Infinity) {
      return [...addRows(lower, Infinity), ...addRows(0, upper)];
    }
    const row = program.addRow(lower, upper);
    bounds.push([row, upper < Infinity ? upper : lower]);
    return [row];
  };

  // Add the rows for pins to slots.
  const timesPinned = (slots: readonly number[], layer: number) =>
    slots.filter((s) => group.pins.some((pin) => pin.slot === s && pin.layer === layer)).length;
  const pinnedLayers = [...new Set(group.pins.map(({ layer }) => layer))];
  const pinRows = new Map<number, number>();
  for (const [slotClass, slots] of classes.entries()) {
    for (const layer of pinnedLayers) {
      const count = timesPinned(slots, layer);
      if (count > 0) pinRows.set(slotClass * layers + layer, addRows(count, Infinity)[0]);
    }
  }

  // Add the other rows. Layers that are not pinned get theirs later, with their columns.
  const usable = (s: number) => group.allowed.subarray(s * layers, (s + 1) * layers).includes(1);
  const rooms = classes.map((slots) => slots.filter(usable).length);
  const rows: GroupRows = {
    countRows: addRows(least, most),
    classRows: rooms.map((room) => (room < most && layers > 1 ? addRows(0, room)[0] : undefined)),
    layerRows: new Map(pinnedLayers.map((layer) => [layer, addRows(1, Infinity)[0]])),
    pinRows,
    hallSets: classes.map((slots) =>
      hallSetsOf(problem, group, slots).map((set) => ({ set, columns: [] })),
    ),
    shareRows: group.people.map(() => program.addRow(-Infinity, Infinity)),
    columns: new Map(),
  };
  for (const row of rows.layerRows.values()) program.upper[row] = repeats;
  return { rows, keepable, bounds };
}
