import type { ExactNumber } from "@rookcut/common";
import { type BareInstance, type Instance, named } from "../instances/instance.ts";

/**
 * The rules of a plan. Those that the lab draws are in integers. Null is no rule. The optional ones
 * are those of `rookcut-plan/2`.
 */
export interface Rules<Time = number, Agent = string> {
  slots: number;
  minSlot: Time | null;
  maxSlot: Time | null;
  step: Time | null;
  break: Time;
  fill: boolean;
  closed: [from: Time, to: Time][];
  sizes: number[] | null;
  together: Agent[][];
  apart: Agent[][];
  /** By the name of the layer. */
  activities?: Record<string, Activity<Time>> | null;
  meetings?: [least: number, most: number] | null;
  repeats?: number | null;
  cannot?: Cannot<Time, Agent>[] | null;
  pins?: Pin<Agent>[] | null;
}

export interface Activity<Time> {
  max?: number | null;
  min?: number | null;
  open?: [from: Time, to: Time][] | null;
  runs?: number | null;
  required?: boolean | null;
}

interface Cannot<Time, Name> {
  agent: Name;
  layer?: Name | null;
  time?: [from: Time, to: Time] | null;
}

interface Pin<Name> {
  agent: Name;
  layer?: Name | null;
  slot?: number | null;
  group?: number | null;
}

export const SECOND_FORMAT_KEYS = ["activities", "meetings", "repeats", "cannot", "pins"] as const;

type SecondFormatKey = (typeof SECOND_FORMAT_KEYS)[number];

/** Rules that may be written in any exact numbers. One that is left out does not apply. */
export type GivenRules = Partial<Rules<ExactNumber>>;

export type PlanFormat = "rookcut-plan/1" | "rookcut-plan/2";

/** The format of a plan that states these rules. */
export const formatOf = (rules: GivenRules): PlanFormat =>
  SECOND_FORMAT_KEYS.some((key) => rules[key] !== undefined) ? "rookcut-plan/2" : "rookcut-plan/1";

/** Every rule, with agents and layers by index. */
export interface IndexedRules<Time = number> extends Omit<Rules<Time, number>, SecondFormatKey> {
  /** One for each layer. */
  activities: Activity<Time>[];
  meetings: [least: number, most: number] | null;
  repeats: number;
  cannot: Cannot<Time, number>[];
  pins: Pin<number>[];
}

/** What a planner is asked. */
export interface PlanCase {
  instance: Instance;
  rules: Rules;
}

/** A case without its names. */
export interface BarePlanCase extends BareInstance<number[][]> {
  readonly rules: IndexedRules;
}

/** A planner for `rookcut-plan/1` is given only the keys that it knows. */
export function namedCase(bare: BarePlanCase, format: PlanFormat): PlanCase {
  const instance = named(bare);
  const { activities, meetings, repeats, cannot, pins, ...first } = structuredClone(bare.rules);
  const names = (agents: number[]) => agents.map((i) => instance.agents[i].name);
  const rules = { ...first, together: first.together.map(names), apart: first.apart.map(names) };
  if (format === "rookcut-plan/1") return { instance, rules };

  const withNames = <T extends Pin<number>>({ agent, layer, ...rest }: T) => ({
    agent: instance.agents[agent].name,
    ...(layer != null && { layer: instance.layers[layer] }),
    ...rest,
  });
  const withRules = activities.flatMap((activity, layer) =>
    Object.keys(activity).length > 0 ? [[instance.layers[layer], activity] as const] : [],
  );
  const second = {
    activities: Object.fromEntries(withRules),
    meetings,
    repeats,
    cannot: cannot.map(withNames),
    pins: pins.map(withNames),
  } satisfies Record<SecondFormatKey, unknown>;
  return { instance, rules: { ...rules, ...second } };
}
