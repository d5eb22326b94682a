import {
  counted,
  exactText,
  type Interval,
  lengthOf,
  MINUTES_A_DAY,
  type Rational,
  timeFormat,
  unionWithin,
  without,
} from "@rookcut/common";
import type { PlanVerdict } from "@rookcut/verify";
import { exact, readIntervals } from "../numbers.ts";
import { fieldsOf, isPlan, type Result } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { allOf } from "./lists.ts";
import type { Remark } from "./remark.ts";
import { lengthRule } from "./rules.ts";

type Rules = PlanVerdict["rules"];
type Loosened = NonNullable<Result["loosened"]>;

/** A change of one rule: in words that follow "There is a plan with no envy", and as flags. */
type Change = [words: string, flags: string];

/** Which one rule, if loosened, would remove a plan's envy. */
export function loosenedNote(result: Result, axis: Axis): Remark | undefined {
  const { verdict, loosened } = result;
  if (loosened === undefined || !isPlan(verdict) || verdict.envy === "0") return undefined;
  if (loosened === null) return "Loosening one rule at a time found no plan without envy.";
  if (!loosened.verdict.ok || loosened.verdict.envy !== "0") return undefined;
  const [words, typed] =
    loosened.rule === "closed"
      ? opening(result, axis, loosened.verdict.rules)
      : change(loosened.rule, verdict.rules, loosened.verdict.rules, axis);
  return {
    text: `Loosening one rule removes the envy: there is an envy-free plan ${words}.`,
    advice: `To get it, ${typed}.`,
  };
}

function change(
  rule: Exclude<Loosened["rule"], "closed">,
  strict: Rules,
  loose: Rules,
  axis: Axis,
): Change {
  const { slots, minSlot, maxSlot, step, sizes } = loose;
  const lengths = `with slots ${lengthRule(loose, axis)}`;
  const least = `--min-slot ${exactText(exact(minSlot ?? "0"))}`;
  const most = `--max-slot ${exactText(maxSlot ? exact(maxSlot) : lengthOf(axis.span))}`;
  const duration = (length: string) => axis.duration(exact(length));
  switch (rule) {
    case "minSlot":
      return [lengths, `use ${least}`];
    case "maxSlot":
      return [lengths, `use ${most}`];
    case "length":
      return [lengths, `use ${least} ${most}, with no --length`];
    case "step":
      return [
        step === null ? "with changeovers at any time" : `with steps of ${duration(step)}`,
        `use --step ${step ?? 0}`,
      ];
    case "break":
      return [
        loose.break === "0" ? "with no breaks" : `with breaks of ${duration(loose.break)}`,
        `use --break ${loose.break}`,
      ];
    case "fill":
      return ["that leaves some time over", "use --no-fill"];
    case "slots":
      return [`with ${counted(slots, axis.periods ? "period" : "slot")}`, `use --slots ${slots}`];
    case "sizes":
      return sizes
        ? [`with groups of ${allOf(sizes)}`, `use --sizes ${sizes.join(",")}`]
        : ["with groups of about equal size", "leave out --sizes"];
    case "together":
    case "apart": {
      const kept = new Set(loose[rule].map((names) => JSON.stringify(names)));
      const dropped = strict[rule].filter((names) => !kept.has(JSON.stringify(names)));
      const people = dropped.map((names) => allOf(names)).join(", or ");
      const flags = dropped.map((names) => `--${rule} ${listArgument(names)}`);
      return [`that does not keep ${people} ${rule}`, `leave out ${allOf(flags)}`];
    }
  }
}

/** Closed time comes from the instance, which --all-time overrides, or from a --closed. */
function opening(result: Result, axis: Axis, loose: Rules): Change {
  const stillClosed = readIntervals(loose.closed);
  const opened = axis.closed.flatMap((each) => without(each, stillClosed));
  const notOffered = readIntervals(fieldsOf(result).instance.closed ?? []);
  if (opened.some((each) => unionWithin(each, notOffered).length > 0)) {
    return ["that may use time which the table does not offer", "use --all-time"];
  }
  const times = [...new Set(opened.map((each) => closedArgument(each, axis)))];
  return [
    `that may use ${allOf(
      times.map((ends) => ends.replace("-", "–")),
      4,
    )}`,
    `leave out ${allOf(
      times.map((ends) => `--closed ${ends}`),
      4,
    )}`,
  ];
}

function closedArgument([from, to]: Interval, { clock }: Axis): string {
  if (!clock) return `${from}-${to}`;
  const timeOfDay = (moment: Rational) =>
    timeFormat({ firstDay: null })(
      moment.minus(MINUTES_A_DAY.times(exact(moment.over(MINUTES_A_DAY).floor()))),
    );
  return `${timeOfDay(from)}-${timeOfDay(to)}`;
}

/** Names as one argument of a shell command, with a name that has a comma in double quotes. */
function listArgument(names: readonly string[]): string {
  const list = names.map((name) => (/[,"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name));
  const text = list.join(",");
  return /^[\p{L}\p{N},._-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
