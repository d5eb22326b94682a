// Chooses which programs to solve. The first leaves the meetings within each class unordered, so
// its optimum bounds every rota. Nearly always they can then be ordered. If not, annealing fixes
// the runs and smaller programs are solved. The last resort is the program that decides every slot.
import { Random } from "@rookcut/common";
import type { Budget, Steps } from "../../core/run/budget.ts";
import type { Rota } from "../model/rules.ts";
import { AimSearch, type Known } from "./aims.ts";
import { spreadEvenly } from "./colour.ts";
import { type Solver, STAGE } from "./highs.ts";
import { RotaModel } from "./model.ts";
import type { RotaProblem, RotaTask } from "./problem.ts";
import { reassign, reorder } from "./repair.ts";
import { withRunsOf } from "./runs.ts";
import { outscores, type ScoredRota, scoreIfFeasible, timetableFits } from "./score.ts";
import { alikeSlots, type SlotClasses, singleSlots } from "./slot-classes.ts";

/**
 * The work of each half of the search at effort 1, in the solver's units. More gives better rotas,
 * later.
 */
const LEAST_WORK = 4e6;
const WORK_PER_GROUP = 5e3;
/**
 * A search that has no rota yet gets so many times the work, since finding one matters more than
 * time.
 */
const RETRY_FACTOR = 4;
/** No round of repair starts after this part of the work, since it would overrun by too much. */
const REPAIR_PART = 0.9;
/**
 * The program with fixed runs gets this part of the work. Less allows more rounds, each less
 * thorough.
 */
const FIXED_RUNS_PART = 1 / 2;
/** One move of annealing counts as this much work. */
const MOVE_WORK = 0.4;
/**
 * The work would pay for so many runs of annealing. Shorter runs leave more of it to the programs.
 */
const ANNEALINGS_PER_WORK = 10;
/**
 * A run of annealing has at most so many moves for each group and slot, so that small tasks end
 * early.
 */
const MAX_MOVES_PER_MEETING = 2000;
/**
 * Past so many groups × slots, a program with single slots is too slow to be worth a better rota.
 */
const MAX_SINGLE_SLOTS = 1000;
/**
 * Up to so many groups × layers × slots, the search ends with the full program, which is slow but
 * can prove.
 */
const MAX_FULL = 3000;
/**
 * The first temperatures of the repairs, in turn. A low one keeps most choices, and a high one
 * finds other runs.
 */
const FIRST_TEMPERATURES = [0.05, 0.3, 0.1, 0.15];
/**
 * So many repairs start from the first program's rota, for variety. Later ones start from the
 * incumbent.
 */
const FRESH_ROUNDS = 2;

export class RotaSearch {
  /** The best rota so far that keeps every rule. */
  incumbent: ScoredRota | undefined;
  readonly #problem: RotaProblem;
  readonly #solver: Solver;
  readonly #budget: Budget;
  readonly #random: Random;
  readonly #work: number;
  readonly #moves: number;
  /** The last solution that broke a rule for want of an order within its classes. */
  #unordered: { model: RotaModel; rota: Rota } | undefined;

