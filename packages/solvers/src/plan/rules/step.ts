import { readLength } from "./lengths.ts";
import type { Rule } from "./rule.ts";
import { hasFixedLength } from "./slot-length.ts";

export const step = {
  fields: {
    step: {
      topic: "time",
      kind: "bound",
      label: "Change over every",
      help: "change over on its multiples; 0 is none (default: 5 minutes, with clock times)",
    },
  },
  read(options, context) {
    const length = readLength(options.step, "step", context, { zero: true });
    return length?.sign === 0 ? null : length;
  },
  write: (length) => length?.toString() ?? null,
  *loosen({ rules, instance }) {
    // Equal slots that fill the time cannot move, whatever the step.
    if (rules.step === null || (hasFixedLength(rules) && rules.fill)) return;
    const areWhole = ![rules.step, rules.break, ...rules.closed.flat()].join().includes("/");
    if (instance.clock && areWhole && rules.step !== "1") {
      yield { rule: "step", change: { step: "1" }, disturbance: 1 };
    }
    yield { rule: "step", change: { step: null }, disturbance: 10 };
  },
} satisfies Rule<"step">;
