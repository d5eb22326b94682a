// Optimises the aims of one program lexicographically: each keeps the best values of those before
// it.
import type { Rota } from "../model/rules.ts";
import type { Solver } from "./highs.ts";
import { Levels } from "./levels.ts";
import type { RotaModel } from "./model.ts";
import { type Goal, NO_LIMITS } from "./objective.ts";
import { optimise, relax } from "./optimise.ts";
import { NEGLIGIBLE, outscores, type Score, type ScoredRota, scoreOf } from "./score.ts";

/**
 * A bisection ends after so many steps, even if values are so fine that levels remain between its
 * ends.
 */
const MAX_LEVELS = 24;
/**
 * A bisection may try so many levels after its work has run out, since the least share matters more
 * than time.
 */
const MAX_LATE = 3;
/**
 * The bisection of relaxations always takes the steps up to this one, counted from 0, for the same
 * reason.
 */
const LAST_SURE_STEP = 3;
/**
 * Its first stride is this part of the range. Shorter strides need more steps, but avoid slow
 * refutations.
 */
const FIRST_STRIDE = 1 / 4;
/** One step may take this part of the work. More would leave too little for the steps after it. */
const STEP_PART = 1 / 2;
/**
 * Even when no work is left, a search gets the total divided by this, so that no aim is skipped.
 */
const LEAST_WORK_DIVISOR = 10;
/** However small the effort, a relaxation that a rota depends on may take this much work. */
const LEAST_RELAXATION_WORK = 2e7;

export interface Known {
  /** A feasible solution of the program. */
  readonly start?: ScoredRota | undefined;
  /** No rota is better than `bound`, and a rota that is worse than `cutoff` is of no use. */
  readonly bound?: Score | undefined;
  readonly cutoff?: Score | undefined;
}

export class AimSearch {
  /**
   * The best rota so far, which survives a time limit. Its meetings are not yet ordered within
   * classes.
   */
  incumbent: ScoredRota | undefined;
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
    this.incumbent = known.start;
  }

  async run(): Promise<void> {
    // Minimise the number of changed people.
    if (this.#model.problem.oldTimetables > 0) {
      await this.#seek({ ...NO_LIMITS, aim: "changed" }, STEP_PART);
      if (!this.incumbent) return;
    }

    // Minimise the unwanted time, unless it is at its bound already.
    const bound =
      this.incumbent?.changed === this.#known.bound?.changed ? this.#known.bound : undefined;
    if (this.incumbent?.unwanted !== (bound?.unwanted ?? 0)) {
      await this.#seek(
        { ...NO_LIMITS, changed: this.incumbent?.changed ?? Infinity, aim: "unwanted" },
        STEP_PART,
      );
    }

    // Stop if the later aims cannot make up for these two.
    const { cutoff } = this.#known;
    if (
      this.incumbent &&
      cutoff &&
      cutoff.changed <= this.incumbent.changed &&
      cutoff.unwanted < this.incumbent.unwanted
    )
      return;

    // Maximise the least share, and then the total share.
    if (this.incumbent && !(await this.#raiseLeastShare(this.incumbent, bound))) {
      const { leastShare } = this.incumbent;
      await this.#seek(this.#goalAt(leastShare < Infinity ? leastShare : -Infinity), 1);
    }
  }

  /**
   * Maximises the least share by bisection. It says whether its last step optimised the total share
   * too.
   */
  async #raiseLeastShare(
    { leastShare: start, unwanted }: ScoredRota,
    bound?: Score,
  ): Promise<boolean> {
    const levels = new Levels(this.#model.problem);
    let high = levels.highest();
    if (unwanted === bound?.unwanted) high = Math.min(high, bound.leastShare);

    // Find the highest level that the relaxation reaches, which is nearly always the answer. Levels
    // far too high are slow to refute, so the strides start short.
    let stride = (high - start) * FIRST_STRIDE;
    for (let low = start, step = 0; high > low + NEGLIGIBLE && step < MAX_LEVELS; step++) {
      const level = levels.from(low + Math.min(stride, (high - low) / 2), high);
      const relaxed = await relax(
        this.#solver,
        this.#model,
        this.#goalAt(level),
        this.#work * STEP_PART,
      );
      if (relaxed === "infeasible") high = levels.below(level);
      else if (relaxed) [low, stride] = [level, 2 * stride];
      else high = this.#giveUp(low);
      if (this.#workLeft() === 0 && step >= LAST_SURE_STEP) high = this.#giveUp(low);
    }

    // Seek a rota at that level, and bisect below it if there is none.
    for (let step = 0, late = 0; step < MAX_LEVELS && late < MAX_LATE; step++) {
      const low = (this.incumbent as ScoredRota).leastShare;
      if (high <= low + NEGLIGIBLE) return false;
      const level = step === 0 ? high : levels.from((low + high) / 2, high);
      const last = level >= high - NEGLIGIBLE;
      if (!(await this.#seek(this.#goalAt(level), STEP_PART, !last))) high = levels.below(level);
      else if (last) return true;
      if (this.#workLeft() === 0) late++;
    }
    this.proved = false;
    return false;
  }

  #giveUp(level: number): number {
    this.proved = false;
    return level;
  }

  /** The goal of the best total share at this least share, with the incumbent's earlier aims. */
  #goalAt(leastShare: number): Goal {
    const { changed, unwanted } = this.incumbent as ScoredRota;
    return { aim: "totalShare", changed, unwanted, leastShare };
  }

  #workLeft(): number {
    return Math.max(this.#end - this.#solver.work, 0);
  }

  /** Optimises for a goal with this part of the work that is left, and updates the incumbent. */
  async #seek(goal: Goal, part: number, any = false): Promise<Rota | undefined> {
    const work = Math.max(part * this.#workLeft(), this.#work / LEAST_WORK_DIVISOR);
    const { rota, proved } = await optimise(this.#solver, this.#model, goal, this.incumbent?.rota, {
      any,
      work,
      relaxationWork: Math.max(this.#work, LEAST_RELAXATION_WORK),
    });
    this.proved &&= proved;
    const scored = rota && scoreOf(this.#model.problem, rota);
    if (scored && !(this.incumbent && outscores(this.incumbent, scored))) this.incumbent = scored;
    return rota;
  }
}