  constructor(problem: RotaProblem, solver: Solver, { budget, seed, effort, start }: RotaTask) {
    this.#problem = problem;
    this.#solver = solver;
    this.#budget = budget;
    this.#random = new Random(seed);
    this.#work = effort * Math.max(LEAST_WORK, WORK_PER_GROUP * problem.groups.length);
    const moves = Math.max(this.#work, LEAST_WORK) / ANNEALINGS_PER_WORK / MOVE_WORK;
    this.#moves = Math.min(moves, MAX_MOVES_PER_MEETING * problem.groups.length * problem.slots);
    this.#offer(start);
  }

  /** Says whether, in floats, no rota is better than `incumbent`. */
  async run(): Promise<boolean> {
    const problem = this.#problem;
    const { groups, layers, slots } = problem;

    // Solve the program by classes. An old timetable has an order, so keeping one needs single
    // slots.
    const canKeep = groups.some((group) =>
      group.oldTimetables.some((old) => timetableFits(problem, group, old)),
    );
    const classes = canKeep ? singleSlots(problem) : alikeSlots(problem, false);
    const retryWork = RETRY_FACTOR * Math.max(this.#work, LEAST_WORK);
    const model = new RotaModel(problem, classes);
    let first = await this.#solve(model, this.#work, { start: this.incumbent });
    if (!first.incumbent && !first.proved) first = await this.#solve(model, retryWork, {});
    const { incumbent: bound, proved } = first;
    if (!bound) return false;
    if (this.#reaches(bound)) return proved;

    // Order the meetings within the classes, and repair the rota if no order keeps the rules.
    const isSmall = groups.length * layers * slots <= MAX_FULL;
    await this.#orderAndRepair(classes, bound, isSmall ? 1 : Infinity);
    if (this.#reaches(bound)) return proved;
    if (this.incumbent && !isSmall) return false;

    // Solve the full program, if it is small or there is still no rota.
    const full = new RotaModel(problem, singleSlots(problem));
    const known = { start: this.incumbent, bound: proved ? bound : undefined };
    return (await this.#solve(full, this.incumbent ? this.#work : retryWork, known)).proved;
  }

  /** After the time limit, spends the moment that is left on a rota that lacks only its order. */
  finishQuickly(): void {
    if (!this.#unordered) return;
    const {
      model: { problem, classes },
      rota,
    } = this.#unordered;
    const steps = reorder(problem, classes, rota, this.#moves, this.#random);
    for (let step = steps.next(); step.done || !this.#budget.overdue; step = steps.next()) {
      if (!step.done) continue;
      this.#offer(step.value);
      return;
    }
  }

  /**
   * Seeks a feasible rota that scores as near as it can to `bound`, whose meetings are not ordered.
   */
  async #orderAndRepair(classes: SlotClasses, bound: ScoredRota, rounds: number): Promise<void> {
    const [problem, solver] = [this.#problem, this.#solver];
    const end = solver.work + REPAIR_PART * this.#work;
    const ordered = await this.#order(problem, classes, bound.rota);
    for (let round = 0; round < rounds && !this.#reaches(bound); round++) {
      if (round > 0 && solver.work >= end) return;
      // Anneal to choose when each layer runs.
      const settings = {
        bound,
        moves: this.#moves,
        firstTemperature: FIRST_TEMPERATURES[round % FIRST_TEMPERATURES.length],
      };
      const from = round < FRESH_ROUNDS ? ordered : (this.incumbent?.rota ?? ordered);
      const repaired = await this.#anneal(reassign(problem, from, settings, this.#random));
      const fixedRuns = withRunsOf(problem, repaired, bound);

      // Solve the program by classes within those runs, and order its meetings.
      const known = { cutoff: this.incumbent, start: this.#offer(repaired), bound };
      const { incumbent: unordered } = await this.#solve(
        new RotaModel(fixedRuns, classes, true),
        this.#work * FIXED_RUNS_PART,
        known,
      );
      if (!unordered || this.#reaches(unordered)) continue;
      await this.#order(fixedRuns, classes, unordered.rota);
      if (
        this.#reaches(unordered) ||
        (this.incumbent && problem.groups.length * problem.slots > MAX_SINGLE_SLOTS)
      )
        continue;

      // If that order falls short, solve within those runs by single slots.
      const bySlots = new RotaModel(fixedRuns, singleSlots(problem), true);
      await this.#solve(bySlots, this.#work, { ...known, bound: unordered });
    }
  }

  /**
   * The rota in the order within classes that breaks the fewest rules, as far as annealing finds.
   */
  async #order(problem: RotaProblem, classes: SlotClasses, rota: Rota): Promise<Rota> {
    const even = spreadEvenly(problem, classes, rota);
    const ordered = await this.#anneal(reorder(problem, classes, even, this.#moves, this.#random));
    this.#offer(ordered);
    return ordered;
  }

  #anneal(steps: Steps<Rota>): Promise<Rota> {
    this.#solver.work += this.#moves * MOVE_WORK;
    return this.#budget.run(STAGE, steps);
  }

  /** Optimises a program, and offers its rota even if the time limit interrupts it. */
  async #solve(model: RotaModel, work: number, known: Known): Promise<AimSearch> {
    const search = new AimSearch(this.#solver, model, work, known);
    try {
      await search.run();
    } finally {
      const even =
        search.incumbent && spreadEvenly(model.problem, model.classes, search.incumbent.rota);
      if (even && !this.#offer(even)) this.#unordered = { model, rota: even };
    }
    return search;
  }

  #reaches(bound: ScoredRota): boolean {
    return this.incumbent !== undefined && !outscores(bound, this.incumbent);
  }

  /**
   * Makes a feasible rota the incumbent unless it is worse. It gives undefined for an infeasible
   * one.
   */
  #offer(rota: Rota | undefined): ScoredRota | undefined {
    const scored = rota && scoreIfFeasible(this.#problem, rota);
    if (scored && !(this.incumbent && outscores(this.incumbent, scored))) this.incumbent = scored;
    return scored;
  }
}
