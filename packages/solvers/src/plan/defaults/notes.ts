// Notes on what the defaults have come to, where a planner might expect otherwise.
import { counted, notice, option, quoteFirst, tell } from "@rookcut/common";
import type { Problem } from "../model/problem.ts";
import { areLatin, type Rules } from "../model/rules.ts";
import type { AnyPlanOptions } from "../options.ts";
import type { Context } from "../rules/rule.ts";
import { isPersonal } from "./slots.ts";

/** With more people than this for each activity, taking turns one by one is seldom what was meant. */
const PEOPLE_PER_ACTIVITY = 3;

/** For a plan whose number of slots was not asked for. */
export function tellOfSlots(
  { rules, groups, cake }: Problem,
  context: Context,
  options: AnyPlanOptions,
  timeless: boolean,
): void {
  const isFullRotation =
    areLatin(rules) && groups > 1 && rules.slots === Math.max(groups, cake.layers);
  const isOneByOne = options.groups === undefined && groups === context.names.length;
  if (timeless && isFullRotation && isOneByOne && groups > PEOPLE_PER_ACTIVITY * cake.layers) {
    tell(options, {
      cause: `each of the ${groups} people takes each activity alone, in ${rules.slots} periods, since there are neither groups nor places`,
      remedy: {
        option: "capacity",
        advice: "give places with --capacity or --activities, or groups with --groups",
      },
    });
  } else if (timeless && isFullRotation) {
    const cause =
      "every group has every activity, and the table has no times, so all groups are alike to everyone. With fewer slots, groups get the activities that they like best.";
    tell(options, { cause });
  }
  const hasOnePeriod = timeless && rules.slots === 1 && options.meetings === undefined;
  if (hasOnePeriod && isPersonal(rules, context) && cake.layers > 1) {
    tell(options, {
      cause: "the table has no times, so there is one period, and one activity for each person",
      remedy: { option: "slots", advice: "for three periods, add --slots 3" },
    });
  }
}

/** For a plan that was found under these rules, when the first value of `meetings` tried was `usual`. */
export function tellOfMeetings(
  rules: Rules,
  usual: Rules["meetings"],
  context: Context,
  options: AnyPlanOptions,
): void {
  const who = context.instance.groups === context.names.length ? "person" : "group";
  if (rules.meetings && rules.meetings !== usual) {
    const [least, most] = rules.meetings;
    const count = least === most ? counted(most, "meeting") : `${least} to ${most} meetings`;
    const cause = `no fuller timetable for every ${who} was found under these rules, so each ${who} has ${count} in ${counted(rules.slots, "slot")}`;
    tell(options, notice(option("meetings"), cause));
  }
  const single = context.instance.layers.filter((_, layer) => {
    const { max, open, runs } = rules.activities[layer];
    return max === null && runs !== 0 && open?.length !== 0;
  });
  if (isPersonal(rules, context) && single.length > 0) {
    const names = quoteFirst(single, 3);
    tell(options, {
      cause: `${names}: with no number of places, an activity takes one person at a time`,
      remedy: { option: "capacity", advice: "--capacity gives places to all that have none" },
    });
  }
}
