// The planner's public functions. They hand it the paper's divisions, which it does not import.
import type { AnyPlan, Instance, Plan, PlanRules } from "@rookcut/common";
import type { Controls, Host } from "../core/run/budget.ts";
import { type Advice, findAdvice, type Loosened } from "../plan/advice.ts";
import { makePlan, type Planned } from "../plan/index.ts";
import type { AnyPlanOptions, FurtherOptions, PlanOptions } from "../plan/options.ts";
import { readRequest } from "../plan/request.ts";
import { writeRules } from "../plan/rules/index.ts";
import { exactStarts } from "./exact-starts.ts";

/** With none of the further options, a plan is a `rookcut-plan/1`. */
type FirstOptions = PlanOptions & { [Key in keyof FurtherOptions]?: undefined };

/**
 * Finds a timetable that keeps the rules, and is as good by its aim as the search can make it. That
 * none is better is promised only by the bounds that `prove` adds. Rejects with an `InputError` for
 * bad input and for rules that it can show no plan keeps, and with a `NotFoundError` if it finds
 * neither a plan nor such a reason.
 *
 * @example
 * const { slots, rota, assignment, epsilon } = await plan(instance, {
 *   groups: 4,
 *   break: 5,
 *   closed: ["12:00-13:00"],
 *   together: [["Ada", "Cy"]],
 * });
 *
 * @example
 * const personal = await plan(instance, { slots: 3, capacity: 12, activities: { Pool: { min: 4 } } });
 */
export function plan(instance: Instance, options?: FirstOptions): Promise<Plan>;
export function plan(instance: Instance, options: AnyPlanOptions): Promise<AnyPlan>;
// The last signature is the one that is seen when `plan` is passed as a value.
export function plan(instance: Instance, options?: PlanOptions): Promise<Plan>;
export async function plan(instance: Instance, options: AnyPlanOptions = {}): Promise<AnyPlan> {
  return (await planWithAlternative(instance, options)).plan;
}

/** `plan`, with the aim that it took, and with the plan of the other aim where the two part. */
export async function planWithAlternative(
  instance: Instance,
  options: AnyPlanOptions & Host,
): Promise<Planned> {
  const request = readRequest(instance, options);
  return makePlan({ ...request, problem: { ...request.problem, exactStarts } });
}

/** The rules that a `rookcut-plan/1` would have under these options, with no search. */
export function rulesUnder(instance: Instance, options: AnyPlanOptions & Host): PlanRules {
  const { problem, context } = readRequest(instance, options);
  return writeRules(problem.rules, context, 1);
}

/** Whether `plan` gives no envy under these options, whose aim puts envy first. It stops once that is known. */
export async function findsEnvyFree(
  instance: Instance,
  options: AnyPlanOptions & Host,
): Promise<boolean> {
  const request = readRequest(instance, options);
  const problem = { ...request.problem, exactStarts, untilEnvyFree: true };
  return (await makePlan({ ...request, problem })).plan.epsilon === "0";
}

/**
 * Looks for one rule that, if loosened, lets all envy go. Null if it finds none, which proves nothing.
 *
 * @example
 * const advice = await loosen(await plan(instance, { length: 30 }));
 * if (advice) console.log(advice.rule, advice.plan.rules);
 */
export async function loosen(given: AnyPlan, controls: Controls = {}): Promise<Loosened | null> {
  const advice = await advise(given, controls);
  return advice.status === "found" ? { rule: advice.rule, plan: advice.plan } : null;
}

/** `loosen`, which also says whether the time limit kept it from trying every rule. */
export const advise = (given: AnyPlan, controls: Controls & Host): Promise<Advice> =>
  findAdvice(given, controls, exactStarts);
