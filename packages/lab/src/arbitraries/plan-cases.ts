import type fc from "fast-check";
import { casesOfPlans, type PlanDomain } from "../plans/cases.ts";
import type { PlanCase, PlanFormat } from "../plans/rules.ts";
import { arbitraryOf } from "./cases.ts";

/**
 * Small instances, each with a full set of rules for a plan. There may be more layers than groups,
 * and fewer slots than either. Some rules have no plan. Both parts shrink.
 *
 * @example
 * fc.assert(
 *   fc.property(planCases({ grid: true }), ({ instance, rules }) => {
 *     const best = bruteForcePlan(instance, rules);
 *     return best === null || verify(best).ok;
 *   }),
 * );
 */
export function planCases<Format extends PlanFormat = "rookcut-plan/1">(
  domain?: PlanDomain<Format>,
): fc.Arbitrary<PlanCase<Format>> {
  return arbitraryOf(casesOfPlans(domain)) as fc.Arbitrary<PlanCase<Format>>;
}
