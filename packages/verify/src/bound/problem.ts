// What the checker of lower bounds is written for. Its steps assume that a layer has one group in
// a slot, that groups of one size can swap names, and that agents with equal values can swap
// places. A rule that it passed over could break any of these, and a false bound would then hold.
import type { Rules } from "../plan/read-rules.ts";
import { refuse } from "../read/errors.ts";
import type { Instance } from "../read/instance.ts";
import type { Interval } from "../read/intervals.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";

type Supported =
  | "slots"
  | "minSlot"
  | "maxSlot"
  | "step"
  | "break"
  | "fill"
  | "closed"
  | "sizes"
  | "together"
  | "apart";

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

/** Whether each other rule is in force. A new key of `Rules` does not compile until it is here. */
const UNSUPPORTED: Record<Exclude<keyof Rules, Supported>, (rules: Rules) => boolean> = {
  activities: ({ activities }) => activities.size > 0,
  meetings: ({ meetings }) => meetings !== null,
  repeats: ({ repeats }) => repeats !== 1,
  cannot: ({ cannot }) => cannot.length > 0,
  pins: ({ pins }) => pins.length > 0,
};

/** Refuses a plan that has a rule which the checker does not support. */
export function boundProblem(
  plan: Omit<BoundProblem, "rules"> & { readonly rules: Rules },
): BoundProblem {
  const { instance, groups, rules, open } = plan;
  for (const [key, isInForce] of Object.entries(UNSUPPORTED)) {
    if (isInForce(rules)) refuse("lowerBound", `no proof can be checked under rules.${key}`);
  }
  withinLimit("lowerBound", groups, "groups", LIMITS.groups);
  withinLimit(
    "lowerBound",
    groups * instance.agents.length,
    "agent–group pairs",
    LIMITS.agentGroupPairs,
  );
  const { slots, minSlot, maxSlot, step, fill, closed, sizes, together, apart } = rules;
  return {
    instance,
    groups,
    rules: {
      slots,
      minSlot,
      maxSlot,
      step,
      break: rules.break,
      fill,
      closed,
      sizes,
      together,
      apart,
    },
    open,
  };
}
