// The one list of the rules of a plan, in the order in which a file holds them.
import type { Plan, Plan2Rules, PlanRules } from "@rookcut/common";
import type { Rules } from "../model/rules.ts";
import type { AnyPlanOptions } from "../options.ts";
import { activities } from "./activities.ts";
import { apart } from "./apart.ts";
import { breakBetweenSlots } from "./break.ts";
import { cannot } from "./cannot.ts";
import { closed } from "./closed.ts";
import { fill } from "./fill.ts";
import { meetings } from "./meetings.ts";
import { pins } from "./pins.ts";
import { repeats } from "./repeats.ts";
import type { Change, Context, Field, Loosening, Rule } from "./rule.ts";
import { sizes } from "./sizes.ts";
import { maxSlot, minSlot } from "./slot-length.ts";
import { slots } from "./slots.ts";
import { step } from "./step.ts";
import { together } from "./together.ts";

export type RuleKey = keyof Plan2Rules;

/** Those of `rookcut-plan/1`. */
const FIRST_RULES = {
  slots,
  minSlot,
  maxSlot,
  step,
  break: breakBetweenSlots,
  fill,
  closed,
  sizes,
  together,
  apart,
} satisfies { [Key in keyof PlanRules]: Rule<Key> };

const PLAN_RULES = { ...FIRST_RULES, activities, meetings, repeats, cannot, pins } satisfies {
  [Key in RuleKey]: Rule<Key>;
};

export const RULE_KEYS = Object.keys(PLAN_RULES) as RuleKey[];
const FIRST_KEYS = Object.keys(FIRST_RULES) as RuleKey[];

/** The options that set rules. A rule may have several, as `length` sets both bounds of a slot. */
export type RuleOption = { [Key in RuleKey]: keyof (typeof PLAN_RULES)[Key]["fields"] }[RuleKey];

export const PLAN_FIELDS: Readonly<Record<RuleOption, Field>> = Object.assign(
  {},
  ...RULE_KEYS.map((key) => PLAN_RULES[key].fields),
);

/** The rules as the options give them. Those that are undefined still need their defaults. */
export type AskedRules = {
  readonly [Key in RuleKey]: ReturnType<(typeof PLAN_RULES)[Key]["read"]>;
};

const BY_KEY: { [Key in RuleKey]: Rule<Key> } = PLAN_RULES;
const ruleAt = <Key extends RuleKey>(key: Key): Rule<Key> => BY_KEY[key];

const byKey = <T>(entry: (key: RuleKey) => unknown, keys = RULE_KEYS) =>
  Object.fromEntries(keys.map((key) => [key, entry(key)])) as T;

export const readRules = (options: AnyPlanOptions, context: Context) =>
  byKey<AskedRules>((key) => ruleAt(key).read(options, context));

/** The rules as a file of this version of the format holds them. */
export const writeRules = (rules: Rules, context: Context, version: 1 | 2) =>
  byKey<PlanRules>(
    (key) => ruleAt(key).write(rules[key], context),
    version === 1 ? FIRST_KEYS : RULE_KEYS,
  );

/** The rules of an old plan as options for a changed instance. One that it lacks takes its default. */
export const carryOverRules = (old: Partial<Plan2Rules>, change: Change) =>
  byKey<Partial<Plan2Rules>>((key) => {
    const [rule, value] = [ruleAt(key), old[key]];
    return rule.carryOver && value != null ? rule.carryOver(value, change) : value;
  });

/** The changes of one rule that are worth a try, from the least disturbing. */
export const loosenings = (plan: Plan): Loosening[] =>
  RULE_KEYS.flatMap((key) => [...(ruleAt(key).loosen?.(plan) ?? [])]).sort(
    (a, b) => a.disturbance - b.disturbance,
  );

/** The rules of a plan that was made under looser ones, as near to the old rules as it allows. */
export const tightenRules = (old: PlanRules, loose: PlanRules, plan: Plan) =>
  byKey<PlanRules>((key) => {
    const rule = ruleAt(key);
    return rule.tighten ? rule.tighten((old as Plan2Rules)[key], plan) : (loose as Plan2Rules)[key];
  }, FIRST_KEYS);
