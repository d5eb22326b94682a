// The verdicts on the planner's own work.
import { type Aim, type AnyPlan, counted } from "@rookcut/common";
import {
  describeOutcome,
  exact,
  percent,
  type Result,
  roughPercent,
  timetableOf,
} from "@rookcut/render";
import { AIMS } from "@rookcut/solvers";
import { type PlanVerdict, verify } from "@rookcut/verify";
import { type Draft, settle } from "./draft.ts";
import { type TimetableView, timetableView } from "./view.ts";

const verdictOn = (plan: AnyPlan) => verify(plan) as PlanVerdict;

/** The verdict on a plan as it now stands, with all that is drawn of it. */
export function review(draft: Draft): Promise<TimetableView> {
  // The page sets the other aim's plan beside this one, and needs no sentence about it.
  const result = resultOf({ ...draft, alternative: undefined });
  // It made the rest of the file itself, so it need not say that this is unchecked.
  result.verdict.unchecked = [];
  return timetableView(result);
}

export function resultOf(draft: Draft): Result {
  const { advice, alternative, before, changed, typed } = draft;
  const settled = settle(draft);
  const earlier = before && { certificate: before, verdict: verdictOn(before) };
  // Changes can be told only between plans that hold.
  const previous = settled.verdict.ok && earlier?.verdict.ok ? earlier : undefined;
  if (changed) return { ...settled, previous };
  return {
    ...settled,
    previous,
    loosened: advice && { rule: advice.rule, verdict: verdictOn(advice.plan) },
    prefer: before ? undefined : typed.prefer || undefined,
    alternative: alternative && {
      prefer: alternative.prefer,
      verdict: verdictOn(alternative.plan),
    },
  };
}

/** One aim's plan, in the terms in which a planner weighs it against the other's. */
export interface Summary {
  prefer: Aim;
  title: string;
  facts: string[];
  /** How many people each activity has in each slot. */
  use: { slots: string[]; rows: { activity: string; people: number[] }[] };
}

export function compare(plans: { plan: AnyPlan; prefer: Aim }[]): Promise<Summary[]> {
  const inOrder = plans.toSorted((a, b) => a.prefer.localeCompare(b.prefer));
  return Promise.all(inOrder.map(({ plan, prefer }) => summaryOf(plan, prefer)));
}

async function summaryOf(certificate: AnyPlan, prefer: Aim): Promise<Summary> {
  const verdict = verdictOn(certificate);
  const result = { certificate, verdict };
  const { axis, layers, slots = [] } = timetableOf(result);
  const { wishes = [] } = await describeOutcome(result, { flags: false });
  const envious = verdict.agents.filter(({ envies }) => envies !== null).length;
  const average = roughPercent((verdict.totalShare ?? 0) / verdict.agents.length);
  return {
    prefer,
    title: AIMS[prefer].label,
    facts: [
      ...wishes.slice(0, 1),
      envious === 0
        ? "Nobody would rather have another's timetable."
        : `${counted(envious, "person", "people")} would rather have another's timetable, by up to ${percent(exact(verdict.envy))}.`,
      `On average, people get ${average} of all that they asked for.`,
    ],
    use: {
      slots: slots.map(({ time }) => axis.interval(time)),
      rows: layers.map((activity, layer) => ({
        activity,
        people: slots.map(({ headcounts }) => headcounts[layer]),
      })),
    },
  };
}
