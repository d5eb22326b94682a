// Finds rules that no plan keeps, by counting and by flows alone. What it calls impossible is so for
// all slots and all groups that the rules allow; but it does not find every impossibility.
import { type Notice, notice, option } from "@rookcut/common";
import { clashInCounts } from "./counts.ts";
import { type Clash, factsOf, firstClash, type Situation } from "./facts.ts";
import { clashInFlows } from "./hall.ts";
import { remedyFor } from "./remedies.ts";
import { talliesOf } from "./tally.ts";
import { clashInTimetables } from "./timetable.ts";

export type { Situation } from "./facts.ts";

/** Why no plan keeps the rules, with a remedy; or undefined if no reason is found. */
export function findContradiction(situation: Situation): Notice | undefined {
  const clash = clashIn(situation);
  if (!clash) return undefined;
  const { fromCapacity = [] } = situation;
  const remedy = remedyFor(situation, clash, clashIn);
  const byCapacity = remedy?.option === "capacity" && fromCapacity.length > 0;
  const options = clash.options.map((name) =>
    byCapacity && name === "activities" ? "capacity" : name,
  );
  return notice(option(...options), clash.cause, remedy);
}

/** Whether `findContradiction` finds one. It is quicker, since it tries no remedies. */
export const hasContradiction = (situation: Situation) => clashIn(situation) !== undefined;

function clashIn(situation: Situation): Clash | undefined {
  const facts = factsOf(situation);
  const own = clashInTimetables(facts);
  if (own) return own;
  const tallies = talliesOf(facts);
  return (
    firstClash(tallies, (tally) => clashInCounts(facts, tally)) ??
    firstClash(tallies, (tally) => clashInFlows(facts, tally))
  );
}
