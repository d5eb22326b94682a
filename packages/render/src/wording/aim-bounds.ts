// What a verified proof says of the aims of `wishes`.
import { counted, lengthOf, type Rational } from "@rookcut/common";
import type { PlanVerdict } from "@rookcut/verify";
import { exact, percent, percentAbove, readIntervals } from "../numbers.ts";
import { fieldsOf, isPlan, type Result } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { stated } from "./lists.ts";

/** Each bound is on the plans that are as good by the aims before it. */
export function aimBoundNote(result: Result, axis: Axis): string | undefined {
  const { verdict } = result;
  if (!isPlan(verdict) || !verdict.aimBounds) return undefined;
  const { anySlots, unwanted, leastShare, totalShare, totalShareGap } = verdict.aimBounds;
  const scope = anySlots ? "under these rules" : "under these rules and with these slots";
  const hasLeastUnwanted = verdict.unwanted === "0" || unwanted === verdict.unwanted;
  const hasBestLeast = leastShare === verdict.leastShare;
  const clauses = stated([
    unwanted !== null &&
      exact(unwanted).sign > 0 &&
      unwantedClause(result, verdict, axis, exact(unwanted)),
    leastShare !== null &&
      `no plan with as little unwanted time gives its worst-off person more than ${hasBestLeast ? `this one's ${percent(exact(leastShare))}` : percentAbove(exact(leastShare))}`,
    totalShare !== null &&
      totalShareGap !== null &&
      totalClause(exact(totalShare), exact(totalShareGap)),
  ]);
  if (clauses.length === 0) return undefined;
  const isBest = hasLeastUnwanted && hasBestLeast && totalShareGap === "0";
  return `${isBest ? "Proved best for people's wishes," : "Proved,"} ${scope}: ${clauses.join("; ")}.`;
}

function unwantedClause(result: Result, verdict: PlanVerdict, axis: Axis, least: Rational): string {
  const [length, ...others] = readIntervals(verdict.slots).map(lengthOf);
  const own = exact(verdict.unwanted);
  // With one cell and equal slots, each meeting is unwanted whole or not at all.
  const inPlaces =
    fieldsOf(result).instance.time.length === 2 && others.every((other) => other.equals(length));
  const amount = (time: Rational) =>
    inPlaces
      ? counted(Number(time.over(length).ceil()), "place")
      : `${axis.duration(time)} of people's time`;
  return `at least ${amount(least)} must be unwanted${least.equals(own) ? ", as here" : ` (here ${amount(own)})`}`;
}

function totalClause(bound: Rational, gap: Rational): string {
  const total = bound.minus(gap);
  const lead = "no plan with as little unwanted time, and as much for its worst-off person, gives";
  if (gap.sign === 0) return `${lead} a higher total`;
  return total.sign > 0
    ? `${lead} more than ${percentAbove(gap.over(total))} above this total`
    : `${lead} a total share above ${percentAbove(bound)}`;
}
