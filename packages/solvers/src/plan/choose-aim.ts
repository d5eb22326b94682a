// The aim of a plan where none is asked for. Least envy is easiest to reach by leaving out what
// people like, so wherever a plan may leave something out, it must stand comparison with `wishes`.
import type { Aim } from "@rookcut/common";
import { bestPlan, canAnneal } from "./best-plan.ts";
import { isPersonal } from "./defaults/slots.ts";
import { isBetter } from "./model/aims.ts";
import { problemOf } from "./model/build.ts";
import { evaluate } from "./model/evaluate.ts";
import { NEGLIGIBLE, type Problem } from "./model/problem.ts";
import { areLatin } from "./model/rules.ts";
import { score } from "./model/score.ts";
import type { Request } from "./request.ts";
import type { Outcome } from "./search/index.ts";
import type { Start } from "./search/runs.ts";

/** The plan of least envy is taken if it has at least this part of the other's total share. */
const LEAST_PART_OF_TOTAL = 0.9;

export interface Aimed extends Outcome {
  readonly aim: Aim;
}

/** Undefined where the plans of both aims must be seen first. */
export function aimOf({ problem, context, options }: Request): Aim | undefined {
  if (problem.aim) return problem.aim;
  if (isPersonal(problem.rules, context) || !canAnneal(problem)) return "wishes";
  const isProvable = options.prove && areLatin(problem.rules);
  return isProvable || leavesNothingOut(problem) ? "even" : undefined;
}

function leavesNothingOut({ rules, groups, cake: { layers } }: Problem): boolean {
  const meetings = rules.meetings
    ? groups * rules.meetings[0]
    : rules.slots * Math.min(groups, layers);
  const everyoneHasAll = meetings >= groups * layers * rules.repeats;
  return rules.fill && everyoneHasAll;
}

/** Searches for both aims. The plan that is chosen comes first. */
export async function bothPlans(problem: Problem, start: Start): Promise<[Aimed, ...Aimed[]]> {
  const forEnvy = problemOf({ ...problem, aim: "even" });
  const forWishes = problemOf({ ...problem, aim: "wishes" });
  const first = await bestPlan({ ...forEnvy, budget: problem.budget.part(1 / 2) }, start);
  if (first.best.violations > 0) return [{ ...first, aim: "even" }];
  const second = await bestPlan(forWishes, first.best);
  const stopped = first.stopped || second.stopped;

  // The second search may have met a plan with less envy than the first did.
  const wished = second.best;
  const met = evaluate(forEnvy, wished);
  const fair = score(forWishes, isBetter(met, first.best, "even") ? met : first.best);
  const unwantedOrder =
    fair.unwanted && wished.unwanted ? fair.unwanted.compare(wished.unwanted) : 0;
  const shortfall = wished.totalShare - fair.totalShare;
  const isWasteful =
    fair.changed > wished.changed ||
    unwantedOrder > 0 ||
    shortfall > (1 - LEAST_PART_OF_TOTAL) * Math.abs(wished.totalShare) + NEGLIGIBLE;
  const plans: [Aimed, Aimed] = [
    { best: fair, stopped, aim: "even" },
    { best: wished, stopped, aim: "wishes" },
  ];
  const [chosen, other] = isWasteful ? plans.toReversed() : plans;
  const differ = unwantedOrder !== 0 || !fair.epsilon.equals(wished.epsilon);
  return differ ? [chosen, other] : [chosen];
}
