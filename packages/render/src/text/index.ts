import { isolated, plain } from "@rookcut/common";
import { withCommas } from "../fill.ts";
import { fieldsOf, isPlan, type Result } from "../result.ts";
import { type Timetable, timetableOf } from "../timetable/timetable.ts";
import { checkNotes } from "../wording/checks.ts";
import {
  choiceNotes,
  searchNote,
  summary,
  timeNotes,
  uncheckedNote,
  unevenHint,
} from "../wording/notes.ts";
import { claimsOf, envyNotes, MOST_WARNED, warningsOf } from "../wording/outcome.ts";
import { type Remark, withAdvice } from "../wording/remark.ts";
import { rostersOf } from "../wording/rosters.ts";
import { ruleList } from "../wording/rules.ts";
import { scheduleTable } from "../wording/schedule.ts";
import {
  MOST_PEOPLE,
  marginNote,
  omissionNote,
  standingTable,
  whomToShow,
} from "../wording/standing.ts";
import { comparisonTable } from "../wording/tables.ts";
import { failureList, headline, meaning, SCALE } from "../wording/verdict.ts";
import { Layout } from "./layout.ts";

const ROWS_OF_A_LONG_LIST = 25;

/** The verdict comes last in both texts, where a long output leaves it on the screen. */
export async function timetableText(result: Result, columns: number): Promise<string> {
  const { verdict, baseline } = result;
  const layout = await layoutFor(result, columns);
  const timetable = timetableOf(result);
  return spaced([
    ...schedule(layout, result, timetable),
    baseline
      ? [
          ...layout.table(comparisonTable(timetable.axis, verdict, baseline)),
          ...prose(layout, [SCALE]),
        ]
      : [],
    isPlan(verdict) ? clauses(layout, "Rules: ", ruleList(verdict.rules, timetable.axis)) : [],
    ...warnings(layout, result, timetable),
    prose(layout, [
      isPlan(verdict) && verdict.envy !== "0" ? SCALE : undefined,
      ...envyNotes(result, timetable),
      ...choiceNotes(result, timetable),
      unevenHint(result, timetable),
      searchNote(result, timetable),
      `${headline(verdict)} ${meaning(verdict)}`,
    ]),
  ]);
}

export async function verdictText(result: Result, columns: number): Promise<string> {
  const { verdict } = result;
  const { ok, claim, agents, envy } = verdict;
  const layout = await layoutFor(result, columns);
  const shown = whomToShow(
    verdict,
    agents.length > MOST_PEOPLE ? ROWS_OF_A_LONG_LIST : MOST_PEOPLE,
  );
  const timetable = ok ? timetableOf(result) : undefined;
  // With no assignment, nobody has a share.
  const standings =
    envy === null
      ? []
      : [
          layout.table(standingTable(verdict, shown)),
          prose(layout, [omissionNote(verdict, shown), marginNote(claim), SCALE]),
        ];
  return spaced([
    ...(timetable ? schedule(layout, result, timetable) : []),
    ...standings,
    ...(timetable ? warnings(layout, result, timetable) : []),
    [
      ...clauses(layout, "Claim: ", claimsOf(result)),
      ...prose(layout, [timetable && uncheckedNote(result, timetable), ...checkNotes(verdict)]),
    ],
    [
      ...prose(
        layout,
        timetable ? [...envyNotes(result, timetable), ...choiceNotes(result, timetable)] : [],
      ),
      ...prose(layout, [ok ? `${headline(verdict)} ${meaning(verdict)}` : headline(verdict)]),
      ...failureList(verdict).map((failure) => `  - ${withAdvice(failure)}`),
    ],
  ]);
}

function schedule(layout: Layout, result: Result, timetable: Timetable): string[][] {
  const { cases, note } = rostersOf(timetable);
  const { groups } = timetable;
  const digits = `${groups.at(-1)?.number}`.length;
  return [
    [summary(timetable)],
    layout.table(scheduleTable(timetable)),
    prose(layout, timeNotes(result, timetable)),
    ...cases.map(({ title, members }) => [
      ...(title ? [`${title}:`] : []),
      ...members.flatMap((names, group) =>
        layout.paragraph(
          withCommas(names),
          `Group ${`${groups[group].number}:`.padEnd(digits + 1)} `,
        ),
      ),
    ]),
    prose(layout, [note]),
  ];
}

const warnings = (layout: Layout, result: Result, timetable: Timetable) =>
  warningsOf(result, timetable, MOST_WARNED).map((listing) => layout.listing(listing));

const clauses = (layout: Layout, lead: string, list: string[]) =>
  layout.paragraph(`${list.join("; ")}.`, lead);

function layoutFor(result: Result, columns: number): Promise<Layout> {
  const { layers, agents } = fieldsOf(result).instance;
  return Layout.for([...layers, ...agents.map(({ name }) => name)], columns);
}

const prose = (layout: Layout, sentences: (Remark | undefined)[]) =>
  sentences.flatMap((sentence) => (sentence ? layout.paragraph(withAdvice(sentence)) : []));

const spaced = (blocks: string[][]) =>
  blocks
    .flatMap((lines) => (lines.length > 0 ? ["", ...lines] : []))
    .slice(1)
    .map((line) => `${isolated(plain(line))}\n`)
    .join("");
