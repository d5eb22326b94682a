// Plans with proofs of how far they can be from the best.
import { type AnyPlan, notice, option, tell } from "@rookcut/common";
import { problemOf } from "./model/build.ts";
import { evaluate } from "./model/evaluate.ts";
import type { Candidate } from "./model/problem.ts";
import { areLatin } from "./model/rules.ts";
import { proveAims } from "./prove/aims/index.ts";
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

/** The plan of least envy with a bound on envy. The prover replaces the plan if it meets a better one. */
export async function withLowerBound(request: Request, start: Start): Promise<AnyPlan> {
  const { budget, aim = "even" } = request.problem;
  const withPartOfTime = (part: number) => ({ ...request.problem, budget: budget.part(part) });
  const first = await search(withPartOfTime(SEARCH_TIME), start);
  const problem = withPartOfTime(PROOF_TIME);
  const proved = await prove(problem, first.best, request.options);
  const last =
    proved.best === first.best || proved.stopped
      ? proved
      : await search({ ...problem, effort: problem.effort * EFFORT_AFTER_PROOF }, proved.best);
  const written = writePlan(request, {
    best: last.best,
    stopped: first.stopped || last.stopped,
    aim,
  });
  return { ...written, lowerBound: proved.lowerBound };
}

/** A plan that was not chosen by envy alone stays as it is, and gets whatever bounds its rules allow. */
export async function withBounds(
  plan: AnyPlan,
  request: Request,
  best: Candidate,
): Promise<AnyPlan> {
  const { problem, options } = request;
  if (areLatin(problem.rules)) {
    const budget = problem.budget.part(PROOF_TIME);
    const forEnvy = problemOf({
      ...problem,
      aim: "even",
      kept: undefined,
      fixedSlots: undefined,
      budget,
    });
    const { lowerBound } = await prove(forEnvy, evaluate(forEnvy, best), options);
    return { ...plan, lowerBound };
  }
  if (plan.format === "rookcut-plan/2" && problem.groups === problem.cake.measures.length) {
    const budget = problem.budget.part(PROOF_TIME);
    const { aimBounds, stopped } = await proveAims({ ...problem, budget }, best, options);
    const search = plan.search && { ...plan.search, ...(stopped && { stopped }) };
    return { ...plan, ...(aimBounds && { aimBounds }), search };
  }
  const cause =
    "under these rules, a bound can be proved only if each person has her own timetable";
  tell(options, notice(option("prove"), cause));
  return plan;
}
