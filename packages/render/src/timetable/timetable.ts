import { InputError, type Interval, unionWithin } from "@rookcut/common";
import type { Verdict } from "@rookcut/verify";
import { exact, readIntervals } from "../numbers.ts";
import { fieldsOf, type Group, groupsOf, isPlan, type Result } from "../result.ts";
import { Axis } from "./axis.ts";

/** The time that one group has one layer. */
export interface Span {
  readonly time: Interval;
  readonly group: number;
  readonly layer: number;
}

/** One slot of a plan. */
export interface Slot {
  readonly time: Interval;
  /** Each group's layer, or null where the group is free. */
  readonly layerOf: readonly (number | null)[];
}

/** An accepted division or plan, arranged for showing. */
export interface Timetable {
  readonly axis: Axis;
  readonly layers: readonly string[];
  readonly names: readonly string[];
  readonly groups: readonly Group[];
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
  const { ok, division, assignment, birthdayAssignments, claim } = verdict;
  if (!ok) throw new InputError("verdict: the certificate is rejected, so it has no timetable");
  const { layers, agents } = fieldsOf(result).instance;
  const slots = isPlan(verdict)
    ? readIntervals(verdict.slots).map((time, k) => ({
        time,
        layerOf: verdict.rota.map((row) => row[k]),
      }))
    : undefined;
  const spans = spansOf(verdict).sort((a, b) => a.time[0].compare(b.time[0]));
  const byGroup = division.map((): Span[] => []);
  const byLayer = layers.map((): Span[] => []);
  for (const span of spans) {
    byGroup[span.group].push(span);
    byLayer[span.layer].push(span);
  }
  return {
    axis: new Axis(result),
    layers,
    names: agents.map(({ name }) => name),
    groups: groupsOf(verdict),
    spans,
    byGroup,
    byLayer,
    slots,
    cases: (birthdayAssignments ?? [assignment]).filter((each) => each !== null),
    birthday: claim.birthday,
  };
}

export function spansOf({ division }: Verdict): Span[] {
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
export const showsFreeGroups = ({ groups, layers }: Timetable) =>
  layers.length > 1 &&
  groups.length > layers.length &&
  groups.length - layers.length <= MOST_FREE_GROUPS;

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
