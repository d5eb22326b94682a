import { writeInterval } from "../read/intervals.ts";
import { exact } from "../read/numbers.ts";
import type { PlanVerdict } from "../verdict.ts";
import type { Plan } from "./read.ts";

type Written = PlanVerdict["rules"];

/** The rules as a verdict has them: every key of the file's format, with names for indices. */
export function writeRules({ format, instance, rules }: Plan): Written {
  const { agents, layers } = instance;
  const names = (list: readonly number[]) => list.map((i) => agents[i].name);
  const { activities, meetings, repeats, cannot, pins, ...first } = rules;
  const written = {
    ...first,
    minSlot: rules.minSlot && exact(rules.minSlot),
    maxSlot: rules.maxSlot && exact(rules.maxSlot),
    step: rules.step && exact(rules.step),
    break: exact(rules.break),
    closed: rules.closed.map(writeInterval),
    together: rules.together.map(names),
    apart: rules.apart.map(names),
  };
  if (format === "rookcut-plan/1") return written;
  return {
    ...written,
    activities: Object.fromEntries(
      Array.from(activities, ([layer, activity]) => [
        layers[layer],
        { ...activity, open: activity.open?.map(writeInterval) ?? null },
      ]),
    ),
    meetings,
    repeats,
    cannot: cannot.map(({ agent, layer, time }) => ({
      agent: agents[agent].name,
      ...(layer !== null && { layer: layers[layer] }),
      ...(time && { time: writeInterval(time) }),
    })),
    pins: pins.map((pin) => ({
      agent: agents[pin.agent].name,
      ...("group" in pin
        ? { group: pin.group }
        : { layer: layers[pin.layer], ...(pin.slot !== null && { slot: pin.slot }) }),
    })),
  } satisfies Required<Written>;
}
