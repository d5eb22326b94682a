import { Rational } from "@rookcut/common";
import { readLength } from "./lengths.ts";
import type { Rule } from "./rule.ts";
import { hasFixedLength } from "./slot-length.ts";

export const breakBetweenSlots = {
  fields: {
    break: { topic: "time", kind: "length", label: "Break", help: "between slots (default: 0)" },
  },
  read: (options, context) =>
    readLength(options.break, "break", context, { zero: true }) ?? Rational.ZERO,
  write: (length) => `${length}`,
  *loosen({ rules }) {
    // Equal slots that fill the time with breaks cannot fill it without.
    if (rules.break === "0" || (hasFixedLength(rules) && rules.fill)) return;
    yield { rule: "break", change: { break: "0" }, disturbance: 9 };
  },
} satisfies Rule<"break">;
