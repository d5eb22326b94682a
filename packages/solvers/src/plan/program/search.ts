// The order of the attempts. The first leaves out the order of alike slots, and is nearly always enough.
import { Random } from "@rookcut/common";
import type { Budget, Steps } from "../../core/run/budget.ts";
import type { Rota } from "../model/rules.ts";
import { AimSearch, type Known } from "./aims.ts";
import { alikeSlots, type Blocks, singleSlots } from "./blocks.ts";
import { spreadEvenly } from "./colour.ts";
import { type Solver, STAGE } from "./highs.ts";
import { RotaModel } from "./model.ts";
import { isBetter, type Outcome, outcomeOf, rowFits } from "./outcome.ts";
import type { Problem, RotaTask } from "./problem.ts";
import { rechoose, reorder } from "./repair.ts";
import { withRunsOf } from "./runs.ts";

/** The work of each of the two halves of the search, at effort 1, in the solver's units. */
const LEAST_WORK = 4e6;
const WORK_PER_GROUP = 5e3;
/** What one move of annealing counts as. */
const MOVE_WORK = 0.4;
/** A program that names alike slots is slow past so many groups × slots. */
const MAX_NAMED = 1000;
/** Up to so many groups × layers × slots, the search ends with the program that leaves nothing out. */
const MAX_WHOLE = 3000;
/** The first temperatures of the repairs, in turn. A cool one keeps most choices; a hot one finds other runs. */
const HEATS = [0.05, 0.3, 0.1, 0.15];

export class RotaSearch {
  best: Outcome | undefined;
  readonly #problem: Problem;
  readonly #solver: Solver;
  readonly #budget: Budget;
  readonly #random: Random;
  readonly #work: number;
  readonly #moves: number;
  #unordered: { model: RotaModel; rota: Rota } | undefined;

  constructor(problem: Problem, solver: Solver, { budget, seed, effort, start }: RotaTask) {
    this.#problem = problem;
    this.#solver = solver;
    this.#budget = budget;
    this.#random = new Random(seed);
    this.#work = effort * Math.max(LEAST_WORK, WORK_PER_GROUP * problem.groups.length);
    const moves = Math.max(this.#work, LEAST_WORK) / 10 / MOVE_WORK;
    this.#moves = Math.min(moves, 2000 * problem.groups.length * problem.slots);
    this.#offer(start);
  }

  /** Says whether, in floats, no rota is better than `best`. */
  async run(): Promise<boolean> {
    const problem = this.#problem;
    const { groups, layers, slots } = problem;
    const keeps = groups.some((group) => group.oldRows.some((row) => rowFits(problem, group, row)));
    const blocks = keeps ? singleSlots(problem) : alikeSlots(problem, false);
    // That a rota is found matters more than the time, so a search that has none gets more work.
    const plenty = 4 * Math.max(this.#work, LEAST_WORK);
    const model = new RotaModel(problem, blocks);
    let first = await this.#solve(model, this.#work, { start: this.best });
    if (!first.best && !first.proved) first = await this.#solve(model, plenty, {});
    const { best: ideal, proved } = first;
    if (!ideal) return false;
    if (this.#reaches(ideal)) return proved;

    const isSmall = groups.length * layers * slots <= MAX_WHOLE;
    await this.#nameSlots(blocks, ideal, isSmall ? 1 : Infinity);
    if (this.#reaches(ideal)) return proved;
    if (this.best && !isSmall) return false;
    const whole = new RotaModel(problem, singleSlots(problem));
    const known = { start: this.best, ideal: proved ? ideal : undefined };
    return (await this.#solve(whole, this.best ? this.#work : plenty, known)).proved;
  }

  /** After the time limit, spends the moment that is left on a rota that lacks only its order. */
  finishQuickly(): void {
    if (!this.#unordered) return;
    const {
      model: { problem, blocks },
      rota,
    } = this.#unordered;
    const steps = reorder(problem, blocks, rota, this.#moves, this.#random);
    for (let step = steps.next(); step.done || !this.#budget.overdue; step = steps.next()) {
      if (!step.done) continue;
      this.#offer(step.value);
      return;
    }
  }

  /** Comes as near as it can to `ideal`, which would be the best if any order within blocks would do. */
  async #nameSlots(blocks: Blocks, ideal: Outcome, rounds: number): Promise<void> {
    const [problem, solver] = [this.#problem, this.#solver];
    const end = solver.work + 0.9 * this.#work;
    const ordered = await this.#order(problem, blocks, ideal.rota);
    for (let round = 0; round < rounds && !this.#reaches(ideal); round++) {
      if (round > 0 && solver.work >= end) return;
      const how = {
        ideal,
        moves: this.#moves,
        heat: HEATS[round % HEATS.length],
      };
      const from = round < 2 ? ordered : (this.best?.rota ?? ordered);
      const mended = await this.#anneal(rechoose(problem, from, how, this.#random));
      const settled = withRunsOf(problem, mended, ideal);
      const known = { rival: this.best, start: this.#offer(mended), ideal };
      const { best: aim } = await this.#solve(
        new RotaModel(settled, blocks, true),
        this.#work / 2,
        known,
      );
      if (!aim || this.#reaches(aim)) continue;
      await this.#order(settled, blocks, aim.rota);
      if (this.#reaches(aim) || (this.best && problem.groups.length * problem.slots > MAX_NAMED))
        continue;
      const named = new RotaModel(settled, singleSlots(problem), true);
      await this.#solve(named, this.#work, { ...known, ideal: aim });
    }
  }

  /** The rota in the order within blocks that breaks the fewest rules, as far as annealing finds. */
  async #order(problem: Problem, blocks: Blocks, rota: Rota): Promise<Rota> {
    const even = spreadEvenly(problem, blocks, rota);
    const ordered = await this.#anneal(reorder(problem, blocks, even, this.#moves, this.#random));
    this.#offer(ordered);
    return ordered;
  }

  #anneal(steps: Steps<Rota>): Promise<Rota> {
    this.#solver.work += this.#moves * MOVE_WORK;
    return this.#budget.run(STAGE, steps);
  }

  async #solve(model: RotaModel, work: number, known: Known): Promise<AimSearch> {
    const search = new AimSearch(this.#solver, model, work, known);
    try {
      await search.run();
    } finally {
      const even = search.best && spreadEvenly(model.problem, model.blocks, search.best.rota);
      if (even && !this.#offer(even)) this.#unordered = { model, rota: even };
    }
    return search;
  }

  #reaches(ideal: Outcome): boolean {
    return this.best !== undefined && !isBetter(ideal, this.best);
  }

  #offer(rota: Rota | undefined): Outcome | undefined {
    const outcome = rota && outcomeOf(this.#problem, rota);
    if (outcome && !(this.best && isBetter(this.best, outcome))) this.best = outcome;
    return outcome;
  }
}
