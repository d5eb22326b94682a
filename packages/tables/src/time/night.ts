import { MINUTES_A_DAY, quote, Rational } from "@rookcut/common";
import type { Notify } from "../sheet/sheet.ts";
import type { Interval, Slot } from "./slot.ts";

/** Times of day, with those that belong to the end of a night moved to the second day. */
export function acrossMidnight(
  intervals: readonly Interval[],
  slots: readonly Slot[],
  notify: Notify,
): Interval[] {
  const start = dayBreak(intervals);
  const early = ({ from }: Interval) => start !== undefined && from.compare(start) < 0;
  const moved = slots[intervals.findIndex(early)];
  const night = slots[intervals.findIndex(({ to }) => to.compare(MINUTES_A_DAY) > 0)];
  if (night) notify(night.place, `read ${quote(night.text)} as running past midnight`);
  if (moved) notify(moved.place, `read ${quote(moved.text)} as on the second day`);
  if (!start) {
    notify(
      night.place,
      "every span is taken to start on the first day; name the days if some do not",
    );
  }
  const nextDay = ({ from, to }: Interval) => ({
    from: from.plus(MINUTES_A_DAY),
    to: to.plus(MINUTES_A_DAY),
  });
  return intervals.map((interval) => (early(interval) ? nextDay(interval) : interval));
}

/**
 * When the table's day begins, for times that have no days. In a night shift, 02:00 comes after
 * 23:00: the day then begins after the longest pause, or else where no span is cut in two.
 * Undefined if every time of day is inside some span.
 */
function dayBreak(listed: readonly Interval[]): Rational | undefined {
  const sorted = listed.toSorted((a, b) => a.from.compare(b.from));
  const last = sorted.reduce((last, { to }) => (to.compare(last) > 0 ? to : last), Rational.ZERO);
  let reached = last.minus(MINUTES_A_DAY);
  const crossesMidnight = reached.sign > 0;
  if (!crossesMidnight && !reached.equals(sorted[0].from)) return Rational.ZERO;

  let best: { at: Rational; pause: Rational } | undefined;
  for (const { from, to } of sorted) {
    const pause = from.minus(reached);
    if (best ? pause.compare(best.pause) > 0 : pause.sign >= 0) best = { at: from, pause };
    if (to.compare(reached) > 0) reached = to;
  }
  // Spans that only meet at midnight make a night if the evening is listed first.
  if (!crossesMidnight && best && listed[0].from.compare(best.at) < 0) return Rational.ZERO;
  return best?.at;
}
