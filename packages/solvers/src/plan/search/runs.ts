// The runs of one search, and the best plan that they have found. Floats propose; exact values decide.
import { list, NotFoundError, Random } from "@rookcut/common";
import { randomOwners } from "../../core/rota/latin-rota.ts";
import { Jobs } from "../../core/run/jobs.ts";
import { Grouping } from "../groups/grouping.ts";
import { isBetter } from "../model/aims.ts";
import { evaluate } from "../model/evaluate.ts";
import { type Candidate, type Draft, isLatin, type Problem, rotaOf } from "../model/problem.ts";
import { FREE, hasRulesOnTimes } from "../model/rules.ts";
import { evenSlots, slotsNear } from "../slots/arrange.ts";
import { SlotMoves } from "../slots/moves.ts";
import type { Slot } from "../slots/timeline.ts";
import { typicalChange } from "./cooling.ts";
import { type Effort, effortFor } from "./effort.ts";
import { GeneralMoves } from "./general-moves.ts";
import type { State } from "./incumbent.ts";
import { canPolish, polish, polishWork } from "./polish.ts";
import { annealerFor, cool, type Run, type RunRequest } from "./run.ts";
import { type Readers, readersFor } from "./state-values.ts";

/** Polishing one plan leaves this part of the work that remains to the plans that follow. */
const POLISHING_RESERVE = 0.7;
/** It ends after so many programs in a row that gain nothing. Each has other cells, so one is too few. */
const IDLE_PROGRAMS = 3;
/**
 * In temperatures, once a plan is known: what a violation costs at the least, from little enough to
 * pass through one to too much to end with one. Where a plan is kept, neither that nor a changed
 * timetable is ever worth its cost.
 */
const UNDER_RULES = { violation: [3, 100], adaptive: true } as const;
const WHEN_KEEPING = { violation: [1e6, 1e6], change: [1e4, 1e4] } as const;
/** The moves for each entry of a general rota that lead far enough from where they started. */
const WANDERING_MOVES = 30;

/** A search needs only assignments to start from. With more, it begins there. */
export type Start = Draft | Pick<Draft, "assignments">;

export class Runs {
  best: Candidate;
  readonly problem: Problem;
  readonly effort: Effort;
  readonly random: Random;
  /** Whether the search began at a whole draft. */
  readonly resumes: boolean;
  /** The most even slots that the rules allow, unless the slots are fixed. */
  readonly evenSlots: readonly Slot[];
  /** The unit of temperature, and its like for unwanted time. */
  readonly typicalChange: number;
  readonly typicalUnwanted: number;
  readonly #readers: Readers;
  #polishingLeft: number;

  constructor(problem: Problem, start: Start) {
    const { groups, timeline, fixedSlots } = problem;
    this.problem = problem;
    this.effort = effortFor(problem);
    this.random = new Random(problem.seed, -1);
    this.resumes = "slots" in start;
    this.evenSlots = (fixedSlots ? slotsNear(timeline, fixedSlots) : evenSlots(timeline)) as Slot[];
    this.#readers = readersFor(problem);
    const { shares, unwanted } = this.#readers;
    this.typicalChange = typicalChange(shares, this.evenSlots, groups);
    this.typicalUnwanted = unwanted ? typicalChange(unwanted, this.evenSlots, groups) : 0;
    this.#polishingLeft = this.effort.polishingWork;

    if (!("slots" in start)) this.best = this.#evaluate(this.#firstState(start.assignments));
    else if (timeline.admits(start.slots)) this.best = evaluate(problem, start);
    else this.best = this.#evaluate(this.stateNear(start));
  }

  get isEnvyFree(): boolean {
    return this.best.epsilon.sign === 0;
  }

  /** Whether nothing is left to look for. */
  get isDone(): boolean {
    return (
      this.isEnvyFree && (this.problem.aim === undefined || this.problem.untilEnvyFree === true)
    );
  }

  /** The draft with its slots on whole ticks, or with even slots if none are near. */
  stateNear({ slots, rota, assignments }: Draft): State {
    return { slots: slotsNear(this.problem.timeline, slots) ?? this.evenSlots, rota, assignments };
  }

  /** A random rota, with even slots unless rules tie the slots to the times of the best plan. */
  freshState(assignments: Draft["assignments"]): State {
    const { problem, best, random } = this;
    if (problem.fixedRota) return { slots: this.evenSlots, rota: best.rota, assignments };
    if (isLatin(problem)) return this.#firstState(assignments);
    const state = this.stateNear(best);
    if (problem.kept) return state;

    // A run may keep the sizes of its groups, so this is where other groups become the larger ones.
    const grouping = new Grouping(problem, assignments[0]);
    for (let group = 0; group < problem.groups; group++) {
      grouping.exchange(random.integer(0, assignments[0].length - 1), group, { of: () => 0 }, 1);
    }
    // A random general rota would break many rules, so this one is reached from the best.
    const sizes = grouping.members.map(({ length }) => length);
    const moves = new GeneralMoves(problem, best.rota, sizes, state.slots);
    moves.wander(random, WANDERING_MOVES * problem.groups * state.slots.length);
    return {
      slots: hasRulesOnTimes(problem.rules) ? state.slots : this.evenSlots,
      rota: moves.rows(),
      assignments: [Array.from(grouping.groupOf)],
    };
  }

