// One goal of one program: its relaxation first, and then integer searches among ever more columns.
import { Random, range } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import type { Relaxation, Solver } from "./highs.ts";
import type { Goal, RotaModel } from "./model.ts";

export interface Found {
  readonly rota: Rota | undefined;
  /** Whether, in floats, no rota within the goal's limits is better. */
  readonly proved: boolean;
}

export interface Effort {
  /** Whether any rota within the goal's limits will do. */
  readonly any?: boolean;
  /** The work that integer searches may take. */
  readonly work: number;
}

const TOLERANCE = 1e-6;
/** The first search adds so many columns to the relaxation's, and each next one four times as many. */
const FIRST_KERNEL = 750;

export async function relax(solver: Solver, model: RotaModel, goal: Goal, work: number) {
  const end = solver.work + work;
  model.setGoal(goal);
  for (;;) {
    const relaxed = await solver.relax(model.program, work);
    if (typeof relaxed !== "object") return relaxed;
    const settled = solver.work < end;
    const isZero = goal.aim === "unwanted" && relaxed.cost < TOLERANCE;
    if (settled && (isZero ? 0 : model.addColumns(relaxed)) + model.addLinks(relaxed) > 0) continue;
    if (model.cheats(relaxed)) return settled ? "infeasible" : undefined;
    return { ...relaxed, isBound: settled || !model.partial };
  }
}

/** The result is `start` or better, if `start` is within the goal's limits. */
export async function optimise(
  solver: Solver,
  model: RotaModel,
  goal: Goal,
  start: Rota | undefined,
  { any = false, work }: Effort,
): Promise<Found> {
  const { program } = model;
  let best: { rota: Rota; values: Float64Array; cost: number } | undefined;
  const offer = (rota: Rota) => {
    const values = model.valuesOf(rota);
    const cost = values && program.costOf(values);
    if (values && cost !== undefined && cost < (best?.cost ?? Infinity))
      best = { rota, values, cost };
    return values !== undefined;
  };
  model.setGoal(goal);
  if (start) offer(start);
  const end = solver.work + work;
  const relaxed = await relax(solver, model, goal, work);
  if (typeof relaxed !== "object")
    return { rota: best?.rota, proved: relaxed !== undefined && !best };

  // The other aims count whole people and whole units of time.
  const step = goal.aim === "totalShare" ? 10 * TOLERANCE : 1 - 10 * TOLERANCE;
  const goodEnough = any ? Infinity : relaxed.cost + step;
  const done = () => best !== undefined && best.cost <= goodEnough;
  if (!done()) offer(model.rotaOf(relaxed.values));
  const waiting = done() ? [] : mostPromising(model, relaxed);
  const kernel = new Set(
    range(relaxed.values.length).filter(
      (j) => program.columns[j].integer && (!model.meanings[j] || relaxed.values[j] > TOLERANCE),
    ),
  );
  for (let size = FIRST_KERNEL; !done(); size *= 4) {
    // A column whose reduced cost exceeds the gap is in no better rota.
    const gap = best ? best.cost - step - relaxed.cost : Infinity;
    const useful = waiting.filter((j) => relaxed.reducedCosts[j] <= gap + TOLERANCE);
    const all = useful.length <= 2 * size;
    for (const j of all ? useful : useful.slice(0, size)) kernel.add(j);
    for (const [j, value] of best?.values.entries() ?? []) if (value > 0) kernel.add(j);
    const { values, complete } = await solver.search(program, {
      columns: [...kernel].sort((a, b) => a - b),
      start: best && Float64Array.from(program.columns, (_, j) => best?.values[j] ?? 0),
      goodEnough,
      work: Math.max(end - solver.work, work / 4) / (all ? 1 : 2),
    });
    const sound = !values || offer(model.rotaOf(values));
    if (done()) break;
    const exhausted = useful.every(
      (j) =>
        kernel.has(j) ||
        (best && relaxed.reducedCosts[j] > best.cost - step - relaxed.cost + TOLERANCE),
    );
    if (all || (complete && exhausted) || solver.work >= end) {
      return { rota: best?.rota, proved: complete && sound && exhausted && !model.partial };
    }
  }
  return { rota: best?.rota, proved: any || relaxed.isBound };
}

/** The columns that the relaxation leaves at 0: the cheapest first, and those of split groups early. */
function mostPromising({ program, meanings }: RotaModel, { values, reducedCosts }: Relaxation) {
  const random = new Random(values.length);
  const columns = range(values.length).filter((j) => meanings[j] && program.columns[j].upper > 0);
  const isSplit = (j: number) => Math.abs(values[j] - Math.round(values[j])) > TOLERANCE;
  const split = new Set(columns.filter(isSplit).map((j) => meanings[j]?.group));
  const keys = reducedCosts.map(
    (cost, j) =>
      (Math.max(cost, 0) + TOLERANCE * (1 + random.next())) /
      (split.has(meanings[j]?.group) ? 10 : 1),
  );
  return columns.filter((j) => values[j] <= TOLERANCE).sort((a, b) => keys[a] - keys[b]);
}
