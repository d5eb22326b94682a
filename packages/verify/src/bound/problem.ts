// What the checker of lower bounds is written for. Its steps assume that a layer has one group in
// a slot, that groups of one size can swap names, and that agents with equal values can swap
// places. A rule that it passed over could break any of these, and a false bound would then hold.
import { onlyRules, type Ruled, type Rules } from "../plan/rule-keys.ts";
import type { Instance } from "../read/instance.ts";
import type { Interval } from "../read/intervals.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";

const SUPPORTED = [
  "slots",
  "minSlot",
  "maxSlot",
  "step",
  "break",
  "fill",
  "closed",
  "sizes",
  "together",
  "apart",
] as const;

type Supported = (typeof SUPPORTED)[number];

/** What every plan of one instance under one set of rules has in common. */
export interface BoundProblem {
  readonly instance: Instance;
  readonly groups: number;
  /** With no other key, so that a plan's own rules cannot be given by mistake. */
  readonly rules: Pick<Rules, Supported> & {
    readonly [Key in Exclude<keyof Rules, Supported>]?: never;
  };
  /** The open stretches, from left to right. */
  readonly open: readonly Interval[];
}

/** Refuses a plan that has a rule which the checker does not support. */
export function boundProblem(plan: Ruled & Pick<BoundProblem, "open">): BoundProblem {
  const { instance, groups, open } = plan;
  const rules = onlyRules(plan, SUPPORTED, "lowerBound");
  withinLimit("lowerBound", groups, "groups", LIMITS.groups);
  withinLimit(
    "lowerBound",
    groups * instance.agents.length,
    "agent–group pairs",
    LIMITS.agentGroupPairs,
  );
  return { instance, groups, rules, open };
}
