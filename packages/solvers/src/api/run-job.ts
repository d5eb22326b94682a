import { Rational } from "@rookcut/common";
import { Budget } from "../core/run/budget.ts";
import type { Job, Reply } from "../core/run/threads.ts";
import { type AnnealRequest, anneal } from "../division/3-long-knives/exact/anneal/index.ts";
import { type PivotRequest, pivot } from "../division/3-long-knives/exact/pivot/index.ts";
import { type RunRequest, runInThread } from "../plan/search/run.ts";

/** Does a part of a search in another thread than the search's own. It has no limit of its own. */
export async function runJob(job: Job): Promise<Reply> {
  const { cake } = job.task;
  const [budget, counter] = [new Budget({}), { steps: 0 }];
  const task = { ...job.task, cake: { ...cake, time: revived(cake.time) }, budget, counter };
  const request = job.request as AnnealRequest | PivotRequest | RunRequest;
  const result = await (request.kind === "anneal"
    ? anneal(task, request)
    : request.kind === "pivot"
      ? pivot(task, request)
      : runInThread(task, { ...request, problem: revived(request.problem) }));
  return { result, steps: counter.steps };
}

/** Makes a `Rational` again of each numerator with its denominator. */
function revived<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(revived) as T;
  const { numerator, denominator } = value as Partial<Rational>;
  if (numerator !== undefined) return Rational.of(numerator, denominator) as T;
  return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, revived(own)])) as T;
}
