// What a planner asks first: whether people have what they asked for.
import { sum } from "@rookcut/common";
import type { PlanVerdict } from "@rookcut/verify";
import { fieldsOf, isPlan, type Result } from "../result.ts";
import { areGraded, type Ranking, rankings } from "../timetable/choices.ts";
import { activityCounts, type Timetable } from "../timetable/timetable.ts";
import { allOf, countPeople, stated } from "./lists.ts";

const LATER_RANKS = ["second", "third", "fourth", "fifth"];

/** Whether it matters which activities a person gets, and not only when. */
export const choicesMatter = (timetable: Timetable) =>
  activityCounts(timetable).some((count) => count < timetable.layers.length) &&
  timetable.layers.length > 1;

/** What is worth 0 or less to a person: in a table with no times, a whole activity. */
export const unwantedWords = (result: Result) =>
  fieldsOf(result).instance.time.length === 2
    ? "an activity that they did not choose"
    : "time that they did not tick";

export const withUnwantedTime = ({ unwanted, agents }: PlanVerdict) =>
  unwanted === "0"
    ? 0
    : agents.filter((agent) => !agent.valuesNothing && agent.unwanted !== "0").length;

/**
 * Such as "84 of 90 have their first choice; nobody has an activity that they did not choose". A
 * plain rotation that suits everyone needs none.
 */
export function wishNotes(result: Result, timetable: Timetable): string[] {
  const { verdict } = result;
  if (!isPlan(verdict) || verdict.leastShare === null) return [];
  const unhappy = withUnwantedTime(verdict);
  const hasChoices = choicesMatter(timetable);
  const isRotation =
    verdict.format === "rookcut-plan/1" && !hasChoices && timetable.layers.length > 1;
  if (isRotation && unhappy === 0) return [];

  const all = hasChoices || timetable.personal ? rankings(result, timetable) : [];
  const ranked = all.filter(({ rankOf }) => rankOf.size > 0);
  const showsRanks = hasChoices && ranked.length > 0 && areGraded(ranked);
  const idle = verdict.assignment.filter((group) => timetable.byGroup[group].length === 0).length;
  const silent = verdict.agents.filter(({ valuesNothing }) => valuesNothing).length;
  const nobody = silent > 0 ? "nobody who chose anything has" : "nobody has";
  const clauses = stated([
    showsRanks && firstChoices(ranked),
    !hasChoices && timetable.personal && bestTimes(ranked),
    `${unhappy > 0 ? peopleHave(unhappy) : nobody} ${unwantedWords(result)}`,
    idle > 0 && `${peopleHave(idle)} nothing at all`,
  ]).join("; ");
  return stated([
    `${clauses[0].toUpperCase()}${clauses.slice(1)}.`,
    showsRanks && laterChoices(ranked),
  ]);
}

const have = (count: number) => (count === 1 ? "has" : "have");
const peopleHave = (count: number) => `${countPeople(count)} ${have(count)}`;
const meeting = (ranked: readonly Ranking[], rank: number) =>
  sum(ranked.map(({ met }) => Number(met.includes(rank))));

function firstChoices(ranked: readonly Ranking[]): string {
  const count = meeting(ranked, 1);
  return `${count} of ${ranked.length} ${have(count)} their first choice`;
}

/** Where everyone has every activity, what counts is when. */
function bestTimes(ranked: readonly Ranking[]): string | undefined {
  if (ranked.every(({ levels }) => levels === 1)) return undefined;
  const [best, all] = [
    sum(ranked.map(({ atBestTime }) => atBestTime)),
    sum(ranked.map(({ met }) => met.length)),
  ];
  return `${best} of ${all} meetings ${best === 1 ? "is" : "are"} at a time that the person rated highest`;
}

/** Only where people ranked: with ratings, equals make "third" mean little. */
function laterChoices(ranked: readonly Ranking[]): string | undefined {
  if (
    ranked.some(
      ({ rankOf, levels }) => levels !== rankOf.size || new Set(rankOf.values()).size < levels,
    )
  )
    return undefined;
  const counts = LATER_RANKS.map((word, k) => ({ word, count: meeting(ranked, k + 2) }));
  const parts = counts
    .filter(({ count }) => count > 0)
    .map(({ word, count }, k) => `${count} ${k === 0 ? `${have(count)} ` : ""}their ${word}`);
  return parts.length > 0 ? `${allOf(parts)}.` : undefined;
}
