// Converts between a rota and the values of the program's columns.
import { FREE, type Rota } from "../model/rules.ts";
import type { RotaModel, Variable } from "./model.ts";
import { loadOf } from "./problem.ts";
import { offeringsIn } from "./slot-classes.ts";

/** Rounds the values to a rota. The meetings within each class are in no particular order. */
export function rotaOf({ problem, classes, variables }: RotaModel, values: Float64Array): Rota {
  const { groups, slots, layers } = problem;
  const rota = groups.map(() => new Array<number>(slots).fill(FREE));
  for (const [j, variable] of variables.entries()) {
    for (let count = Math.round(values[j]); variable && count > 0; count--) {
      const timetable = rota[variable.group];
      if ("timetable" in variable) rota[variable.group] = [...variable.timetable];
      else {
        const classSlots = classes[Math.floor(variable.offering / layers)];
        const free = classSlots.find((s) => timetable[s] === FREE);
        if (free !== undefined) timetable[free] = variable.offering % layers;
      }
    }
  }
  return rota;
}

/**
 * Gives the values of a rota, or undefined if they are infeasible under the model's goal. It adds
 * any column that the rota needs.
 */
export function valuesOf(model: RotaModel, rota: Rota): Float64Array | undefined {
  const { problem, program, classes, variables, offerings } = model;
  const { layers, places } = problem;

  // Set the z of each group that keeps an old timetable, and the x of the other groups.
  const keptColumns = new Map<number, number>();
  for (const [j, variable] of variables.entries()) {
    if (!variable || !("timetable" in variable)) continue;
    if (`${variable.timetable}` === `${rota[variable.group]}`) keptColumns.set(variable.group, j);
  }
  const used = rota.flatMap(
    (timetable, g) =>
      keptColumns.get(g) ??
      offeringsIn(problem, classes, timetable).map((offering) => model.include(g, offering)),
  );
  if (used.includes(-1)) return undefined;
  const values = new Float64Array(program.columns.length);
  for (const j of used) values[j]++;

  // Set each y to the fewest runs that hold its load and keep its link rows.
  const loads = offeringLoads(model, values);
  for (const [offering, { runsColumn, fewestRuns }] of offerings.entries()) {
    if (runsColumn === undefined) continue;
    values[runsColumn] = Math.max(
      fewestRuns,
      loads[offering] && Math.ceil(loads[offering] / places[offering % layers].max),
    );
  }
  for (const j of used) {
    const variable = variables[j] as Variable;
    const runsColumn = "offering" in variable ? offerings[variable.offering].runsColumn : undefined;
    if (runsColumn !== undefined) values[runsColumn] = Math.max(values[runsColumn], values[j]);
  }
  return program.admits(values) ? values : undefined;
}

/** The load that these values put on each offering. */
export function offeringLoads(model: RotaModel, values: Float64Array): Float64Array {
  const { problem, classes } = model;
  const { groups, layers, places } = problem;
  const loads = new Float64Array(model.offerings.length);
  for (const [j, variable] of model.variables.entries()) {
    if (!variable || !values[j]) continue;
    const offerings =
      "offering" in variable
        ? [variable.offering]
        : offeringsIn(problem, classes, variable.timetable);
    for (const offering of offerings) {
      loads[offering] += values[j] * loadOf(groups[variable.group], places[offering % layers]);
    }
  }
  return loads;
}
