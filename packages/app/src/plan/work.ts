// All that a planner has on the page, and what her edits do to it.
import type { AnyPlan, Plan2Rules } from "@rookcut/common";
import { offeredIn } from "../jobs/activities.ts";
import { withPinsOf } from "../jobs/arrangement.ts";
import type { Draft } from "../jobs/draft.ts";
import { differences, FIELDS, NO_RULES, type RuleName, type Rules } from "../jobs/rules.ts";
import { isSameCrowd, mostOf, namesIn, type Sheet } from "../jobs/sheet.ts";
import type { Read } from "../jobs/tables.ts";

/** The browser stores this, so a field may be added but never changes its meaning. */
export interface Work {
  sheet?: Sheet;
  rules: Rules;
  /** The rules that came with an example or a certificate, which do not carry over to other ratings. */
  preset?: Rules;
  draft?: Draft;
  /** What the search said of the rules. */
  notes: string[];
  /** Whether the ratings have been edited since the draft was planned. */
  isEdited: boolean;
  /** Whether someone has left or joined since then. */
  hasNewPeople?: boolean;
  /** The plan as it was last saved or printed, on which people may rely. */
  issued?: AnyPlan;
  /** The user's own word on whether planning again is to move as few people as possible. */
  keeps?: boolean;
}

export const NO_WORK: Work = { rules: NO_RULES, notes: [], isEdited: false };

/** Stored work, with blanks for the rules that were added since. */
export function restored(work: Work): Work {
  const { rules, preset, draft } = work;
  const whole = (some: Rules) => ({ ...NO_RULES, ...some });
  const { slots, rota, assignment } = { ...draft?.plan, ...draft?.changed } as AnyPlan;
  return {
    ...work,
    rules: whole(rules),
    preset: preset && whole(preset),
    draft: draft && {
      ...draft,
      typed: whole(draft.typed),
      changed: draft.changed && { slots, rota, assignment },
    },
  };
}

export const isOutdated = ({ draft, rules, isEdited }: Work) =>
  draft !== undefined && (isEdited || differences(rules, draft.typed).length > 0);

/** Whether the draft holds work that pressing Plan would not bring back. */
export const isHandmade = ({ changed, before, typed }: Draft) =>
  Boolean(changed || before) || typed.pins.length > 0;

/**
 * Whether planning again moves as few people as possible. Unless the user says, it does after
 * changes by hand, and after a late change: one to the people or the activities, and not to the day.
 */
export function keepsTimetable({ draft, rules, keeps, issued, hasNewPeople }: Work): boolean {
  if (!draft || keeps !== undefined) return Boolean(draft && keeps);
  const changed = differences(rules, draft.typed);
  if (changed.includes("groups") || changed.includes("groupsFrom")) return false;
  const isLate = (name: RuleName) => !["time", "search"].includes(FIELDS[name].topic);
  const isInUse = Boolean(issued || hasNewPeople || draft.before);
  return draft.changed !== undefined || (isInUse && changed.every(isLate));
}

type AboutPeople = Pick<Rules, "together" | "apart"> &
  Partial<Pick<Rules | Plan2Rules, "cannot" | "pins">>;

/** The rules with each name replaced. Where there is no new name, her rules go. */
function withNames<T extends AboutPeople>(rules: T, nameFor: (name: string) => string | undefined) {
  const lists = (all: string[][]) =>
    all.map((names) => names.flatMap((name) => nameFor(name) ?? [])).filter(({ length }) => length);
  const entries = (all: readonly { agent: string }[]) =>
    all.flatMap((entry) => {
      const agent = nameFor(entry.agent);
      return agent === undefined ? [] : { ...entry, agent };
    });
  const { together, apart, cannot, pins } = rules;
  return {
    ...rules,
    together: lists(together),
    apart: lists(apart),
    ...(cannot && { cannot: entries(cannot) }),
    ...(pins && { pins: entries(pins) }),
  } as T;
}

