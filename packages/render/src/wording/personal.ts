// Who is where, if each person has a timetable of her own.
import { overlap } from "@rookcut/common";
import type { Result } from "../result.ts";
import type { Span, Timetable } from "../timetable/timetable.ts";
import { untickedTime } from "../timetable/unticked.ts";
import { firstOf, stated } from "./lists.ts";
import type { Remark } from "./remark.ts";
import type { Table } from "./tables.ts";
import { MOST_SLOT_COLUMNS } from "./use.ts";
import { unwantedWords } from "./wishes.ts";

const MOST_MEETINGS = 20;

export const WHOLE_LISTS = "--handout FILE.html and --csv FILE list everyone.";

/** A row for each person, unless there are more than `most`. */
export function personalTimetables(
  result: Result,
  timetable: Timetable,
  most: number,
): { table?: Table<string>; notes: Remark[] } {
  const { axis, names, layers, byGroup, cases, slots = [] } = timetable;
  if (names.length > most) {
    const text = `The timetables of the ${names.length} people are too many to show here.`;
    return { notes: [{ text, advice: WHOLE_LISTS }] };
  }
  const unticked = untickedTime(result, timetable);
  const marked = (agent: number, span: Span, text: string) =>
    unticked[agent].some(({ time }) => overlap(time, span.time)) ? `${text} *` : text;
  const notes = stated([
    unticked.some(({ length }) => length > 0) && `* marks ${unwantedWords(result)}.`,
  ]);

  if (layers.length > 1 && slots.length <= MOST_SLOT_COLUMNS) {
    const rows = names.map((name, agent) => {
      const cells = slots.map(() => "free");
      for (const span of byGroup[cases[0][agent]]) {
        cells[span.slot as number] = marked(agent, span, layers[span.layer]);
      }
      return [name, ...cells];
    });
    const head = ["Person", ...slots.map(({ time }) => axis.interval(time))];
    return { table: { head, rows, keys: 1 }, notes };
  }
  const rows = names.map((name, agent) => {
    const meetings = byGroup[cases[0][agent]].map((span) => {
      const when = axis.interval(span.time);
      return marked(agent, span, layers.length > 1 ? `${layers[span.layer]} (${when})` : when);
    });
    return [name, firstOf(meetings, MOST_MEETINGS).join(", ") || "nothing"];
  });
  return { table: { head: ["Person", "Timetable"], rows, keys: 2, endsInList: true }, notes };
}
