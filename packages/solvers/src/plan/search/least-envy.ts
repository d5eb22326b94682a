// The order of the runs for an aim that puts envy first.
import { InputError, list } from "@rookcut/common";
import { isBetter } from "../model/aims.ts";
import { evaluate } from "../model/evaluate.ts";
import { type Candidate, type Draft, isLatin, type Problem } from "../model/problem.ts";
import { spreadOf } from "../slots/timeline.ts";
import { clamp } from "./effort.ts";
import { envySchedule } from "./envy-schedule.ts";
import type { State } from "./incumbent.ts";
import type { RunRequest } from "./run.ts";
import type { Runs } from "./runs.ts";

/** When this many runs from random starts all end as well as the best, more would too. */
const AGREEING_RUNS = 5;
/** The runs for the later criteria that follow such an agreement. */
const RUNS_AFTER_AGREEMENT = 2;
/**
 * How many units of share a unit of envy costs. It is multiplied after a run that ends with envy,
 * and divided after one that does not. Too little leaves envy, and too much freezes a run early.
 */
const ENVY_WEIGHT = { first: 4, rise: 4, fall: 5, least: 1, most: 200 };
/** A run for less envy tolerates a random part of the best plan's, up to this. */
const MAX_TOLERANCE = 0.9;
/** A run from an exact division is so much cooler and shorter, since heat would lose that start. */
const FROM_EXACT = { cooler: 20, shorter: 4, tolerance: 0.5 };

/**
 * From this size on, the exact solver's fixed effort seldom gives one division, and a division with
 * so many slots seldom keeps a least length. The try would take as long as all the annealing.
 */
const TOO_LARGE_FOR_EXACT = { groups: 16, workPerPivot: 1e5 };

export class LeastEnvySearch {
  readonly #runs: Runs;
  #envyWeight = ENVY_WEIGHT.first;

  constructor(runs: Runs) {
    this.#runs = runs;
  }

