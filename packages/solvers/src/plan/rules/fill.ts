import { option } from "@rookcut/common";
import { readChoice } from "../../core/options.ts";
import type { Rule } from "./rule.ts";

export const fill = {
  fields: {
    fill: {
      topic: "time",
      kind: "switch",
      label: "Spare time",
      help: "use all open time (the default, where that is possible)",
    },
  },
  read: (options) => readChoice(options.fill, option("fill"), [true, false]),
  write: (fills) => fills,
  *loosen({ rules }) {
    // With no least length, empty slots would be free of envy.
    if (!rules.fill || rules.minSlot === null || rules.minSlot === "0") return;
    yield { rule: "fill", change: { fill: false }, disturbance: 8 };
  },
} satisfies Rule<"fill">;
