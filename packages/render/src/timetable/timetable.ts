import { contains, InputError, type Interval, list, sum, unionWithin } from "@rookcut/common";
import type { PlanVerdict, Verdict } from "@rookcut/verify";
import { exact, readIntervals } from "../numbers.ts";
import { fieldsOf, type Group, groupsOf, isPersonal, isPlan, type Result } from "../result.ts";
import { Axis } from "./axis.ts";

/** The time that one group has one layer. */
export interface Span {
  readonly time: Interval;
  readonly group: number;
  readonly layer: number;
  /** Its slot, in a plan. */
  readonly slot?: number;
}

/** One slot of a plan. */
export interface Slot {
  readonly time: Interval;
  /** Each group's layer, or null where the group is free. */
  readonly layerOf: readonly (number | null)[];
  /** The groups that each layer has. */
  readonly groupsAt: readonly (readonly Group[])[];
  /** How many people each layer has. */
  readonly headcounts: readonly number[];
}

type ActivityRules = NonNullable<PlanVerdict["rules"]["activities"]>[string];

/** An accepted division or plan, arranged for showing. */
export interface Timetable {
  readonly axis: Axis;
  readonly layers: readonly string[];
  readonly names: readonly string[];
  readonly groups: readonly Group[];
  /** Whether each group is one person, and goes by her name. */
  readonly personal: boolean;
  /** The rules of each layer that has any. */
  readonly limits: readonly (ActivityRules | undefined)[];
  /** Every span, the earliest first; and the same for each group and for each layer. */
  readonly spans: readonly Span[];
  readonly byGroup: readonly Span[][];
  readonly byLayer: readonly Span[][];
  /** Only a plan has these. */
  readonly slots: readonly Slot[] | undefined;
  /** The assignment, or one for each group that the birthday agent may pick. */
  readonly cases: readonly number[][];
  readonly birthday: string | null;
}

export function timetableOf(result: Result): Timetable {
  const { verdict } = result;
  const { ok, assignment, birthdayAssignments, claim } = verdict;
  if (!ok) throw new InputError("verdict: the certificate is rejected, so it has no timetable");
  const { layers, agents } = fieldsOf(result).instance;
  const groups = groupsOf(verdict);
  const slots = isPlan(verdict) ? slotsOf(verdict, layers.length) : undefined;
  const limits = new Map(Object.entries((isPlan(verdict) && verdict.rules.activities) || {}));
  const spans = spansOf(verdict).sort((a, b) => a.time[0].compare(b.time[0]));
  const byGroup = groups.map((): Span[] => []);
  const byLayer = layers.map((): Span[] => []);
  for (const span of spans) {
    byGroup[span.group].push(span);
    byLayer[span.layer].push(span);
  }
  return {
    axis: new Axis(result),
    layers,
    names: agents.map(({ name }) => name),
    groups,
    personal: isPersonal(verdict),
    limits: layers.map((layer) => limits.get(layer)),
    spans,
    byGroup,
    byLayer,
    slots,
    cases: (birthdayAssignments ?? [assignment]).filter((each) => each !== null),
    birthday: claim.birthday,
  };
}

function slotsOf(verdict: PlanVerdict, layers: number): Slot[] {
  const groups = groupsOf(verdict);
  const sizes = groups.map(() => 0);
  for (const group of verdict.assignment) sizes[group]++;
  return readIntervals(verdict.slots).map((time, slot) => {
    const layerOf = verdict.rota.map((row) => row[slot]);
    const groupsAt = list(layers, (): Group[] => []);
    for (const [group, layer] of layerOf.entries()) {
      if (layer !== null) groupsAt[layer].push(groups[group]);
    }
    const headcounts = groupsAt.map((present) => sum(present.map(({ index }) => sizes[index])));
    return { time, layerOf, groupsAt, headcounts };
  });
}

/** Those of positive length. The verdict may be a rejection. */
export function spansOf(verdict: Verdict): Span[] {
  return isPlan(verdict) ? spansOfRota(verdict) : spansOfDivision(verdict);
}

function spansOfRota({ slots, rota }: PlanVerdict): Span[] {
  const times = readIntervals(slots);
  const isEmpty = times.map(([from, to]) => from.compare(to) >= 0);
  return rota.flatMap((row, group) =>
    row.flatMap((layer, slot) =>
      layer === null || isEmpty[slot] ? [] : { time: times[slot], group, layer, slot },
    ),
  );
}

function spansOfDivision({ division }: Verdict): Span[] {
  // Long knives recur in every layer, and reducing a long fraction is slow.
  const knives = new Map([...new Set(division.flat(3))].map((knife) => [knife, exact(knife)]));
  const at = (knife: string) => knives.get(knife) ?? exact(knife);
  return division.flatMap((pieces, group) =>
    pieces.flatMap((piece, layer) =>
      piece.map(([from, to]) => ({ time: [at(from), at(to)] as const, group, layer })),
    ),
  );
}

/** Whether all layers change hands at the same moments. */
export function isRotation({ byLayer }: Timetable): boolean {
  const [first] = byLayer;
  return byLayer.every(
    (spans) =>
      spans.length === first.length &&
      spans.every(({ time }, k) => time[1].equals(first[k].time[1])),
  );
}

/** The names in each group. */
export function membersOf({ names, groups }: Timetable, assignment: number[]): string[][] {
  const members = groups.map((): string[] => []);
  for (const [agent, group] of assignment.entries()) members[group].push(names[agent]);
  return members;
}

/** The groups that have no activity in a slot. */
export const freeIn = ({ groups }: Timetable, { layerOf }: Slot) =>
  groups.filter(({ index }) => layerOf[index] === null);

const MOST_FREE_GROUPS = 4;

/** Free groups are named if they are few. With one activity, as in a poll, there is no need. */
export function showsFreeGroups(timetable: Timetable): boolean {
  const most = Math.max(
    0,
    ...(timetable.slots ?? []).map((slot) => freeIn(timetable, slot).length),
  );
  return timetable.layers.length > 1 && most > 0 && most <= MOST_FREE_GROUPS;
}

/** Whether each group answered as one, under its own name, so that it has no members to list. */
export const hasNoMembers = ({ personal, names, groups, cases }: Timetable) =>
  !personal &&
  names.length === groups.length &&
  names.every((name, agent) => groups[cases[0][agent]].name === name);

/** Whether some activity has several groups at once. */
export const isShared = ({ slots = [] }: Timetable) =>
  slots.some(({ groupsAt }) => groupsAt.some(({ length }) => length > 1));

/** How many different activities each group has. */
export const activityCounts = ({ byGroup }: Timetable) =>
  byGroup.map((spans) => new Set(spans.map(({ layer }) => layer)).size);

/** Whether a slot lies within a layer's opening hours. */
export function isOpen({ axis, limits }: Timetable, layer: number, { time }: Slot): boolean {
  const hours = limits[layer]?.open;
  return (
    !hours || unionWithin(axis.span, readIntervals(hours)).some((each) => contains(each, time))
  );
}

/** The closed time between two slots of one day, such as lunch. A night shows in the day's name. */
export function closedBetween(
  axis: Axis,
  earlier: Interval,
  later: Interval,
): Interval | undefined {
  if (axis.onDay(earlier).day !== axis.onDay(later).day) return undefined;
  const closed = unionWithin([earlier[1], later[0]], axis.closed);
  return closed.length === 1 ? closed[0] : undefined;
}
