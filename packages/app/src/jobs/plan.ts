import type { AnyPlan, Instance } from "@rookcut/common";
import {
  type AnyPlanOptions,
  type Loosened,
  loosen,
  namedTimes,
  type Progress,
  planWithAlternative,
} from "@rookcut/solvers";
import type { FullReading } from "@rookcut/tables";
import { readSheet } from "./activities.ts";
import { type Draft, fileOf } from "./draft.ts";
import { textOf } from "./notices.ts";
import type { Report } from "./protocol.ts";
import { differences, entriesIn, FIELDS, isSet, optionsOf, type Rules } from "./rules.ts";
import type { Sheet } from "./sheet.ts";
import { spanOf } from "./spans.ts";

interface Request {
  sheet: Sheet;
  rules: Rules;
  /** A timetable from which as few people as possible are to move. */
  kept?: Draft;
}

/** The plan that the command gives for the same input, with the notes that it prints. */
export async function plan({ sheet, rules, kept }: Request, report: Report) {
  const notes: string[] = [];
  const typed = optionsOf(rules);
  const reading = await readSheet(sheet, rules, typed.slots);
  const { instance } = reading;
  const options = { ...typed, ...sheetOptions(sheet, rules, reading) };
  const found = await planWithAlternative(instance, {
    ...(kept && keeping(kept, instance, rules, options)),
    ...options,
    onNotice: (note) => notes.push(textOf(note)),
    onProgress: ({ stage, seconds }: Progress) => report(`${stage}, ${seconds.toFixed(0)} s`),
  });
  function labelled(made: AnyPlan): AnyPlan {
    const closed = namedTimes(made, entriesIn(rules.closed));
    const labels = { ...Object(kept?.plan).labels, ...(closed.length > 0 && { closed }) };
    return Object.keys(labels).length > 0 ? Object.assign({ ...made }, { labels }) : made;
  }
  const { prefer, alternative } = found;
  const draft: Draft = {
    plan: labelled(found.plan),
    typed: rules,
    prefer,
    alternative: alternative && { ...alternative, plan: labelled(alternative.plan) },
  };
  return { draft, notes };
}

/** The options that need the sheet's times, or that come of its tables. */
function sheetOptions(sheet: Sheet, rules: Rules, reading: FullReading): AnyPlanOptions {
  const { activities, cannot: implied = [], slots } = reading.rules;
  const counted = { ...rules, slots: rules.slots || `${slots ?? ""}` };
  const own = rules.cannot.map(({ time, ...entry }) => ({
    ...entry,
    time: typeof time === "string" ? spanOf(time, sheet, counted) : time,
  }));
  const cannot = [...implied, ...own];
  return { activities, cannot, ...(slots && { slots }), ...classOptions(rules, reading) };
}

/** A group for each class. A pin of the user's own overrules a person's class. */
function classOptions({ pins }: Rules, { groups }: FullReading): AnyPlanOptions {
  if (!groups) return {};
  const placed = new Set(pins.filter(({ group }) => group != null).map(({ agent }) => agent));
  const members = groups.members.flatMap((names, group) =>
    names.filter((agent) => !placed.has(agent)).map((agent) => ({ agent, group })),
  );
  return { groupNames: groups.names, pins: [...members, ...pins] };
}

/**
 * The form holds all the user's rules, so the old plan hands on only what defaults and changes by
 * hand made of its times and its groups' sizes, and only while their fields are as they were.
 */
function keeping(kept: Draft, instance: Instance, rules: Rules, options: AnyPlanOptions) {
  const old = fileOf(kept);
  const changed = differences(rules, kept.typed);
  const isRetimed = changed.some((name) => FIELDS[name].topic === "time");
  const isResized =
    rules.groupsFrom || changed.some((name) => name === "groups" || name === "sizes");
  const { slots, minSlot, maxSlot, step, fill } = old.rules;
  const isCounted = options.sizes ?? options.groupNames;
  const keep = {
    ...old,
    // Its hours would otherwise be given to a table that is now to have none.
    instance: isSet(rules, "from") ? old.instance : { ...old.instance, clock: instance.clock },
    rules: {
      ...(!isRetimed && { slots, minSlot, maxSlot, step, fill }),
      ...(!isResized && { sizes: old.rules.sizes }),
    },
  } as AnyPlan;
  const groups = isCounted ? undefined : (instance.groups ?? instance.agents.length);
  return { keep, groups, prefer: kept.prefer };
}

/** Only a plan that puts envy first is worth loosening a rule for. */
export const advise = async ({
  plan: found,
  prefer,
}: Draft): Promise<Loosened | null | undefined> =>
  found.epsilon === "0" || prefer === "wishes" || found.format !== "rookcut-plan/1"
    ? undefined
    : loosen(found);
