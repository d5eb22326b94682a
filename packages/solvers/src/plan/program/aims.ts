// The aims of one program, one at a time, each within the best of those before it.
import type { Rota } from "../model/rules.ts";
import type { Solver } from "./highs.ts";
import type { Goal, RotaModel } from "./model.ts";
import { optimise, relax } from "./optimise.ts";
import { isBetter, NEGLIGIBLE, type Outcome, type Score, scoreOf } from "./outcome.ts";
import { type Problem, pointsFor } from "./problem.ts";

/** The bisection ends here even if values are so fine that levels remain between its ends. */
const MAX_LEVELS = 24;
/** It tries so many more levels after its work has run out. */
const MAX_LATE = 3;
/** However small the effort, a relaxation that a rota depends on may take this much work. */
const LEAST_RELAXING = 2e7;

export interface Known {
  /** One of the program's rotas. */
  readonly start?: Outcome | undefined;
  /** No rota is better than `ideal`, and none is of use that is worse than `rival`. */
  readonly ideal?: Score | undefined;
  readonly rival?: Score | undefined;
}

export class AimSearch {
  /** The best so far, which a time limit leaves in place. Its slots may be in any order within a block. */
  best: Outcome | undefined;
  /** Whether, in floats, the program has no better rota. */
  proved = true;
  readonly #solver: Solver;
  readonly #model: RotaModel;
  /** The solver's count of work at which the search should end. */
  readonly #end: number;
  readonly #work: number;

  readonly #known: Known;

  constructor(solver: Solver, model: RotaModel, work: number, known: Known = {}) {
    this.#solver = solver;
    this.#model = model;
    this.#work = work;
    this.#end = solver.work + work;
    this.#known = known;
    this.best = known.start;
  }

  async run(): Promise<void> {
    const free = { changed: Infinity, unwanted: Infinity, leastShare: -Infinity };
    if (this.#model.problem.oldRows > 0) {
      await this.#seek({ ...free, aim: "changed" }, 1 / 2);
      if (!this.best) return;
    }
    const ideal = this.best?.changed === this.#known.ideal?.changed ? this.#known.ideal : undefined;
    if (this.best?.unwanted !== (ideal?.unwanted ?? 0)) {
      await this.#seek(
        { ...free, changed: this.best?.changed ?? Infinity, aim: "unwanted" },
        1 / 2,
      );
    }
    const { rival } = this.#known;
    if (
      this.best &&
      rival &&
      rival.changed <= this.best.changed &&
      rival.unwanted < this.best.unwanted
    )
      return;
    if (this.best && !(await this.#raiseLeastShare(this.best, ideal))) {
      const { leastShare } = this.best;
      await this.#seek(this.#at(leastShare < Infinity ? leastShare : -Infinity), 1);
    }
  }

  /** Says whether the total share has been sought too. */
  async #raiseLeastShare(
    { leastShare: start, unwanted }: Outcome,
    ideal?: Score,
  ): Promise<boolean> {
    const levels = new Levels(this.#model.problem);
    let high = levels.highest();
    if (unwanted === ideal?.unwanted) high = Math.min(high, ideal.leastShare);
    // The highest level that a relaxation reaches is nearly always the answer. Levels far too high
    // are slow to refute, so the strides start short.
    let stride = (high - start) / 4;
    for (let low = start, step = 0; high > low + NEGLIGIBLE && step < MAX_LEVELS; step++) {
      const level = levels.from(low + Math.min(stride, (high - low) / 2), high);
      const relaxed = await relax(this.#solver, this.#model, this.#at(level), this.#work / 2);
      if (relaxed === "infeasible") high = levels.below(level);
      else if (relaxed) [low, stride] = [level, 2 * stride];
      else high = this.#giveUp(low);
      if (this.#left() === 0 && step > 2) high = this.#giveUp(low);
    }
    for (let step = 0, late = 0; step < MAX_LEVELS && late < MAX_LATE; step++) {
      const low = (this.best as Outcome).leastShare;
      if (high <= low + NEGLIGIBLE) return false;
      const level = step === 0 ? high : levels.from((low + high) / 2, high);
      const last = level >= high - NEGLIGIBLE;
      if (!(await this.#seek(this.#at(level), 1 / 2, !last))) high = levels.below(level);
      else if (last) return true;
      if (this.#left() === 0) late++;
    }
    this.proved = false;
    return false;
  }

  #giveUp(level: number): number {
    this.proved = false;
    return level;
  }

  #at(leastShare: number): Goal {
    const { changed, unwanted } = this.best as Outcome;
    return { aim: "totalShare", changed, unwanted, leastShare };
  }

  #left(): number {
    return Math.max(this.#end - this.#solver.work, 0);
  }

  /** With this part of the work that is left. */
  async #seek(goal: Goal, part: number, any = false): Promise<Rota | undefined> {
    const work = Math.max(part * this.#left(), this.#work / 10);
    const { rota, proved } = await optimise(this.#solver, this.#model, goal, this.best?.rota, {
      any,
      work,
      relaxing: Math.max(this.#work, LEAST_RELAXING),
    });
    this.proved &&= proved;
    const outcome = rota && scoreOf(this.#model.problem, rota);
    if (outcome && !(this.best && isBetter(this.best, outcome))) this.best = outcome;
    return rota;
  }
}

/** The values that the least share can take: whole numbers of somebody's points. */
class Levels {
  readonly #problem: Problem;
  readonly #worths: readonly number[];

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#worths = [
      ...new Set(problem.groups.flatMap(({ people }) => people.map(({ worth }) => worth))),
    ];
  }

  /** A bound: no person has more than her best meeting in each slot, or her best ones of each layer. */
  highest(): number {
    const { groups, slots, layers, least, most, repeats } = this.#problem;
    const bestOf = (points: number[]) =>
      points
        .sort((a, b) => b - a)
        .slice(0, most)
        .reduce((total, own, k) => total + (k < least || own > 0 ? own : 0), 0);
    let highest = Infinity;
    for (const { people, allowed } of groups) {
      for (const { points, worth } of people) {
        const bySlot = new Array<number>(slots).fill(-Infinity);
        const byLayer = new Array<number>(layers).fill(-Infinity);
        for (let k = 0; k < points.length; k++) {
          if (!allowed[k]) continue;
          const [s, layer] = [Math.floor(k / layers), k % layers];
          bySlot[s] = Math.max(bySlot[s], points[k]);
          byLayer[layer] = Math.max(byLayer[layer], points[k]);
        }
        const repeated =
          repeats === 1 ? byLayer : byLayer.flatMap((own) => new Array(repeats).fill(own));
        highest = Math.min(highest, worth * Math.min(bestOf(bySlot), bestOf(repeated)));
      }
    }
    return highest;
  }

  /** The first level from this share up, or `high`. */
  from(share: number, high: number): number {
    return this.#worths.reduce(
      (first, worth) => Math.min(first, pointsFor(share, worth) * worth),
      high,
    );
  }

  /** The last level under this one. */
  below(level: number): number {
    return this.#worths.reduce(
      (last, worth) => Math.max(last, (pointsFor(level, worth) - 1) * worth),
      -Infinity,
    );
  }
}
