import { checkAimBounds } from "../aims/index.ts";
import { aimProblem } from "../aims/problem.ts";
import { checkLowerBound } from "../bound/index.ts";
import type { Fields } from "../read/fields.ts";
import type { Instance, InstanceReader } from "../read/instance.ts";
import { writeInterval } from "../read/intervals.ts";
import { exact } from "../read/numbers.ts";
import { compareInstances } from "../same-instance.ts";
import { type Failure, PLAN_2_RULES, PLAN_RULES, type PlanVerdict } from "../verdict.ts";
import { type Plan, readPlan } from "./read.ts";
import {
  checkApart,
  checkCannot,
  checkEnvy,
  checkGroupSizes,
  checkPins,
  checkTogether,
} from "./rules/people.ts";
import { checkMeetings, checkOpen, checkPlaces, checkRota } from "./rules/rota.ts";
import { checkBreak, checkFill, checkLength, checkSlots, checkStep } from "./rules/time.ts";
import { type Standings, standingsIn } from "./standings.ts";
import { divisionOf, reportsOf, totalsOf } from "./summary.ts";
import { writeRules } from "./write-rules.ts";

type Check = (plan: Plan, standings: Standings) => Iterable<Failure>;

/** Null for the rules that need more than the plan: a proof, or a given instance. */
const CHECKS: Record<(typeof PLAN_2_RULES)[number], Check | null> = {
  slots: checkSlots,
  length: checkLength,
  step: checkStep,
  break: checkBreak,
  fill: checkFill,
  rota: checkRota,
  meetings: checkMeetings,
  places: checkPlaces,
  open: checkOpen,
  cannot: checkCannot,
  pins: checkPins,
  together: checkTogether,
  apart: checkApart,
  sizes: checkGroupSizes,
  "envy-free": checkEnvy,
  "lower-bound": null,
  "aim-bounds": null,
  instance: null,
};

/** Checks a `rookcut-plan/1` or a `rookcut-plan/2`. */
export function verifyPlan(
  file: Fields,
  given: Instance | undefined,
  readOwn?: InstanceReader,
): PlanVerdict {
  const plan = readPlan(file, readOwn);
  const { format, rules, lowerBound } = plan;
  const aims = plan.aimBounds && { problem: aimProblem(plan), bounds: plan.aimBounds };
  const same = compareInstances("plan", plan.instance, given);
  const standings = standingsIn(plan);
  const broken = (format === "rookcut-plan/1" ? PLAN_RULES : PLAN_2_RULES).flatMap((rule) => [
    ...(CHECKS[rule]?.(plan, standings) ?? []),
  ]);
  const failures = [...same.failures, ...broken];

  // A proof can be long, and is worth checking only for a plan that holds.
  const holds = failures.length === 0;
  const proved = holds && lowerBound ? checkLowerBound(lowerBound) : { failures: [], reason: null };
  const bounded =
    holds && aims ? checkAimBounds(aims.problem, aims.bounds, standings.agents) : null;
  failures.push(...proved.failures, ...(bounded?.failures ?? []));
  const ok = failures.length === 0;

  let division: PlanVerdict["division"] | undefined;
  let agents: PlanVerdict["agents"] | undefined;
  return {
    format,
    ok,
    failures,
    claim: {
      fairness: "envy-free",
      epsilon: exact(plan.epsilon),
      contiguous: rules.repeats === 1,
      birthday: null,
      sizes: rules.sizes,
      equalLength: false,
    },
    get division() {
      division ??= divisionOf(plan);
      return division;
    },
    set division(value) {
      division = value;
    },
    assignment: plan.assignment,
    birthdayAssignments: null,
    ...totalsOf(standings),
    unchecked: [...plan.unchecked, ...(given?.unchecked ?? [])],
    compared: same.compared,
    rules: writeRules(plan),
    groupNames: plan.groupNames,
    slots: plan.slots.map(writeInterval),
    rota: plan.rota,
    lowerBound: ok && lowerBound ? exact(lowerBound.epsilon) : null,
    boundReason: proved.reason,
    aimBounds: ok && bounded ? bounded.proved : null,
    get agents() {
      agents ??= reportsOf(plan, standings);
      return agents;
    },
  };
}
