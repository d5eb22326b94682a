import { Random } from "@rookcut/common";
import { finish, type Steps } from "../../core/run/budget.ts";
import type { Task } from "../../core/run/task.ts";
import type { Problem } from "../model/problem.ts";
import { Timeline, type TimeRules } from "../slots/timeline.ts";
import { Annealer, type State } from "./anneal.ts";
import { type Recipe, STAGES, weightsAt } from "./recipe.ts";
import { Shares } from "./shares.ts";

/** The work between two looks at the clock. */
const CHUNK = 4e6;

/** One run of annealing, with all that another thread needs besides the task. */
export interface RunRequest extends Pick<Problem, "ties" | "prefer" | "effort" | "fixedRota"> {
  readonly kind: "plan";
  readonly rules: TimeRules;
  readonly start: State;
  readonly recipe: Recipe;
  readonly work: number;
  readonly maxSpread: bigint | undefined;
  /** The seed of its own random numbers. With none, it goes on with the search's. */
  readonly seed: number | undefined;
}

export function annealerFor(problem: Problem, shares: Shares, random: Random, request: RunRequest) {
  const { start, recipe, maxSpread } = request;
  return new Annealer(problem, shares, random, start, weightsAt(recipe, 0), maxSpread);
}

export function* cool(annealer: Annealer, { recipe, work, prefer }: RunRequest): Steps<State> {
  for (let stage = 1; stage <= STAGES && (prefer || annealer.best.envy > 0); stage++) {
    annealer.weigh(weightsAt(recipe, stage));
    const limit = (work * stage) / STAGES;
    do {
      annealer.run(Math.min(annealer.work + CHUNK, limit));
      yield;
    } while (annealer.work < limit);
  }
  return annealer.best;
}

export function runElsewhere(task: Task, request: RunRequest): State {
  const { ties, prefer, effort, fixedRota } = request;
  const timeline = new Timeline(request.rules);
  const problem = { ...task, timeline, ties, prefer, effort, fixedRota };
  const shares = new Shares(task.cake, timeline);
  const random = new Random(request.seed as number);
  return finish(cool(annealerFor(problem, shares, random, request), request));
}
