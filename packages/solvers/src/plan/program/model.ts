// The integer program: a column for each meeting that a group may have, and one for each run.
import { list, range } from "@rookcut/common";
import { FREE, type Rota } from "../model/rules.ts";
import { Program } from "./highs.ts";
import { rowFits } from "./outcome.ts";
import { loadOf, type Problem, pointsFor } from "./problem.ts";

/** What to minimise or maximise, and the aims before it, which are held. */
export interface Goal {
  readonly aim: "changed" | "unwanted" | "totalShare" | "any";
  readonly changed: number;
  readonly unwanted: number;
  readonly leastShare: number;
}

export function modelFor(problem: Problem, goal: Goal) {
  const { layers, slots, groups, places, least, most, perSlot, repeats } = problem;
  const program = new Program();
  const add = (cost: number, entries: number[][], lower = 0) =>
    program.addColumn({
      cost,
      lower,
      upper: 1,
      integer: true,
      rows: entries.filter(([, a]) => a !== 0).map(([row]) => row),
      coefficients: entries.filter(([, a]) => a !== 0).map(([, a]) => a),
    });
  const old = groups.reduce((total, { oldRows }) => total + oldRows.length, 0);
  const stayRow = program.addRow(old - goal.changed, Infinity);
  const unwantedRow = program.addRow(-Infinity, goal.unwanted);
  const slotRows = list(slots, () => program.addRow(perSlot ?? 0, perSlot ?? Infinity));
  const minRows = list(slots * layers, () => program.addRow(0, Infinity));
  const maxRows = list(slots * layers, () => program.addRow(-Infinity, 0));
  for (const [layer, { min, max, runs, required }] of places.entries()) {
    const runRow = program.addRow(0, runs);
    for (const s of range(slots)) {
      const k = s * layers + layer;
      add(
        0,
        [
          [minRows[k], -min],
          [maxRows[k], -max],
          [runRow, 1],
        ],
        +required[s],
      );
    }
  }
  const meetingOf = new Map<number, [group: number, slot: number, layer: number]>();
  for (const [g, group] of groups.entries()) {
    const countRow = program.addRow(least, most);
    const busyRows = list(slots, (s) =>
      program.addRow(+group.pins.some(({ slot }) => slot === s), 1),
    );
    const layerRows = list(layers, (l) =>
      program.addRow(+group.pins.some(({ layer }) => layer === l), repeats),
    );
    const shareRows = group.people.map(({ worth }) =>
      program.addRow(pointsFor(goal.leastShare, worth), Infinity),
    );
    const stays = group.oldRows
      .filter((row) => rowFits(problem, group, row))
      .map((row) => ({ row, rows: row.map((l) => program.addRow(-Infinity, l === FREE ? 1 : 0)) }));
    for (const { rows } of stays) {
      add(goal.aim === "changed" ? -1 : 0, [[stayRow, 1], ...rows.map((row) => [row, 1])]);
    }
    for (let k = 0; k < slots * layers; k++) {
      if (!group.allowed[k]) continue;
      const [s, layer] = [Math.floor(k / layers), k % layers];
      const load = loadOf(group, places[layer]);
      const costs = {
        changed: 0,
        any: 0,
        unwanted: group.unwanted[k],
        totalShare: -1e3 * group.share[k],
      };
      const column = add(costs[goal.aim], [
        [unwantedRow, group.unwanted[k]],
        [slotRows[s], 1],
        [minRows[k], load],
        [maxRows[k], load],
        [countRow, 1],
        [busyRows[s], 1],
        [layerRows[layer], 1],
        ...group.people.map(({ points }, i) => [shareRows[i], points[k]]),
        ...stays.map(({ row, rows }) => [rows[s], row[s] === FREE ? 1 : -(row[s] === layer)]),
      ]);
      meetingOf.set(column, [g, s, layer]);
    }
  }
  function rotaOf(values: Float64Array): Rota {
    const rota = groups.map(() => new Array<number>(slots).fill(FREE));
    for (const [column, [g, s, layer]] of meetingOf) if (values[column] > 0.5) rota[g][s] = layer;
    return rota;
  }
  return { program, rotaOf };
}
