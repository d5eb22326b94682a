// What a person cannot have: an activity, a time, or an activity at a time.
import { notice, option, overlap, quote, tell, writeInterval } from "@rookcut/common";
import type { Exclusion } from "../model/rules.ts";
import { readEntry, readList } from "./entries.ts";
import { readAgent, readLayer, stillApplies } from "./names.ts";
import type { Rule } from "./rule.ts";
import { readSpan } from "./spans.ts";

export const cannot = {
  fields: {
    cannot: {
      topic: "people",
      kind: "cannot",
      label: "Cannot",
      help: "an activity or a time that someone cannot have, such as Ada=Pool or Bo=9:00-10:00; repeat it",
    },
  },
  read: (options, context) =>
    readList(options.cannot, "cannot").flatMap((entry): Exclusion[] => {
      const fields = readEntry(entry, "cannot", ["agent", "layer", "time"]);
      const agent = readAgent(fields.agent, "cannot", context);
      const layer = fields.layer == null ? null : readLayer(fields.layer, "cannot", context);
      if (fields.time == null) return [{ agent, layer, time: null }];
      // The same hours on several days are one rule for each day.
      const times = readSpan(fields.time, "cannot", context, options).filter((time) =>
        overlap(time, context.span),
      );
      if (times.length === 0) {
        tell(
          options,
          notice(
            option("cannot"),
            `${quote(`${fields.time}`)} is outside the time that is planned`,
          ),
        );
      }
      return times.map((time) => ({ agent, layer, time }));
    }),
  write: (exclusions, { names, instance }) =>
    exclusions.map(({ agent, layer, time }) => ({
      agent: names[agent],
      ...(layer !== null && { layer: instance.layers[layer] }),
      ...(time && { time: writeInterval(time) }),
    })),
  carryOver: (old, { instance }) => old.filter(stillApplies(instance)),
} satisfies Rule<"cannot">;
