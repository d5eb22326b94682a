// The order of the attempts. The first leaves out the order of alike slots, and is nearly always enough.
import { Random, range } from "@rookcut/common";
import type { Budget } from "../../core/run/budget.ts";
import type { Rota } from "../model/rules.ts";
import { AimSearch } from "./aims.ts";
import { alikeSlots, type Blocks, singleSlots } from "./blocks.ts";
import { spreadEvenly } from "./colour.ts";
import { type Solver, STAGE } from "./highs.ts";
import { RotaModel, type Running } from "./model.ts";
import { partOf, runsOf, someGroups } from "./neighbourhood.ts";
import { isBetter, type Outcome, outcomeOf, rowFits, scoreOf } from "./outcome.ts";
import type { Problem, RotaTask } from "./problem.ts";
import { rechoose, reorder } from "./repair.ts";

/** The work of each of the two halves of the search, at effort 1, in the solver's units. */
const LEAST_WORK = 3e6;
const WORK_PER_GROUP = 4e3;
/** What one move of annealing counts as. */
const MOVE_WORK = 0.3;
/** A program that names slots is solved for so many meetings of groups at a time. */
const MAX_NAMED = 1000;
/** Up to so many columns, the program that names slots and leaves nothing out is tried last. */
const MAX_WHOLE = 3000;

export class RotaSearch {
  best: Outcome | undefined;
  readonly #problem: Problem;
  readonly #solver: Solver;
  readonly #budget: Budget;
  readonly #random: Random;
  readonly #work: number;

  constructor(problem: Problem, solver: Solver, { budget, seed, effort, start }: RotaTask) {
    this.#problem = problem;
    this.#solver = solver;
    this.#budget = budget;
    this.#random = new Random(seed);
    this.#work = effort * Math.max(LEAST_WORK, WORK_PER_GROUP * problem.groups.length);
    this.#offer(start);
  }

  /** Says whether, in floats, no rota is better than `best`. */
  async run(): Promise<boolean> {
    const problem = this.#problem;
    const { groups, layers, slots } = problem;
    const keeps = groups.some((group) => group.oldRows.some((row) => rowFits(problem, group, row)));
    const blocks = keeps ? singleSlots(problem) : alikeSlots(problem, false);
    const { best: ideal, proved } = await this.#solve(blocks, this.#work, this.best);
    if (!ideal) return false;
    if (this.#reaches(ideal)) return proved;

    const end = this.#solver.work + this.#work;
    const even = spreadEvenly(problem, blocks, ideal.rota);
    const moves = Math.min(this.#work / 8 / MOVE_WORK, 3000 * groups.length * slots);
    const ordered = await this.#budget.run(
      STAGE,
      reorder(problem, blocks, even, moves, this.#random),
    );
    this.#solver.work += moves * MOVE_WORK;
    this.#offer(ordered);
    const isSmall = groups.length * layers * slots <= MAX_WHOLE;
    for (
      let round = 0;
      !this.#reaches(ideal) && this.#solver.work < end && !(isSmall && round > 0);
      round++
    ) {
      const steps = rechoose(problem, ordered, ideal.leastShare, moves, this.#random);
      const mended = await this.#budget.run(STAGE, steps);
      this.#solver.work += moves * MOVE_WORK;
      const outcome = this.#offer(mended);
      if (groups.length * slots <= MAX_NAMED) {
        await this.#solve(
          singleSlots(problem),
          this.#work / 2,
          outcome,
          ideal,
          runsOf(problem, mended),
        );
      } else if (outcome) {
        while (!this.#reaches(ideal) && this.#solver.work < end) await this.#solvePart(ideal);
      }
    }
    if (this.#reaches(ideal)) return proved;
    if (this.best && !isSmall) return false;
    const last = await this.#solve(
      singleSlots(problem),
      this.#work,
      this.best,
      proved ? ideal : undefined,
    );
    return last.proved;
  }

  #reaches(ideal: Outcome): boolean {
    return this.best !== undefined && !isBetter(ideal, this.best);
  }

  #offer(rota: Rota | undefined): Outcome | undefined {
    const outcome = rota && outcomeOf(this.#problem, rota);
    if (outcome && isBetter(outcome, this.best)) this.best = outcome;
    return outcome;
  }

  async #solve(blocks: Blocks, work: number, start?: Outcome, ideal?: Outcome, running?: Running) {
    const model = new RotaModel(this.#problem, blocks, running);
    const search = new AimSearch(this.#solver, model, work, start, ideal);
    try {
      await search.run();
    } finally {
      this.#offer(search.best && spreadEvenly(this.#problem, blocks, search.best.rota));
    }
    return search;
  }

  /** Solves some groups of the best rota again, within its runs. */
  async #solvePart(ideal: Outcome): Promise<void> {
    const [problem, { rota }] = [this.#problem, this.best as Outcome];
    const count = Math.ceil(MAX_NAMED / 2 / problem.slots);
    const chosen = someGroups(problem, rota, ideal.rota, count, this.#random);
    const part = partOf(problem, rota, chosen);
    const model = new RotaModel(part, singleSlots(part), runsOf(problem, rota));
    const start = scoreOf(
      part,
      chosen.map((g) => rota[g]),
    );
    const search = new AimSearch(this.#solver, model, LEAST_WORK / 3, start);
    await search.run();
    const rows = [...rota];
    for (const k of range(chosen.length)) rows[chosen[k]] = (search.best as Outcome).rota[k];
    this.#offer(rows);
  }
}
