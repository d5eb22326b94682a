// Advice for a plan with envy: one rule that, if loosened, lets all of it go.
import { type AnyPlan, InputError, NotFoundError, type Plan } from "@rookcut/common";
import { type Reading, readInstance } from "../core/cake/read-instance.ts";
import { Budget, type Controls, type Host } from "../core/run/budget.ts";
import { firstAssignment } from "./groups/first-assignment.ts";
import type { Draft, ExactStarts, Problem } from "./model/problem.ts";
import { FREE } from "./model/rules.ts";
import type { PlanOptions } from "./options.ts";
import { requestFor } from "./request.ts";
import { loosenings, tightenRules } from "./rules/index.ts";
import { writtenNumber } from "./rules/lengths.ts";
import type { Loosening } from "./rules/rule.ts";
import { search } from "./search/index.ts";
import { writePlan } from "./write.ts";

export interface Loosened {
  /** `length` stands for both bounds of a fixed length. */
  rule: Loosening["rule"];
  /** An exactly envy-free plan, whose rules differ in that one alone. */
  plan: Plan;
}

/** That none was found proves nothing. After a time limit, not every rule has been tried. */
export type Advice = ({ status: "found" } & Loosened) | { status: "none" | "timed-out" };

/** Each try has this part of the effort that the plan had, since it starts from that plan. */
const EFFORT_PER_TRY = 1 / 6;
/** Past this many agents × groups, the tries get less, so that advice never takes long. */
const MANY_PAIRS = 1_500;

export async function findAdvice(
  given: AnyPlan,
  controls: Controls & Host,
  exactStarts: ExactStarts,
): Promise<Advice> {
  // Only the rules of the first format say how they may be loosened.
  if (given.format !== "rookcut-plan/1") return { status: "none" };
  if (controls.timeLimit !== undefined && controls.timeLimit <= 0) return { status: "timed-out" };
  try {
    return await firstLoosening(given, new Budget(controls), {
      exactStarts,
      threads: controls.threads,
    });
  } catch (error) {
    if (error instanceof NotFoundError) return { status: "timed-out" };
    throw error;
  }
}

async function firstLoosening(
  given: Plan,
  budget: Budget,
  { exactStarts, threads }: Pick<Problem, "exactStarts" | "threads">,
): Promise<Advice> {
  const { instance, search: { seed, effort } = { seed: 1, effort: 1 } } = given;
  const part = Math.min(MANY_PAIRS / (instance.agents.length * instance.groups), 1);
  const timetable: Omit<Draft, "assignments"> = {
    slots: given.slots.map(([from, to]) => [writtenNumber(from), writtenNumber(to)]),
    rota: given.rota.map((row) => row.map((layer) => layer ?? FREE)),
  };
  const reading = readInstance(instance, { budget });
  for (const { rule, change } of loosenings(given)) {
    const rules = { ...given.rules, ...change };
    // Without `sizes` the groups must be almost equal, which the plan's own may not be.
    const assignment = rule === "sizes" ? undefined : given.assignment;
    const prepared = prepare(reading, { ...rules, allTime: true, seed }, budget, assignment);
    if (!prepared) continue;
    const { request, assignments } = prepared;
    const problem = {
      ...request.problem,
      threads,
      aim: undefined,
      effort: effort * EFFORT_PER_TRY * part,
      exactStarts: rules.step === null && part === 1 ? exactStarts : undefined,
    };
    const { best, stopped } = await search(problem, { ...timetable, assignments });
    if (best.epsilon.sign === 0) {
      const plan = writePlan(request, { best, stopped: false, aim: "even" }) as Plan;
      const tightened = tightenRules(given.rules, rules, plan);
      return { status: "found", rule, plan: { ...plan, instance, rules: tightened } };
    }
    if (stopped) return { status: "timed-out" };
  }
  return { status: "none" };
}

/** Undefined where a change leaves no plan, as when slots with no breaks cannot fill the time. */
function prepare(
  reading: Reading,
  options: PlanOptions,
  budget: Budget,
  assignment: readonly number[] | undefined,
) {
  try {
    const request = requestFor(reading, options, budget);
    const { problem, context } = request;
    return { request, assignments: [assignment ?? firstAssignment(problem, context.names)] };
  } catch (error) {
    if (error instanceof InputError || error instanceof NotFoundError) return undefined;
    throw error;
  }
}
