import { InputError, list, NotFoundError, Random } from "@rookcut/common";
import { randomOwners } from "../../core/rota/latin-rota.ts";
import { Jobs } from "../../core/run/jobs.ts";
import { settle } from "../model/evaluate.ts";
import { type Candidate, type Draft, isBetter, type Problem } from "../model/problem.ts";
import { evenSlots, slotsNear } from "../slots/arrange.ts";
import { SlotMoves } from "../slots/moves.ts";
import { type Slot, spreadOf } from "../slots/timeline.ts";
import type { State } from "./anneal.ts";
import { exactStarts } from "./exact-starts.ts";
import { polish, polishWork } from "./polish.ts";
import { recipeFor, typicalChange } from "./recipe.ts";
import { annealerFor, cool, type RunRequest } from "./run.ts";
import { Shares } from "./shares.ts";
import { tidy } from "./tidy.ts";

/** Work counts the numbers that are read, about one a nanosecond. Past this, agents get fewer moves. */
const MAX_WORK = 1e10;
/** From this much work, runs go in batches that threads can share. A run learns only from earlier batches. */
const LONG = 2e9;
const LARGEST_BATCH = 8;
/** When this many runs from random starts all end as well as the best, more would too. */
const AGREEING = 5;

/**
 * The best plan found within the effort, by envy and then by the aims. Runs of annealing propose,
 * and exact arithmetic decides. A time limit ends it early, with the best so far.
 * The start needs only assignments; with more, the search begins there.
 */
export async function search(
  problem: Problem,
  start: Draft | Pick<Draft, "cases">,
): Promise<{ best: Candidate; stopped: boolean }> {
  const began = Date.now();
  const runs = new Search(problem, start);
  problem.budget.reserve(Date.now() - began);
  try {
    await runs.all();
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
    return { best: runs.best, stopped: true };
  }
  return { best: tidy(problem, runs.best), stopped: problem.budget.overdue };
}

class Search {
  best: Candidate;
  readonly #problem: Problem;
  readonly #resumes: boolean;
  readonly #random: Random;
  readonly #shares: Shares;
  readonly #even: readonly Slot[];
  readonly #typical: number;
  /** The work of one run, and how many runs there are for envy, and again for the later aims. */
  readonly #length: number;
  readonly #runs: number;
  /** How many runs there are for envy while some is left. */
  readonly #patience: number;
  /** The runs in a batch. It depends on the problem, and never on the machine. */
  readonly #batch: number;
  /** The work left for linear programs. */
  #polishing: number;
  /** Rises after a run that ends with envy, and falls after one that does not. */
  #pressure = 4;

  constructor(problem: Problem, start: Draft | Pick<Draft, "cases">) {
    const { cake, groups, timeline, effort } = problem;
    this.#problem = problem;
    this.#resumes = "slots" in start;
    this.#random = new Random(problem.seed, -1);
    this.#shares = new Shares(cake, timeline);
    this.#even = evenSlots(timeline) as Slot[];
    this.#typical = typicalChange(this.#shares, this.#even, groups);

    // Small rotas freeze soon, and gain most from many runs; large ones gain from long runs.
    const entries = Math.min(groups, cake.layers) * timeline.rules.slots;
    const agents = cake.measures.length + 10;
    // The largest leave half of their time to the exact stages, which grow faster than annealing.
    const part = Math.min(Math.max(Math.sqrt(100 / entries), 0.5), 1);
    const usual = Math.min((6.5e6 * part * agents * entries) / (entries + 50), MAX_WORK / 2);
    const work = effort * usual;
    const wanted = 1.2e4 * agents * (entries + 10) * Math.sqrt(effort);
    this.#runs = Math.max(Math.round(work / wanted), 3);
    this.#patience = Math.round(this.#runs * Math.min(Math.max(1.5e9 / usual, 4 / 3), 3));
    this.#length = work / this.#runs;
    this.#batch = work < LONG ? 1 : Math.min(2 * Math.ceil(this.#runs / 6), LARGEST_BATCH);
    this.#polishing = work + 1e8;

    if (!("slots" in start)) this.best = this.#settled(this.#fresh(start.cases));
    else if (timeline.admits(start.slots)) this.best = settle(problem, start);
    else this.best = this.#settled(this.#near(start));
  }

