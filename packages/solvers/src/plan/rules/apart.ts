import { carryOverLists, groupCounter, readLists, writeLists } from "./names.ts";
import type { Rule } from "./rule.ts";

export const apart = {
  fields: {
    apart: {
      topic: "groups",
      kind: "names",
      label: "Keep apart",
      help: "people of whom no two share a group; repeat it",
    },
  },
  read: (options, context) => readLists(options.apart, "apart", context),
  write: writeLists,
  carryOver: carryOverLists,
  *loosen({ rules }) {
    if (rules.apart.length === 0) return;
    yield { rule: "apart", change: { apart: [] }, disturbance: 6 };
  },
  tighten(old, plan) {
    const countGroups = groupCounter(plan);
    return old.filter((names) => countGroups(names) === names.length);
  },
} satisfies Rule<"apart">;
