import { writeInterval } from "../../read/intervals.ts";
import type { Failure, Rule } from "../../verdict.ts";
import type { Plan } from "../read.ts";
import type { Standings } from "../standings.ts";

export interface PlanRule {
  readonly rule: Rule;
  /** The first version of the format that has it. */
  readonly since: 1 | 2;
  /** A rule that needs more than the plan, such as a proof, is checked by `verifyPlan` itself. */
  check?(plan: Plan, standings: Standings): Iterable<Failure>;
}

/** The fields of a failure that name a meeting. */
export function at({ slots }: Plan, slot: number, layer: number) {
  return { during: writeInterval(slots[slot]), layers: [layer] };
}
