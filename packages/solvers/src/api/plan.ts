// The planner's public functions. They hand it the paper's divisions, which it does not import.
import type { Instance, Plan } from "@rookcut/common";
import type { Controls, Host } from "../core/run/budget.ts";
import { type Advice, findAdvice, type Loosened } from "../plan/advice.ts";
import { makePlan } from "../plan/index.ts";
import type { PlanOptions } from "../plan/options.ts";
import { readRequest } from "../plan/request.ts";
import { exactStarts } from "./exact-starts.ts";

/**
 * Finds a timetable that keeps the rules, with as little envy as it can. That no plan has less is
 * promised only if `prove` gives a `lowerBound` equal to `epsilon`. Rejects with an
 * `InputError` for bad input, and for rules that no plan keeps.
 *
 * @example
 * const { slots, rota, assignment, epsilon } = await plan(instance, {
 *   groups: 4,
 *   break: 5,
 *   closed: ["12:00-13:00"],
 *   together: [["Ada", "Cy"]],
 * });
 */
export async function plan(instance: Instance, options: PlanOptions = {}): Promise<Plan> {
  const { context, problem } = readRequest(instance, options as PlanOptions & Host);
  return makePlan({ context, problem: { ...problem, exactStarts } }, options);
}

/**
 * Looks for one rule that, if loosened, lets all envy go. Null if it finds none, which proves nothing.
 *
 * @example
 * const advice = await loosen(await plan(instance, { length: 30 }));
 * if (advice) console.log(advice.rule, advice.plan.rules);
 */
export async function loosen(given: Plan, controls: Controls = {}): Promise<Loosened | null> {
  const advice = await advise(given, controls);
  return advice.status === "found" ? { rule: advice.rule, plan: advice.plan } : null;
}

/** `loosen`, which also says whether the time limit kept it from trying every rule. */
export const advise = (given: Plan, controls: Controls): Promise<Advice> =>
  findAdvice(given, controls, exactStarts);
