// Why no slots keep the rules about time, in a sentence with the numbers.
import { counted, exactText, Rational, totalLength } from "@rookcut/common";
import { evenSlots } from "./arrange.ts";
import { Timeline, type TimeRules } from "./timeline.ts";

type Rule = "minSlot" | "maxSlot" | "step" | "break" | "fill";

const ABSENT = { minSlot: null, maxSlot: null, step: null, break: Rational.ZERO, fill: false };

/** Of rules that no slots keep: a least set of them that none keep, and a sentence with the numbers. */
export function contradiction(
  given: TimeRules,
  inMinutes: boolean,
): { rules: Rule[]; sentence: string } {
  let rules = given;
  const needed = (["step", "break", "maxSlot", "fill", "minSlot"] as const).filter((rule) => {
    const without = { ...rules, [rule]: ABSENT[rule] };
    if (evenSlots(new Timeline(without))) return true;
    rules = without;
    return false;
  });
  return { rules: needed.reverse(), sentence: sentenceFor(rules, inMinutes ? " minutes" : "") };
}

function sentenceFor(rules: TimeRules, unit: string): string {
  const { slots, minSlot, maxSlot, step, fill, stretches } = rules;
  if (minSlot && maxSlot && minSlot.compare(maxSlot) > 0) {
    return `no slot is at least ${exactText(minSlot)} and at most ${exactText(maxSlot)}${unit} long`;
  }
  if (fill && stretches.length > slots) {
    return `${counted(slots, "slot")} cannot fill ${stretches.length} open stretches`;
  }

  // The slots and their breaks add up to too much time, or to too little.
  const open = totalLength(stretches);
  const breaks = rules.break.sign > 0 ? Math.max(slots - stretches.length, 0) : 0;
  const total = (length: Rational) =>
    length.times(Rational.of(slots)).plus(rules.break.times(Rational.of(breaks)));
  const withBreaks =
    breaks > 0 ? `, with ${counted(breaks, "break")} of ${exactText(rules.break)},` : "";
  const sum = (bound: string, verb: string, length: Rational) =>
    `${counted(slots, "slot")}${bound}${withBreaks} ${verb}${slots === 1 ? "s" : ""} ` +
    `${exactText(total(length))}, and ${exactText(open)} are open`;
  if (total(minSlot ?? Rational.ZERO).compare(open) > 0) {
    const bound = minSlot ? ` of at least ${exactText(minSlot)}${unit}` : "";
    return sum(bound, "need", minSlot ?? Rational.ZERO);
  }
  if (fill && maxSlot && total(maxSlot).compare(open) < 0) {
    return sum(` of at most ${exactText(maxSlot)}${unit}`, "fill", maxSlot);
  }

  // Otherwise the cause lies in the single stretches.
  const bounds = [
    minSlot && `at least ${exactText(minSlot)}`,
    maxSlot && `at most ${exactText(maxSlot)}`,
  ];
  const lengths = stretches.slice(0, 8).map(([from, to]) => exactText(to.minus(from)));
  return [
    counted(slots, "slot"),
    (minSlot || maxSlot) && `of ${bounds.filter(Boolean).join(" and ")}${unit}`,
    step && `with ends on multiples of ${exactText(step)}`,
    rules.break.sign > 0 && `with breaks of ${exactText(rules.break)}`,
    fill ? "cannot fill" : "cannot fit in",
    stretches.length === 1 ? "an open stretch of" : "open stretches of",
    `${lengths.join(", ")}${stretches.length > 8 ? ", ..." : ""}${unit}`,
  ]
    .filter(Boolean)
    .join(" ");
}
