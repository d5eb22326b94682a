// The longer clauses of ./rules.ts.
import { counted, type Interval, MINUTES_A_DAY, overlap, Rational } from "@rookcut/common";
import type { PlanVerdict } from "@rookcut/verify";
import { exact, readIntervals } from "../numbers.ts";
import { groupsOf, mention } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { allOf, countPeople, firstOf, ranges } from "./lists.ts";

export type Rules = PlanVerdict["rules"];

const MOST_TIMES = 6;
export const MOST_LISTS = 12;
const MOST_NAMED = 6;

export interface Setting {
  readonly verdict: PlanVerdict;
  readonly axis: Axis;
  /** What has a timetable, in the singular. */
  readonly holder: "person" | "group";
}

export const times = (count: number) => ["once", "twice"][count - 1] ?? `${count} times`;

export function between(
  least: number | null,
  most: number | null,
  one: string,
  many?: string,
): string {
  if (most === null) return `at least ${counted(least ?? 0, one, many)}`;
  const start =
    least === most ? "" : least ? `${least} ${most === least + 1 ? "or" : "to"} ` : "at most ";
  return `${start}${counted(most, one, many)}`;
}

/** Activities with the same limit share a clause. */
export function activityRules(activities: NonNullable<Rules["activities"]>, axis: Axis): string[] {
  const slot = axis.periods ? "period" : "slot";
  const kinds = Object.entries(activities).map(([name, { min, max, open, runs, required }]) => ({
    name,
    limits: [
      (Boolean(min) || max !== null) &&
        `${min === max ? "exactly " : ""}${between(min, max, "person", "people")} at a time`,
      open &&
        (open.length > 0
          ? `open only ${allOf(
              readIntervals(open).map((hours) => during(hours, axis)),
              MOST_TIMES,
            )}`
          : "never open"),
      runs !== null && (runs > 0 ? `run at most ${times(runs)}` : "not run"),
      required && `run in every ${slot}${open ? " of its hours" : ""}`,
    ],
  }));
  return (kinds[0]?.limits ?? []).flatMap((_, kind) => {
    const namesByLimit = new Map<string, string[]>();
    for (const { name, limits } of kinds)
      if (limits[kind]) append(namesByLimit, limits[kind], name);
    const clauses = [...namesByLimit].map(([limit, names]) => {
      const verb = kind === 0 ? ["takes", "take"] : ["is", "are"];
      return `${allOf(names, MOST_NAMED)} ${verb[Number(names.length > 1)]} ${limit}`;
    });
    return clauses.length > MOST_LISTS
      ? [...clauses.slice(0, MOST_NAMED), `${clauses.length - MOST_NAMED} more such limits`]
      : clauses;
  });
}

/** A time that need not be one slot, as in `in periods 1, 2`. */
function during(time: Interval, axis: Axis): string {
  const periods = (axis.periods ?? []).flatMap((period, k) => (overlap(period, time) ? k + 1 : []));
  if (periods.length === 0) return axis.interval(time);
  return `in ${periods.length > 1 ? "periods" : "period"} ${ranges(periods)}`;
}

/** People who cannot have the same thing share a clause. */
export function exclusionRules({ cannot = [] }: Rules, { axis }: Setting): string[] {
  const namesByThing = new Map<string, string[]>();
  const known = new Map<string, string>();
  for (const { agent, layer, time } of cannot) {
    const when = known.get(`${time}`) ?? (time ? ` ${during(readIntervals([time])[0], axis)}` : "");
    known.set(`${time}`, when);
    append(namesByThing, `${layer === undefined ? "come" : `have ${layer}`}${when}`, agent);
  }
  if (namesByThing.size > MOST_LISTS) {
    const people = new Set(cannot.map(({ agent }) => agent)).size;
    return [`${countPeople(people)} cannot have certain activities or times`];
  }
  return [...namesByThing].map(([thing, names]) => `${allOf(names, MOST_NAMED)} cannot ${thing}`);
}

export function hasGivenGroups({ rules: { pins = [] }, assignment }: PlanVerdict): boolean {
  const placed = pins.filter(({ group }) => group !== undefined).map(({ agent }) => agent);
  return new Set(placed).size === assignment.length;
}

export function pinRules({ pins = [] }: Rules, { verdict, axis }: Setting): string[] {
  const areGiven = hasGivenGroups(verdict);
  const slots = readIntervals(verdict.slots);
  const clauses = pins.flatMap(({ agent, layer, slot, group }) => {
    if (group !== undefined)
      return areGiven ? [] : `${agent} is in ${mention(groupsOf(verdict)[group])}`;
    const time = slots[slot ?? -1];
    return `${agent} has ${layer}${time ? ` ${during(time, axis)}` : ""}`;
  });
  return [...(areGiven ? ["the groups are given"] : []), ...firstOf(clauses, MOST_LISTS)];
}

export const sizeRule = (sizes: readonly number[] | null) =>
  sizes ? `the group sizes are ${sizes.join(", ")}` : "group sizes differ by at most one";

/** What follows "slots". */
export function lengthRule({ slots, minSlot, maxSlot }: Rules, axis: Axis): string {
  const isEqual = minSlot !== null && minSlot === maxSlot;
  if (axis.periods && isEqual && exact(minSlot).equals(Rational.of(1, slots))) {
    return "of equal length";
  }
  const [least, most] = [minSlot === "0" ? null : minSlot, maxSlot].map(
    (bound) => bound && axis.duration(exact(bound)),
  );
  const unit = axis.periods ? " of the time" : "";
  if (least && most) return `of ${isEqual ? `exactly ${least}` : `${least} to ${most}`}${unit}`;
  if (least) return `of at least ${least}${unit}`;
  return most ? `of at most ${most}${unit}` : "of any length";
}

export function stepRule(step: Rational, axis: Axis): string {
  const isOffStep = (moment: Rational) => moment.over(step).denominator !== 1n;
  const edges = axis.open.some(([from, to]) => isOffStep(from) || isOffStep(to));
  return `starts and ends on multiples of ${axis.duration(step)}${edges ? ", or where open time starts or ends" : ""}`;
}

/** Over several days the opening hours are shorter to say than the nights between them. */
export function closedRule(axis: Axis): string {
  const stretches = axis.open.map((stretch) => axis.onDay(stretch));
  const hoursByDay = new Map<string, string[]>();
  for (const { day, start, end } of stretches) append(hoursByDay, day, `${start}–${end}`);
  if (hoursByDay.size < 2 || stretches.some(({ end }) => end.includes(" "))) {
    return `closed ${allOf(
      axis.closed.map((each) => axis.interval(each)),
      MOST_TIMES,
    )}`;
  }
  const daysByHours = new Map<string, string[]>();
  for (const [day, hours] of hoursByDay) append(daysByHours, allOf(hours, MOST_TIMES), day);
  const [first, last] = [0, -1].map((k) =>
    (axis.open.at(k) as Interval)[0].over(MINUTES_A_DAY).floor(),
  );
  if (
    daysByHours.size === 1 &&
    hoursByDay.size > 3 &&
    hoursByDay.size === Number(last - first) + 1
  ) {
    const [[hours, days]] = daysByHours;
    return `open only ${hours} on each day from ${days[0]} to ${days.at(-1)}`;
  }
  const phrases = [...daysByHours].map(([hours, days]) => `${hours} on ${allOf(days, 7)}`);
  const rest = phrases.length - MOST_TIMES;
  return `open only ${phrases.slice(0, MOST_TIMES).join(", and ")}${rest > 0 ? ", and at other hours on other days" : ""}`;
}

function append(lists: Map<string, string[]>, key: string, item: string): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
