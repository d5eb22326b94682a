import { checkChoice, InputError } from "@rookcut/common";
import { checkKeys } from "../instances/shape.ts";
import { casesOfPlans, type PlanDomain } from "../plans/cases.ts";
import type { AnyPlanCase, PlanFormat, RulesOf } from "../plans/rules.ts";
import { attemptPlan, type Planner, type PlannerFaultKind } from "./attempt-plan.ts";
import { CounterexampleError } from "./counterexample.ts";
import { type Effort, type Failure, falsify, type Passed } from "./falsify.ts";

export interface PlannerOptions<Format extends PlanFormat = "rookcut-plan/1">
  extends Omit<Effort, "metamorphic"> {
  domain?: PlanDomain<Format>;
  /** Also fail a plan if the brute force finds one with less envy. */
  leastEnvy?: boolean;
  /** Also fail a plan if the brute force finds a better one by the aims of `wishes`. */
  bestWishes?: boolean;
}

/** The `counterexample` is the shrunk instance, and `rules` are its shrunk rules. */
export interface PlannerFailed<Format extends PlanFormat = "rookcut-plan/1">
  extends Failure<PlannerFaultKind> {
  rules: RulesOf<Format>;
}

/**
 * Has the verifier judge a planner's plans on many small cases, and a brute force its refusals.
 * Rejects with a `CounterexampleError` that holds a shrunk instance and its rules.
 *
 * @example
 * await testPlanner(plan, { domain: { groups: [2, 3] }, runs: 50, leastEnvy: true });
 */
export async function testPlanner<Format extends PlanFormat = "rookcut-plan/1">(
  planner: Planner<NoInfer<Format>>,
  options: PlannerOptions<Format> = {},
): Promise<Passed> {
  checkKeys("options", options, ["domain", "leastEnvy", "bestWishes", "runs", "seed", "timeLimit"]);
  const { domain, leastEnvy = false, bestWishes = false } = options;
  checkChoice("leastEnvy", leastEnvy, [true, false]);
  checkChoice("bestWishes", bestWishes, [true, false]);
  if (leastEnvy && bestWishes)
    throw new InputError("leastEnvy, bestWishes: a planner can be held to only one aim");
  const aim = leastEnvy ? "envy" : bestWishes ? "wishes" : undefined;
  const trial = (asked: AnyPlanCase, seconds: number) =>
    attemptPlan(planner as Planner<"rookcut-plan/2">, asked, { seconds, aim });
  const report = await falsify(trial, casesOfPlans(domain), options);
  if (report.ok) return report;
  throw new CounterexampleError<PlannerFailed>(report);
}
