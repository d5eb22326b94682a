// The events of a timetable, each under a key that lasts from one version of a plan to the next.
import { type Interval, MINUTES_A_DAY, Rational } from "@rookcut/common";
import type { Axis } from "../timetable/axis.ts";
import { membersOf, type Timetable } from "../timetable/timetable.ts";
import { allOf } from "../wording/lists.ts";

export interface Event {
  readonly key: string;
  /** The key of the person in whose own calendar it is. Without one, it is in everybody's. */
  readonly owner?: string;
  /** In minutes from `originOf` its axis. */
  readonly time: Interval;
  readonly summary: string;
  readonly description?: string;
  readonly category?: string;
}

const MOST_MEMBERS = 200;

/** Where a table has dates, events count from 1970, since a later version may start on another day. */
export function originOf({ clock }: Axis): Rational {
  const days = Date.parse(`${clock?.firstDay}T00:00Z`) / 86_400_000;
  return Number.isInteger(days) ? MINUTES_A_DAY.times(Rational.of(-days)) : Rational.ZERO;
}

const fromOrigin = (origin: Rational, [from, to]: Interval): Interval => [
  from.minus(origin),
  to.minus(origin),
];

/** An event for each group's meeting; or with personal timetables, for each activity in each slot. */
export function sharedEvents(timetable: Timetable): Event[] {
  const { axis, layers, groups, byGroup, cases, birthday, personal, slots = [] } = timetable;
  const origin = originOf(axis);
  if (personal) {
    return slots.flatMap(({ time, groupsAt }, slot) =>
      layers.flatMap((layer, k) => {
        const names = groupsAt[k].map(({ name }) => name);
        if (names.length === 0 || time[0].equals(time[1])) return [];
        return {
          key: keyOf("activity", layer, slot),
          time: fromOrigin(origin, time),
          summary: layer,
          description: listed(names),
          category: layer,
        };
      }),
    );
  }
  const members = birthday === null ? membersOf(timetable, cases[0]) : undefined;
  return groups.flatMap(({ index, name }) => {
    const who = members
      ? listed(members[index])
      : `who is in it depends on the group that ${birthday} picks`;
    return byGroup[index].map(({ time, layer, slot }, k) => ({
      key: keyOf("group", name, slot ?? k),
      time: fromOrigin(origin, time),
      summary: `${name}: ${layers[layer]}`,
      description: `${name}: ${who}`,
      category: name,
    }));
  });
}

/** In a fixed order, so that sorting a table's rows changes no event. */
const listed = (names: readonly string[]) => allOf(names.toSorted(), MOST_MEMBERS) || "nobody";

/** One person's meetings. They name nobody else, so that others may come and go. */
export function ownEvents(timetable: Timetable, agent: number): Event[] {
  const { axis, layers, names, groups, byGroup, cases, personal } = timetable;
  const [group, owner, origin] = [cases[0][agent], keyOf(names[agent]), originOf(axis)];
  return byGroup[group].map(({ time, layer, slot }, k) => ({
    key: keyOf(owner, slot ?? k),
    owner,
    time: fromOrigin(origin, time),
    summary: layers[layer],
    description: personal ? undefined : groups[group].name,
  }));
}

/** A short key that depends on all the parts. The hash is 64-bit FNV-1a. */
export function keyOf(...parts: unknown[]): string {
  const text = JSON.stringify(parts);
  let hash = 0xcbf29ce484222325n;
  for (let k = 0; k < text.length; k++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(k))) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, "0");
}