  async all(): Promise<void> {
    if (this.#resumes) await this.#polished(this.best);
    const agreed = await this.#explore();
    await this.#fromExactStarts();
    if (!this.#problem.prefer) return;
    const later = this.#envyFree ? this.#runs : Math.floor(this.#runs / 2);
    for (let left = agreed ? 2 : later; left > 0; left -= this.#batch) {
      // Where envy remains, every other run may make the slots less even on the way.
      const requests = list(Math.min(this.#batch, left), (k) =>
        this.#request(
          this.#near(this.best),
          false,
          1,
          (left - k) % 2 ? this.#spread() : this.#cap(),
        ),
      );
      for await (const _ of this.#ends(requests));
    }
  }

  /** Runs for less envy. True if they all end alike. */
  async #explore(): Promise<boolean> {
    const { prefer } = this.#problem;
    const wanted = () => (this.#done ? 0 : this.#envyFree ? this.#runs : this.#patience);
    const ends: Candidate[] = [];
    for (let run = 0; run < wanted(); run += this.#batch) {
      const batch = [];
      for (let k = 0; k < Math.min(this.#batch, wanted() - run); k++) {
        await this.#checkpoint();
        batch.push(this.#exploration(run + k));
      }
      for await (const end of this.#ends(batch.map(({ request }) => request))) {
        const pressure = end.epsilon.sign > 0 ? 4 * this.#pressure : this.#pressure / 5;
        this.#pressure = Math.min(Math.max(pressure, 1), 200);
        if (batch.shift()?.independent) ends.push(end);
        if (ends.length >= AGREEING && !ends.some((own) => isBetter(this.best, own, prefer))) {
          return true;
        }
        if (this.#done) break;
      }
    }
    return false;
  }

  /** An `independent` run owes nothing to the best plan so far, and has no cap of its own. */
  #exploration(run: number): { request: RunRequest; independent: boolean } {
    const { prefer, timeline } = this.#problem;
    const fresh = this.#resumes ? run % 3 > 0 : run % 3 < 2;
    // Some runs keep the most even slots: the first ones, if those are the aim, and else a few later.
    const due = prefer === "even" ? 3 * (run + 1) <= this.#patience : run % 6 === 4;
    const trial = due && !timeline.rigid && !this.#envyFree;
    const cap = trial ? spreadOf(this.#even) : this.#cap();
    let start = fresh ? this.#fresh(this.best.cases) : this.#near(this.best);
    if (fresh && cap === undefined && !this.#envyFree) {
      start = { ...start, slots: new SlotMoves(timeline, this.#random).wander(start.slots) };
    }
    const request = this.#request(start, fresh, 0.9 * this.#random.next(), cap);
    return { request, independent: fresh && !trial };
  }

  async #fromExactStarts(): Promise<void> {
    const problem = this.#problem;
    const { timeline, fixedRota } = problem;
    // They are the only other rotas that a search with a fixed rota sees.
    const wanted = () => (fixedRota ? !this.#done : !this.#envyFree);
    if (!wanted() || problem.annealOnly || (timeline.rules.step && !this.#resumes)) return;
    let left = timeline.rules.step ? 4 * this.#runs : this.#runs;
    try {
      for await (const start of exactStarts(problem)) {
        if (timeline.admits(start.slots)) await this.#polished(settle(problem, start));
        else await this.#polished(this.#settled(await this.#run(this.#nearby(start))));
        if (!wanted() || --left === 0) return;
      }
    } catch (error) {
      // An instance past the limits of `pivot` does without it.
      if (!(error instanceof InputError)) throw error;
    }
  }

  /** A short, cold run, since heat would lose what makes an exact division a good start. */
  #nearby(start: Draft): RunRequest {
    const { recipe, work, ...request } = this.#request(this.#near(start), false, 0.5);
    const [first, last] = recipe.temperature;
    const temperature = [first / 20, last / 20] as const;
    return { ...request, recipe: { ...recipe, temperature }, work: work / 4 };
  }

  get #envyFree(): boolean {
    return this.best.epsilon.sign === 0;
  }

  get #done(): boolean {
    return this.#envyFree && !this.#problem.prefer;
  }

  /** Once envy is gone, no less even slots are of any use. */
  #cap(): bigint | undefined {
    return this.#envyFree ? this.#spread() : undefined;
  }

  #spread(): bigint | undefined {
    return this.#problem.prefer === "even" ? spreadOf(this.#near(this.best).slots) : undefined;
  }

  #request(start: State, fresh: boolean, tolerance: number, maxSpread?: bigint): RunRequest {
    const { timeline, ties, prefer, effort, fixedRota } = this.#problem;
    const recipe = recipeFor({
      fresh,
      envy: this.best.epsilon.toNumber(),
      tolerance,
      pressure: this.#pressure,
      even: prefer === "even",
      typical: this.#typical,
      other: this.#runs > 3 && this.#random.next() < 0.5,
    });
    const seed = this.#batch > 1 ? this.#random.integer(0, 2 ** 32) : undefined;
    const problem = { rules: timeline.rules, ties, prefer, effort, fixedRota };
    return { kind: "plan", ...problem, start, recipe, work: this.#length, maxSpread, seed };
  }

  /** The ends of runs that do not depend on one another. Other threads may work ahead on them. */
  async *#ends(requests: readonly RunRequest[]): AsyncGenerator<Candidate> {
    const jobs = new Jobs(this.#problem, () => this.#checkpoint());
    try {
      for (const [k, request] of requests.entries()) {
        // This thread takes a run too, so that a time limit finds a best plan so far here.
        if (jobs.idle) jobs.expect(requests.slice(k + 1), 1);
        const end = await jobs.result(request, () => this.#run(request));
        yield await this.#polished(this.#settled(end));
      }
    } finally {
      jobs.cancel();
    }
  }

  async #run(request: RunRequest): Promise<State> {
    const { seed } = request;
    const random = seed === undefined ? this.#random : new Random(seed);
    const annealer = annealerFor(this.#problem, this.#shares, random, request);
    try {
      return await this.#problem.budget.run(this.#stage, cool(annealer, request));
    } catch (error) {
      if (error instanceof NotFoundError) this.#offer(this.#settled(annealer.best));
      throw error;
    }
  }

  /** Offers a plan and, off the grid, what linear programs make of it while they help. */
  async #polished(candidate: Candidate): Promise<Candidate> {
    const problem = this.#problem;
    const { timeline, prefer } = problem;
    this.#offer(candidate);
    if (timeline.rules.step || timeline.rigid) return candidate;
    const work = polishWork(problem);
    // No one start may use up what the others need.
    const reserve = Math.max(Math.min(0.7 * this.#polishing, this.#polishing - 2 * work), 0);
    for (let idle = 0; idle < 3 && this.#polishing - work >= reserve && !this.#done; ) {
      this.#polishing -= work;
      const next = await problem.budget.run(this.#stage, polish(problem, candidate, this.#random));
      idle = isBetter(next, candidate, prefer) ? 0 : idle + 1;
      if (!isBetter(candidate, next, prefer)) candidate = next;
      this.#offer(candidate);
      await this.#checkpoint();
    }
    return candidate;
  }

  async #checkpoint(): Promise<void> {
    const { budget } = this.#problem;
    if (budget.due) await budget.checkpoint(this.#stage);
  }

  get #stage(): string {
    const envy = Number((100 * this.best.epsilon.toNumber()).toPrecision(2));
    return envy ? `lowering envy from ${envy}%` : "improving an envy-free result";
  }

  #offer(candidate: Candidate): void {
    if (isBetter(candidate, this.best, this.#problem.prefer)) this.best = candidate;
  }

  #near({ slots, owners, cases }: Draft): State {
    return { slots: slotsNear(this.#problem.timeline, slots) ?? this.#even, owners, cases };
  }

  #fresh(cases: Draft["cases"]): State {
    const { groups, cake, fixedRota } = this.#problem;
    const shape = { groups, layers: cake.layers, slots: this.#even.length };
    const owners = fixedRota ? this.best.owners : randomOwners(shape, this.#random);
    return { slots: this.#even, owners, cases };
  }

  #settled({ slots, owners, cases }: State): Candidate {
    const { timeline } = this.#problem;
    return settle(this.#problem, {
      slots: slots.map(({ from, to }) => [timeline.moment(from), timeline.moment(to)]),
      owners: slots.map(({ column }) => owners[column]),
      cases,
    });
  }
}
