// Each activity's places, hours and runs. The option `capacity` gives places to those that have none.
import {
  type ActivityRules,
  checkWhole,
  option,
  quote,
  refuse,
  unionWithin,
  writeInterval,
} from "@rookcut/common";
import { type Activity, isUnlimited, UNLIMITED } from "../model/rules.ts";
import { readCount, readEntry, readList } from "./entries.ts";
import { readLayer } from "./names.ts";
import type { Context, Rule } from "./rule.ts";
import { readSpan } from "./spans.ts";

export const activities = {
  fields: {
    activities: {
      topic: "activities",
      kind: "activities",
      label: "Activities",
      help: "a table of each activity's places, hours and runs, and who may take it",
    },
    capacity: {
      topic: "activities",
      kind: "count",
      label: "Places in each activity",
      help: "the most people at once, for every activity that has no limit of its own",
    },
  },
  read({ activities: given, capacity }, context) {
    if (capacity !== undefined) checkWhole(option("capacity"), capacity);
    if (given != null && (typeof given !== "object" || Array.isArray(given))) {
      refuse(
        option("activities"),
        `expected limits by the name of the activity, but found ${quote(given)}`,
      );
    }
    const limits = context.instance.layers.map(() => UNLIMITED);
    for (const [name, entry] of Object.entries(given ?? {})) {
      limits[readLayer(name, "activities", context)] = readActivity(name, entry ?? {}, context);
    }
    return limits.map((activity) => ({ ...activity, max: activity.max ?? capacity ?? null }));
  },
  write: (limits, { instance }) =>
    Object.fromEntries(
      limits.flatMap((activity, layer) =>
        isUnlimited(activity) ? [] : [[instance.layers[layer], writeActivity(activity)]],
      ),
    ),
  carryOver(old, { instance: { layers }, options: { capacity } }) {
    const offered = Object.entries(old).filter(([name]) => layers.includes(name));
    // Places that are all the same came from `capacity`, so a new one replaces them.
    const replaces =
      capacity !== undefined && new Set(offered.map(([, entry]) => entry?.max)).size === 1;
    return Object.fromEntries(
      offered.map(([name, entry]) => [name, replaces ? { ...entry, max: null } : entry]),
    );
  },
} satisfies Rule<"activities">;

function readActivity(name: string, entry: unknown, context: Context): Activity {
  const fields = readEntry(entry, "activities", ["max", "min", "open", "runs", "required"]);
  const count = (key: "max" | "min" | "runs") =>
    readCount(fields[key], "activities", `the ${key} of ${quote(name)}`);
  const [max, min, runs] = [count("max"), count("min"), count("runs")];
  if (max !== null && max > 0 && min !== null && min > max) {
    refuse(
      option("activities"),
      `${quote(name)} needs at least ${min} people, and holds at most ${max}`,
    );
  }
  const required = fields.required ?? false;
  if (typeof required !== "boolean") {
    refuse(
      option("activities"),
      `whether ${quote(name)} is required must be true or false, but is ${quote(required)}`,
    );
  }
  const hours = readList(fields.open, "activities").flatMap((span) =>
    readSpan(span, "activities", context),
  );
  return {
    max,
    min,
    open: fields.open == null ? null : unionWithin(context.span, hours),
    runs,
    required,
  };
}

/** Only the limits that there are. */
function writeActivity({ max, min, open, runs, required }: Activity): ActivityRules {
  const all = {
    max,
    min,
    open: open?.map(writeInterval) ?? null,
    runs,
    required: required || null,
  };
  return Object.fromEntries(Object.entries(all).filter(([, limit]) => limit !== null));
}
