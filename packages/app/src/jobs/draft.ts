import { lengthOf, list, Rational } from "@rookcut/common";
import { exact, readIntervals } from "@rookcut/render";
import type { Loosened, Plan, PlanRules } from "@rookcut/solvers";
import { type PlanVerdict, verify } from "@rookcut/verify";
import type { Rules } from "./rules.ts";

/** What can be changed by hand. */
export type Arrangement = Pick<Plan, "slots" | "assignment">;

export interface Draft {
  plan: Plan;
  /** The rules as they were typed for it. */
  typed: Rules;
  changed?: Arrangement;
  /** What `loosen` found for the unchanged plan. */
  advice?: Loosened | null;
}

/** The file that a draft amounts to, with the verifier's verdict on that very file. */
export function settle({ plan, typed, changed }: Draft): {
  certificate: Plan;
  verdict: PlanVerdict;
} {
  if (!changed) return { certificate: plan, verdict: verify(plan) };
  const { format, instance, rota } = plan;
  const rules = defaultsWidened(plan, typed, changed);
  const { slots, assignment } = changed;
  const file = { format, instance, rules, slots, rota, assignment, epsilon: "1", lowerBound: null };
  const certificate = { ...file, epsilon: verify(file).envy ?? file.epsilon };
  return { certificate, verdict: verify(certificate) };
}

/** As in `plan`, a default gives way to what the user does, and a rule that she gave does not. */
function defaultsWidened(plan: Plan, typed: Rules, { slots, assignment }: Arrangement): PlanRules {
  const { rules, instance } = plan;
  const lengths = readIntervals(slots).map(lengthOf);
  const bound = (rule: "minSlot" | "maxSlot", wider: typeof Rational.min) =>
    rules[rule] === null || typed[rule].trim() || typed.length.trim()
      ? rules[rule]
      : `${lengths.reduce(wider, exact(rules[rule]))}`;
  const sizes = list(instance.groups, () => 0);
  for (const group of assignment) sizes[group]++;
  const isEven = Math.max(...sizes) - Math.min(...sizes) <= 1;
  return {
    ...rules,
    minSlot: bound("minSlot", Rational.min),
    maxSlot: bound("maxSlot", Rational.max),
    sizes: rules.sizes ?? (isEven ? null : sizes),
  };
}
