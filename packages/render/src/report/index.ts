import { bdi, type Content, type Markup, markup, page } from "../markup.ts";
import { WIDTH } from "../pictures/chart.ts";
import { picture } from "../pictures/drawing.ts";
import { chartOf } from "../pictures/timetable.ts";
import { isPlan, type Result } from "../result.ts";
import { labelsOf } from "../timetable/labels.ts";
import { hasNoMembers, type Timetable, timetableOf } from "../timetable/timetable.ts";
import { changeListing } from "../wording/changes.ts";
import { checkNotes } from "../wording/checks.ts";
import { choiceNotes, summary, timeNotes, uncheckedNote } from "../wording/notes.ts";
import { claimsOf, limitNotes, warningsOf } from "../wording/outcome.ts";
import type { Listing, Remark } from "../wording/remark.ts";
import { rostersOf } from "../wording/rosters.ts";
import { ruleList } from "../wording/rules.ts";
import { needsSchedule, scheduleTable } from "../wording/schedule.ts";
import {
  MOST_PEOPLE,
  marginNote,
  omissionNote,
  standingTable,
  whomToShow,
} from "../wording/standing.ts";
import { comparisonTable } from "../wording/tables.ts";
import { useTable } from "../wording/use.ts";
import { claimList, failureList, headline, meaning, SCALE, toneOf } from "../wording/verdict.ts";
import { wishNotes } from "../wording/wishes.ts";
import { bullets, chip, remarks, section, table, withFlags } from "./parts.ts";
import { peopleSection, personalSections, sharesSection } from "./people.ts";
import { STYLE } from "./style.ts";
import { witnessSection } from "./witness.ts";

/** People times groups or layers, which bounds the table of shares and the strips of values. */
const MOST_FIGURES = 6000;

const PRIVATE = {
  text: "This report is for the planner. It holds what is private: people's ratings, their envy, and any rules about them.",
  advice: "To hand the timetable out, use --handout.",
};

/** One HTML file, with no script and nothing to fetch. */
export function report(result: Result): string {
  const { title, body } = result.verdict.ok ? accepted(result) : rejected(result);
  const footer = markup`<footer>Made by rookcut. To check it again, run <code>rookcut verify</code> on the certificate.</footer>`;
  return page(title, STYLE, markup`<main>\n${body}${footer}\n</main>`);
}

function accepted(result: Result): { title: string; body: Content } {
  const { verdict, baseline } = result;
  const timetable = timetableOf(result);
  const chart = chartOf(timetable);
  const most = Math.min(
    MOST_PEOPLE,
    Math.ceil(MOST_FIGURES / Math.max(timetable.groups.length, timetable.layers.length)),
  );
  const shown = whomToShow(verdict, most);
  const warnings = warningsOf(result, timetable, MOST_PEOPLE);
  const changes = changeListing(result);
  const use = useTable(result, timetable);
  const title = `Timetable: ${summary(timetable)}`;
  const body = [
    markup`<header><h1>${labelsOf(result).title ?? "Timetable"}</h1><p>${summary(timetable)}</p></header>\n`,
    wishNotes(result, timetable).map((text) => markup`<p class="wishes">${text}</p>\n`),
    banner(result, [
      meaning(verdict),
      ...limitNotes(result, timetable),
      ...choiceNotes(result, timetable),
    ]),
    markup`<p class="private">${withFlags(isPlan(verdict) ? PRIVATE : PRIVATE.text)}</p>\n`,
    warnings.length > 0 &&
      markup`<p class="remark">Read <a href="#warnings">the warnings</a> before you announce this timetable.</p>\n`,
    markup`<section id="timetable">
      <div class="chart">${picture(WIDTH, chart.height, title, chart.body)}
      ${chart.marked.length > 0 && remarks(["▲ marks a slot too short to label; the table has it."])}</div>
      ${needsSchedule(timetable) && table(scheduleTable(timetable))}${remarks(timeNotes(result, timetable))}</section>\n`,
    changes &&
      section("changes", "What changed", [markup`<p>${changes.lead}</p>`, bullets(changes.items)]),
    use && section("use", "How many people each activity has", table(use)),
    !timetable.personal && !hasNoMembers(timetable) && groupsSection(timetable),
    isPlan(verdict) &&
      section("rules", "The rules that it keeps", bullets(ruleList(verdict, timetable.axis))),
    warningsSection(warnings),
    baseline &&
      section("comparison", "Beside plain equal slots", [
        table(comparisonTable(timetable.axis, verdict, baseline)),
        remarks([
          "Equal slots are a plain rotation, with people grouped as fairly as it allows. Total share adds up what everyone's own timetable is worth to them.",
        ]),
      ]),
    timetable.personal
      ? personalSections(result, timetable)
      : [peopleSection(result, timetable, shown), sharesSection(verdict, shown)],
    witnessSection(result),
    section("claim", "What the verifier confirmed, in exact arithmetic", [
      bullets(claimList(verdict, isPlan(verdict) ? ["it keeps every rule above"] : undefined)),
      remarks([uncheckedNote(result, timetable), ...checkNotes(verdict)]),
    ]),
  ];
  return { title, body };
}

function rejected(result: Result): { title: string; body: Content } {
  const { verdict } = result;
  const shown = whomToShow(verdict, MOST_PEOPLE);
  const title = "Rejected certificate";
  const body = [
    markup`<header><h1>${title}</h1></header>\n`,
    banner(result, ["Its timetable is not shown, since it does not do what it claims."]),
    section("failures", "What failed", bullets(failureList(verdict))),
    section("claim", "What it claims", [bullets(claimsOf(result)), remarks(checkNotes(verdict))]),
    verdict.envy !== null &&
      section("shares", "How each person would fare", [
        remarks([marginNote(verdict), SCALE, omissionNote(verdict, shown)]),
        table(standingTable(verdict, shown)),
      ]),
  ];
  return { title, body };
}

function banner({ verdict }: Result, sentences: Remark[]): Markup {
  return markup`<div id="verdict" class="${toneOf(verdict)}"><strong>${headline(verdict)}</strong>
    ${sentences.map((sentence) => markup`<p>${withFlags(sentence)}</p>`)}</div>\n`;
}

function warningsSection(warnings: Listing<Remark>[]): Content {
  const lists = warnings.map(
    ({ lead, items }) =>
      markup`<div class="warning"><p>${withFlags(lead)}</p>${items.length > 0 && bullets(items)}</div>\n`,
  );
  return warnings.length > 0 && section("warnings", "Warnings", lists);
}

function groupsSection(timetable: Timetable): Markup {
  const { cases, note } = rostersOf(timetable);
  const { birthday } = timetable;
  const lists = cases.map(({ title, rosters }) => {
    const groups = rosters.map(({ index, members }) => {
      const list = members.map((name, k) => markup`${k > 0 && ", "}${bdi(name)}`);
      return markup`<dt>${chip(timetable.groups[index])}</dt><dd>${list}</dd>\n`;
    });
    return markup`<div class="case">${title && markup`<h3>${title}</h3>`}<dl>${groups}</dl></div>\n`;
  });
  return section("groups", "Who is in each group", [
    remarks([
      birthday === null
        ? undefined
        : `${birthday} picks a group first. The timetable stays the same, and the others are grouped to suit.`,
    ]),
    lists,
    remarks([note]),
  ]);
}
