import { checkWhole, option, quote, refuse } from "@rookcut/common";
import type { Rule } from "./rule.ts";

export const meetings = {
  fields: {
    meetings: {
      topic: "activities",
      kind: "range",
      label: "Activities each",
      help: "how many each group has, such as 4 or 2-3; it is free otherwise (default: as many as fit)",
    },
  },
  read({ meetings: given }) {
    if (given === null || given === undefined) return given;
    const bounds: readonly unknown[] = Array.isArray(given) ? given : [given, given];
    if (bounds.length !== 2) {
      refuse(
        option("meetings"),
        `expected a number, or the least and the most, but found ${quote(given)}`,
      );
    }
    for (const bound of bounds) checkWhole(option("meetings"), bound, 0);
    const [least, most] = bounds as number[];
    if (least > most)
      refuse(option("meetings"), `the least, ${least}, is more than the most, ${most}`);
    return [least, most] as const;
  },
  write: (bounds) => bounds && [bounds[0], bounds[1]],
} satisfies Rule<"meetings">;
