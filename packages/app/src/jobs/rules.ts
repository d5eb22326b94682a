// The rules as they are typed into the form, and the options of `plan` that they stand for.
import {
  type Aim,
  type Cannot,
  option,
  type Pin,
  type Plan2Rules,
  quote,
  refuse,
} from "@rookcut/common";
import {
  type AnyPlanOptions,
  PLAN_FIELDS,
  RULE_KEYS,
  type TimeSpan,
  withoutName,
} from "@rookcut/solvers";
import type { ActivityRow as TableRow } from "@rookcut/tables";

/** The form's fields: those of the rules, and those that steer the search. */
export const FIELDS = {
  groups: { topic: "groups", kind: "count", label: "Groups" },
  groupsFrom: { topic: "groups", kind: "column", label: "Split by" },
  groupNames: { topic: "groups", kind: "words", label: "Group names" },
  ...PLAN_FIELDS,
  strict: { topic: "people", kind: "switch", label: "Never give anyone what they did not ask for" },
  // Whether spare time is allowed has three answers, since by default it is only avoided.
  fill: { ...PLAN_FIELDS.fill, kind: "fill" },
  prefer: { topic: "search", kind: "aim", label: "First and second aim" },
  effort: { topic: "search", kind: "count", label: "Effort" },
  seed: { topic: "search", kind: "count", label: "Seed" },
  prove: {
    topic: "search",
    kind: "switch",
    label: "Try to prove that no timetable is better, which may take long",
  },
} as const;

export type RuleName = keyof typeof FIELDS;
export type Kind = (typeof FIELDS)[RuleName]["kind"];
export const RULE_NAMES = Object.keys(FIELDS) as RuleName[];

const byName = <T>(entry: (name: RuleName) => unknown) =>
  Object.fromEntries(RULE_NAMES.map((name) => [name, entry(name)])) as T;

export const LABELS = byName<Record<RuleName, string>>((name) => FIELDS[name].label);

/** One activity's limits, as they are typed. A blank is no limit. */
export type ActivityRow = TableRow & { cancelled?: boolean };

/** The fields that are tick boxes. */
export type Switch = {
  [Name in RuleName]: NonNullable<AnyPlanOptions[Name & keyof AnyPlanOptions]> extends boolean
    ? Name
    : never;
}[Exclude<RuleName, "fill" | "groupsFrom">];

/** The fields that do not hold free text. */
interface Chosen extends Record<Switch, boolean> {
  fill: "" | "all" | "some";
  prefer: "" | Aim;
  groupsFrom: string;
  together: string[][];
  apart: string[][];
  activities: ActivityRow[];
  cannot: Cannot<TimeSpan>[];
  pins: Pin[];
}

export type TextRule = Exclude<RuleName, keyof Chosen>;

/** A blank asks for the default. The browser stores this, so a field never changes its shape. */
export type Rules = Chosen & Record<TextRule, string>;

/** What stands in a field for a bound or a step that does not apply. */
const NONE = "none";

/** How the fields of one kind are typed. */
interface Syntax {
  blank: unknown;
  /** The option's value. It is not called for a blank. */
  read(typed: never, name: RuleName): unknown;
  /** The reverse, which also takes a rule as a plan's file holds it. */
  write(rule: never): unknown;
}

function text(
  read: (typed: string, name: RuleName) => unknown,
  write: Syntax["write"] = (rule: unknown) =>
    Array.isArray(rule) ? rule.join(", ") : `${rule ?? ""}`,
): Syntax {
  return { blank: "", read, write };
}

const LIST: Syntax = { blank: [], read: (entries) => entries, write: (entries) => entries };

const itemsIn = (typed: string, separator: RegExp) => typed.split(separator).filter(Boolean);

/** The entries of a field that holds several. */
export const entriesIn = (typed: string) => itemsIn(typed.trim(), /\s*[,;]\s*/);

function readNumber(typed: string, name: RuleName): number {
  if (/^\d*\.?\d+$/.test(typed)) return Number(typed);
  return refuse(option(name), `expected a number, but found ${quote(typed)}`);
}

function readRange(typed: string, name: RuleName): number | number[] {
  const ends = typed.split(/ *(?:[-–]|to) */).map((end) => readNumber(end, name));
  return ends.length === 1 ? ends[0] : ends;
}

const SYNTAX: Record<Kind, Syntax> = {
  count: text(readNumber),
  counts: text((typed, name) => itemsIn(typed, /[\s,;]+/).map((each) => readNumber(each, name))),
  length: text(String),
  bound: text(
    (typed) => (typed.toLowerCase() === NONE ? null : typed),
    (bound: string | null) => bound ?? NONE,
  ),
  time: text(String),
  range: text(readRange, (ends: unknown) => [...new Set([ends ?? []].flat())].join("-")),
  spans: text((typed) => entriesIn(typed).map(withoutName)),
  words: text(entriesIn),
  column: text(String),
  aim: text(String),
  fill: text(
    (typed) => typed === "all",
    (fills: boolean) => (fills ? "all" : "some"),
  ),
  switch: { blank: false, read: Boolean, write: Boolean },
  // A list of one name is still being made.
  names: { ...LIST, read: (lists: string[][]) => lists.filter(({ length }) => length > 1) },
  activities: LIST,
  cannot: LIST,
  pins: LIST,
};

export const NO_RULES = byName<Rules>((name) => SYNTAX[FIELDS[name].kind].blank);

export function isSet(rules: Rules, name: RuleName): boolean {
  const typed = rules[name];
  return Boolean(typeof typed === "string" ? typed.trim() : (Object(typed).length ?? typed));
}

export const differences = (a: Rules, b: Rules): RuleName[] =>
  RULE_NAMES.filter(
    (name) => a[name] !== b[name] && JSON.stringify(a[name]) !== JSON.stringify(b[name]),
  );

/** The fields that mean something only beside the sheet. */
type OfTheSheet = "activities" | "cannot" | "groupsFrom" | "strict";

/** The options that the fields stand for, as far as the sheet is not needed to tell. */
export function optionsOf(typed: Rules): Omit<AnyPlanOptions, OfTheSheet> {
  const rules = { ...typed, activities: [], cannot: [], groupsFrom: "", strict: false };
  const given = RULE_NAMES.filter((name) => isSet(rules, name)).map((name) => {
    const typed = typeof rules[name] === "string" ? rules[name].trim() : rules[name];
    return [name, SYNTAX[FIELDS[name].kind].read(typed as never, name)];
  });
  return Object.fromEntries(given);
}

/** What to put in a field for a value of its option. */
export const typedFor = (name: RuleName, value: unknown) =>
  SYNTAX[FIELDS[name].kind].write(value as never);

/** The fields that ask for a plan's rules, but for those that need the sheet to be worded. */
export function fieldsFor(rules: Partial<Plan2Rules>): Partial<Rules> {
  const keys = RULE_KEYS.filter((key) => key in rules && key !== "closed" && key !== "activities");
  return Object.fromEntries(keys.map((key) => [key, typedFor(key, rules[key])]));
}
