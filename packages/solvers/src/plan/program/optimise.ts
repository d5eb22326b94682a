// One goal of one program: its relaxation first, and then integer searches among ever more columns.
import { Random, range } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import type { Relaxation, Solver } from "./highs.ts";
import { COUNT_COST, type Goal, type RotaModel } from "./model.ts";

export interface Found {
  readonly rota: Rota | undefined;
  /** Whether, in floats, no rota within the goal's limits is better. */
  readonly proved: boolean;
}

export interface Effort {
  /** Whether any rota within the goal's limits will do. */
  readonly any?: boolean;
  /** The work that the relaxation may take, and that the integer searches may. */
  readonly relaxing: number;
  readonly work: number;
}

const TOLERANCE = 1e-6;
/** The first search has so many columns besides the split ones, and each next one four times as many. */
const FIRST_KERNEL = 750;
/** A search of more columns seldom ends within its work, and cannot be paused, so only a large effort tries it. */
const maxKernel = (work: number) => Math.max(20_000, work / 1000);

export async function relax(solver: Solver, model: RotaModel, goal: Goal, work: number) {
  const end = solver.work + work;
  model.setGoal(goal);
  for (;;) {
    const relaxed = await solver.relax(model.program, work);
    if (typeof relaxed !== "object") return relaxed;
    const settled = solver.work < end;
    if (settled && model.addColumns(relaxed) + model.addLinks(relaxed) > 0) continue;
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
  { any = false, relaxing, work }: Effort,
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
  const relaxed = await relax(solver, model, goal, relaxing);
  const end = solver.work + work;
  if (typeof relaxed !== "object")
    return { rota: best?.rota, proved: relaxed !== undefined && !best };

  // The other aims count whole people and whole units of time.
  const step = goal.aim === "totalShare" ? 10 * TOLERANCE : 0.9 * COUNT_COST;
  const goodEnough = any ? Infinity : relaxed.cost + step;
  const done = () => best !== undefined && best.cost <= goodEnough;
  if (!done()) offer(model.rotaOf(relaxed.values));
  if (done()) return { rota: best?.rota, proved: any || relaxed.isBound };

  const kernel = new Kernel(model, relaxed);
  // A column whose reduced cost exceeds this is in no better rota.
  const gap = () => (best ? best.cost - step - relaxed.cost + TOLERANCE : Infinity);
  for (let size = FIRST_KERNEL; ; size *= 4) {
    const isLast = kernel.grow(size, gap());
    const columns = kernel.columns();
    if (start && size > FIRST_KERNEL && columns.length > maxKernel(work))
      return { rota: best?.rota, proved: false };
    const { values, complete } = await solver.search(program, {
      columns,
      rest: kernel.rest,
      best: best && Float64Array.from(kernel.rest, (_, j) => best?.values[j] ?? 0),
      goodEnough,
      step,
      work: Math.max(end - solver.work, work / 4),
    });
    const sound = !values || offer(model.rotaOf(values));
    if (done()) return { rota: best?.rota, proved: any || relaxed.isBound };
    const proved = complete && sound && kernel.covers(gap());
    if (proved || isLast || solver.work >= end) {
      return { rota: best?.rota, proved: proved && !model.partial };
    }
  }
}

/** The columns that an integer search may change: at first those that the relaxation splits. */
class Kernel {
  /** The relaxation's values, rounded. */
  readonly rest: Float64Array;
  readonly #model: RotaModel;
  readonly #relaxed: Relaxation;
  readonly #taken = new Set<number>();
  /** The columns that are not split: the cheapest to change first, and those of split groups early. */
  #waiting: number[];

  constructor(model: RotaModel, relaxed: Relaxation) {
    const { program, meanings } = model;
    const { values, reducedCosts } = relaxed;
    this.#model = model;
    this.#relaxed = relaxed;
    this.rest = values.map(Math.round);
    const usable = range(values.length).filter(
      (j) => program.columns[j].integer && program.columns[j].upper > 0,
    );
    for (const j of usable) {
      if (!meanings[j] || Math.abs(values[j] - this.rest[j]) > TOLERANCE) this.#taken.add(j);
    }
    const split = new Set([...this.#taken].map((j) => meanings[j]?.group));
    const random = new Random(values.length);
    const keys = reducedCosts.map((cost, j) => {
      const key = Math.abs(cost) + TOLERANCE * (1 + random.next());
      return split.has(meanings[j]?.group) ? key / 10 : key;
    });
    // A group that must have all its meetings changes only by taking another.
    const { least, most } = model.problem;
    const starts = (j: number) => least < most || this.rest[j] < program.columns[j].upper;
    this.#waiting = usable
      .filter((j) => !this.#taken.has(j) && starts(j))
      .sort((a, b) => keys[a] - keys[b]);
  }

  /** Takes in about so many more columns of those within the gap, and says whether these were all. */
  grow(count: number, gap: number): boolean {
    const useful = this.#waiting.filter((j) => Math.abs(this.#relaxed.reducedCosts[j]) <= gap);
    const taken = useful.length <= 2 * count ? useful : useful.slice(0, count);
    for (const j of taken) this.#taken.add(j);
    this.#waiting = useful.slice(taken.length);
    return this.#waiting.length === 0;
  }

  covers(gap: number): boolean {
    return this.#waiting.every((j) => Math.abs(this.#relaxed.reducedCosts[j]) > gap);
  }

  /** With what their groups have now, which they may give up. */
  columns(): number[] {
    const { meanings } = this.#model;
    const groups = new Set([...this.#taken].map((j) => meanings[j]?.group));
    const isHeld = (j: number) => this.rest[j] > 0 && groups.has(meanings[j]?.group);
    return range(this.rest.length).filter((j) => this.#taken.has(j) || isHeld(j));
  }
}
