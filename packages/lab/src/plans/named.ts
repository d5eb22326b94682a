import { named } from "../instances/instance.ts";
import type { AnyPlanCase, BarePlanCase, GivenRules, PlanFormat, Rules } from "./rules.ts";
import { eachWider, WIDER_KEYS, WIDER_RULES, type WiderKey } from "./wider-rules.ts";

/** The format of a plan that states these rules. */
export const formatOf = (rules: GivenRules): PlanFormat =>
  WIDER_KEYS.some((key) => rules[key] !== undefined) ? "rookcut-plan/2" : "rookcut-plan/1";

/** A planner for `rookcut-plan/1` is given only the keys that it knows. */
export function namedCase(bare: BarePlanCase, format: PlanFormat): AnyPlanCase {
  const instance = named(bare);
  const all = structuredClone(bare.rules);
  const names = (agents: number[]) => agents.map((i) => instance.agents[i].name);
  const rules: Rules = {
    ...all,
    together: all.together.map(names),
    apart: all.apart.map(names),
    ...eachWider<Required<Rules>>(
      <K extends WiderKey>(key: K) => WIDER_RULES[key].named?.(all[key], instance) ?? all[key],
    ),
  };
  if (format === "rookcut-plan/1") for (const key of WIDER_KEYS) delete rules[key];
  return { instance, rules };
}
