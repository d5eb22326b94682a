import { counted } from "@rookcut/common";
import type { Claim, Verdict } from "@rookcut/verify";
import { exact, percent } from "../numbers.ts";
import { stated } from "./lists.ts";
import type { Remark } from "./remark.ts";
import { sizeRule } from "./rules.ts";

const MOST_FAILURES = 50;

export const SCALE =
  "Percentages are of a person's scale: all of that person's values added up, ignoring signs.";

export function headline({ ok, failures, claim, envy }: Verdict): string {
  if (!ok) return `Rejected: the claim is false, for ${counted(failures.length, "reason")}.`;
  if (envy === "0") return `Verified: exactly ${claim.fairness}.`;
  const worst = percent(exact(envy));
  return claim.fairness === "envy-free"
    ? `Verified, with some envy: the worst is ${worst}.`
    : `Verified, with some shortfall from a proportional share: the worst is ${worst}.`;
}

/** What an accepted claim means, for a reader who knows none of the terms. */
export function meaning({ claim, envy }: Verdict): string {
  const but = envy === "0" ? "" : ", by more than that";
  const always = claim.birthday === null ? "" : `, whichever group ${claim.birthday} picks`;
  return claim.fairness === "envy-free"
    ? `Nobody prefers another group's timetable to their own${but}${always}.`
    : `Nobody's timetable is worth less to them than the average group's${but}${always}. Someone may still prefer another group's.`;
}

/** A plan has `rules` where a division has the clauses on its cover and its sizes. */
export function claimList(claim: Claim, rules?: readonly string[]): string[] {
  const { fairness, epsilon, contiguous, equalLength, sizes, birthday } = claim;
  return stated([
    epsilon === "0" ? `exactly ${fairness}` : `${fairness} to within ${percent(exact(epsilon))}`,
    rules ? "no activity has two groups at once" : "every activity has one group at all times",
    "no group is in two places at once",
    contiguous && "no group comes back to an activity",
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
