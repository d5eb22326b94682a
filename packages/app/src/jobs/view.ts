import { plain } from "@rookcut/common";
import {
  Axis,
  describeOutcome,
  envyListing,
  exact,
  isPlan,
  numberOf,
  type Outcome,
  percent,
  type Result,
  reasonFor,
  rivalOf,
  roughPercent,
  spansOf,
  whomToShow,
} from "@rookcut/render";
import type { Failure, Verdict } from "@rookcut/verify";
import { type Chart, chartOf } from "./chart.ts";

/** A verdict and the timetable that it is about, as one value, so that neither is shown stale. */
export interface TimetableView extends Omit<Outcome, "failures"> {
  ok: boolean;
  /** Whether nobody has any envy or shortfall. */
  exact: boolean;
  failures: Failure[];
  layers: string[];
  groups: GroupView[];
  people: PersonView[];
  /** With a birthday agent: everyone's group for each of her picks, where there is an assignment. */
  birthday?: { name: string; cases: (number[] | null)[] };
  /** How many people are too many to list. */
  unlisted: number;
  chart: Chart | undefined;
  /** Whether a calendar can be made, and whether it must be told the first day. */
  calendar: "impossible" | "dated" | "undated";
}

interface GroupView {
  /** As people call it: plans count from 1, and divisions from 0. */
  number: number;
  meetings: { layer: number; time: string }[];
}

export interface PersonView {
  /** Her place in the instance. */
  index: number;
  name: string;
  /** With a birthday agent, each group that she is in for some pick. */
  groups: number[];
  /** What each group's timetable is worth to her. */
  shares: { share: number; text: string }[];
  /** Such as `envies group 2 by 4%`. */
  grievance: string | undefined;
  reason: string | undefined;
}

const SCALE = "Percentages are of all of a person's ratings added up, ignoring signs.";
const MOST_PEOPLE = 500;
const MOST_MEETINGS = 100;

export async function timetableView(result: Result): Promise<TimetableView> {
  const { verdict } = result;
  const axis = new Axis(result);
  const spans = spansOf(verdict).sort((a, b) => a.time[0].compare(b.time[0]));
  const outcome = await describeOutcome(result, { flags: false });
  const shown = whomToShow(verdict, MOST_PEOPLE);
  const envy = envyListing(verdict);
  const { birthday } = verdict.claim;
  const { layers } = Object(result.certificate).instance as { layers: string[] };
  return {
    ...outcome,
    // With envy listed, what it is a share of says more than the verdict's meaning, which comes first.
    notes: verdict.ok && envy ? outcome.notes.with(0, SCALE) : outcome.notes,
    warnings: verdict.ok || !envy ? outcome.warnings : [envy],
    ok: verdict.ok,
    exact: verdict.envy === "0",
    failures: verdict.failures,
    layers: layers.map(plain),
    groups: verdict.division.map((_, group) => ({
      number: numberOf(verdict, group),
      meetings: spans
        .filter((span) => span.group === group)
        .slice(0, MOST_MEETINGS)
        .map((span) => ({ layer: span.layer, time: axis.interval(span.time) })),
    })),
    people: shown.map((index) => personView(verdict, index)),
    birthday:
      birthday === null ? undefined : { name: birthday, cases: verdict.birthdayAssignments ?? [] },
    unlisted: verdict.agents.length - shown.length,
    chart: chartOf(axis, spans, verdict.failures, isPlan(verdict) ? verdict : undefined),
    calendar: !axis.clock
      ? "impossible"
      : /^\d/.test(`${axis.clock.firstDay}`)
        ? "dated"
        : "undated",
  };
}

function personView(verdict: Verdict, index: number): PersonView {
  const agent = verdict.agents[index];
  const { name, groups, margin, shares } = agent;
  const lack = margin?.startsWith("-") && percent(exact(margin).negated());
  const what =
    verdict.claim.fairness === "envy-free" && lack && `envies ${rivalOf(verdict, agent)}`;
  return {
    index,
    name,
    groups,
    shares: (shares ?? []).map((share) => ({ share, text: roughPercent(share) })),
    grievance: lack ? `${what || "misses a proportional share"} by ${lack}` : undefined,
    reason: verdict.ok ? reasonFor(verdict, agent) : undefined,
  };
}
