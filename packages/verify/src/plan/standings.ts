// How each agent fares in a plan. She values each meeting once, and each different timetable once.
import { appraiser } from "../fairness/appraise.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import type { Values } from "../read/values.ts";
import type { Plan } from "./read.ts";
import { UnwantedTime, valuesNothing } from "./unwanted.ts";

/** Values are integers in a unit of the agent's own. */
export interface Standing {
  /** Positive, even if all her values are 0. */
  readonly scale: bigint;
  /** What her group's timetable is worth to her. */
  readonly own: bigint;
  /** The best other group that she could be in, less `own`; or 0 if there is none. It may be negative. */
  readonly envy: bigint;
  /** The first such group, if `envy` is positive. */
  readonly envies: number | null;
  readonly valuesNothing: boolean;
  /** In ticks. It is 0 if she values nothing. */
  readonly unwanted: bigint;
}

export interface Standings {
  readonly agents: readonly Standing[];
  /** So many ticks make one unit of time. */
  readonly ticks: bigint;
  /** What each group's timetable is worth to an agent. */
  worthOfGroups(agent: number): bigint[];
}

export function standingsIn(plan: Plan): Standings {
  const { instance, slots, assignment, timetables } = plan;
  const { meetings, distinct, ofGroup } = timetables;
  const valuesOf = (agent: number) => instance.agents[agent].values as Values;
  const entries = distinct.reduce((sum, row) => sum + row.meetings.length + 1, 0);
  withinLimit(
    "rota",
    assignment.length * entries,
    "steps to compare timetables",
    LIMITS.comparisons,
  );

  const appraise = appraiser(
    plan,
    meetings.map(({ layer, slot }) => [{ layer, interval: slots[slot] }]),
  );
  const unwanted = new UnwantedTime(plan);
  const [floats, integers] = [new Float64Array(distinct.length), distinct.map(() => 0n)];

  const agents = assignment.map((group, agent): Standing => {
    const values = valuesOf(agent);
    const { worth, scale } = appraise(values);
    // No meeting is worth more than her scale, so below this floats hold every sum exactly.
    const isSmall = scale * BigInt(slots.length) <= Number.MAX_SAFE_INTEGER;
    const sums = isSmall ? sumFloats(plan, worth, floats) : sumIntegers(plan, worth, integers);
    const best = bestOther(plan, agent, sums);
    const own = BigInt(sums[ofGroup[group]]);
    const envy = best < 0 ? 0n : BigInt(sums[best]) - own;
    const isLeftOut = valuesNothing(values);
    return {
      scale: scale || 1n,
      own,
      envy,
      envies: envy > 0n ? distinct[best].groups[0] : null,
      valuesNothing: isLeftOut,
      unwanted: isLeftOut ? 0n : unwanted.of(values, group),
    };
  });
  return {
    agents,
    ticks: unwanted.ticks,
    worthOfGroups(agent) {
      const { worth } = appraise(valuesOf(agent));
      sumIntegers(plan, worth, integers);
      return ofGroup.map((timetable) => integers[timetable]);
    },
  };
}

/** What each different timetable is worth. Most people value few meetings, so the rest are skipped. */
function sumFloats({ timetables }: Plan, worth: readonly bigint[], sums: Float64Array) {
  sums.fill(0);
  for (let meeting = 0; meeting < worth.length; meeting++) {
    const value = Number(worth[meeting]);
    if (value === 0) continue;
    for (const timetable of timetables.meetings[meeting].timetables) sums[timetable] += value;
  }
  return sums;
}

/** The same for values of any size, many times slower. */
function sumIntegers({ timetables }: Plan, worth: readonly bigint[], sums: bigint[]) {
  sums.fill(0n);
  for (const [meeting, value] of worth.entries()) {
    if (value === 0n) continue;
    for (const timetable of timetables.meetings[meeting].timetables) sums[timetable] += value;
  }
  return sums;
}

/** The index of the first of the best timetables that she could have in another group, or −1. */
function bestOther(plan: Plan, agent: number, sums: ArrayLike<number | bigint>): number {
  const { meetings, distinct, ofGroup } = plan.timetables;
  const leftOut = new Uint8Array(distinct.length);
  for (const meeting of plan.forbidden(agent).keys()) {
    for (const timetable of meetings[meeting].timetables) leftOut[timetable] = 1;
  }
  const own = ofGroup[plan.assignment[agent]];
  if (distinct[own].groups.length === 1) leftOut[own] = 1;

  let best = -1;
  for (let timetable = 0; timetable < leftOut.length; timetable++) {
    if (!leftOut[timetable] && (best < 0 || sums[timetable] > sums[best])) best = timetable;
  }
  return best;
}
