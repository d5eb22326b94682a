import { counted } from "@rookcut/common";
import type { PersonView, TimetableView } from "../jobs/view.ts";
import { bad, busy, idle, type Status, verdictStatus } from "../shell/status.tsx";
import { saysGrouping } from "./grouping.ts";
import type { Planning } from "./use-planning.ts";

/** Where the planner stands, and what she can do next. `isAfresh` is true after forgetting. */
export function statusOf(planning: Planning, isAfresh: boolean): Status {
  const { sheet, rules, draft, view, search, loading, review } = planning;
  if (search.busy) return busy("Looking for the best timetable…", search);
  if (loading.busy) return busy("Reading…", loading);
  if (search.problem) return bad("No timetable was made. The reason is shown with the rules.");
  if (loading.problem) return bad("The sheet could not be made.");
  if (!sheet) {
    return idle(
      isAfresh ? "Everything is forgotten." : "Start with your ratings, or try an example.",
    );
  }
  if (planning.isAsking) return idle("There is a question: how many groups?");
  if (!draft) {
    const people = counted(sheet.people.length, "person", "people");
    const activities = counted(sheet.frame.layers.length, "activity", "activities");
    const next = saysGrouping(sheet, rules) ? "choose the rules" : "say how many groups or places";
    return idle(`${people} and ${activities}. Check the ratings, ${next}, and press Plan.`);
  }
  if (planning.isOutdated) {
    return idle("The ratings or the rules have changed. Press Plan to use them.");
  }
  if (view) return { ...verdictStatus(view), detail: detailOf(view) };
  return review.pending ? busy("Checking the timetable…") : bad("The timetable cannot be checked.");
}

const MOST_NAMES = 6;

/** The status bar stays in view during a drag, where the findings may not. */
function detailOf({ failures, people }: TimetableView): string {
  if (failures.length > 0) return failures[0].message;
  const named = (title: string, some: readonly PersonView[]) => {
    const who =
      some.length > MOST_NAMES ? `${some.length} people` : some.map(({ name }) => name).join(", ");
    return who ? `${title}: ${who}` : [];
  };
  const envious = people.filter(({ grievance }) => grievance);
  const unlucky = people.filter(({ unwanted }) => unwanted.length > 0);
  return [named("Unwanted time", unlucky), named("Envious", envious)].flat().join(". ");
}
