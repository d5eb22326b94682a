import { FIELDS, type Rules, type TextRule } from "../jobs/rules.ts";
import type { Sheet } from "../jobs/sheet.ts";
import { sentence } from "../shell/controls.tsx";
import { isPersonal } from "./grouping.ts";

/** What a blank field means, and what to type in it. */
type Hint = [placeholder: string, hint: string];

/** A rule that needs no words of the page's own has those of the command's help. */
export function hintFor(name: TextRule, sheet: Sheet | undefined, rules: Rules): Hint {
  return hintsFor(sheet, rules)[name] ?? ["", sentence(Object(FIELDS[name]).help)];
}

function hintsFor(sheet: Sheet | undefined, rules: Rules): Partial<Record<TextRule, Hint>> {
  const hasTimes = !sheet || sheet.columns.length > 0;
  const hasClock = !sheet || sheet.frame.clock !== undefined || !hasTimes;
  const unit = hasClock ? "Minutes" : "Units of time";
  return {
    groups: [`${sheet?.frame.groups ?? "One each"}`, "How many to split people into"],
    groupNames: ["Group 1, Group 2", "With commas between"],
    capacity: ["One group", "With no groups, each person gets a timetable of their own"],
    meetings: ["As many as fit", "Such as 4 or 2-3; the rest is free time"],
    repeats: ["Once", "How often someone may have the same one"],
    sizes: ["About equal", "Such as 4, 4, 6"],
    slots: isPersonal(sheet, rules)
      ? [hasTimes ? "One for each time" : "1", "How many periods the day has"]
      : ["Enough for all", "Fewer, if nobody does everything"],
    from: [hasTimes ? "The first time" : "Periods", `Such as ${hasClock ? "09:00" : "0"}`],
    to: [hasTimes ? "The last time" : "Periods", `Such as ${hasClock ? "12:00" : "60"}`],
    length: ["Flexible", `${unit}, if all slots are to be equal`],
    break: ["None", `${unit} between slots`],
    closed: ["None", `Such as ${hasClock ? "Lunch=12:00-13:00, Tue 9:00-10:00" : "40-60"}`],
    minSlot: ["½ of equal", `${unit}, or "none"`],
    maxSlot: ["1½ of equal", `${unit}, or "none"`],
    step: [hasClock ? "5" : "Any time", `${unit}, or "none"`],
    effort: ["1", "2 searches twice as long"],
    seed: ["1", "Another may find another timetable"],
  };
}
