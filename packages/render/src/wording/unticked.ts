import { counted, totalLength } from "@rookcut/common";
import { fieldsOf, isPlan, type Result } from "../result.ts";
import type { Span, Timetable } from "../timetable/timetable.ts";
import { untickedTime } from "../timetable/unticked.ts";
import { allOf, countPeople } from "./lists.ts";
import type { Listing, Remark } from "./remark.ts";

/** Up to this many people have a line each, with their times. */
const MOST_LINES = 10;
const MOST_PARTS = 3;

const lengthOfAll = (parts: readonly Span[]) => totalLength(parts.map(({ time }) => time));

const valuesNothing = ({ verdict }: Result, agent: number) =>
  isPlan(verdict) && verdict.agents[agent].valuesNothing;

/** Names those to whom nothing is worth more than 0, since no plan can suit them. */
export function silenceWarning(
  result: Result,
  { names }: Timetable,
  mostNames: number,
): Listing | undefined {
  const silent = names.filter((_, agent) => valuesNothing(result, agent));
  if (silent.length === 0) return undefined;
  return {
    lead: `Warning: ${countPeople(silent.length)} ticked nothing, or rated everything 0 or less:`,
    items: mostNames === Infinity ? silent : [allOf(silent, mostNames)],
  };
}

/** Names those who are given time that they did not tick, beginning with who has the most of it. */
export function untickedWarning(
  result: Result,
  timetable: Timetable,
  mostNames: number,
): Listing<Remark> | undefined {
  const people = untickedTime(result, timetable)
    .map((parts, agent) => ({ name: timetable.names[agent], parts, total: lengthOfAll(parts) }))
    .filter(({ parts }, agent) => parts.length > 0 && !valuesNothing(result, agent))
    .sort((a, b) => b.total.compare(a.total));
  if (people.length === 0) return undefined;
  const { axis } = timetable;
  const what = fieldsOf(result).instance.time.length === 2 ? "an activity" : "time";
  const lead = `Warning: ${counted(people.length, "person is", "people are")} given ${what} that they did not tick, or rated 0 or less:`;
  if (people.length <= MOST_LINES || mostNames === Infinity) {
    return {
      lead,
      items: people.map(({ name, parts }) => `${name}: ${partsInWords(timetable, parts)}`),
    };
  }
  const names = people.map(({ name, parts, total }) => {
    const amount = axis.periods ? counted(parts.length, "period") : axis.duration(total);
    return `${name} (${amount})`;
  });
  return {
    lead,
    items: [
      { text: `${allOf(names, mostNames)}.`, advice: "The --csv export marks each such slot." },
    ],
  };
}

export function partsInWords({ axis, layers }: Timetable, parts: readonly Span[]): string {
  const inWords = (part: Span) =>
    layers.length > 1
      ? `${layers[part.layer]} (${axis.interval(part.time)})`
      : axis.interval(part.time);
  const total =
    parts.length > MOST_PARTS && !axis.periods
      ? `, ${axis.duration(lengthOfAll(parts))} in all`
      : "";
  return allOf(parts.map(inWords), MOST_PARTS) + total;
}
