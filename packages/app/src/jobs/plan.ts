import type { AnyPlan, Instance } from "@rookcut/common";
import {
  type AnyPlanOptions,
  type Loosened,
  loosen,
  namedTimes,
  type Progress,
  planWithAlternative,
} from "@rookcut/solvers";
import { limitsOf, offeredIn, withLayers } from "./activities.ts";
import { type Draft, fileOf } from "./draft.ts";
import { textOf } from "./notices.ts";
import type { Report } from "./protocol.ts";
import { differences, entriesIn, FIELDS, isSet, optionsOf, type Rules } from "./rules.ts";
import { entriesUnder, instanceOf, type Sheet } from "./sheet.ts";
import { spansOf } from "./spans.ts";

interface Request {
  sheet: Sheet;
  rules: Rules;
  /** A timetable from which as few people as possible are to move. */
  kept?: Draft;
}

/** The plan that the command gives for the same input, with the notes that it prints. */
export async function plan({ sheet, rules, kept }: Request, report: Report) {
  const notes: string[] = [];
  const instance = withLayers(instanceOf(sheet), offeredIn(sheet, rules));
  const options = { ...optionsOf(rules), ...sheetOptions(sheet, rules) };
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

/** The options that need the sheet's times, answers or facts. */
function sheetOptions(sheet: Sheet, rules: Rules): AnyPlanOptions {
  const cannot = rules.cannot.flatMap(({ time, ...entry }): Rules["cannot"] =>
    typeof time === "string"
      ? spansOf(time, sheet, rules, "cannot").map((span) => ({ ...entry, time: span }))
      : [{ ...entry, time }],
  );
  return { activities: limitsOf(sheet, rules), cannot, ...classOptions(sheet, rules) };
}

/** A group for each class. A pin of the user's own overrules a person's class. */
function classOptions(sheet: Sheet, { groupsFrom, pins }: Rules): AnyPlanOptions {
  if (!groupsFrom) return {};
  const groupNames = entriesUnder(sheet, groupsFrom);
  const placed = new Set(pins.filter(({ group }) => group != null).map(({ agent }) => agent));
  const members = sheet.people.flatMap(({ name: agent, attributes }) => {
    const group = groupNames.indexOf(attributes?.[groupsFrom]?.trim() ?? "");
    return group < 0 || placed.has(agent) ? [] : { agent, group };
  });
  return { groupNames, pins: [...pins, ...members] };
}

/**
 * The form holds all the user's rules, so the old plan hands on only what defaults and changes by
 * hand made of its times and its groups' sizes, and only while their fields are as they were.
 */
function keeping(kept: Draft, instance: Instance, rules: Rules, options: AnyPlanOptions) {
  const old = fileOf(kept);
  const changed = differences(rules, kept.typed).map((name) => FIELDS[name].topic);
  const { slots, minSlot, maxSlot, step, fill, sizes } = old.rules;
  const isCounted = options.sizes ?? options.groupNames;
  const keep = {
    ...old,
    // Its hours would otherwise be given to a table that is now to have none.
    instance: isSet(rules, "from") ? old.instance : { ...old.instance, clock: instance.clock },
    rules: {
      ...(!changed.includes("time") && { slots, minSlot, maxSlot, step, fill }),
      ...(!changed.includes("groups") && { sizes }),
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
