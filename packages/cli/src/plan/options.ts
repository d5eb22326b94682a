// From the flags, the files that they name and the tables, to the planner's options. A flag comes
// first, then the tables, then the file of rules, and last the plan that is kept.
import { type Instance, option, type Pin, Rational, refuse } from "@rookcut/common";
import { type AnyPlanOptions, withoutName } from "@rookcut/solvers";
import type { Source } from "../input/index.ts";
import { note } from "../terminal.ts";
import type { OldPlan } from "./files.ts";
import type { Flags } from "./flags.ts";
import { peopleIn, readCannot, readPins, type Vocabulary } from "./people.ts";

export interface Files {
  readonly rules: AnyPlanOptions;
  readonly old: OldPlan | undefined;
}

/** The options that need no table. */
export function plainOptions(flags: Flags, { rules, old }: Files): AnyPlanOptions {
  const { together, apart, cannot, pin, closed, activities, rules: _, keep, ...plain } = flags;
  const options: AnyPlanOptions = { ...rules, keep: old?.certificate };
  // A length and the bounds of a slot are one rule, so a flag for either replaces the other.
  if (plain.length !== undefined)
    Object.assign(options, { minSlot: undefined, maxSlot: undefined });
  if ((plain.minSlot ?? plain.maxSlot) !== undefined) options.length = undefined;
  if (closed) options.closed = [...(old?.verdict.rules.closed ?? []), ...closed];
  if (Array.isArray(options.closed)) {
    options.closed = options.closed.map((span) =>
      typeof span === "string" ? withoutName(span) : span,
    );
  }
  return { ...options, ...defined(plain) };
}

const defined = <T extends object>(object: T) =>
  Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== undefined),
  ) as Partial<T>;

export function planOptions(
  flags: Flags,
  files: Files,
  instance: Instance,
  source: Source,
): AnyPlanOptions {
  const plain = plainOptions(flags, files);
  const old = files.old && stillInForce(files.old, instance);
  const slots = flags.slots ?? source.rules.slots ?? plain.slots;
  const groupNames = source.groups?.names ?? plain.groupNames;
  const vocabulary: Vocabulary = {
    source,
    layers: instance.layers,
    groupNames: groupNames ?? files.old?.verdict.groupNames ?? [],
    periodTime: (period) => periodTime(period, instance, { ...plain, slots }, files.old),
  };
  // With --keep a flag adds to the old list, since a late change seldom undoes an earlier rule.
  const lists = (rule: "together" | "apart") =>
    flags[rule] && [
      ...(old?.[rule] ?? []),
      ...flags[rule].map((text) => peopleIn(text, source, rule)),
    ];
  const typedCannot = flags.cannot?.flatMap((text) => readCannot(text, vocabulary));
  const typedPins = flags.pin?.flatMap((text) => readPins(text, vocabulary));
  return {
    ...plain,
    ...defined({
      slots,
      groupNames,
      groups: flags.groups ?? source.groups?.names.length,
      activities: source.rules.activities,
      together: lists("together"),
      apart: lists("apart"),
      cannot: allCannot(typedCannot ?? plain.cannot, source, old),
      pins: allPins(typedPins ?? plain.pins, source, old),
    }),
  };
}

type OldRules = ReturnType<typeof stillInForce>;

/** The old plan's rules about people, without the people and the activities that are gone. */
function stillInForce({ verdict: { rules } }: OldPlan, { agents, layers }: Instance) {
  const names = new Set(agents.map(({ name }) => name));
  const applies = ({ agent, layer }: { agent: string; layer?: string }) =>
    names.has(agent) && (layer === undefined || layers.includes(layer));
  const [together, apart] = [rules.together, rules.apart].map((lists) =>
    lists.map((list) => list.filter((name) => names.has(name))).filter(({ length }) => length > 1),
  );
  return {
    together,
    apart,
    cannot: rules.cannot?.filter(applies) ?? [],
    pins: rules.pins?.filter(applies) ?? [],
  };
}

/** What the tables exclude replaces the old plan's list, since an answer may have changed. */
function allCannot(given: AnyPlanOptions["cannot"], source: Source, old: OldRules | undefined) {
  const fromTables = source.rules.cannot;
  if (!Array.isArray(given ?? []) || !(given || fromTables)) return given;
  const all = [...(fromTables ?? old?.cannot ?? []), ...(given ?? [])];
  const keyOf = (rule: (typeof all)[number]) =>
    JSON.stringify([rule?.agent, rule?.layer, rule?.time && true]);
  const kept = new Set(all.map(keyOf));
  const lost = old?.cannot.filter((rule) => !kept.has(keyOf(rule))) ?? [];
  if (lost.length > 0) {
    note(
      `note: what the tables exclude replaces the old plan's exclusions, of which ${lost.length} no longer hold, the first about ${lost[0].agent}; repeat --cannot to keep one`,
    );
  }
  return all;
}

/** A person's new pin replaces her old ones of that kind, and a pin to a group overrules the table. */
function allPins(given: AnyPlanOptions["pins"], { groups }: Source, old: OldRules | undefined) {
  if (!Array.isArray(given ?? []) || !(given || groups)) return given;
  const fromTable = groups?.members.flatMap((members, group) =>
    members.map((agent) => ({ agent, group })),
  );
  const kindOf = (pin: Pin) => JSON.stringify([pin?.agent, pin?.group == null]);
  return [old?.pins ?? [], fromTable ?? [], given ?? []].reduce<Pin[]>((earlier, later) => {
    const replaced = new Set(later.map(kindOf));
    return [...earlier.filter((pin) => !replaced.has(kindOf(pin))), ...later];
  }, []);
}

/** Periods are known before the search in a table with numbered ones or no times, and in a plan that is kept. */
function periodTime(
  period: number,
  instance: Instance,
  { slots, from }: AnyPlanOptions,
  old: OldPlan | undefined,
) {
  const { clock, time } = instance;
  const isNumbered = !clock && time.every((moment, k) => `${moment}` === `${k + 1}`);
  if (isNumbered && period >= 1 && period < time.length) return [period, period + 1] as const;
  const isTimeless = !clock && `${time}` === "0,1" && from === undefined;
  const count = isNumbered ? time.length - 1 : (slots ?? old?.verdict.slots.length);
  if (!old && !isTimeless && !isNumbered)
    refuse(
      option("cannot"),
      "the periods have no times until the plan is made, so give a time such as 9:00-10:00",
    );
  if (count === undefined)
    refuse(option("cannot"), "a period needs their number", {
      option: "slots",
      advice: "add --slots",
    });
  if (period < 1 || period > count)
    refuse(option("cannot"), `there is no period ${period}, since they go from 1 to ${count}`);
  if (old && count === old.verdict.slots.length) return old.verdict.slots[period - 1];
  if (!isTimeless)
    refuse(
      option("cannot", "slots"),
      "the new periods have no times yet, so give a time such as 9:00-10:00",
    );
  return [`${Rational.of(period - 1, count)}`, `${Rational.of(period, count)}`] as const;
}
