import {
  Axis,
  changeListing,
  describeChanges,
  describeOutcome,
  envyListing,
  exact,
  groupsOf,
  isPersonal,
  isPlan,
  type Listing,
  labelsOf,
  mention,
  type Outcome,
  percent,
  type Result,
  rankings,
  reasonFor,
  rivalOf,
  type Span,
  spansOf,
  timetableOf,
  untickedTime,
  whomToShow,
} from "@rookcut/render";
import type { Failure, Verdict } from "@rookcut/verify";
import { type Chart, chartOf } from "./chart.ts";
import { type Occupancy, occupancyOf } from "./occupancy.ts";

/** A verdict and the timetable that it is about, as one value, so that neither is shown stale. */
export interface TimetableView extends Omit<Required<Outcome>, "failures"> {
  ok: boolean;
  failures: Failure[];
  layers: string[];
  /** Whether each person has a timetable of her own, in activities that have places. */
  personal: boolean;
  groups: GroupView[];
  people: PersonView[];
  /** With a birthday agent: everyone's group for each of her picks, where there is an assignment. */
  birthday?: { name: string; cases: (number[] | null)[] };
  /** How many people are too many to list. */
  unlisted: number;
  chart: Chart | undefined;
  occupancy: Occupancy | undefined;
  /** Only a plan has handouts, and may have a title for them. */
  isPlan: boolean;
  title: string | undefined;
  /** Who has another timetable than in the plan before, and how many need a new slip. */
  changes: (Listing & { affected: number }) | undefined;
  /** Whether a calendar can be made, and whether it must be told the first day. */
  calendar: "impossible" | "dated" | "undated";
}

interface GroupView {
  name: string;
  /** Its name within a sentence. */
  mention: string;
  meetings: { layer: number; time: string; slot?: number }[];
}

export interface PersonView {
  /** Her place in the instance. */
  index: number;
  name: string;
  /** With a birthday agent, each group that she is in for some pick. */
  groups: number[];
  /** What each group's timetable is worth to her. None for personal timetables. */
  shares: number[];
  /** Whose timetable she would rather have, as in `envies group 2`, and by how much. */
  grievance?: { what: string; amount: string };
  reason?: string;
  /** Her place for each activity that she chose, by layer, where 1 is her first choice. */
  ranks?: ReadonlyMap<number, number>;
  /** The slots in which she has something that she rated 0 or less, unless she rated all so. */
  unwanted: number[];
}

const PERCENTAGES = "Percentages are of all of a person's ratings added up, ignoring signs.";
const MOST_PEOPLE = 10_000;
const MOST_MEETINGS = 100;

export async function timetableView(result: Result): Promise<TimetableView> {
  const { verdict } = result;
  const axis = new Axis(result);
  const spans = spansOf(verdict).sort((a, b) => a.time[0].compare(b.time[0]));
  const outcome = await describeOutcome(result, { flags: false, whole: true });
  const plan = isPlan(verdict) ? verdict : undefined;
  const envy = envyListing(verdict, true);
  const { birthday } = verdict.claim;
  const { layers } = Object(result.certificate).instance as { layers: string[] };
  const occupancy = plan && occupancyOf(plan, layers, axis);
  const personal = occupancy !== undefined && isPersonal(verdict);
  const people = peopleOf(result, personal);
  const others = outcome.notes.filter((note) => note !== outcome.meaning);
  return {
    ...outcome,
    // With envy listed, what it is a share of says more than the verdict's meaning.
    notes: verdict.ok && envy ? [PERCENTAGES, ...others] : outcome.notes,
    warnings: verdict.ok || !envy ? outcome.warnings : [envy],
    ok: verdict.ok,
    failures: verdict.failures,
    layers,
    personal,
    groups: groupViews(verdict, spans, axis),
    people,
    birthday:
      birthday === null ? undefined : { name: birthday, cases: verdict.birthdayAssignments ?? [] },
    unlisted: verdict.agents.length - people.length,
    chart: personal ? undefined : chartOf(axis, spans, verdict.failures, plan),
    occupancy,
    isPlan: plan !== undefined,
    title: labelsOf(result).title,
    changes: await changesIn(result),
    calendar: calendarOf(axis),
  };
}

async function changesIn(result: Result): Promise<TimetableView["changes"]> {
  const listing = changeListing(result);
  if (!listing || !result.previous) return undefined;
  const { changed, joined } = await describeChanges(result.previous, result);
  return { ...listing, affected: changed.length + joined.length };
}

function calendarOf({ clock }: Axis): TimetableView["calendar"] {
  if (!clock) return "impossible";
  return /^\d/.test(`${clock.firstDay}`) ? "dated" : "undated";
}

function groupViews(verdict: Verdict, spans: readonly Span[], axis: Axis): GroupView[] {
  const groups = groupsOf(verdict).map(
    (group): GroupView => ({ name: group.name, mention: mention(group), meetings: [] }),
  );
  // The spans of one slot share their interval, and thousands of people may have it.
  const written = new Map<Span["time"], string>();
  for (const { group, layer, time, slot } of spans) {
    const { meetings } = groups[group];
    if (meetings.length === MOST_MEETINGS) continue;
    if (!written.has(time)) written.set(time, axis.interval(time));
    meetings.push({ layer, slot, time: written.get(time) as string });
  }
  return groups;
}

function peopleOf(result: Result, personal: boolean): PersonView[] {
  const { verdict } = result;
  const timetable = verdict.ok && isPlan(verdict) ? timetableOf(result) : undefined;
  const unticked = timetable && untickedTime(result, timetable);
  // Where ratings change with the time, an activity has no one place among a person's choices.
  const hasOneCell = Object(result.certificate).instance.time.length === 2;
  const ranked = timetable && personal && hasOneCell ? rankings(result, timetable) : undefined;
  const listed = whomToShow(verdict, MOST_PEOPLE);
  const { compare } = new Intl.Collator("en", { numeric: true });
  listed.sort((a, b) => compare(verdict.agents[a].name, verdict.agents[b].name));
  return listed.map((index) => {
    const agent = verdict.agents[index];
    const { name, groups, margin, shares } = agent;
    const what = () =>
      verdict.claim.fairness === "envy-free"
        ? `envies ${rivalOf(verdict, agent)}`
        : "misses a proportional share";
    return {
      index,
      name,
      groups,
      shares: (!personal && shares) || [],
      grievance: margin?.startsWith("-")
        ? { what: what(), amount: percent(exact(margin).negated()) }
        : undefined,
      reason: verdict.ok ? reasonFor(verdict, agent) : undefined,
      ranks: ranked && ranked[index].levels > 1 ? ranked[index].rankOf : undefined,
      unwanted: Object(agent).valuesNothing
        ? []
        : (unticked?.[index].map(({ slot }) => slot as number) ?? []),
    };
  });
}
