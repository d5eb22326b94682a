// The pricing step of column generation: it finds the missing columns that have negative reduced
// costs.
import { sum } from "@rookcut/common";
import { type Relaxation, TOLERANCE } from "./highs.ts";
import type { RotaModel } from "./model.ts";
import { loadOf } from "./problem.ts";
import { slotSet } from "./slot-classes.ts";

/** Adds the best such column for each group and class, and says how many it added. */
export function addPricedColumns(model: RotaModel, { duals }: Relaxation): number {
  if (!model.isRestricted) return 0;
  const { problem, program, classes, objective, unwantedRow } = model;
  const { groups, layers, places } = problem;
  const dual = (row: number | undefined) => (row === undefined ? 0 : (duals[row] ?? 0));
  const prices = model.offerings.map(({ loadRows }) => sum(loadRows.map(dual)));
  const before = program.columns.length;
  for (const [g, group] of groups.entries()) {
    const rows = model.groupRows[g];
    const best = classes.map(([slot], slotClass) => {
      const commonDuals =
        sum(rows.countRows.map(dual)) +
        dual(rows.classRows[slotClass]) +
        dual(model.perSlotRows[slotClass]);
      let [cheapest, found] = [-TOLERANCE, -1];
      // Each group starts at another layer, so that ties do not send all to the same one.
      for (let step = 0; step < layers; step++) {
        const layer = (g + step) % layers;
        const [offering, k] = [slotClass * layers + layer, slot * layers + layer];

        // Subtract the duals that are quick to read. They rule out most columns.
        let reduced = objective.cost(group.unwanted[k], group.share[k]) - commonDuals;
        reduced -=
          loadOf(group, places[layer]) * prices[offering] + group.unwanted[k] * duals[unwantedRow];
        for (let i = 0; i < rows.shareRows.length; i++) {
          reduced -= group.people[i].points[k] * duals[rows.shareRows[i]];
        }
        if (reduced >= cheapest || rows.columns.has(offering)) continue;

        // Subtract the duals of the layer row and the Hall rows.
        reduced -= dual(rows.layerRows.get(layer));
        for (const { set, row } of rows.hallSets[slotClass]) {
          if (dual(row) && !(slotSet(problem, group, classes[slotClass], layer) & ~set))
            reduced -= dual(row);
        }
        const usable =
          group.unwanted[k] <= objective.goal.unwanted && model.timesAllowed(group, offering) > 0;
        if (usable && reduced < cheapest) [cheapest, found] = [reduced, offering];
      }
      return found;
    });
    for (const offering of best) if (offering >= 0) model.include(g, offering);
  }
  return program.columns.length - before;
}
