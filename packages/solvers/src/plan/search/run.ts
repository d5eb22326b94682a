// One run of annealing, in this thread or in another.
import { Random } from "@rookcut/common";
import { finish, type Steps } from "../../core/run/budget.ts";
import type { Task } from "../../core/run/task.ts";
import type { Criterion } from "../model/aims.ts";
import { problemOf } from "../model/build.ts";
import { NEGLIGIBLE, type Problem } from "../model/problem.ts";
import { Annealer, type Beginning } from "./annealer.ts";
import { type CoolingSchedule, STAGES, weightsAt } from "./cooling.ts";
import type { State } from "./incumbent.ts";
import { type Readers, readersFor } from "./state-values.ts";

/** The work between two looks at the clock, which is a few milliseconds' worth. */
const CHUNK = 4e6;

export interface Run extends Omit<Beginning, "weights"> {
  readonly schedule: CoolingSchedule;
  readonly work: number;
  /** It ends early once all of these are 0. */
  readonly stopsAt?: readonly Criterion[];
}

/** A run as plain data, with all that another thread needs besides the task. */
export interface RunRequest extends Run {
  readonly kind: "plan";
  readonly problem: Pick<
    Problem,
    "rules" | "aim" | "effort" | "fixedRota" | "fixedSlots" | "kept" | "keptGroups"
  >;
  /** The seed of its own random numbers. With none, it goes on with the search's. */
  readonly seed: number | undefined;
}

export const annealerFor = (problem: Problem, readers: Readers, random: Random, run: Run) =>
  new Annealer(problem, readers, random, { ...run, weights: weightsAt(run.schedule, 0) });

/** Takes an annealer through the stages of a run, and returns the best state that it met. */
export function* cool(annealer: Annealer, { schedule, work, stopsAt }: Run): Steps<State> {
  const isDone = () =>
    stopsAt?.every((criterion) => (annealer.incumbent.losses[criterion] ?? 0) <= NEGLIGIBLE);
  for (let stage = 1; stage <= STAGES && !isDone(); stage++) {
    annealer.setWeights(weightsAt(schedule, stage));
    const limit = (work * stage) / STAGES;
    do {
      annealer.run(Math.min(annealer.work + CHUNK, limit));
      yield;
    } while (annealer.work < limit);
  }
  return annealer.incumbent.state;
}

export function runInThread(task: Task, request: RunRequest): State {
  const problem = problemOf({ ...task, ...request.problem });
  const readers = readersFor(problem);
  const random = new Random(request.seed as number);
  return finish(cool(annealerFor(problem, readers, random, request), request));
}
