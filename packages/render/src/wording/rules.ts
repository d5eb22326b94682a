import { counted, type Interval, MINUTES_A_DAY, Rational } from "@rookcut/common";
import type { PlanVerdict } from "@rookcut/verify";
import { exact } from "../numbers.ts";
import type { Axis } from "../timetable/axis.ts";
import { allOf, firstOf, stated } from "./lists.ts";

type Rules = PlanVerdict["rules"];

const MOST_TIMES = 6;
const MOST_LISTS = 12;

/** A plan's rules in plain words, as clauses. */
export function ruleList(rules: Rules, axis: Axis): string[] {
  const { slots, step, fill, sizes, together, apart } = rules;
  const pause = exact(rules.break);
  const least = fill ? "" : "at least ";
  const time = axis.closed.length > 0 ? "open time" : "time";
  return stated([
    `${counted(slots, axis.periods ? "period" : "slot")} ${lengthRule(rules, axis)}`,
    step !== null && stepRule(exact(step), axis),
    pause.sign > 0 && `breaks of ${least}${axis.duration(pause)} between slots`,
    axis.closed.length > 0 && closedRule(axis),
    !fill && "time may be left over",
    fill && !axis.periods && `no ${pause.sign > 0 ? "other " : ""}${time} is left over`,
    sizeRule(sizes),
    ...firstOf(
      together.map((names) => `${allOf(names)} share a group`),
      MOST_LISTS,
    ),
    ...firstOf(
      apart.map((names) => `${allOf(names)} are in different groups`),
      MOST_LISTS,
    ),
  ]);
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

function stepRule(step: Rational, axis: Axis): string {
  const isOffStep = (moment: Rational) => moment.over(step).denominator !== 1n;
  const edges = axis.open.some(([from, to]) => isOffStep(from) || isOffStep(to));
  return `starts and ends on multiples of ${axis.duration(step)}${edges ? ", or where open time starts or ends" : ""}`;
}

/** Over several days the opening hours are shorter to say than the nights between them. */
function closedRule(axis: Axis): string {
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
