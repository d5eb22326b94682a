// Valid inequalities that tighten the linear relaxation. It can meet a minimum load with a fraction
// of a run, and the link rows x ≤ y prevent that. They are too many to add all at once.
import { type Relaxation, TOLERANCE } from "./highs.ts";
import type { RotaModel } from "./model.ts";
import { loadOf } from "./problem.ts";
import { offeringLoads } from "./solution.ts";

/** Adds the violated link rows of offerings that are short of their minimum, and says how many. */
export function addValidInequalities(model: RotaModel, { values }: Relaxation): number {
  const { layers, places, groups } = model.problem;
  const loads = offeringLoads(model, values);
  const before = model.linked.size;
  for (const [j, variable] of model.variables.entries()) {
    if (!variable || !("offering" in variable) || model.linked.has(j)) continue;
    const { runsColumn } = model.offerings[variable.offering];
    if (runsColumn === undefined || !(values[j] > values[runsColumn] + TOLERANCE)) continue;
    // The row would not help if the load is already enough, or if the group fills a run alone.
    const place = places[variable.offering % layers];
    if (loads[variable.offering] >= place.min * values[j] - TOLERANCE) continue;
    if (loadOf(groups[variable.group], place) >= place.min) continue;
    model.link(j, runsColumn);
  }
  return model.linked.size - before;
}
