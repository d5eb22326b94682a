import { contains, guardFormula, lengthOf, plain } from "@rookcut/common";
import { stringify } from "csv-stringify/browser/esm/sync";
import type { Group, Result } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { type Span, timetableOf } from "../timetable/timetable.ts";
import { untickedTime } from "../timetable/unticked.ts";
import { stated } from "../wording/lists.ts";

/** One row for each person and span. */
export function* dataCsv(result: Result): Iterable<string> {
  const timetable = timetableOf(result);
  const { axis, layers, names, groups, byGroup, cases, birthday } = timetable;
  const picked = <T>(cell: T) => (birthday === null ? [] : [cell]);
  const when = axis.periods ? ["period"] : ["start", "end", axis.clock ? "minutes" : "length"];
  yield stringify([[...picked("birthday pick"), "agent", "group", "layer", ...when, "note"]]);

  const groupCell = ({ name, number, isNumbered }: Group) =>
    isNumbered || timetable.personal ? number : asText(name);
  const nothing = ["", ...(axis.periods ? [""] : ["", "", "0"]), "no time at all"];
  const days = byGroup.map((spans) =>
    spans.map((span) => ({
      span,
      cells: [asText(layers[span.layer]), ...timeCells(axis, span)],
      note: axis.blurs(span.time)
        ? "very short but not empty"
        : axis.rounds(span.time) && "rounded",
    })),
  );
  const unticked = untickedTime(result, timetable);
  for (const [pick, assignment] of cases.entries()) {
    for (const [agent, group] of assignment.entries()) {
      const who = [...picked(pick), asText(names[agent]), groupCell(groups[group])];
      const rows = days[group].map(({ span, cells, note }) => {
        const notes = stated([note, untickedNote(span, unticked[agent])]);
        return [...who, ...cells, notes.join(" and ")];
      });
      yield stringify(rows.length > 0 ? rows : [[...who, ...nothing]]);
    }
  }
}

function timeCells(axis: Axis, span: Span): string[] {
  if (axis.periods) return [`${axis.periodOf(span.time)}`];
  return [...span.time.map(axis.moment), axis.amount(lengthOf(span.time))];
}

function untickedNote({ time }: Span, unticked: readonly Span[]): string | undefined {
  const part = unticked.find((each) => contains(time, each.time));
  return part && (contains(part.time, time) ? "not ticked" : "partly not ticked");
}

export const asText = (name: string) => guardFormula(plain(name));
