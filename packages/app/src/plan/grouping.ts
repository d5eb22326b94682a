import { list } from "@rookcut/common";
import { entriesIn, isSet, type Rules } from "../jobs/rules.ts";
import { entriesUnder, type Sheet } from "../jobs/sheet.ts";

/** With nothing said, each person is a group and there are as many slots. Few want more than this. */
const MOST_TURNS = 12;

const hasPlaces = (rules: Rules) =>
  isSet(rules, "capacity") || rules.activities.some(({ max }) => max?.trim());

const hasGroups = (sheet: Sheet | undefined, rules: Rules) =>
  sheet?.frame.groups !== undefined ||
  (["groups", "sizes", "groupsFrom", "groupNames"] as const).some((name) => isSet(rules, name));

/** Whether each person is to have a timetable of her own, in activities that have places. */
export const isPersonal = (sheet: Sheet | undefined, rules: Rules) =>
  hasPlaces(rules) && !hasGroups(sheet, rules);

/** Whether the rules say how people take part. */
export const saysGrouping = (sheet: Sheet, rules: Rules) =>
  hasGroups(sheet, rules) || hasPlaces(rules);

/** Whether to ask, rather than give many people one turn each. */
export const needsGroups = (sheet: Sheet, rules: Rules) =>
  !saysGrouping(sheet, rules) &&
  sheet.people.length > Math.max(MOST_TURNS, sheet.frame.layers.length);

/** The headings of the facts that many people share, such as their class, and so could make groups. */
export const classesOf = ({ people }: Sheet, headings: readonly string[]) =>
  headings.filter((heading) => {
    const { size } = new Set(people.map(({ attributes }) => attributes?.[heading]));
    return size > 1 && 2 * size <= people.length;
  });

/** What the groups will be called within a sentence. None if each person is her own. */
export function groupNamesIn(sheet: Sheet, rules: Rules): string[] {
  if (rules.groupsFrom) return entriesUnder(sheet, rules.groupsFrom);
  if (isSet(rules, "groupNames")) return entriesIn(rules.groupNames);
  const count = Number(rules.groups) || sheet.frame.groups || 0;
  return count < sheet.people.length ? list(Math.floor(count), (k) => `group ${k + 1}`) : [];
}

/** Whether a rule goes by the facts under this heading. */
export const goesBy = ({ groupsFrom, activities }: Rules, heading: string) =>
  groupsFrom === heading || activities.some(({ only = {} }) => Object.hasOwn(only, heading));
