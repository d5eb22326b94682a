import { stringify } from "csv-stringify/sync";
import { plain } from "../terminal.ts";
import { type Axis, lengthOf } from "./axis.ts";
import type { Result } from "./result.ts";
import { type Span, timetableOf } from "./timetable.ts";

/** One row for each person and span. Excel needs the byte-order mark to read a file as UTF-8. */
export function* csv(result: Result, byteOrderMark: boolean): Iterable<string> {
  const { axis, layers, names, byGroup, cases, birthday } = timetableOf(result);
  const picked = <T>(cell: T) => (birthday === null ? [] : [cell]);
  const length = axis.clock ? "minutes" : "length";
  const head = [
    ...picked("birthday pick"),
    "agent",
    "group",
    "layer",
    "start",
    "end",
    length,
    "note",
  ];
  yield stringify([head], { bom: byteOrderMark });

  const days = byGroup.map((spans) =>
    spans.length === 0
      ? [["", "", "", "0", "no time at all"]]
      : spans.map((span) => [inert(layers[span.layer]), ...timeCells(axis, span)]),
  );
  for (const [pick, assignment] of cases.entries()) {
    for (const [agent, group] of assignment.entries()) {
      const who = [...picked(pick), inert(names[agent]), group];
      yield stringify(days[group].map((cells) => [...who, ...cells]));
    }
  }
}

function timeCells(axis: Axis, span: Span): string[] {
  const note = axis.blurs(span) ? "very short but not empty" : axis.rounds(span) ? "rounded" : "";
  return [axis.moment(span.from), axis.moment(span.to), axis.amount(lengthOf(span)), note];
}

/**
 * A name that no spreadsheet takes for a formula. The library's own guard would also spoil negative
 * times, and misses leading spaces, and the cell that starts at a semicolon in much of Europe.
 */
const inert = (name: string) => plain(name).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
