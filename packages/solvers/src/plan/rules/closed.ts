// The time that no slot may meet: the instance's own, that of `closed`, and all but `from` to `to`.
import {
  type Interval,
  notice,
  option,
  quote,
  Rational,
  refuse,
  tell,
  timeFormat,
  unionWithin,
  without,
  writeInterval,
} from "@rookcut/common";
import { readChoice } from "../../core/options.ts";
import type { AnyPlanOptions } from "../options.ts";
import type { Context, Rule } from "./rule.ts";
import { daily, readSpan, readTimeOfDay } from "./spans.ts";

export const closed = {
  fields: {
    closed: {
      topic: "time",
      kind: "spans",
      label: "Time off",
      help: "leave out 12:00-13:00 each day, or Tue 9:00-10:00; repeat it",
    },
    allTime: {
      topic: "time",
      kind: "switch",
      label: "Also use times that the sheet does not offer, such as nights",
      help: "also plan the time that the table does not offer, such as nights",
    },
    from: {
      topic: "time",
      kind: "time",
      label: "Start at",
      help: "start each day at this time; gives times to a table with none",
    },
    to: { topic: "time", kind: "time", label: "End at", help: "end each day at this time" },
  },
  read(options, context) {
    const { instance, span } = context;
    const allTime = readChoice(options.allTime, option("allTime"), [true, false]);
    const notOffered = allTime ? [] : (instance.closed ?? []);
    const intervals = unionWithin(span, [
      ...notOffered.flatMap((entry) => readSpan(entry, "closed", context)),
      ...readEntries(options, context),
      ...without(span, hoursToPlan(options, context)),
    ]);
    if (without(span, intervals).length > 0) return intervals;
    const given = (["closed", "from", "to"] as const).filter((key) => options[key] !== undefined);
    const [start, end] = span.map(timeFormat(instance.clock));
    refuse(
      given.length > 0 ? option(...given) : "instance.closed",
      `none of the time from ${start} to ${end} is left open`,
    );
  },
  write: (intervals) => intervals.map(writeInterval),
} satisfies Rule<"closed">;

function readEntries(options: AnyPlanOptions, context: Context): Interval[] {
  const entries = options.closed ?? [];
  if (!Array.isArray(entries)) {
    refuse(option("closed"), `expected a list, but found ${quote(entries)}`);
  }
  return entries.flatMap((entry) => {
    const within = unionWithin(context.span, readSpan(entry, "closed", context, options));
    if (within.length === 0) {
      tell(
        options,
        notice(option("closed"), `${quote(`${entry}`)} is outside the instance's time`),
      );
    }
    return within;
  });
}

function hoursToPlan({ from, to }: AnyPlanOptions, { instance, span }: Context): Interval[] {
  if (from === undefined && to === undefined) return [span];
  if (instance.clock) {
    return daily(span, readTimeOfDay(from ?? "0:00", "from"), readTimeOfDay(to ?? "24:00", "to"));
  }
  const start = from === undefined ? span[0] : Rational.parse(from, option("from"));
  const end = to === undefined ? span[1] : Rational.parse(to, option("to"));
  return [[start, end]];
}
