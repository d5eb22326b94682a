import { type Aim, type AnyPlan, lengthOf, list, Rational } from "@rookcut/common";
import { exact, readIntervals } from "@rookcut/render";
import type { Loosened } from "@rookcut/solvers";
import { type PlanVerdict, verify } from "@rookcut/verify";
import { type Arrangement, withPinsOf } from "./arrangement.ts";
import { isSet, type Rules } from "./rules.ts";

export interface Draft {
  plan: AnyPlan;
  /** The rules as they were typed for it. */
  typed: Rules;
  /** The aim that the search took. */
  prefer?: Aim;
  /** The plan of the other aim, where the two part. */
  alternative?: { plan: AnyPlan; prefer: Aim };
  changed?: Arrangement;
  /** What `loosen` found for the unchanged plan. */
  advice?: Loosened | null;
  /** The plan that this one revises. */
  before?: AnyPlan;
}

/** The file that a draft amounts to, with the verifier's verdict on that very file. */
export function settle(draft: Draft): { certificate: AnyPlan; verdict: PlanVerdict } {
  const certificate = fileOf(draft);
  if (draft.changed) certificate.epsilon = verify(certificate).envy ?? certificate.epsilon;
  return { certificate, verdict: verify(certificate) as PlanVerdict };
}

/** What was proved of a plan, and how it was found, says nothing of one that is changed by hand. */
export function fileOf({ plan, typed, changed }: Draft): AnyPlan {
  if (!changed) return plan;
  const { search, aimBounds, ...rest } = plan as AnyPlan & { aimBounds?: unknown };
  const file = { ...rest, ...changed, epsilon: "1", lowerBound: null };
  const rules = { ...plan.rules, ...defaultsWidened(plan, typed, changed) };
  const earlier = "pins" in rules ? rules.pins : undefined;
  const pins = withPinsOf(earlier ?? [], plan, changed);
  if (!earlier && pins.length === 0) return { ...file, rules } as AnyPlan;
  // The other rules of the later format may be missing, and then mean what the first does.
  return { ...file, format: "rookcut-plan/2", rules: { ...rules, pins } } as AnyPlan;
}

/** As in `plan`, a default gives way to what the user does, and a rule that she gave does not. */
function defaultsWidened({ rules, instance }: AnyPlan, typed: Rules, changed: Arrangement) {
  const lengths = readIntervals(changed.slots).map(lengthOf);
  const bound = (rule: "minSlot" | "maxSlot", wider: typeof Rational.min) =>
    rules[rule] === null || isSet(typed, rule) || isSet(typed, "length")
      ? rules[rule]
      : `${lengths.reduce(wider, exact(rules[rule]))}`;
  const sizes = list(instance.groups, () => 0);
  for (const group of changed.assignment) sizes[group]++;
  const isEven = Math.max(...sizes) - Math.min(...sizes) <= 1;
  const counts = changed.rota.map((row) => row.filter((layer) => layer !== null).length);
  const meetings = "meetings" in rules && !isSet(typed, "meetings") && rules.meetings;
  return {
    minSlot: bound("minSlot", Rational.min),
    maxSlot: bound("maxSlot", Rational.max),
    sizes: isSet(typed, "sizes") ? rules.sizes : isEven ? null : sizes,
    ...(meetings && {
      meetings: [Math.min(meetings[0], ...counts), Math.max(meetings[1], ...counts)] as [
        number,
        number,
      ],
    }),
  };
}
