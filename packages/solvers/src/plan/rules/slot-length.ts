// The two bounds on the length of a slot. The option `length` sets both.
import { option, type Plan, type PlanRules, Rational, refuse } from "@rookcut/common";
import type { AnyPlanOptions } from "../options.ts";
import { readLength, writtenNumber } from "./lengths.ts";
import type { Context, Rule } from "./rule.ts";

export const minSlot = {
  fields: {
    minSlot: {
      topic: "time",
      kind: "bound",
      label: "Shortest slot",
      help: "the shortest allowed (default: half the equal length)",
    },
  },
  read: (options, context) => readBound("minSlot", options, context),
  write: (bound) => bound?.toString() ?? null,
  *loosen({ rules }) {
    const bound = rules.minSlot;
    if (bound === null) return;
    if (hasFixedLength(rules)) {
      const change = { minSlot: scaled(bound, 1, 2), maxSlot: scaled(bound, 3, 2) };
      yield { rule: "length", change, disturbance: 2 };
    } else if (bound !== "0") {
      yield { rule: "minSlot", change: { minSlot: scaled(bound, 1, 4) }, disturbance: 3 };
    }
  },
  tighten: (old, plan) => widened(old, plan, Rational.min, "floor"),
} satisfies Rule<"minSlot">;

export const maxSlot = {
  fields: {
    maxSlot: {
      topic: "time",
      kind: "bound",
      label: "Longest slot",
      help: "the longest allowed (default: 1.5 times the equal length)",
    },
    length: { topic: "time", kind: "length", label: "Slot length", help: "of every slot" },
  },
  read: (options, context) => readBound("maxSlot", options, context),
  write: (bound) => bound?.toString() ?? null,
  *loosen({ rules }) {
    if (rules.maxSlot === null || hasFixedLength(rules)) return;
    yield { rule: "maxSlot", change: { maxSlot: null }, disturbance: 4 };
  },
  tighten: (old, plan) => widened(old, plan, Rational.max, "ceil"),
} satisfies Rule<"maxSlot">;

export const hasFixedLength = (rules: PlanRules) =>
  rules.minSlot !== null && rules.minSlot === rules.maxSlot;

function readBound(key: "minSlot" | "maxSlot", options: AnyPlanOptions, context: Context) {
  const isLeast = key === "minSlot";
  const bound = readLength(options[key], key, context, { zero: isLeast });
  const length = readLength(options.length, "length", context, { zero: false });
  if (length && bound?.compare(length) === (isLeast ? 1 : -1)) {
    refuse(
      option("length", key),
      `no slot is ${length} long and at ${isLeast ? "least" : "most"} ${bound}`,
    );
  }
  return length ?? bound;
}

const scaled = (length: string, numerator: number, denominator: number) =>
  `${writtenNumber(length).times(Rational.of(numerator, denominator))}`;

/** The old bound, moved just far enough for the plan's slots. */
function widened(old: string | null, plan: Plan, pick: typeof Rational.min, way: "floor" | "ceil") {
  if (old === null) return null;
  const lengths = plan.slots.map(([from, to]) => writtenNumber(to).minus(writtenNumber(from)));
  const needed = [writtenNumber(old), ...lengths].reduce(pick);
  return `${needed}` === old ? old : `${rounded(needed, way)}`;
}

/** To a whole number, or below 100 to three digits, since someone is to type it. */
function rounded(length: Rational, way: "floor" | "ceil"): Rational {
  let unit = 1n;
  while (length.sign > 0 && length.times(Rational.of(unit)).floor() < 100n) unit *= 10n;
  return Rational.of(length.times(Rational.of(unit))[way](), unit);
}
