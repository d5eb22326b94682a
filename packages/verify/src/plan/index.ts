import { checkLowerBound } from "../bound/index.ts";
import { type ClaimedDivision, checkFairness, withAgents } from "../fairness/index.ts";
import type { Fields } from "../read/fields.ts";
import type { Instance, InstanceReader } from "../read/instance.ts";
import { asPiece, type Interval, writeInterval } from "../read/intervals.ts";
import { exact } from "../read/numbers.ts";
import { compareInstances } from "../same-instance.ts";
import type { PlanVerdict } from "../verdict.ts";
import { type Plan, readPlan } from "./read.ts";
import {
  checkApart,
  checkBreak,
  checkFill,
  checkLength,
  checkRota,
  checkSlots,
  checkStep,
  checkTogether,
} from "./rules.ts";

/** Checks a `rookcut-plan/1`. */
export function verifyPlan(
  file: Fields,
  given: Instance | undefined,
  readOwn?: InstanceReader,
): PlanVerdict {
  const plan = readPlan(file, readOwn);
  const same = compareInstances("plan", plan.instance, given);
  const { report, ...fairness } = checkFairness(asDivision(plan));
  const failures = [
    ...same.failures,
    ...checkSlots(plan),
    ...checkLength(plan),
    ...checkStep(plan),
    ...checkBreak(plan),
    ...checkFill(plan),
    ...checkRota(plan),
    ...checkTogether(plan),
    ...checkApart(plan),
    ...fairness.failures,
  ];
  // A proof can be long, and is worth checking only for a plan that holds.
  const { lowerBound } = plan;
  const proved =
    lowerBound && failures.length === 0
      ? checkLowerBound(plan, lowerBound.epsilon, lowerBound.proof)
      : { failures: [], reason: null };
  failures.push(...proved.failures);
  const ok = failures.length === 0;
  return withAgents(
    {
      format: "rookcut-plan/1" as const,
      ok,
      ...fairness,
      failures,
      unchecked: [...plan.unchecked, ...(given?.unchecked ?? [])],
      compared: same.compared,
      rules: writeRules(plan),
      slots: plan.slots.map(writeInterval),
      rota: plan.rota,
      assignment: plan.assignment,
      lowerBound: ok && lowerBound ? exact(lowerBound.epsilon) : null,
      boundReason: proved.reason,
    },
    report,
  );
}

/** A group's piece of a layer is the slot in which the rota gives it that layer. */
function asDivision(plan: Plan): ClaimedDivision {
  const { instance, rules, slots, rota, epsilon } = plan;
  return {
    ...plan,
    claim: {
      fairness: "envy-free",
      epsilon: exact(epsilon),
      contiguous: true,
      birthday: null,
      sizes: rules.sizes,
      equalLength: false,
    },
    division: rota.map((row) => {
      const pieces = instance.layers.map((): Interval[] => []);
      for (const [s, layer] of row.entries()) if (layer !== null) pieces[layer].push(slots[s]);
      return pieces.map(asPiece);
    }),
    birthdayAssignments: null,
  };
}

function writeRules({ instance, rules }: Plan): PlanVerdict["rules"] {
  const names = (list: readonly number[]) => list.map((i) => instance.agents[i].name);
  return {
    ...rules,
    minSlot: rules.minSlot && exact(rules.minSlot),
    maxSlot: rules.maxSlot && exact(rules.maxSlot),
    step: rules.step && exact(rules.step),
    break: exact(rules.break),
    closed: rules.closed.map(writeInterval),
    together: rules.together.map(names),
    apart: rules.apart.map(names),
  };
}
