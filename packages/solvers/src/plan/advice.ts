import type { Plan, PlanRules } from "@rookcut/common";
import { InputError, NotFoundError, Rational } from "@rookcut/common";
import { type Reading, readInstance } from "../core/cake/read-instance.ts";
import { Budget, type Controls } from "../core/run/budget.ts";
import { writePlan } from "./index.ts";
import { type PlanOptions, requestFor } from "./rules/read.ts";
import { firstAssignment } from "./rules/ties.ts";
import { search } from "./search/search.ts";

export interface Loosened {
  /** `length` stands for both bounds of a fixed length. */
  rule:
    | "step"
    | "length"
    | "minSlot"
    | "maxSlot"
    | "sizes"
    | "together"
    | "apart"
    | "break"
    | "fill";
  /** An exactly envy-free plan, whose rules differ in that one alone. */
  plan: Plan;
}

/** Each try has this part of the effort that the plan had, since it starts from that plan. */
const EFFORT = 1 / 6;
/** Past this many agents × groups, the tries get less, so that advice never takes long. */
const LARGE = 1_500;

/**
 * Looks for one rule that, if loosened, lets all envy go. Null if it finds none, which proves nothing.
 *
 * @example
 * const advice = await loosen(await plan(instance, { length: 30 }));
 * if (advice) console.log(advice.rule, advice.plan.rules);
 */
export async function loosen(given: Plan, controls: Controls = {}): Promise<Loosened | null> {
  return (await advise(given, controls)) ?? null;
}

/** `loosen`, but undefined where the time limit kept it from trying every rule. */
export async function advise(
  given: Plan,
  controls: Controls,
): Promise<Loosened | null | undefined> {
  if (controls.timeLimit !== undefined && controls.timeLimit <= 0) return undefined;
  return firstLoosening(given, new Budget(controls)).catch((error) => {
    if (error instanceof NotFoundError) return undefined;
    throw error;
  });
}

async function firstLoosening(given: Plan, budget: Budget): Promise<Loosened | null | undefined> {
  const { instance, search: { seed, effort } = { seed: 1, effort: 1 } } = given;
  const part = Math.min(LARGE / (instance.agents.length * instance.groups), 1);
  const start = {
    slots: given.slots.map(([from, to]) => [exactly(from), exactly(to)] as const),
    owners: given.slots.map((_, s) =>
      instance.layers.map((_, layer) => given.rota.findIndex((own) => own[s] === layer)),
    ),
  };
  const reading = readInstance(instance, { budget });
  for (const [rule, change] of loosenings(given)) {
    const rules = { ...given.rules, ...change };
    const options = { ...rules, allTime: true, seed };
    // Without `sizes` the groups must be almost equal, which the plan's own may not be.
    const prepared = prepare(
      reading,
      options,
      budget,
      rule === "sizes" ? undefined : given.assignment,
    );
    if (!prepared) continue;
    const { request, cases } = prepared;
    const problem = {
      ...request.problem,
      prefer: undefined,
      effort: effort * EFFORT * part,
      annealOnly: rules.step !== null || part < 1,
    };
    const { best, stopped } = await search(problem, { ...start, cases });
    if (best.epsilon.sign > 0 && stopped) return undefined;
    if (best.epsilon.sign > 0) continue;
    const plan = writePlan(request, best, false);
    return {
      rule,
      plan: { ...plan, instance, rules: { ...rules, ...tightened(given.rules, plan) } },
    };
  }
  return null;
}

/** Undefined where a change leaves no plan, as when slots with no breaks cannot fill the time. */
function prepare(
  reading: Reading,
  options: PlanOptions,
  budget: Budget,
  assignment?: readonly number[],
) {
  try {
    const request = requestFor(reading, options, budget);
    const names = request.instance.agents.map(({ name }) => name);
    return { request, cases: [assignment ?? firstAssignment(request.problem, names)] };
  } catch (error) {
    if (error instanceof InputError || error instanceof NotFoundError) return undefined;
    throw error;
  }
}

const exactly = (number: string) => Rational.parse(number, "plan", Infinity);
const times = (length: string, top: number, bottom: number) =>
  `${exactly(length).times(Rational.of(top, bottom))}`;

/** From those that disturb a timetable least. */
function* loosenings({ rules, instance }: Plan): Iterable<[Loosened["rule"], Partial<PlanRules>]> {
  const { minSlot, maxSlot, step, sizes, fill } = rules;
  const fixed = minSlot !== null && minSlot === maxSlot;
  const pinned = fixed && fill;
  const minutes = instance.clock && step && step !== "1" && !step.includes("/");
  const wholeMinutes = minutes && ![rules.break, ...rules.closed.flat()].join().includes("/");
  if (wholeMinutes && !pinned) yield ["step", { step: "1" }];
  if (fixed) yield ["length", { minSlot: times(minSlot, 1, 2), maxSlot: times(minSlot, 3, 2) }];
  if (!fixed && minSlot && minSlot !== "0") yield ["minSlot", { minSlot: times(minSlot, 1, 4) }];
  if (!fixed && maxSlot) yield ["maxSlot", { maxSlot: null }];
  if (rules.together.length > 0) yield ["together", { together: [] }];
  if (rules.apart.length > 0) yield ["apart", { apart: [] }];
  if (sizes && Math.min(...sizes) < Math.max(...sizes)) yield ["sizes", { sizes: null }];
  // With no least length, empty slots would be free of envy.
  if (fill && minSlot && minSlot !== "0") yield ["fill", { fill: false }];
  if (rules.break !== "0" && !pinned) yield ["break", { break: "0" }];
  if (step && !pinned) yield ["step", { step: null }];
}

/** To a whole number, or below 100 to three digits, since someone is to type it. */
function rounded(length: Rational, way: "floor" | "ceil"): Rational {
  let unit = 1n;
  while (length.sign > 0 && length.times(Rational.of(unit)).floor() < 100n) unit *= 10n;
  return Rational.of(length.times(Rational.of(unit))[way](), unit);
}

/** The loosened rule, as near to the old one as the new plan allows. */
function tightened(old: PlanRules, plan: Plan): Partial<PlanRules> {
  const lengths = plan.slots.map(([from, to]) => exactly(to).minus(exactly(from)));
  const bound = (limit: string | null, pick: typeof Rational.min, way: "floor" | "ceil") => {
    const needed = limit && [exactly(limit), ...lengths].reduce(pick);
    return needed && `${needed}` !== limit ? `${rounded(needed, way)}` : limit;
  };
  const groupOf = new Map(plan.instance.agents.map(({ name }, i) => [name, plan.assignment[i]]));
  const groupsOf = (names: string[]) => new Set(names.map((name) => groupOf.get(name))).size;
  return {
    minSlot: bound(old.minSlot, Rational.min, "floor"),
    maxSlot: bound(old.maxSlot, Rational.max, "ceil"),
    together: old.together.filter((names) => groupsOf(names) === 1),
    apart: old.apart.filter((names) => groupsOf(names) === names.length),
  };
}
