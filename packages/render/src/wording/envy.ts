import type { Verdict } from "@rookcut/verify";
import { exact, percent, percentBelow } from "../numbers.ts";
import { groupsOf, isPersonal, isPlan, mention, type Result } from "../result.ts";
import { putsEnvyFirst } from "./aims.ts";
import { countPeople, firstOf } from "./lists.ts";
import type { Listing } from "./remark.ts";
import { rivalOf } from "./standing.ts";

const MOST_ENVIOUS = 12;
/** Where places are scarce, envy is common and says less. */
const MOST_ENVIOUS_PERSONS = 3;

/** Who envies whom in a plan, and by how much, the most envious first. */
export function envyListing(verdict: Verdict, whole = false): Listing | undefined {
  if (!isPlan(verdict) || verdict.envy === "0") return undefined;
  const envious = verdict.agents
    .filter(({ margin }) => margin?.startsWith("-"))
    .map((agent) => ({ agent, envy: exact(agent.margin).negated() }))
    .sort((a, b) => b.envy.compare(a.envy));
  const personal = isPersonal(verdict);
  const most = personal ? MOST_ENVIOUS_PERSONS : MOST_ENVIOUS;
  const items = envious.map(({ agent, envy }) => {
    const own = personal ? "" : `, in ${mention(groupsOf(verdict)[agent.groups[0]])},`;
    return `${agent.name}${own} envies ${rivalOf(verdict, agent)} by ${percent(envy)}`;
  });
  const wish = personal ? "have someone else's timetable" : "be in another group";
  return {
    lead: `${countPeople(envious.length)} would rather ${wish}:`,
    items: whole ? items : firstOf(items, most),
  };
}

/** What is proved, and what is not, about plans with less envy. */
export function boundNote(result: Result): string | undefined {
  const { verdict } = result;
  if (!isPlan(verdict) || (verdict.lowerBound === null && !putsEnvyFirst(result))) return undefined;
  const { envy, lowerBound } = verdict;
  if (envy === "0") return lowerBound === null ? undefined : "Proved best: no envy is the least.";
  const scope = "The proof concerns plans whose slots are common to all activities.";
  if (lowerBound === envy) return `Proved best: no plan under these rules has less envy. ${scope}`;
  if (lowerBound === null || exact(lowerBound).sign <= 0) {
    const zero =
      lowerBound === null ? "" : " Its lower bound is 0, so an envy-free plan may exist.";
    return `This is not proved to be the least envy that the rules allow.${zero}`;
  }
  const [found, bound] = [percent(exact(envy)), percentBelow(exact(lowerBound))];
  const least = bound === found ? `${bound}, a bound that falls just short of it` : bound;
  return `Envy ${found}; no plan has less than ${least} under these rules. ${scope}`;
}
