import { checkChoice, option } from "@rookcut/common";
import { type Content, Markup, markup, page } from "../markup.ts";
import type { Result } from "../result.ts";
import { labelsOf } from "../timetable/labels.ts";
import { shown } from "./names.ts";
import { overview } from "./overview.ts";
import {
  type Participant,
  type Programme,
  type ProgrammeOptions,
  programmeOf,
} from "./programme.ts";
import { registers } from "./registers.ts";
import { slips } from "./slips.ts";
import { STYLE } from "./style.ts";

const PARTS = ["timetable", "slips", "registers"] as const;

export interface HandoutOptions extends ProgrammeOptions {
  /** By default that of the plan's `labels`, or "Timetable". */
  title?: string;
  /** By default all three. */
  parts?: readonly (typeof PARTS)[number][];
  /** The only people to make slips for, such as those whose timetable has changed. */
  only?: readonly string[];
}

export interface HandoutParts {
  title: string;
  style: string;
  /** HTML with no script, and no style of its own. */
  body: string;
}

/** One HTML file, with no script and nothing to fetch. */
export function handout(result: Result, options: HandoutOptions): string {
  const { title, style, body } = handoutParts(result, options);
  return page(title, style, new Markup(body));
}

export function handoutParts(result: Result, options: HandoutOptions): HandoutParts {
  const { title = labelsOf(result).title ?? "Timetable", parts = PARTS } = options;
  for (const part of parts) checkChoice(option("parts"), part, PARTS);
  const programme = programmeOf(result, options, "handout");
  const { dates } = programme.times;
  const section = (heading: Content, content: Content) =>
    markup`<section><header><h2>${heading}</h2><p>${title}${dates && ` · ${dates}`}</p></header>\n${content}</section>\n`;
  const body = markup`<main class="handout">\n${[
    parts.includes("timetable") &&
      markup`<section><header><h1>${title}</h1><p>${dates}</p></header>\n${overview(programme)}</section>\n`,
    parts.includes("slips") &&
      bundlesOf(programme, options).map(([label, people]) =>
        section(["Slips", label && [": ", shown(label)]], slips(programme, people, title)),
      ),
    parts.includes("registers") &&
      registers(programme).map(({ activity, lists }) =>
        section(["Register: ", shown(activity)], lists),
      ),
  ]}</main>`;
  return { title, style: STYLE, body: body.source };
}

/** Bundles of fewer slips than this, on average, are not worth a page each. */
const SMALLEST_BUNDLE = 6;

/** The slips of a class, or of a group, start on a page of their own, for whoever gives them out. */
function bundlesOf(
  { people, groups }: Programme,
  { sortBy, only }: HandoutOptions,
): [string, Participant[]][] {
  const wanted = only && new Set(only);
  const byGroup = !sortBy && groups.length > 0;
  const listed = people.filter(({ name }) => wanted?.has(name) ?? true);
  if (byGroup) listed.sort((a, b) => a.group.index - b.group.index);
  const bundles = new Map<string, Participant[]>();
  for (const person of listed) {
    const label = byGroup ? person.group.name : person.entry;
    if (!bundles.get(label)?.push(person)) bundles.set(label, [person]);
  }
  return listed.length < SMALLEST_BUNDLE * bundles.size ? [["", listed]] : [...bundles];
}
