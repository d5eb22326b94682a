// Finds rules that no plan keeps, by counting and by flows alone. A contradiction holds for all
// slots and all groups that the rules allow. The checks are not complete, so finding none proves
// nothing.
import { type Notice, notice, option } from "@rookcut/common";
import { contradictionInCounts } from "./counts.ts";
import { type Contradiction, factsOf, firstContradiction, type Situation } from "./facts.ts";
import { contradictionInFlows } from "./hall.ts";
import { remedyFor } from "./remedies.ts";
import { talliesOf } from "./tally.ts";
import { contradictionInTimetables } from "./timetable.ts";

export type { Situation } from "./facts.ts";

/** Says why no plan keeps the rules, with a remedy. It gives undefined if it finds no reason. */
export function findContradiction(situation: Situation): Notice | undefined {
  const contradiction = contradictionIn(situation);
  if (!contradiction) return undefined;
  const { fromCapacity = [] } = situation;
  const remedy = remedyFor(situation, contradiction, contradictionIn);
  // Blame `capacity` if that is the option which set the places.
  const byCapacity = remedy?.option === "capacity" && fromCapacity.length > 0;
  const options = contradiction.options.map((name) =>
    byCapacity && name === "activities" ? "capacity" : name,
  );
  return notice(option(...options), contradiction.cause, remedy);
}

/** Whether `findContradiction` finds one. It is quicker, since it tries no remedies. */
export const hasContradiction = (situation: Situation) => contradictionIn(situation) !== undefined;

/** Runs the checks, starting with those whose reasons are the simplest to explain. */
function contradictionIn(situation: Situation): Contradiction | undefined {
  const facts = factsOf(situation);
  const inTimetables = contradictionInTimetables(facts);
  if (inTimetables) return inTimetables;
  const tallies = talliesOf(facts);
  return (
    firstContradiction(tallies, (tally) => contradictionInCounts(facts, tally)) ??
    firstContradiction(tallies, (tally) => contradictionInFlows(facts, tally))
  );
}
