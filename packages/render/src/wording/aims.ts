// By which aim a result was chosen, and what the other aim would give.
import type { Aim } from "@rookcut/common";
import type { PlanVerdict } from "@rookcut/verify";
import { exact, percent, roughPercent } from "../numbers.ts";
import { fieldsOf, isPlan, type Result } from "../result.ts";
import { allOf, countPeople, stated } from "./lists.ts";
import type { Remark } from "./remark.ts";
import { unwantedWords, withUnwantedTime } from "./wishes.ts";

const WORDING: Record<Aim, { puts: string; ofPlan: string; ofDivision?: string }> = {
  even: {
    puts: "the least envy",
    ofPlan: "Of the plans found with the least envy, this has the most even slots.",
    ofDivision: "Chosen for the most even slots: this is the best found, not an optimum.",
  },
  welfare: {
    puts: "the least envy",
    ofPlan: "Of the plans found with the least envy, this has the highest total share.",
    ofDivision: "Chosen for the highest total share: this is the best found, not an optimum.",
  },
  wishes: {
    puts: "people's wishes",
    ofPlan:
      "Chosen for people's wishes: the least unwanted time, then the most for whoever has least, then the most in all.",
  },
};

/** Whether envy was the first aim, so that what is proved of it matters. */
export const putsEnvyFirst = (result: Result) =>
  (result.prefer ?? Object(fieldsOf(result).search).prefer) !== "wishes";

export function aimNotes(result: Result): Remark[] {
  const { verdict, prefer, alternative } = result;
  if (isPlan(verdict) && alternative?.verdict.ok) {
    const other = otherPlanNote(result, verdict, alternative);
    if (other) return [other];
  }
  return stated([prefer && WORDING[prefer][isPlan(verdict) ? "ofPlan" : "ofDivision"]]);
}

function otherPlanNote(
  result: Result,
  ours: PlanVerdict,
  { prefer, verdict: other }: NonNullable<Result["alternative"]>,
): Remark | undefined {
  if (ours.envy === other.envy && ours.unwanted === other.unwanted) return undefined;
  // A search for the least envy that ends with more of it has nothing to offer.
  if (prefer !== "wishes" && exact(other.envy).compare(exact(ours.envy)) >= 0) return undefined;
  const envy = ({ envy }: PlanVerdict) => (envy === "0" ? "none" : percent(exact(envy)));
  const average = ({ totalShare, assignment }: PlanVerdict) =>
    roughPercent((totalShare ?? 0) / assignment.length);
  const least = ({ leastShare }: PlanVerdict) => roughPercent(exact(leastShare ?? 0).toNumber());
  const [here, there] = [ours, other].map(withUnwantedTime);
  const more = exact(other.unwanted).compare(exact(ours.unwanted));
  const who = there === 0 ? "nobody" : countPeople(there);
  const differences = stated([
    ours.envy !== other.envy &&
      `${other.envy === "0" ? "no envy" : `envy of ${envy(other)}`} (here ${envy(ours)})`,
    here !== there && `${who} with ${unwantedWords(result)} (here ${here || "nobody"})`,
    here === there && more !== 0 && `${more > 0 ? "more" : "less"} unwanted time`,
    // The second aim of `wishes` matters only where the first does not tell the two apart.
    more === 0 &&
      least(ours) !== least(other) &&
      `${least(other)} for whoever has least (here ${least(ours)})`,
    average(ours) !== average(other) &&
      `an average share of ${average(other)} (here ${average(ours)})`,
  ]);
  return {
    text: `With ${WORDING[prefer].puts} first, the plan would have ${allOf(differences)}.`,
    advice: `To get it, use --prefer ${prefer}.`,
  };
}
