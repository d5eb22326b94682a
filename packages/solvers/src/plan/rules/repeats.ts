import { checkWhole, option } from "@rookcut/common";
import type { Rule } from "./rule.ts";

export const repeats = {
  fields: {
    repeats: {
      topic: "activities",
      kind: "count",
      label: "Times for each activity",
      help: "how often a group may have the same activity (default: once, unless more are needed)",
    },
  },
  read({ repeats: count }) {
    // In a file, null is once.
    if (count === null) return 1;
    if (count !== undefined) checkWhole(option("repeats"), count);
    return count;
  },
  write: (count) => count,
} satisfies Rule<"repeats">;
