// The aims of one program, one at a time, each within the best of those before it.
import type { Rota } from "../model/rules.ts";
import type { Solver } from "./highs.ts";
import type { Goal, RotaModel } from "./model.ts";
import { optimise, relax } from "./optimise.ts";
import { isBetter, NEGLIGIBLE, type Outcome, type Score, scoreOf } from "./outcome.ts";
import { type Problem, pointsFor } from "./problem.ts";

/** The bisection ends here even if values are so fine that levels remain between its ends. */
const MAX_LEVELS = 24;

export class AimSearch {
  /** The best so far, which a time limit leaves in place. Its slots may be in any order within a block. */
  best: Outcome | undefined;
  /** Whether, in floats, the program has no better rota. */
  proved = true;
  readonly #solver: Solver;
  readonly #model: RotaModel;
  /** The solver's count of work at which the search should end. */
  readonly #end: number;

  readonly #ideal: Score | undefined;

  /** `start` must be one of the program's rotas. No rota is sought that is better than `ideal`. */
  constructor(solver: Solver, model: RotaModel, work: number, start?: Outcome, ideal?: Score) {
    this.#ideal = ideal;
    this.#solver = solver;
    this.#model = model;
    this.#end = solver.work + work;
    this.best = start;
  }

  async run(): Promise<void> {
    const free = { changed: Infinity, unwanted: Infinity, leastShare: -Infinity };
    if (this.#model.problem.oldRows > 0) {
      await this.#seek({ ...free, aim: "changed" }, 1 / 2);
      if (!this.best) return;
    }
    if (this.best?.unwanted !== (this.#ideal?.unwanted ?? 0)) {
      await this.#seek(
        { ...free, changed: this.best?.changed ?? Infinity, aim: "unwanted" },
        1 / 2,
      );
    }
    if (this.best && !(await this.#raiseLeastShare(this.best))) {
      const { leastShare } = this.best;
      await this.#seek(this.#at(leastShare < Infinity ? leastShare : -Infinity), 1);
    }
  }

  /** Says whether the total share has been sought too. */
  async #raiseLeastShare({ leastShare: start, unwanted }: Outcome): Promise<boolean> {
    const levels = new Levels(this.#model.problem);
    let high = levels.highest();
    if (unwanted === this.#ideal?.unwanted) high = Math.min(high, this.#ideal.leastShare);
    // Relaxations are cheap, and the highest level that they reach is nearly always the answer.
    for (let low = start, step = 0; high > low + NEGLIGIBLE && step < MAX_LEVELS; step++) {
      const level = step === 0 ? high : levels.between(low, high);
      const relaxed = await relax(this.#solver, this.#model, this.#at(level), this.#part(1 / 2));
      if (relaxed === "infeasible") high = levels.below(level);
      else if (relaxed) low = level;
      else break;
    }
    for (let step = 0; step < MAX_LEVELS; step++) {
      const low = (this.best as Outcome).leastShare;
      if (high <= low + NEGLIGIBLE) return false;
      const level = step === 0 ? high : levels.between(low, high);
      const last = level >= high - NEGLIGIBLE;
      if (!(await this.#seek(this.#at(level), last ? 1 / 2 : 1 / 4, !last)))
        high = levels.below(level);
      else if (last) return true;
    }
    this.proved = false;
    return false;
  }

  #at(leastShare: number): Goal {
    const { changed, unwanted } = this.best as Outcome;
    return { aim: "totalShare", changed, unwanted, leastShare };
  }

  #part(part: number): number {
    return part * Math.max(this.#end - this.#solver.work, 0);
  }

  /** With this part of the work that is left. */
  async #seek(goal: Goal, part: number, any = false): Promise<Rota | undefined> {
    const work = this.#part(part);
    const { rota, proved } = await optimise(this.#solver, this.#model, goal, this.best?.rota, {
      any,
      work,
    });
    this.proved &&= proved;
    const outcome = rota && scoreOf(this.#model.problem, rota);
    if (outcome && isBetter(outcome, this.best)) this.best = outcome;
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
    let highest = this.#problem.others?.leastShare ?? Infinity;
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

  /** The first level from the middle up. */
  between(low: number, high: number): number {
    const middle = (low + high) / 2;
    return this.#worths.reduce(
      (first, worth) => Math.min(first, pointsFor(middle, worth) * worth),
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
