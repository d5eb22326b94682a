import type { Instance } from "@rookcut/common";
import { counted, decimal, quote, Rational, timeFormat } from "@rookcut/common";
import type { Notify } from "./sheet/sheet.ts";

/** `5 people, 1 activity and 9 open hours, from Mon 18:00 to Thu 20:00`. */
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
  const length = decimal(clock ? open.over(Rational.of(60)) : open, 2);
  const unit = `${clock ? "hour" : "unit"}${length === "1" ? "" : "s"}`;
  const show = timeFormat(clock);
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
  // Nobody needs telling about the nights of a poll.
  const dayOf = (time: string) => exact(time).over(Rational.of(1440)).floor();
  const nights = new Set(
    closed.filter(([from, to]) => clock && dayOf(from) !== dayOf(to)).map(([from]) => from),
  );
  const isGap = (t: number) => valued[t] === false && !nights.has(time[t]);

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
