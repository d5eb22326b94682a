// The runs of one search, and the best plan that they have found. Floats propose; exact values decide.
import { NotFoundError, Random } from "@rookcut/common";
import { randomOwners } from "../../core/rota/latin-rota.ts";
import { Jobs } from "../../core/run/jobs.ts";
import { isBetter } from "../model/aims.ts";
import { evaluate } from "../model/evaluate.ts";
import { type Candidate, type Draft, type Problem, rotaOf } from "../model/problem.ts";
import { evenSlots, slotsNear } from "../slots/arrange.ts";
import type { Slot } from "../slots/timeline.ts";
import type { State } from "./annealer.ts";
import { typicalChange } from "./cooling.ts";
import { type Effort, effortFor } from "./effort.ts";
import { polish, polishWork } from "./polish.ts";
import { annealerFor, cool, type Run, type RunRequest } from "./run.ts";
import { SlotValues } from "./slot-values.ts";

/** Polishing one plan leaves this part of the work that remains to the plans that follow. */
const POLISHING_RESERVE = 0.7;
/** It ends after so many programs in a row that gain nothing. Each has other cells, so one is too few. */
const IDLE_PROGRAMS = 3;

/** A search needs only assignments to start from. With more, it begins there. */
export type Start = Draft | Pick<Draft, "assignments">;

export class Runs {
  best: Candidate;
  readonly problem: Problem;
  readonly effort: Effort;
  readonly random: Random;
  /** Whether the search began at a whole draft. */
  readonly resumes: boolean;
  /** The most even slots that the rules allow. */
  readonly evenSlots: readonly Slot[];
  /** The unit of temperature. */
  readonly typicalChange: number;
  readonly #values: SlotValues;
  #polishingLeft: number;

  constructor(problem: Problem, start: Start) {
    const { cake, groups, timeline } = problem;
    this.problem = problem;
    this.effort = effortFor(problem);
    this.random = new Random(problem.seed, -1);
    this.resumes = "slots" in start;
    this.evenSlots = evenSlots(timeline) as Slot[];
    this.#values = new SlotValues(cake, timeline);
    this.typicalChange = typicalChange(this.#values, this.evenSlots, groups);
    this.#polishingLeft = this.effort.polishingWork;

    if (!("slots" in start)) this.best = this.#evaluate(this.freshState(start.assignments));
    else if (timeline.admits(start.slots)) this.best = evaluate(problem, start);
    else this.best = this.#evaluate(this.stateNear(start));
  }

  get isEnvyFree(): boolean {
    return this.best.epsilon.sign === 0;
  }

  /** Whether nothing is left to look for. */
  get isDone(): boolean {
    return this.isEnvyFree && this.problem.aim === undefined;
  }

  /** The draft with its slots on whole ticks, or with even slots if none are near. */
  stateNear({ slots, rota, assignments }: Draft): State {
    return { slots: slotsNear(this.problem.timeline, slots) ?? this.evenSlots, rota, assignments };
  }

  /** Even slots with a random rota. */
  freshState(assignments: Draft["assignments"]): State {
    const { groups, cake, fixedRota } = this.problem;
    const shape = { groups, layers: cake.layers, slots: this.evenSlots.length };
    const rota = fixedRota ? this.best.rota : rotaOf(randomOwners(shape, this.random), groups);
    return { slots: this.evenSlots, rota, assignments };
  }

  request(run: Omit<Run, "work">): RunRequest {
    const { rules, aim, effort, fixedRota } = this.problem;
    const { batch, workPerRun } = this.effort;
    const seed = batch > 1 ? this.random.integer(0, 2 ** 32) : undefined;
    const problem = { rules, aim, effort, fixedRota };
    return { kind: "plan", problem, ...run, work: workPerRun, seed };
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
    const { timeline, aim, budget } = problem;
    this.#offer(candidate);
    if (timeline.rules.step || timeline.rigid) return candidate;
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

  async #anneal(request: RunRequest): Promise<State> {
    const random = request.seed === undefined ? this.random : new Random(request.seed);
    const annealer = annealerFor(this.problem, this.#values, random, request);
    try {
      return await this.problem.budget.run(this.#stage, cool(annealer, request));
    } catch (error) {
      // The time limit has come, and the run may hold the best plan so far.
      if (error instanceof NotFoundError) this.#offer(this.#evaluate(annealer.best));
      throw error;
    }
  }

  get #stage(): string {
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
