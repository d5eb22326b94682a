// The planner: from a checked request to a plan, with a proof if one is asked for.
import { type Aim, type AnyPlan, NotFoundError, option, refuse } from "@rookcut/common";
import { LIMITS } from "../core/limits.ts";
import { readChoice } from "../core/options.ts";
import { bestPlan, canAnneal } from "./best-plan.ts";
import { type Aimed, aimOf, bothPlans } from "./choose-aim.ts";
import { tellOfMeetings } from "./defaults/notes.ts";
import { feasibleRequests } from "./feasible.ts";
import { firstAssignment } from "./groups/first-assignment.ts";
import { startFrom } from "./keep.ts";
import { problemOf } from "./model/build.ts";
import { isLatin } from "./model/problem.ts";
import { withBounds, withLowerBound } from "./proved.ts";
import type { Request } from "./request.ts";
import type { Start } from "./search/runs.ts";
import { writePlan } from "./write.ts";

export interface Planned {
  readonly plan: AnyPlan;
  readonly prefer: Aim;
  /** Where no aim was asked for: the plan of the other one, if it differs in envy or in unwanted time. */
  readonly alternative?: { readonly plan: AnyPlan; readonly prefer: Aim };
}

export async function makePlan(asked: Request): Promise<Planned> {
  const { problem, context, options, old } = asked;
  const proves = readChoice(options.prove, option("prove"), [true, false]);
  if (problem.aim !== undefined && problem.aim !== "wishes" && !canAnneal(problem)) {
    const cause = `the search for the least envy takes ${LIMITS.groups} timetables, and there are ${problem.groups}`;
    refuse(option("prefer"), cause, {
      option: "prefer",
      value: "wishes",
      advice: "use --prefer wishes",
    });
  }
  const assignment = firstAssignment(problem, context.names, old?.groupOf);
  const start = old ? startFrom(old, problem, assignment) : { assignments: [assignment] };

  for (const request of await feasibleRequests(asked, assignment)) {
    const aim = aimOf(request);
    if (proves && aim !== undefined && aim !== "wishes" && isLatin(request.problem)) {
      return { plan: await withLowerBound(withAim(request, aim), start), prefer: aim };
    }
    const [chosen, other] = await search(request, aim, start);
    if (chosen.best.violations > 0) {
      if (chosen.stopped) throw notFound(`the time limit of ${options.timeLimit} s`);
      continue;
    }
    tellOfMeetings(request.problem.rules, asked.meetings[0], context, options);
    const plan = writePlan(request, chosen);
    return {
      plan: proves ? await withBounds(plan, withAim(request, chosen.aim), chosen.best) : plan,
      prefer: chosen.aim,
      ...(other && { alternative: { plan: writePlan(request, other), prefer: other.aim } }),
    };
  }
  throw notFound("the effort");
}

async function search(request: Request, aim: Aim | undefined, start: Start): Promise<Aimed[]> {
  if (aim === undefined) return bothPlans(request.problem, start);
  return [{ ...(await bestPlan(withAim(request, aim).problem, start)), aim }];
}

const withAim = (request: Request, aim: Aim): Request =>
  request.problem.aim === aim
    ? request
    : { ...request, problem: problemOf({ ...request.problem, aim }) };

const notFound = (limit: string) =>
  new NotFoundError(
    `no plan that keeps all the rules was found within ${limit}, and no reason why there is none. One may still exist: search longer, or loosen a rule.`,
  );