  async search(): Promise<void> {
    const runs = this.#runs;
    if (runs.resumes) await runs.offerPolished(runs.best);
    const agreed = await this.#lowerEnvy();
    await this.#tryExactStarts();
    if (runs.problem.aim === undefined || runs.problem.untilEnvyFree) return;
    const { runs: count } = runs.effort;
    await this.#refine(
      agreed ? RUNS_AFTER_AGREEMENT : runs.isEnvyFree ? count : Math.floor(count / 2),
    );
  }

  /** Returns true if it stopped early because the runs all ended alike. */
  async #lowerEnvy(): Promise<boolean> {
    const runs = this.#runs;
    const { effort, problem } = runs;
    const wanted = () => (runs.isDone ? 0 : runs.isEnvyFree ? effort.runs : effort.patience);
    const independentEnds: Candidate[] = [];
    for (let first = 0; first < wanted(); first += effort.batch) {
      const batch = [];
      for (let k = 0; k < Math.min(effort.batch, wanted() - first); k++) {
        await runs.checkpoint();
        batch.push(this.#runForEnvy(first + k));
      }
      for await (const end of runs.results(batch.map(({ request }) => request))) {
        const { rise, fall, least, most } = ENVY_WEIGHT;
        const weight = end.epsilon.sign > 0 ? rise * this.#envyWeight : this.#envyWeight / fall;
        this.#envyWeight = clamp(weight, least, most);
        if (batch.shift()?.independent) independentEnds.push(end);
        const agree = !independentEnds.some((other) => isBetter(runs.best, other, problem.aim));
        if (agree && independentEnds.length >= AGREEING_RUNS) return true;
        if (runs.isDone) break;
      }
    }
    return false;
  }

  /** An `independent` run owes nothing to the best plan so far, and is not held to even slots. */
  #runForEnvy(index: number): { request: RunRequest; independent: boolean } {
    const runs = this.#runs;
    const { aim, timeline } = runs.problem;
    // Two runs in three start afresh. A search that was given a draft begins with that.
    const fresh = runs.resumes ? index % 3 > 0 : index % 3 < 2;
    // Some runs keep the most even slots: the first third if those are the aim, and else one in six.
    const isEvenTurn = aim === "even" ? 3 * (index + 1) <= runs.effort.patience : index % 6 === 4;
    const keepsEven = isEvenTurn && !timeline.rigid && !runs.isEnvyFree;
    const maxSpread = keepsEven ? spreadOf(runs.evenSlots) : this.#usefulSpread();

    let start = fresh ? runs.freshState(runs.best.assignments) : runs.stateNear(runs.best);
    if (fresh && maxSpread === undefined && !runs.isEnvyFree) start = runs.withOtherSlots(start);
    const request = this.#request(start, fresh, MAX_TOLERANCE * runs.random.next(), maxSpread);
    return { request, independent: fresh && !keepsEven };
  }

  /** Offers the paper's envy-free divisions, or what annealing makes of them under the rules. */
  async #tryExactStarts(): Promise<void> {
    const runs = this.#runs;
    const { problem } = runs;
    const { timeline, fixedRota, exactStarts } = problem;
    const { step } = timeline.rules;
    // They are the only other rotas that a search with a fixed rota sees.
    const wanted = () => (fixedRota ? !runs.isDone : !runs.isEnvyFree);
    if (!exactStarts || !matchesTheorem1(problem) || !wanted() || (step && !runs.resumes)) return;
    if (isTooLargeForExactStarts(problem)) return;
    // Under a step each start gets only a short run, so more of them fit in the same work.
    let left = runs.effort.runs * (step ? FROM_EXACT.shorter : 1);
    try {
      for await (const start of exactStarts(problem)) {
        if (timeline.admits(start.slots)) await runs.offerPolished(evaluate(problem, start));
        else await runs.make([this.#runFromExact(start)]);
        if (!wanted() || --left === 0) return;
      }
    } catch (error) {
      // An instance past the limits of the exact solver does without it.
      if (!(error instanceof InputError)) throw error;
    }
  }

  #runFromExact(start: Draft): RunRequest {
    const { cooler, shorter, tolerance } = FROM_EXACT;
    const request = this.#request(this.#runs.stateNear(start), false, tolerance);
    const [first, last] = request.schedule.temperature;
    const schedule = { ...request.schedule, temperature: [first / cooler, last / cooler] as const };
    return { ...request, schedule, work: request.work / shorter };
  }

  /** Runs from the best plan, for the criteria after envy. */
  async #refine(count: number): Promise<void> {
    const runs = this.#runs;
    const { batch } = runs.effort;
    for (let left = count; left > 0; left -= batch) {
      const requests = list(Math.min(batch, left), (k) => {
        // Where envy remains, every other run may make the slots less even on the way.
        const maxSpread = (left - k) % 2 ? this.#bestSpread() : this.#usefulSpread();
        return this.#request(runs.stateNear(runs.best), false, 1, maxSpread);
      });
      await runs.make(requests);
    }
  }

  /** Once envy is gone, slots that are less even than the best plan's are of no use. */
  #usefulSpread(): bigint | undefined {
    return this.#runs.isEnvyFree ? this.#bestSpread() : undefined;
  }

  #bestSpread(): bigint | undefined {
    const runs = this.#runs;
    return runs.problem.aim === "even" ? spreadOf(runs.stateNear(runs.best).slots) : undefined;
  }

  #request(start: State, fresh: boolean, tolerance: number, maxSpread?: bigint): RunRequest {
    const runs = this.#runs;
    // With only three runs, none can be spared for the second variant.
    const isPlain = runs.effort.runs > 3 && runs.random.next() < 0.5;
    const schedule = envySchedule({
      fresh,
      envy: runs.best.epsilon.toNumber(),
      tolerance,
      envyWeight: this.#envyWeight,
      wantsEvenSlots: runs.problem.aim === "even",
      typicalChange: runs.typicalChange,
      variant: isPlain ? "plain" : "prioritised",
    });
    const stopsAt = runs.problem.aim === undefined ? (["envy"] as const) : undefined;
    return runs.request({ start, schedule, maxSpread, stopsAt });
  }
}

function isTooLargeForExactStarts({ cake, groups, timeline }: Problem): boolean {
  const { groups: many, workPerPivot } = TOO_LARGE_FOR_EXACT;
  const isLarge = groups >= many && cake.measures.length * groups * groups >= workPerPivot;
  return isLarge && timeline.minSlot > 0n;
}

/** Whether the paper's divisions keep every rule but the step and the bounds on a slot. */
function matchesTheorem1(problem: Problem): boolean {
  const { cake, groups, timeline, rules } = problem;
  const usesAllTime = rules.fill && rules.closed.length === 0 && rules.break.sign === 0;
  const hasItsShape = rules.slots === groups && cake.layers <= groups;
  const groupsAreFree = rules.together.length + rules.apart.length === 0;
  return isLatin(problem) && usesAllTime && hasItsShape && groupsAreFree && !timeline.rigid;
}
