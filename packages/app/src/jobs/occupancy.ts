// Who is where in each slot, for plans in which several groups may share an activity.
import { contains, list, unionWithin } from "@rookcut/common";
import { type Axis, groupsOf, readIntervals } from "@rookcut/render";
import type { PlanVerdict } from "@rookcut/verify";

/** One activity in one slot. */
export interface Session {
  people: number;
  groups: number[];
  isOpen: boolean;
  /** The failures that lie here, by their places in the verdict. */
  failures: number[];
}

export interface Occupancy {
  slots: string[];
  /** By layer. */
  activities: { max: number | null; sessions: Session[] }[];
  /** How often one group may have an activity. */
  repeats: number;
  /** Whether anybody may have nothing in some slot. */
  allowsFree: boolean;
}

/** Undefined where each activity takes one group at a time. The plan may be a false one. */
export function occupancyOf(
  plan: PlanVerdict,
  layers: string[],
  axis: Axis,
): Occupancy | undefined {
  const { rules, rota, assignment, failures } = plan;
  const limits = new Map(Object.entries(rules.activities ?? {}));
  if ([...limits.values()].every(({ max }) => max === null)) return undefined;

  const times = readIntervals(plan.slots);
  const faults = new Map<string, number[]>();
  for (const [failure, { layers = [], during }] of failures.entries()) {
    for (const key of layers.map((layer) => `${layer} ${during}`)) {
      if (!faults.get(key)?.push(failure)) faults.set(key, [failure]);
    }
  }
  const activities = layers.map((name, layer) => {
    const { max = null, open = null } = limits.get(name) ?? {};
    const hours = open && unionWithin(axis.span, readIntervals(open));
    const sessions = times.map(
      (time, slot): Session => ({
        people: 0,
        groups: [],
        isOpen: !hours || hours.some((each) => contains(each, time)),
        failures: faults.get(`${layer} ${plan.slots[slot]}`) ?? [],
      }),
    );
    return { max, sessions };
  });
  const sizes = list(groupsOf(plan).length, () => 0);
  for (const group of assignment) sizes[group]++;
  for (const [group, row] of rota.entries()) {
    for (const [slot, layer] of row.entries()) {
      const session = layer === null ? undefined : activities[layer].sessions[slot];
      if (!session) continue;
      session.people += sizes[group];
      session.groups.push(group);
    }
  }
  return {
    slots: times.map((time) => axis.interval(time)),
    activities,
    repeats: rules.repeats ?? 1,
    allowsFree: rota.some((row) => row.includes(null)) || (rules.meetings?.[0] ?? 0) < times.length,
  };
}
