// Solves one program for one goal, by kernel search: the linear relaxation comes first, and then
// integer searches over a growing set of columns.
import type { Rota } from "../model/rules.ts";
import { type Solver, TOLERANCE } from "./highs.ts";
import { addValidInequalities } from "./inequalities.ts";
import { Kernel } from "./kernel.ts";
import type { RotaModel } from "./model.ts";
import { COUNT_COST, type Goal } from "./objective.ts";
import { addPricedColumns } from "./pricing.ts";
import { rotaOf, valuesOf } from "./solution.ts";

export interface Found {
  readonly rota: Rota | undefined;
  /** Whether, in floats, no rota within the goal's limits is better. */
  readonly proved: boolean;
}

export interface Effort {
  /** Whether any rota within the goal's limits will do. */
  readonly any?: boolean;
  /** The work that the relaxation may take, and that the integer searches may. */
  readonly relaxationWork: number;
  readonly work: number;
}

/**
 * The first search has so many columns besides the fractional ones. A small kernel is fast, but may
 * miss the best.
 */
const FIRST_KERNEL = 750;
const KERNEL_GROWTH = 4;
/**
 * A larger kernel seldom ends within its work, and cannot be paused, so only a large effort tries
 * one.
 */
const MAX_KERNEL = 20_000;
const WORK_PER_KERNEL_COLUMN = 1000;
const maxKernel = (work: number) => Math.max(MAX_KERNEL, work / WORK_PER_KERNEL_COLUMN);
/**
 * Each integer search gets at least this part of the work. It may overrun, but is not cut off at
 * its start.
 */
const LEAST_SEARCH_PART = 1 / 4;
/** The least gain in total share that is worth a search. */
const SHARE_STEP = 10 * TOLERANCE;
/**
 * The other aims count whole people or units of time. The step is a little less, to allow for
 * tie-breaking costs.
 */
const COUNT_STEP = 0.9 * COUNT_COST;

/**
 * Solves the linear relaxation, and adds columns and valid inequalities until none helps. It gives
 * undefined if it cannot decide. With `isBound`, no rota costs less than the result.
 */
export async function relax(solver: Solver, model: RotaModel, goal: Goal, work: number) {
  const end = solver.work + work;
  model.setGoal(goal);
  for (;;) {
    const relaxed = await solver.relax(model.program, work);
    if (typeof relaxed !== "object") return relaxed;
    const inTime = solver.work < end;
    if (inTime && addPricedColumns(model, relaxed) + addValidInequalities(model, relaxed) > 0)
      continue;
    if (model.usesArtificials(relaxed)) return inTime ? "infeasible" : undefined;
    return { ...relaxed, isBound: inTime || !model.isRestricted };
  }
}

/** The result is `start` or better, if `start` is within the goal's limits. */
export async function optimise(
  solver: Solver,
  model: RotaModel,
  goal: Goal,
  start: Rota | undefined,
  { any = false, relaxationWork, work }: Effort,
): Promise<Found> {
  const { program } = model;
  let incumbent: { rota: Rota; values: Float64Array; cost: number } | undefined;
  const offer = (rota: Rota) => {
    const values = valuesOf(model, rota);
    const cost = values && program.costOf(values);
    if (values && cost !== undefined && cost < (incumbent?.cost ?? Infinity))
      incumbent = { rota, values, cost };
    return values !== undefined;
  };

  // Take the start as the incumbent, and bound the cost by the relaxation.
  model.setGoal(goal);
  if (start) offer(start);
  const relaxed = await relax(solver, model, goal, relaxationWork);
  const end = solver.work + work;
  if (typeof relaxed !== "object")
    return { rota: incumbent?.rota, proved: relaxed !== undefined && !incumbent };

  // Stop if the start, or else the rounded relaxation, is within one step of the bound.
  const step = goal.aim === "totalShare" ? SHARE_STEP : COUNT_STEP;
  const goodEnough = any ? Infinity : relaxed.cost + step;
  const done = () => incumbent !== undefined && incumbent.cost <= goodEnough;
  if (!done()) offer(rotaOf(model, relaxed.values));
  if (done()) return { rota: incumbent?.rota, proved: any || relaxed.isBound };

  // Search ever larger kernels, until one holds every column that could improve the incumbent.
  const kernel = new Kernel(model, relaxed);
  // A column whose reduced cost exceeds this is in no better rota.
  const gap = () => (incumbent ? incumbent.cost - step - relaxed.cost + TOLERANCE : Infinity);
  for (let size = FIRST_KERNEL; ; size *= KERNEL_GROWTH) {
    const isLast = kernel.grow(size, gap());
    const columns = kernel.columns();
    if (start && size > FIRST_KERNEL && columns.length > maxKernel(work))
      return { rota: incumbent?.rota, proved: false };
    const { values, complete } = await solver.search(program, {
      columns,
      rest: kernel.rest,
      incumbent: incumbent && Float64Array.from(kernel.rest, (_, j) => incumbent?.values[j] ?? 0),
      goodEnough,
      step,
      work: Math.max(end - solver.work, work * LEAST_SEARCH_PART),
    });
    const isFeasible = !values || offer(rotaOf(model, values));
    if (done()) return { rota: incumbent?.rota, proved: any || relaxed.isBound };
    const proved = complete && isFeasible && kernel.covers(gap());
    if (proved || isLast || solver.work >= end) {
      return { rota: incumbent?.rota, proved: proved && !model.isRestricted };
    }
  }
}