/** A new name is the same person, so the rules and the timetable follow, and stay up to date. */
export function renamed(
  { sheet, rules, draft, issued }: Work,
  person: number,
  name: string,
): Partial<Work> {
  if (!sheet) return {};
  const old = sheet.people[person].name;
  const nameFor = (each: string) => (each === old ? name : each);
  function follow<P extends AnyPlan>(plan: P): P {
    const { instance } = plan;
    // An outdated plan may still hold someone of that name, who has since left.
    if (instance.agents.some((agent) => agent.name === name)) return plan;
    const agents = instance.agents.map((agent) =>
      agent.name === old ? { ...agent, name } : agent,
    );
    return { ...plan, instance: { ...instance, agents }, rules: withNames(plan.rules, nameFor) };
  }
  return {
    sheet: { ...sheet, people: sheet.people.with(person, { ...sheet.people[person], name }) },
    rules: withNames(rules, nameFor),
    issued: issued && follow(issued),
    draft: draft && {
      ...draft,
      plan: follow(draft.plan),
      typed: withNames(draft.typed, nameFor),
      advice: draft.advice && { ...draft.advice, plan: follow(draft.advice.plan) },
      alternative: draft.alternative && {
        ...draft.alternative,
        plan: follow(draft.alternative.plan),
      },
      before: draft.before && follow(draft.before),
    },
  };
}

/** The rules without those that name a person, an activity or a column that the sheet lacks. */
export function rulesFor(rules: Rules, sheet: Sheet): Rules {
  const { people } = sheet;
  const names = new Set(people.map(({ name }) => name));
  const offered = new Set(offeredIn(sheet, rules));
  const isOffered = ({ layer }: { layer?: string | null }) => layer == null || offered.has(layer);
  const { cannot, pins, ...rest } = withNames(rules, (name) =>
    names.has(name) ? name : undefined,
  );
  const hasColumn = people.some(({ attributes = {} }) => rules.groupsFrom in attributes);
  return {
    ...rest,
    cannot: cannot.filter(isOffered),
    pins: pins.filter(isOffered),
    groupsFrom: hasColumn ? rules.groupsFrom : "",
  };
}

/** The rules for the next search, in which each change by hand is a pin. */
export function rulesToPlan({ sheet, rules, draft }: Work): Rules {
  if (!draft?.changed || !sheet) return rules;
  return rulesFor({ ...rules, pins: withPinsOf(rules.pins, draft.plan, draft.changed) }, sheet);
}

/** The work with what has been read. A table of activities may come with it. */
export function withReading(old: Work, { sheet, activities }: Read): Work {
  const work = withSheet(old, sheet, activities !== undefined);
  if (!activities) return work;
  const slots = work.rules.slots || `${activities.slots ?? ""}`;
  return { ...work, rules: rulesFor({ ...work.rules, activities: activities.rows, slots }, sheet) };
}

/** If the ratings are a later export of the same form, or only have their activities added, all else stays. */
function withSheet(old: Work, sheet: Sheet, hasActivities: boolean): Work {
  const before = old.sheet;
  const isKnown = !before || hasActivities || mostOf(before.frame.layers, sheet.frame.layers);
  if (
    before &&
    isKnown &&
    isSameCrowd(before, sheet) &&
    `${before.frame.time}` === `${sheet.frame.time}`
  ) {
    const [left, now] = [before, sheet].map((each) => namesIn(each).sort().join());
    const hasNewPeople = old.hasNewPeople || left !== now;
    return { ...old, sheet, rules: rulesFor(old.rules, sheet), isEdited: true, hasNewPeople };
  }
  // The rules that the user typed herself carry over, if they can be about these ratings too.
  const own = new Set(["groups", ...differences(old.rules, old.preset ?? NO_RULES)]);
  const typed = Object.entries(old.rules).filter(([name]) => own.has(name));
  const rules = { ...NO_RULES, ...Object.fromEntries(typed), pins: [] };
  return {
    ...NO_WORK,
    sheet,
    rules: rulesFor({ ...rules, activities: isKnown ? rules.activities : [] }, sheet),
  };
}
