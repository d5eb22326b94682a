// The planner: from a checked request to a plan, with a proof if one is asked for.
import { option, type Plan } from "@rookcut/common";
import { readChoice } from "../core/options.ts";
import { firstAssignment } from "./groups/first-assignment.ts";
import type { PlanOptions } from "./options.ts";
import { prove } from "./prove/index.ts";
import type { Request } from "./request.ts";
import { search } from "./search/index.ts";
import type { Start } from "./search/runs.ts";
import { writePlan } from "./write.ts";

/** A plan that the prover has found gets this part of the effort, for the criteria after envy. */
const EFFORT_AFTER_PROOF = 1 / 6;
/** The parts of the time that is left for the first search, and then for the proof. The rest checks it. */
const SEARCH_TIME = 1 / 2;
const PROOF_TIME = 2 / 3;

export async function makePlan(request: Request, options: PlanOptions): Promise<Plan> {
  const { problem, context } = request;
  const start = { assignments: [firstAssignment(problem, context.names)] };
  if (readChoice(options.prove, option("prove"), [true, false]))
    return provedPlan(request, start, options);
  return writePlan(request, await search(problem, start));
}

async function provedPlan(request: Request, start: Start, options: PlanOptions): Promise<Plan> {
  const { budget } = request.problem;
  const withPartOfTime = (part: number) => ({ ...request.problem, budget: budget.part(part) });
  const first = await search(withPartOfTime(SEARCH_TIME), start);
  const problem = withPartOfTime(PROOF_TIME);
  const proved = await prove(problem, first.best, options);
  const last =
    proved.best === first.best || proved.stopped
      ? proved
      : await search({ ...problem, effort: problem.effort * EFFORT_AFTER_PROOF }, proved.best);
  const written = writePlan(request, { best: last.best, stopped: first.stopped || last.stopped });
  return { ...written, lowerBound: proved.lowerBound };
}
