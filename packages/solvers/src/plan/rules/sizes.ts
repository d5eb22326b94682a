import { readSizes } from "../../core/options.ts";
import type { Rule } from "./rule.ts";

export const sizes = {
  fields: {
    sizes: {
      topic: "groups",
      kind: "counts",
      label: "Group sizes",
      help: "of group 1, 2, ..., such as 3,2,1",
    },
  },
  read: (options, { instance, names }) =>
    readSizes(options.sizes ?? undefined, instance.groups, names.length) ?? null,
  write: (counts) => counts && [...counts],
  *loosen({ rules }) {
    if (rules.sizes === null || Math.min(...rules.sizes) === Math.max(...rules.sizes)) return;
    yield { rule: "sizes", change: { sizes: null }, disturbance: 7 };
  },
} satisfies Rule<"sizes">;
