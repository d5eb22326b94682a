import {
  checkChoice,
  checkWhole,
  InputError,
  type PlanRules,
  Rational,
  sum,
  withinLimit,
} from "@rookcut/common";
import type { Instance } from "../../instances/instance.ts";
import { checkKeys } from "../../instances/shape.ts";
import { increasing, indexOf, readPeriod } from "../read-fields.ts";
import type { GivenRules, IndexedRules } from "../rules.ts";
import { eachWider, WIDER_KEYS, WIDER_RULES, type WiderKey } from "../wider-rules.ts";

export const LIMITS = {
  groups: 6,
  layers: 6,
  agents: 12,
  slots: 12,
  moments: 128,
  timetables: 2_000_000,
  entries: 50_000_000,
};

export type Interval = readonly [from: Rational, to: Rational];

/** An instance and its rules, in exact numbers and with agents by index. */
export interface Problem extends IndexedRules<Rational> {
  step: Rational;
  groups: number;
  layers: number;
  time: Rational[];
  /** By agent, layer and cell. */
  values: Rational[][][];
}

const FIRST_KEYS: (keyof PlanRules)[] = [
  "slots",
  "minSlot",
  "maxSlot",
  "step",
  "break",
  "fill",
  "closed",
  "sizes",
  "together",
  "apart",
];

export function readProblem(instance: Instance, rules: GivenRules): Problem {
  const { agents, groups = agents.length } = instance;
  const layers = instance.layers.length;
  checkWhole("groups", groups, 1, agents.length);
  checkWhole("layers", layers);
  for (const [key, count] of [
    ["groups", groups],
    ["layers", layers],
    ["agents", agents.length],
  ] as const) {
    withinLimit(key, count, `${key} for the brute force`, LIMITS[key]);
  }

  checkKeys("rules", rules, [...FIRST_KEYS, ...WIDER_KEYS]);
  const { slots = Math.max(groups, layers), fill = false, sizes = null } = rules;
  checkWhole("rules.slots", slots);
  checkChoice("rules.fill", fill, [true, false]);
  for (const [g, size] of sizes?.entries() ?? []) checkWhole(`rules.sizes[${g}]`, size);
  if (sizes && (sizes.length !== groups || sum(sizes) !== agents.length)) {
    throw new InputError(`rules.sizes: expected ${groups} sizes that sum to ${agents.length}`);
  }
  const [minSlot, maxSlot, step, pause] = (["minSlot", "maxSlot", "step", "break"] as const).map(
    (key) => {
      const amount = rules[key] == null ? null : Rational.parse(rules[key], `rules.${key}`);
      if (amount && amount.sign < 0) throw new InputError(`rules.${key}: must not be negative`);
      return amount;
    },
  );
  if (!step || step.sign === 0) {
    throw new InputError("rules.step: the brute force needs a positive one");
  }
  const names = agents.map(({ name }) => name);
  const [together, apart] = (["together", "apart"] as const).map((key) =>
    (rules[key] ?? []).map((list) =>
      list.map((name) => indexOf("agent", names, name, `rules.${key}`)),
    ),
  );
  const closed = (rules.closed ?? []).map((ends, k) => readPeriod(ends, `rules.closed[${k}]`));
  const wider = eachWider<Problem>(<K extends WiderKey>(key: K) =>
    WIDER_RULES[key].read(rules[key], instance, slots),
  );
  if (wider.meetings || wider.repeats > 1)
    withinLimit("rules.slots", slots, "slots for the brute force", LIMITS.slots);

  const time = increasing(instance.time, "time");
  const values = agents.map(({ values: rows }, i) => {
    const place = `agents[${i}].values`;
    if (rows?.length !== layers || rows.some((row) => row.length !== time.length - 1)) {
      throw new InputError(`${place}: expected a value for each layer and cell`);
    }
    return rows.map((row) => row.map((value) => Rational.parse(value, place)));
  });
  const lengths = { minSlot, maxSlot, step, break: pause ?? Rational.ZERO };
  return {
    groups,
    layers,
    time,
    values,
    slots,
    ...lengths,
    fill,
    closed,
    sizes,
    together,
    apart,
    ...wider,
  };
}

/** The longest intervals of the time span that meet no closed time, from left to right. */
export function openStretches({ time, closed }: Pick<Problem, "time" | "closed">): Interval[] {
  let open: Interval[] = [[time[0], time[time.length - 1]]];
  for (const [from, to] of closed) {
    open = open
      .flatMap(([start, end]): Interval[] => [
        [start, Rational.min(end, from)],
        [Rational.max(start, to), end],
      ])
      .filter(([start, end]) => start.compare(end) < 0);
  }
  return open;
}
