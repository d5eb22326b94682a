import { Rational } from "@rookcut/common";
import type { AgentReport, PlanVerdict, Verdict } from "@rookcut/verify";
import { exact, percent, roughPercent } from "../numbers.ts";
import { groupsOf, isPersonal, mention } from "../result.ts";
import { either } from "./lists.ts";
import type { Table } from "./tables.ts";

/** The most people that are listed one by one. */
export const MOST_PEOPLE = 500;
/** How many are listed of more than that. */
export const ROWS_OF_A_LONG_LIST = 25;

/** Shares closer than this may be in the wrong order, since they are floats. */
const FLOAT_ERROR = 1e-12;

/** Everyone, by index; or of too many, those with the smallest margins. */
export function whomToShow({ agents }: Verdict, most: number): number[] {
  const everyone = [...agents.keys()];
  if (agents.length <= most) return everyone;
  const margins = agents.map(({ margin }) => (margin === null ? 2 : exact(margin).toNumber()));
  return everyone.sort((a, b) => margins[a] - margins[b]).slice(0, most);
}

export function omissionNote({ agents }: Verdict, shown: readonly number[]): string | undefined {
  if (shown.length === agents.length) return undefined;
  return `Of ${agents.length} people, these ${shown.length} have the smallest margins; verify --json lists everyone.`;
}

export function marginNote(verdict: Verdict): string {
  const best = `the best other ${isPersonal(verdict) ? "person" : "group"}'s`;
  const due = verdict.claim.fairness === "envy-free" ? best : "the average group's";
  return `Share is what a person's own timetable is worth to them, and margin is that less ${due}.`;
}

export const marginText = ({ margin }: AgentReport) =>
  margin === null ? "" : `${exact(margin).sign > 0 ? "+" : ""}${percent(exact(margin))}`;

export function standingTable(verdict: Verdict, shown: readonly number[]): Table<string> {
  const { agents, claim } = verdict;
  const rows = shown.map((index) => {
    const agent = agents[index];
    const { name, share, margin } = agent;
    if (name === claim.birthday) return [name, "picks first", "", "", ""];
    const envious = claim.fairness === "envy-free" && margin?.startsWith("-");
    return [
      name,
      ownGroups(verdict, agent) || "none",
      share === null ? "" : roughPercent(exact(share).toNumber()),
      marginText(agent),
      envious ? rivalOf(verdict, agent) : "",
    ];
  });
  const head = ["Person", "Group", "Share", "Margin", "Envies"];
  const hidden = [isPersonal(verdict) && 1, !rows.some((row) => row[4]) && 4];
  const kept = (row: string[]) => row.filter((_, column) => !hidden.includes(column));
  const { length } = kept(head);
  return {
    head: kept(head),
    rows: rows.map(kept),
    keys: length,
    figures: isPersonal(verdict) ? 1 : 2,
  };
}

/** Why an accepted division is fair to one person, or how far it is from that. */
export function reasonFor(verdict: Verdict, agent: AgentReport): string {
  const { name, groups, share, margin } = agent;
  if (share === null) {
    return `${name} picks a group first, and so has nobody to envy. No values are needed for that.`;
  }
  if (groupsOf(verdict).length === 1)
    return `There is only one group, so ${name} has nobody to envy.`;
  const worth = roughPercent(exact(share).toNumber());
  const whose = isPersonal(verdict) ? "Their own" : `${groupsOf(verdict)[groups[0]].name}'s`;
  const own =
    groups.length === 1
      ? `${whose} timetable is worth ${worth} to ${name}.`
      : `The pick puts ${name} in group ${ownGroups(verdict, agent)}, whose timetable is worth ${worth} at worst.`;
  if (margin === null) return `${own} The rules allow them no other.`;
  const lead = exact(margin);
  const size = percent(Rational.max(lead, lead.negated()));
  const gap = size.replace("%", size === "1%" ? " point" : " points");
  if (verdict.claim.fairness === "proportional") {
    if (lead.sign === 0) return `${own} That is exactly what the average group's is worth.`;
    return lead.sign > 0
      ? `${own} That is ${gap} above the average group's, so it is a fair share.`
      : `${own} That is ${gap} below the average group's, a shortfall that the claim allows.`;
  }
  if (lead.sign > 0) {
    return `${own} The best other is worth ${gap} less, so a swap would be a loss.`;
  }
  return lead.sign === 0
    ? `${own} The best other is worth exactly as much, so a swap would gain nothing.`
    : `${own} That of ${rivalOf(verdict, agent)} is worth ${gap} more: this is envy, within what the claim allows.`;
}

const ownGroups = (verdict: Verdict, { groups }: AgentReport) =>
  either(
    groups
      .map((index) => groupsOf(verdict)[index])
      .map((group) => (group.isNumbered ? group.number : group.name)),
  );

/** The group that an envious agent likes best, where rounding leaves no doubt that she envies it. */
export function rivalOf(verdict: Verdict, agent: AgentReport): string {
  const { groups, shares, envies } = agent as Partial<PlanVerdict["agents"][number]> & AgentReport;
  if (envies != null) return mention(groupsOf(verdict)[envies]);
  const worth = shares ?? [];
  const [best, own] = [Math.max(...worth), Math.min(...groups.map((group) => worth[group]))];
  return best - own > FLOAT_ERROR
    ? mention(groupsOf(verdict)[worth.indexOf(best)])
    : "another group";
}
