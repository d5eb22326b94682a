// One run of annealing, in this thread or in another.
import { Random } from "@rookcut/common";
import { finish, type Steps } from "../../core/run/budget.ts";
import type { Task } from "../../core/run/task.ts";
import { problemOf } from "../model/build.ts";
import type { Problem } from "../model/problem.ts";
import { Annealer, type State } from "./annealer.ts";
import { type CoolingSchedule, STAGES, weightsAt } from "./cooling.ts";
import { SlotValues } from "./slot-values.ts";

/** The work between two looks at the clock, which is a few milliseconds' worth. */
const CHUNK = 4e6;

export interface Run {
  readonly start: State;
  readonly schedule: CoolingSchedule;
  readonly work: number;
  readonly maxSpread?: bigint;
}

/** A run as plain data, with all that another thread needs besides the task. */
export interface RunRequest extends Run {
  readonly kind: "plan";
  readonly problem: Pick<Problem, "rules" | "aim" | "effort" | "fixedRota">;
  /** The seed of its own random numbers. With none, it goes on with the search's. */
  readonly seed: number | undefined;
}

export const annealerFor = (problem: Problem, values: SlotValues, random: Random, run: Run) =>
  new Annealer(problem, values, random, { ...run, weights: weightsAt(run.schedule, 0) });

/** Takes an annealer through the stages of a run, and returns the best state that it met. */
export function* cool(annealer: Annealer, { schedule, work, problem }: RunRequest): Steps<State> {
  const isDone = () => problem.aim === undefined && annealer.best.losses.envy === 0;
  for (let stage = 1; stage <= STAGES && !isDone(); stage++) {
    annealer.setWeights(weightsAt(schedule, stage));
    const limit = (work * stage) / STAGES;
    do {
      annealer.run(Math.min(annealer.work + CHUNK, limit));
      yield;
    } while (annealer.work < limit);
  }
  return annealer.best;
}

export function runInThread(task: Task, request: RunRequest): State {
  const problem = problemOf({ ...task, ...request.problem });
  const values = new SlotValues(task.cake, problem.timeline);
  const random = new Random(request.seed as number);
  return finish(cool(annealerFor(problem, values, random, request), request));
}
