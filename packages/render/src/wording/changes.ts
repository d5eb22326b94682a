// Who has another timetable than in the plan before.
import type { Interval } from "@rookcut/common";
import type { Result } from "../result.ts";
import { type Timetable, timetableOf } from "../timetable/timetable.ts";
import { allOf, countPeople, firstOf, stated } from "./lists.ts";
import type { Listing } from "./remark.ts";

/** People are matched by name. */
export interface Changes {
  /** Each with the group or the meetings that she had, and those that she has instead. */
  changed: { name: string; from: string; to: string }[];
  left: string[];
  joined: string[];
  /** How many people are in both plans. */
  stayed: number;
}

const MOST_MEETINGS = 6;
const MOST_NAMED = 20;
const MOST_CHANGES = 500;

export function changesBetween(old: Result, result: Result): Changes {
  const [before, now] = [old, result].map((each) => placesByName(timetableOf(each)));
  const changed = [...now].flatMap(([name, place]) => {
    const earlier = before.get(name);
    if (!earlier) return [];
    if (earlier.group && place.group && earlier.group !== place.group) {
      return { name, from: earlier.group, to: place.group };
    }
    const [from, to] = [onlyIn(earlier, place), onlyIn(place, earlier)];
    return from || to ? { name, from: from || "free time", to: to || "free time" } : [];
  });
  const joined = [...now.keys()].filter((name) => !before.has(name));
  const left = [...before.keys()].filter((name) => !now.has(name));
  return { changed, left, joined, stayed: now.size - joined.length };
}

interface Place {
  readonly group: string | undefined;
  readonly meetings: readonly string[];
}

function placesByName({
  axis,
  layers,
  names,
  groups,
  personal,
  byGroup,
  cases,
}: Timetable): Map<string, Place> {
  const times = new Map<Interval, string>();
  const places = groups.map(({ index, name }) => ({
    group: personal ? undefined : name,
    meetings: byGroup[index].map(({ time, layer }) => {
      if (!times.has(time)) times.set(time, axis.interval(time));
      return `${layers[layer]} (${times.get(time)})`;
    }),
  }));
  return new Map(names.map((name, agent) => [name, places[cases[0][agent]]]));
}

const onlyIn = (place: Place, other: Place) =>
  allOf(
    place.meetings.filter((meeting) => !other.meetings.includes(meeting)),
    MOST_MEETINGS,
  );

export function changeListing(result: Result): Listing | undefined {
  if (!result.previous) return undefined;
  const { changed, left, joined, stayed } = changesBetween(result.previous, result);
  const { length } = changed;
  const lead = stated([
    left.length > 0 && `${allOf(left, MOST_NAMED)} left.`,
    joined.length > 0 && `${allOf(joined, MOST_NAMED)} joined.`,
    length === 0
      ? `Of the ${countPeople(stayed)} in both plans, nobody has changed.`
      : `Of the ${countPeople(stayed)} in both plans, ${length} ${length === 1 ? "has" : "have"} changed:`,
  ]);
  const items = changed.map(({ name, from, to }) => `${name}: from ${from} to ${to}`);
  return { lead: lead.join(" "), items: firstOf(items, MOST_CHANGES) };
}