  /** The state with its slots some way from where they are, if no rule depends on that. */
  withOtherSlots(state: State): State {
    const { timeline, fixedSlots, rules } = this.problem;
    if (fixedSlots || hasRulesOnTimes(rules)) return state;
    const slots = new SlotMoves(timeline, this.random).wander(state.slots);
    // Pins name slots by their order, so a general rota keeps its columns in that order.
    return {
      ...state,
      slots: isLatin(this.problem) ? slots : slots.map((slot, column) => ({ ...slot, column })),
    };
  }

  request(run: Omit<Run, "work">): RunRequest {
    const { rules, aim, effort, fixedRota, fixedSlots, kept, keptGroups } = this.problem;
    const { batch, workPerRun } = this.effort;
    const seed = batch > 1 ? this.random.integer(0, 2 ** 32) : undefined;
    const problem = { rules, aim, effort, fixedRota, fixedSlots, kept, keptGroups };
    const hasRuleWeights = run.schedule.violation !== undefined;
    const schedule = hasRuleWeights
      ? run.schedule
      : { ...run.schedule, ...(kept ? WHEN_KEEPING : UNDER_RULES) };
    return { kind: "plan", problem, ...run, schedule, work: workPerRun, seed };
  }

  /** Makes runs that do not depend on one another, and yields each result. Threads may work ahead. */
  async *results(requests: readonly RunRequest[]): AsyncGenerator<Candidate> {
    const jobs = new Jobs(this.problem, () => this.checkpoint());
    try {
      for (const [k, request] of requests.entries()) {
        // This thread takes a run too, so that a time limit finds a best plan so far here.
        if (jobs.idle) jobs.expect(requests.slice(k + 1), 1);
        const end = await jobs.result(request, () => this.#anneal(request));
        yield await this.offerPolished(this.#evaluate(end));
      }
    } finally {
      jobs.cancel();
    }
  }

  /** The same, for a caller that needs only `best` afterwards. */
  async make(requests: readonly RunRequest[]): Promise<void> {
    for await (const _ of this.results(requests));
  }

  /** Offers a plan and, where slots have no step, what linear programs make of it while they help. */
  async offerPolished(candidate: Candidate): Promise<Candidate> {
    const { problem } = this;
    const { aim, budget } = problem;
    this.#offer(candidate);
    if (!canPolish(problem, candidate)) return candidate;
    const work = polishWork(problem);
    const left = this.#polishingLeft;
    const reserve = Math.max(Math.min(POLISHING_RESERVE * left, left - 2 * work), 0);
    let idle = 0;
    while (idle < IDLE_PROGRAMS && this.#polishingLeft - work >= reserve && !this.isDone) {
      this.#polishingLeft -= work;
      const next = await budget.run(this.#stage, polish(problem, candidate, this.random));
      idle = isBetter(next, candidate, aim) ? 0 : idle + 1;
      if (!isBetter(candidate, next, aim)) candidate = next;
      this.#offer(candidate);
      await this.checkpoint();
    }
    return candidate;
  }

  async checkpoint(): Promise<void> {
    const { budget } = this.problem;
    if (budget.due) await budget.checkpoint(this.#stage);
  }

  /** Even slots, with a random Latin rota, or with no meetings where the rules are general. */
  #firstState(assignments: Draft["assignments"]): State {
    const { groups, cake } = this.problem;
    const slots = this.evenSlots;
    const shape = { groups, layers: cake.layers, slots: slots.length };
    const rota = isLatin(this.problem)
      ? rotaOf(randomOwners(shape, this.random), groups)
      : list(groups, () => slots.map(() => FREE));
    return { slots, rota, assignments };
  }

  async #anneal(request: RunRequest): Promise<State> {
    const random = request.seed === undefined ? this.random : new Random(request.seed);
    const annealer = annealerFor(this.problem, this.#readers, random, request);
    try {
      return await this.problem.budget.run(this.#stage, cool(annealer, request));
    } catch (error) {
      // The time limit has come, and the run may hold the best plan so far.
      if (error instanceof NotFoundError) this.#offer(this.#evaluate(annealer.incumbent.state));
      throw error;
    }
  }

  get #stage(): string {
    if (this.best.violations > 0) return "looking for a plan that keeps the rules";
    if (this.problem.aim === "wishes") return "giving people what they want";
    const envy = Number((100 * this.best.epsilon.toNumber()).toPrecision(2));
    return envy ? `lowering envy from ${envy}%` : "improving an envy-free result";
  }

  #offer(candidate: Candidate): void {
    if (isBetter(candidate, this.best, this.problem.aim)) this.best = candidate;
  }

  #evaluate({ slots, rota, assignments }: State): Candidate {
    return evaluate(this.problem, {
      slots: slots.map((slot) => this.problem.timeline.interval(slot)),
      rota: rota.map((row) => slots.map(({ column }) => row[column])),
      assignments,
    });
  }
}
