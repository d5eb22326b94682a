import type { Instance } from "@rookcut/common";
import { counted, decimal, quote, Rational, timeFormat } from "@rookcut/common";
import type { Notify } from "./sheet/sheet.ts";

const DAY = Rational.of(1440);

/** `5 people, 1 activity and 9 open hours, from Mon 18:00 to Thu 20:00`. Whole days have no hours. */
export function summarise(
  { agents, layers, time, clock, closed = [] }: Instance<string>,
  timed: boolean,
): string {
  const people = counted(agents.length, "person", "people");
  const named = layers.length > 1 ? ` (${some(layers, quote)})` : "";
  const activities = `${counted(layers.length, "activity", "activities")}${named}`;
  if (!timed) return `${people} and ${activities}, with no times`;
  const [from, to] = [time[0], time[time.length - 1]].map(exact);
  const open = closed.reduce(
    (open, [a, b]) => open.minus(exact(b).minus(exact(a))),
    to.minus(from),
  );
  const show = timeFormat(clock);
  if (clock && time.every((moment) => exact(moment).over(DAY).denominator === 1n)) {
    const days = open.over(DAY).toNumber();
    const length =
      days > 7 && days % 7 === 0
        ? `${days / 7} open weeks`
        : counted(days, "open day", "open days");
    const [first, last] = [from, to.minus(DAY)].map(
      (midnight) => show(midnight.plus(Rational.ONE)).slice(0, -" 00:01".length) || "day 1",
    );
    return `${people}, ${activities} and ${length}, from ${first} to ${last}`;
  }
  const length = decimal(clock ? open.over(Rational.of(60)) : open, 2);
  const unit = `${clock ? "hour" : "unit"}${length === "1" ? "" : "s"}`;
  return `${people}, ${activities} and ${length} open ${unit}, from ${show(from)} to ${show(to)}`;
}

const exact = (time: string) => Rational.parse(time);

/** Points out time and agents with no value at all, which often mean a missing row. */
export function noteUnvalued(
  { time, clock, closed = [], agents }: Instance<string>,
  notify: Notify,
): void {
  const valued = time.slice(1).map(() => false);
  const indifferent: string[] = [];
  for (const { name, values = [] } of agents) {
    let cares = false;
    for (const row of values) {
      for (let t = 0; t < row.length; t++) if (row[t] !== "0") cares = valued[t] = true;
    }
    if (!cares) indifferent.push(quote(name));
  }
  // One hole in a day may be a missing row, but nobody needs telling about nights and breaks.
  const dayOf = (time: string) => exact(time).over(DAY).floor();
  const cellAt = new Map(time.map((moment, t) => [moment, t]));
  for (const [from, to] of closed) {
    if (closed.length === 1 && !(clock && dayOf(from) !== dayOf(to))) continue;
    valued.fill(true, cellAt.get(from) ?? Infinity, cellAt.get(to) ?? 0);
  }
  const isGap = (t: number) => valued[t] === false;

  const format = timeFormat(clock);
  const gaps: [number, number][] = [];
  for (let t = 0; t < valued.length; t++) {
    if (isGap(t) && isGap(t - 1)) {
      gaps[gaps.length - 1][1]++;
    } else if (isGap(t)) {
      gaps.push([t, t + 1]);
    }
  }
  if (gaps.length > 0) {
    notify(
      undefined,
      `nobody values ${some(gaps, (gap) => gap.map((t) => format(exact(time[t]))).join("–"))}`,
    );
  }
  if (indifferent.length > 0)
    notify(undefined, `all time is worth 0 to ${some(indifferent, String)}`);
}

/** The first few of a list, and how many more there are. */
export function some<T>(items: readonly T[], show: (item: T) => string): string {
  const first = items
    .slice(0, 4)
    .map((item) => show(item))
    .join(", ");
  return items.length > 4 ? `${first} and ${items.length - 4} more` : first;
}
