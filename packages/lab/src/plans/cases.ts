import { checkChoice, InputError, type Random, withinLimit } from "@rookcut/common";
import type { Cases } from "../instances/cases.ts";
import { type Domain, isWithin, readRange, SIGNS } from "../instances/domain.ts";
import { drawValues, pick } from "../instances/draw.ts";
import { checkKeys } from "../instances/shape.ts";
import { countTimetables } from "./brute-force/index.ts";
import { LIMITS } from "./brute-force/problem.ts";
import { composition, drawRules, drawWiderRules } from "./draw-rules.ts";
import { namedCase } from "./named.ts";
import type { AnyPlanCase, BarePlanCase, PlanFormat } from "./rules.ts";
import { simplerCases } from "./shrink.ts";

/** Bounds the cases that are drawn for a planner. Groups ≤ agents holds in any case. */
export interface PlanDomain<Format extends PlanFormat = "rookcut-plan/1">
  extends Omit<Domain, "birthday"> {
  /** `true` gives all rules a step, and `false` none. By default some have one. */
  grid?: boolean;
  /** Whose rules are drawn. By default they are only those of `rookcut-plan/1`. */
  format?: Format;
}

const USUAL = { groups: [1, 4], agents: [1, 8], layers: [1, 4], cells: [1, 4] } as const;

/** The longest time span. Longer ones allow more kinds of plan, and slow the brute force. */
const MAX_SPAN = 12;
/** The most timetables of a case, which the brute force goes through in about half a second. */
const MAX_TIMETABLES = { "rookcut-plan/1": 50_000, "rookcut-plan/2": 10_000 };
const MAX_DRAWS = 200;

/** Every case is small enough for the brute force, on its own grid or else on that of step 1. */
export function casesOfPlans(
  domain: PlanDomain<PlanFormat> = {},
): Cases<BarePlanCase, AnyPlanCase> {
  const bounds = readPlanDomain(domain);
  const named = (bare: BarePlanCase) => namedCase(bare, bounds.format);
  const most = MAX_TIMETABLES[bounds.format];
  const contains = (bare: BarePlanCase) => {
    if (!isWithin(bounds, bare)) return false;
    if (bounds.grid === (bare.rules.step === null)) return false;
    // A planner may well take this for a slip, and refuse it.
    if (bare.rules.activities.some(({ min, max }) => (min ?? 0) > (max ?? Infinity))) return false;
    const { instance, rules } = named(bare);
    const onGrid = { ...rules, step: rules.step ?? 1 };
    return countTimetables(instance, onGrid, most) <= most;
  };
  return {
    draw(random, size) {
      for (let draws = 0; draws < MAX_DRAWS; draws++) {
        const bare = drawCase(bounds, random, size);
        if (contains(bare)) return bare;
      }
      throw new InputError("domain: its cases are too large for the brute force");
    },
    contains,
    *simpler(bare) {
      for (const candidate of simplerCases(bare)) if (contains(candidate)) yield candidate;
    },
    named,
  };
}

function readPlanDomain(domain: PlanDomain<PlanFormat>) {
  checkKeys("domain", domain, [...Object.keys(USUAL), "signs", "grid", "format"]);
  const [groups, agents, layers, cells] = (["groups", "agents", "layers", "cells"] as const).map(
    (key) => {
      const [min, max] = readRange(`domain.${key}`, domain[key] ?? USUAL[key]);
      const limit = key === "cells" ? MAX_SPAN : LIMITS[key];
      withinLimit(`domain.${key}`, max === Infinity ? min : max, key, limit);
      return [min, Math.min(max, limit)] as const;
    },
  );
  if (groups[0] > agents[1]) throw new InputError("domain: no case within it has groups ≤ agents");
  const { signs = "any", grid, format = "rookcut-plan/1" } = domain;
  checkChoice("domain.signs", signs, SIGNS);
  checkChoice("domain.grid", grid ?? true, [true, false]);
  checkChoice("domain.format", format, Object.keys(MAX_TIMETABLES));
  return { groups, agents, layers, cells, signs, grid, format };
}

function drawCase(
  bounds: ReturnType<typeof readPlanDomain>,
  random: Random,
  size: number,
): BarePlanCase {
  const count = ([min, max]: readonly number[], least = 1, most = Infinity) => {
    const high = Math.min(max, most);
    const low = Math.min(Math.max(min, least), high);
    return random.integer(low, low + Math.ceil(size * (high - low)));
  };
  // One group has nobody to envy, so it is drawn rarely.
  const groups = count(bounds.groups, random.next() < 0.1 ? 1 : 2, bounds.agents[1]);
  const isWider = bounds.format === "rookcut-plan/2";
  // Places matter most where each person is a group.
  const agents = count(
    bounds.agents,
    groups,
    isWider && random.next() < 0.5 ? Math.max(groups, bounds.agents[0]) : Infinity,
  );
  const [layers, cells] = [count(bounds.layers), count(bounds.cells)];
  const span = count([Math.max(cells, groups, layers), MAX_SPAN]);
  const time = [pick(random, [0, 0, 0, 1, -3, 60])];
  for (const [t, width] of composition(random, span, cells).entries()) time.push(time[t] + width);
  const values = drawValues(bounds, random, agents, layers, cells);
  const steps = [1, 1, 1, 2, 2, 3, null, null, null].filter((step) => bounds.grid !== !step);
  const bare = { groups, layers, time, values };
  const rules = drawRules(bare, random, steps);
  return { ...bare, rules: isWider ? drawWiderRules(bare, rules, random) : rules };
}
