// Reads the rules that only a rookcut-plan/2 has.

import { checkChoice, checkWhole, InputError, type Rational } from "@rookcut/common";
import type { Instance } from "../../instances/instance.ts";
import { checkKeys } from "../../instances/shape.ts";
import type { GivenRules, IndexedRules, SECOND_FORMAT_KEYS } from "../rules.ts";
import { indexOf, readPeriod } from "./read-fields.ts";

type Wider = Pick<IndexedRules<Rational>, (typeof SECOND_FORMAT_KEYS)[number]>;

export function readWiderRules(instance: Instance, rules: GivenRules, slots: number): Wider {
  const { agents, layers, groups = agents.length } = instance;
  const given = new Map(Object.entries(rules.activities ?? {}));
  for (const name of given.keys()) indexOf("layer", layers, name, "rules.activities");
  const activities = layers.map((name) => {
    const [activity, place] = [given.get(name) ?? {}, `rules.activities.${name}`];
    checkKeys(place, activity, ["max", "min", "open", "runs", "required"]);
    for (const key of ["max", "min", "runs"] as const)
      checkWhole(`${place}.${key}`, activity[key] ?? 0, 0);
    checkChoice(`${place}.required`, activity.required ?? false, [true, false]);
    return {
      ...activity,
      open: activity.open?.map((ends, k) => readPeriod(ends, `${place}.open[${k}]`)),
    };
  });

  const meetings = rules.meetings ?? null;
  if (meetings) {
    checkWhole("rules.meetings[0]", meetings[0], 0);
    checkWhole("rules.meetings[1]", meetings[1], meetings[0]);
  }
  const repeats = rules.repeats ?? 1;
  checkWhole("rules.repeats", repeats);

  const names = agents.map(({ name }) => name);
  const indexed = ({ agent, layer }: { agent: string; layer?: string | null }, place: string) => ({
    agent: indexOf("agent", names, agent, place),
    layer: layer == null ? null : indexOf("layer", layers, layer, place),
  });
  const cannot = (rules.cannot ?? []).map((entry, k) => {
    const place = `rules.cannot[${k}]`;
    checkKeys(place, entry, ["agent", "layer", "time"]);
    return {
      ...indexed(entry, place),
      time: entry.time && readPeriod(entry.time, `${place}.time`),
    };
  });
  const pins = (rules.pins ?? []).map((pin, k) => {
    const place = `rules.pins[${k}]`;
    checkKeys(place, pin, ["agent", "layer", "slot", "group"]);
    if (pin.group == null ? pin.layer == null : (pin.layer ?? pin.slot) != null) {
      throw new InputError(`${place}: expected either a layer, with or without a slot, or a group`);
    }
    checkWhole(`${place}.slot`, pin.slot ?? 0, 0, slots - 1);
    checkWhole(`${place}.group`, pin.group ?? 0, 0, groups - 1);
    return { ...pin, ...indexed(pin, place) };
  });
  return { activities, meetings, repeats, cannot, pins };
}
