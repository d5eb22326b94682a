import { counted } from "@rookcut/common";
import type { Verdict } from "@rookcut/verify";
import { exact, percent } from "../numbers.ts";
import { isPersonal, isPlan } from "../result.ts";
import { countPeople, stated } from "./lists.ts";
import type { Remark } from "./remark.ts";
import { sizeRule } from "./rule-clauses.ts";
import { withUnwantedTime } from "./wishes.ts";

const MOST_FAILURES = 50;

export const SCALE =
  "Percentages are of a person's scale: all of that person's values added up, ignoring signs.";

/** Only `exact` earns a plain tick: the claim holds, with no envy and no unwanted time. */
export type Tone = "exact" | "approximate" | "unwanted" | "rejected";

export function toneOf(verdict: Verdict): Tone {
  if (!verdict.ok) return "rejected";
  if (isPlan(verdict) && verdict.unwanted !== "0") return "unwanted";
  return verdict.envy === "0" ? "exact" : "approximate";
}

export function headline(verdict: Verdict): string {
  const { ok, failures, claim, envy } = verdict;
  if (!ok) return `Rejected: the claim is false, for ${counted(failures.length, "reason")}.`;
  const unhappy = isPlan(verdict) ? withUnwantedTime(verdict) : 0;
  const but = unhappy > 0 ? `, but with unwanted time for ${countPeople(unhappy)}` : "";
  if (envy === "0") return `Verified: exactly ${claim.fairness}${but}.`;
  const worst = percent(exact(envy));
  return claim.fairness === "envy-free"
    ? `Verified, with some envy: the worst is ${worst}.`
    : `Verified, with some shortfall from a proportional share: the worst is ${worst}.`;
}

/** What an accepted claim means, for a reader who knows none of the terms. */
export function meaning(verdict: Verdict): string {
  const { claim, envy } = verdict;
  const kept = verdict.format === "rookcut-plan/2" ? "Every rule is kept. " : "";
  const other = isPersonal(verdict) ? "person" : "group";
  const allowed =
    isPlan(verdict) && verdict.rules.cannot?.length ? ", of those that they could have" : "";
  const but = envy === "0" ? "" : ", by more than that";
  const always = claim.birthday === null ? "" : `, whichever group ${claim.birthday} picks`;
  return claim.fairness === "envy-free"
    ? `${kept}Nobody prefers another ${other}'s timetable to their own${allowed}${but}${always}.`
    : `Nobody's timetable is worth less to them than the average group's${but}${always}. Someone may still prefer another group's.`;
}

/** A plan has `rules` where a division has the clauses on its cover and its sizes. */
export function claimList(verdict: Verdict, rules?: readonly string[]): string[] {
  const { fairness, epsilon, contiguous, equalLength, sizes, birthday } = verdict.claim;
  const { activities = {}, repeats = 1 } = isPlan(verdict) ? verdict.rules : {};
  const hasPlaces = Object.values(activities).some(({ max }) => max !== null);
  return stated([
    epsilon === "0" ? `exactly ${fairness}` : `${fairness} to within ${percent(exact(epsilon))}`,
    rules
      ? `no activity ${hasPlaces ? "without a number of places " : ""}has two groups at once`
      : "every activity has one group at all times",
    `${isPersonal(verdict) ? "nobody" : "no group"} is in two places at once`,
    contiguous &&
      repeats === 1 &&
      `${isPersonal(verdict) ? "nobody" : "no group"} comes back to an activity`,
    equalLength && "all groups have slots of the same lengths",
    ...(rules ?? [sizeRule(sizes)]),
    birthday !== null && `all this holds whichever group ${birthday} picks`,
  ]);
}

export function failureList({ failures }: Verdict): Remark[] {
  const shown = failures.slice(0, MOST_FAILURES).map(({ rule, message }) => `${rule}: ${message}`);
  const rest = failures.length - shown.length;
  return rest > 0 ? [...shown, { text: `and ${rest} more`, advice: "--json lists them" }] : shown;
}
