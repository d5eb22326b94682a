// What a person must have: an activity, an activity in a slot, or a group.
import { option, quote, refuse } from "@rookcut/common";
import type { Pin } from "../model/rules.ts";
import { readCount, readEntry, readList } from "./entries.ts";
import { readAgent, readLayer, stillApplies } from "./names.ts";
import type { Context, Rule } from "./rule.ts";

export const pins = {
  fields: {
    pins: {
      topic: "people",
      kind: "pins",
      label: "Must have",
      help: "an activity or a group that someone must have; repeat it",
    },
  },
  read: (options, context) =>
    readList(options.pins, "pins").map((entry) => readPin(entry, context)),
  write: (all, { names, instance }) =>
    all.map((pin) =>
      "group" in pin
        ? { agent: names[pin.agent], group: pin.group }
        : {
            agent: names[pin.agent],
            layer: instance.layers[pin.layer],
            ...(pin.slot !== null && { slot: pin.slot }),
          },
    ),
  carryOver: (old, { instance }) => old.filter(stillApplies(instance)),
} satisfies Rule<"pins">;

function readPin(entry: unknown, context: Context): Pin {
  const fields = readEntry(entry, "pins", ["agent", "layer", "slot", "group"]);
  const agent = readAgent(fields.agent, "pins", context);
  const name = quote(fields.agent);
  const slot = readCount(fields.slot, "pins", `the slot of ${name}`);
  const group = readCount(fields.group, "pins", `the group of ${name}`);
  if (group === null && fields.layer != null) {
    return { agent, layer: readLayer(fields.layer, "pins", context), slot };
  }
  if (group === null || fields.layer != null || slot !== null) {
    refuse(option("pins"), `a pin of ${name} must name either an activity or a group`);
  }
  const { groups } = context.instance;
  if (group >= groups) {
    refuse(
      option("pins", "groups"),
      `${name} is pinned to group ${group + 1}, and the last is group ${groups}`,
    );
  }
  return { agent, group };
}
