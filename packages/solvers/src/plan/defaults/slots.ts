// How many slots a plan has by default, and when they are the table's own periods.
import {
  firstTrue,
  type Interval,
  lengthOf,
  Rational,
  totalLength,
  unionWithin,
  without,
} from "@rookcut/common";
import { layerPins, type Rules } from "../model/rules.ts";
import type { AskedRules } from "../rules/index.ts";
import type { Context } from "../rules/rule.ts";
import { Timeline } from "../slots/timeline.ts";
import type { Defaults } from "./time.ts";

/** In minutes. Shorter cells are a poll's grid, and not periods in which groups could meet. */
const SHORTEST_PERIOD = Rational.of(30);
/** The most slots that the verifier reads. */
export const MAX_SLOTS = 1_000;

/** Whether each person has a timetable of her own, in activities that have places. */
export const isPersonal = ({ activities }: Pick<Rules, "activities">, { instance }: Context) =>
  instance.groups === instance.agents.length && activities.some(({ max }) => max !== null);

/** Whether some activity is a shift, which must be staffed whenever it is open. */
export const hasShifts = ({ activities }: Pick<Rules, "activities">) =>
  activities.some(({ required }) => required);

export function slotDefaults(asked: AskedRules, context: Context, timeless: boolean): Defaults {
  const { meetings, minSlot, maxSlot } = asked;
  const fillsPlaces = isPersonal(asked, context) || hasShifts(asked);
  const lastPinned = layerPins(asked.pins).reduce((last, { slot }) => Math.max(last, slot ?? 0), 0);
  const needed = Math.max(slotsNeeded(asked, context), lastPinned + 1);
  const equal = timeless || fillsPlaces;
  // With free periods, more slots only give more choice, so there are as many as the time holds.
  if (!fillsPlaces && !meetings) return { slots: needed, equal };
  if (minSlot && maxSlot?.equals(minSlot)) {
    const open = totalLength(without(context.span, asked.closed));
    const fitting = Math.min(Number(open.over(minSlot).floor()), MAX_SLOTS);
    return { slots: Math.max(fitting, needed), least: needed, equal };
  }
  const periods = periodsOf(asked, context);
  const areLong =
    !context.instance.clock ||
    periods.every((period) => lengthOf(period).compare(SHORTEST_PERIOD) >= 0);
  const usable = periods.length > 1 && periods.length >= needed && (fillsPlaces || areLong);
  if (!usable) return { slots: needed, equal };
  // Bounds of the user's own say that slots need not be the periods.
  const areBounded = minSlot !== undefined || maxSlot !== undefined;
  return { slots: periods.length, least: needed, equal, periods: areBounded ? undefined : periods };
}

/** The fewest slots in which each group can have its meetings, or by default every activity. */
function slotsNeeded(asked: AskedRules, context: Context): number {
  const { meetings, repeats = 1, activities } = asked;
  const { groups, agents } = context.instance;
  if (isPersonal(asked, context)) return Math.max(meetings?.[1] ?? 1, 1);
  const largestGroup = Math.ceil(agents.length / groups);
  const groupsAtOnce = activities.map(({ max }) =>
    Math.max(Math.floor((max ?? 0) / largestGroup), 1),
  );
  if (meetings) {
    const perSlot = groupsAtOnce.reduce((a, b) => a + b);
    return Math.max(meetings[1], Math.ceil((groups * meetings[0]) / perSlot), 1);
  }
  return repeats * Math.max(activities.length, Math.ceil(groups / Math.min(...groupsAtOnce)));
}

/** The open parts of the table's cells, or none if they are too many to be slots. */
function periodsOf({ closed }: AskedRules, { time }: Context): Interval[] {
  const stretches = without([time[0], time[time.length - 1]], closed);
  const periods: Interval[] = [];
  for (const stretch of stretches) {
    let cell = firstTrue(time.length - 1, (t) => time[t + 1].compare(stretch[0]) > 0);
    for (; cell + 1 < time.length && time[cell].compare(stretch[1]) < 0; cell++) {
      periods.push(...unionWithin(stretch, [[time[cell], time[cell + 1]]]));
      if (periods.length > MAX_SLOTS) return [];
    }
  }
  return periods;
}

/** The rules about time under which these are the slots, or undefined if those asked for forbid them. */
export function rulesForSlots(slots: readonly Interval[], asked: AskedRules, { span }: Context) {
  if (slots.length !== (asked.slots ?? slots.length)) return undefined;
  const lengths = slots.map(lengthOf);
  const stretches = without(span, asked.closed);
  const {
    minSlot = lengths.reduce(Rational.min),
    maxSlot = lengths.reduce(Rational.max),
    step = null,
  } = asked;
  return (asked.fill === undefined ? [true, false] : [asked.fill])
    .map((fill) => ({ slots: slots.length, minSlot, maxSlot, step, break: asked.break, fill }))
    .find((rules) => new Timeline({ ...rules, stretches }).admits(slots));
}
