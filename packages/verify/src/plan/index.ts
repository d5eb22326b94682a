import { checkAimBounds } from "../aims/index.ts";
import { aimProblem } from "../aims/problem.ts";
import { checkLowerBound } from "../bound/index.ts";
import type { Fields } from "../read/fields.ts";
import type { Instance, InstanceReader } from "../read/instance.ts";
import { writeInterval } from "../read/intervals.ts";
import { exact } from "../read/numbers.ts";
import { compareInstances } from "../same-instance.ts";
import type { PlanVerdict } from "../verdict.ts";
import { readPlan } from "./read.ts";
import { writeRules } from "./rule-keys.ts";
import { PEOPLE_RULES } from "./rules/people.ts";
import { ROTA_RULES } from "./rules/rota.ts";
import type { PlanRule } from "./rules/rule.ts";
import { TIME_RULES } from "./rules/time.ts";
import { standingsIn } from "./standings.ts";
import { divisionOf, reportsOf, totalsOf } from "./summary.ts";

const RULES: readonly PlanRule[] = [
  ...TIME_RULES,
  ...ROTA_RULES,
  ...PEOPLE_RULES,
  { rule: "lower-bound", since: 1 },
  { rule: "aim-bounds", since: 2 },
  { rule: "instance", since: 1 },
];

const rulesOf = (version: number) => RULES.filter(({ since }) => since <= version);

/** The rules of a version of the format, in the order of docs/specification.md. */
export const planRules = (version: number) => rulesOf(version).map(({ rule }) => rule);

/** Checks a `rookcut-plan/1` or a `rookcut-plan/2`. */
export function verifyPlan(
  file: Fields,
  given: Instance | undefined,
  readOwn?: InstanceReader,
): PlanVerdict {
  const plan = readPlan(file, readOwn);
  const { format, version, rules, lowerBound } = plan;
  const aims = plan.aimBounds && { problem: aimProblem(plan), bounds: plan.aimBounds };
  const same = compareInstances("plan", plan.instance, given);
  const standings = standingsIn(plan);
  const broken = rulesOf(version).flatMap(({ check }) => [...(check?.(plan, standings) ?? [])]);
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
    rules: writeRules(plan, version),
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
