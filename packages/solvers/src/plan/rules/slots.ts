import { checkWhole, option } from "@rookcut/common";
import type { Rule } from "./rule.ts";

export const slots = {
  fields: {
    slots: {
      topic: "time",
      kind: "count",
      label: "Number of slots",
      help: "how many (default: enough for every activity)",
    },
  },
  read({ slots: count }) {
    if (count !== undefined) checkWhole(option("slots"), count);
    return count;
  },
  write: (count) => count,
} satisfies Rule<"slots">;
