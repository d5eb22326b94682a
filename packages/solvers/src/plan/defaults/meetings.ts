// The defaults of `meetings` and `repeats`, which depend on the slots and on the activities' limits.
import { type Interval, list, sum } from "@rookcut/common";
import { areLatin, isOpen, type Rules } from "../model/rules.ts";
import type { AskedRules } from "../rules/index.ts";
import type { Context } from "../rules/rule.ts";
import { hasShifts, isPersonal } from "./slots.ts";

export function defaultRepeats(asked: AskedRules, slots: number): number {
  const { meetings, activities } = asked;
  if (hasShifts(asked)) return Math.max(Math.min(meetings?.[1] ?? slots, slots), 1);
  const needsMore = meetings && meetings[0] > activities.length;
  return needsMore ? Math.ceil(meetings[1] / activities.length) : 1;
}

/**
 * The values of `meetings` to try, from the fullest timetables to the emptiest. The first under which
 * a plan is found is taken.
 */
export function defaultMeetings(
  rules: Omit<Rules, "meetings">,
  slots: readonly Interval[],
  context: Context,
): Rules["meetings"][] {
  const { activities, repeats } = rules;
  const { groups, agents } = context.instance;
  const most = Math.min(slots.length, activities.length * repeats);
  const downFrom = (least: number, upper: number) =>
    list(least + 1, (k) => [least - k, upper] as const);

  // Shifts are shared out as evenly as their head counts allow.
  if (hasShifts(rules)) {
    const size = agents.length / groups;
    const shifts = activities.map(
      (activity) => slots.filter((slot) => isOpen(activity, slot)).length,
    );
    const fewest = sum(
      activities.map(({ min, required }, l) =>
        required ? shifts[l] * Math.max(min ?? 0, size) : 0,
      ),
    );
    const fullest = sum(activities.map(({ max }, l) => shifts[l] * (max ?? size)));
    const upper = Math.min(Math.ceil(fullest / agents.length), most);
    return [...downFrom(Math.min(Math.floor(fewest / agents.length), upper), upper), [0, most]];
  }

  // Where activities take one group at a time, the first choice is that of `rookcut-plan/1`.
  const takeOneGroup = activities.every(({ max }) => max === null);
  if (areLatin({ ...rules, meetings: null }) && slots.length <= Math.max(groups, activities.length))
    return [null];
  const isLikeLatin = takeOneGroup || (groups <= activities.length && !isPersonal(rules, context));
  return [...(isLikeLatin ? [null] : []), ...downFrom(most, most)];
}
