// Spans of time as a planner types them: hours, or periods by their numbers.
import { option, quote, Rational, refuse, timeFormat } from "@rookcut/common";
import type { TimeSpan } from "@rookcut/solvers";
import type { Rules } from "./rules.ts";
import type { Sheet } from "./sheet.ts";

const PERIODS = /^(?:periods? *)?(\d+)(?: *[-–] *(\d+))?$/i;

/** Whether time goes by periods, of which there are as many as slots. */
export const goesByPeriods = ({ columns }: Sheet, { from }: Rules) =>
  columns.length === 0 && !from.trim();

/** What `plan` takes for the time that someone cannot come. */
export function spanOf(text: string, sheet: Sheet, rules: Rules): TimeSpan {
  if (!goesByPeriods(sheet, rules)) return text;
  const [first, last = first] = PERIODS.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
  const slots = Number(rules.slots) || 1;
  if (first === undefined) {
    refuse(
      option("cannot", "from", "to"),
      `${quote(text)} is no period, and the day has no hours yet`,
    );
  }
  if (first < 1 || last < first || last > slots) {
    refuse(
      option("cannot", "slots"),
      `${quote(text)} is not among the periods, of which there are ${slots}`,
    );
  }
  return [`${first - 1}/${slots}`, `${last}/${slots}`];
}

/** A span as it would be typed. */
export function spanText(span: TimeSpan, sheet: Sheet, rules: Rules): string {
  if (typeof span === "string") return span;
  const ends = span.map((end) => Rational.parse(end));
  if (goesByPeriods(sheet, rules)) {
    const [from, to] = ends.map((end) => end.toNumber() * (Number(rules.slots) || 1));
    return `period ${[...new Set([Math.round(from + 1), Math.round(to)])].join("-")}`;
  }
  const { clock } = sheet.frame;
  if (!clock) return ends.join("-");
  const [start, end] = ends.map(timeFormat(clock));
  return `${start}-${end.slice(end.lastIndexOf(" ") + 1)}`;
}
