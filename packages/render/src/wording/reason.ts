import { contains } from "@rookcut/common";
import type { Verdict } from "@rookcut/verify";
import { exact, percentBelow } from "../numbers.ts";
import { isPlan } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { allOf } from "./lists.ts";

const MOST_NAMED = 8;

/** Why envy cannot be avoided, if the verified proof has a short reason. */
export function reasonNote(verdict: Verdict, axis: Axis): string | undefined {
  if (!isPlan(verdict) || !verdict.boundReason) return undefined;
  const { agents, crowd, valued } = verdict.boundReason;
  const few = agents.length <= MOST_NAMED && agents.length < verdict.assignment.length;
  if (agents.length < 2 || !(crowd || few)) return undefined;

  const names = allOf(agents, MOST_NAMED);
  const [from, to] = valued ? [exact(valued.from), exact(valued.to)] : axis.span;
  const when = contains([from, to], axis.span) ? "" : `, ${axis.interval([from, to])}`;
  const lead = valued ? `Why: ${names} value only ${valued.layer}${when}. In` : "Why: in";
  const [start, they] = [`${lead} any timetable under these rules,`, valued ? "them" : names];
  const envies = `envies by ${percentBelow(exact(verdict.lowerBound))} or more`;
  if (!crowd) return `${start} one of ${they} ${envies}, whatever the others value.`;
  const groups = crowd.groups === 1 ? "one group, which has" : `${crowd.groups} groups, which have`;
  const room = `room for at most ${crowd.seats} of the ${agents.length}`;
  return `${start} each of ${they} ${envies} outside ${groups} ${room}.`;
}
