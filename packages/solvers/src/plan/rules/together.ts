import { carryOverLists, groupCounter, readLists, writeLists } from "./names.ts";
import type { Rule } from "./rule.ts";

export const together = {
  fields: {
    together: {
      topic: "groups",
      kind: "names",
      label: "Keep together",
      help: "people who share a group, such as Ada,Cy; repeat it",
    },
  },
  read: (options, context) => readLists(options.together, "together", context),
  write: writeLists,
  carryOver: carryOverLists,
  *loosen({ rules }) {
    if (rules.together.length === 0) return;
    yield { rule: "together", change: { together: [] }, disturbance: 5 };
  },
  tighten(old, plan) {
    const countGroups = groupCounter(plan);
    return old.filter((names) => countGroups(names) === 1);
  },
} satisfies Rule<"together">;
