// The search for a plan by annealing. ./runs.ts makes the runs, and a file for each aim chooses them.
import { NotFoundError } from "@rookcut/common";
import { type Candidate, isLatin, type Problem } from "../model/problem.ts";
import { closeGaps } from "./close-gaps.ts";
import { LeastEnvySearch } from "./least-envy.ts";
import { repair } from "./repair.ts";
import { Runs, type Start } from "./runs.ts";
import { searchForWishes } from "./wishes.ts";

export interface Outcome {
  readonly best: Candidate;
  /** Whether a time limit ended the search early. */
  readonly stopped: boolean;
}

/** The best plan by the aim that is found within the effort, or within the time limit. It has violations if no plan is found. */
export async function search(problem: Problem, start: Start): Promise<Outcome> {
  const began = Date.now();
  const runs = new Runs(problem, start);
  problem.budget.reserve(Date.now() - began);
  try {
    if (!isLatin(problem)) await repair(runs);
    if (runs.best.violations > 0) return { best: runs.best, stopped: false };
    await (problem.aim === "wishes" ? searchForWishes(runs) : new LeastEnvySearch(runs).search());
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
    return { best: runs.best, stopped: true };
  }
  return { best: closeGaps(problem, runs.best), stopped: problem.budget.overdue };
}
