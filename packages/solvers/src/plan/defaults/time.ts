// The defaults of the rules about time, each of which gives way to the rules that were asked for.
import {
  type Interval,
  option,
  Rational,
  refuse,
  tell,
  totalLength,
  without,
} from "@rookcut/common";
import type { AnyPlanOptions } from "../options.ts";
import type { AskedRules } from "../rules/index.ts";
import type { Context } from "../rules/rule.ts";
import { evenSlots } from "../slots/arrange.ts";
import { contradiction } from "../slots/contradiction.ts";
import { lengthsOf, Timeline, type TimeRules } from "../slots/timeline.ts";

/** Undefined asks for the default, and null for no rule. */
type AskedTimeRules = Partial<TimeRules> & Pick<TimeRules, "break" | "stretches">;

export interface Defaults {
  readonly slots: number;
  /** Fewer slots than this are worth a note. By default, fewer than `slots` are. */
  readonly least?: number;
  /** The table's own periods, where they should be the slots. */
  readonly periods?: readonly Interval[];
  /** Whether slots are to be equal, as they are when values do not depend on time. */
  readonly equal: boolean;
}

/** With clock times, in minutes and from the most wanted. */
const CLOCK_STEPS = [Rational.of(5), Rational.ONE, null];
/** The default bounds on a slot, as multiples of the equal length. */
const SHORTEST = Rational.of(1, 2);
const LONGEST = Rational.of(3, 2);

/** Refuses rules that no slots keep, and tells the listeners if there are fewer slots than usual. */
export function chooseTimeRules(
  rules: AskedRules,
  defaults: Defaults,
  { instance: { clock }, span }: Context,
  options: AnyPlanOptions,
): Omit<TimeRules, "stretches"> {
  const asked = { ...rules, stretches: without(span, rules.closed) };
  const explain = (slots: number) => {
    const { minSlot = null, maxSlot = null, step = null, fill = false } = asked;
    return contradiction({ ...asked, minSlot, maxSlot, step, fill, slots }, clock !== undefined);
  };
  const chosen = withDefaults(asked, defaults, clock ? CLOCK_STEPS : [null]);
  if (!chosen) {
    const { rules: named, sentence } = explain(asked.slots ?? (asked.fill ? defaults.slots : 1));
    const isBound = (rule: string) => rule === "minSlot" || rule === "maxSlot";
    const typed = named.map((rule) => (isBound(rule) && options.length != null ? "length" : rule));
    refuse(option(...(asked.slots === undefined ? [] : ["slots"]), ...new Set(typed)), sentence);
  }
  const { slots, minSlot, maxSlot, step, fill } = chosen;
  const wanted = defaults.least ?? defaults.slots;
  if (slots < wanted && asked.slots === undefined) {
    tell(options, { cause: `${explain(wanted).sentence}. So the plan has ${slots}.` });
  }
  return { slots, minSlot, maxSlot, step, break: chosen.break, fill };
}

/**
 * The step and the bounds on a slot give way first, then `fill`, and last the number of slots.
 * Undefined if no slots keep the rules that were asked for.
 */
function withDefaults(
  asked: AskedTimeRules,
  defaults: Defaults,
  defaultSteps: readonly (Rational | null)[],
): TimeRules | undefined {
  const steps = asked.step === undefined ? defaultSteps : [asked.step];
  const fills = asked.fill === undefined ? [true, false] : [asked.fill];
  const equal = defaults.equal && asked.minSlot === undefined && asked.maxSlot === undefined;
  // Equal slots that end on whole minutes matter more than using every minute.
  const stepLists = equal && steps.length > 1 ? [steps.slice(0, -1), steps.slice(-1)] : [steps];
  // Only as a last resort may a slot be empty.
  const attempts = asked.minSlot === undefined ? [asked, { ...asked, minSlot: null }] : [asked];

  for (const given of attempts) {
    for (let slots = given.slots ?? defaults.slots; slots >= (given.slots ?? 1); slots--) {
      // Each tier holds the rules that work with one choice of `fill`, from the most wanted step.
      const tiers = stepLists.flatMap((stepList) =>
        fills.map((fill) =>
          stepList.flatMap((step) => withBounds({ ...given, slots, fill, step }, equal)),
        ),
      );
      const tier = equal ? tiers.flat() : (tiers.find(({ length }) => length > 0) ?? []);
      const found = tier.find(({ widened }) => !widened) ?? tier[0];
      if (found) return found.rules;
    }
  }
  return undefined;
}

/** The rules with default bounds on a slot, widened as far as they must be; or none if no slots fit. */
function withBounds(
  asked: AskedTimeRules & Pick<TimeRules, "slots" | "fill" | "step">,
  equal: boolean,
): { rules: TimeRules; widened: boolean }[] {
  const { minSlot, maxSlot } = asked;
  const timeline = new Timeline({ ...asked, minSlot: minSlot ?? null, maxSlot: maxSlot ?? null });
  const even = evenSlots(timeline);
  if (!even) return [];
  const [shortest, longest] = lengthsOf(even).map((length) => timeline.moment(length));
  if (minSlot === undefined && shortest.sign === 0) return [];

  const breaks = asked.break.times(Rational.of(asked.slots - asked.stretches.length));
  const filling = totalLength(asked.stretches).minus(breaks).over(Rational.of(asked.slots));
  const equalLength = asked.fill ? filling : shortest;
  const low = equal ? equalLength : equalLength.times(SHORTEST);
  const high = equal ? equalLength : equalLength.times(LONGEST);
  const rules = {
    ...asked,
    minSlot: minSlot === undefined ? Rational.min(low, shortest) : minSlot,
    maxSlot: maxSlot === undefined ? Rational.max(high, longest) : maxSlot,
  };
  const widened =
    (minSlot === undefined && low.compare(shortest) > 0) ||
    (maxSlot === undefined && high.compare(longest) < 0);
  return [{ rules, widened }];
}
