import { isolated, plain } from "@rookcut/common";
import { withCommas } from "../fill.ts";
import { fieldsOf, groupsOf, isPlan, type Result } from "../result.ts";
import { type Timetable, timetableOf } from "../timetable/timetable.ts";
import { changeListing } from "../wording/changes.ts";
import { checkNotes } from "../wording/checks.ts";
import {
  choiceNotes,
  searchNote,
  summary,
  timeNotes,
  uncheckedNote,
  unevenHint,
} from "../wording/notes.ts";
import { claimsOf, limitNotes, MOST_WARNED, warningsOf } from "../wording/outcome.ts";
import { personalTimetables } from "../wording/personal.ts";
import { type Remark, withAdvice } from "../wording/remark.ts";
import { rostersOf } from "../wording/rosters.ts";
import { ruleList } from "../wording/rules.ts";
import { needsSchedule, scheduleTable } from "../wording/schedule.ts";
import {
  MOST_PEOPLE,
  marginNote,
  omissionNote,
  ROWS_OF_A_LONG_LIST,
  standingTable,
  whomToShow,
} from "../wording/standing.ts";
import { comparisonTable } from "../wording/tables.ts";
import { useTable } from "../wording/use.ts";
import { failureList, headline, meaning, SCALE } from "../wording/verdict.ts";
import { wishNotes } from "../wording/wishes.ts";
import { Layout } from "./layout.ts";

/** More personal timetables would bury the rest. */
const MOST_TIMETABLES = 150;

/** The verdict comes last in both texts, where a long output leaves it on the screen. */
export async function timetableText(result: Result, columns: number): Promise<string> {
  const { verdict, baseline } = result;
  const layout = await layoutFor(result, columns);
  const timetable = timetableOf(result);
  const changes = changeListing(result);
  return spaced([
    ...schedule(layout, result, timetable),
    baseline
      ? [
          ...layout.table(comparisonTable(timetable.axis, verdict, baseline)),
          ...prose(layout, [SCALE]),
        ]
      : [],
    isPlan(verdict) ? clauses(layout, "Rules: ", ruleList(verdict, timetable.axis)) : [],
    ...warnings(layout, result, timetable),
    changes ? layout.listing(changes) : [],
    prose(layout, [
      isPlan(verdict) && verdict.envy !== "0" ? SCALE : undefined,
      ...limitNotes(result, timetable),
      ...choiceNotes(result, timetable),
      unevenHint(result, timetable),
      searchNote(result, timetable),
      `${headline(verdict)} ${meaning(verdict)}`,
    ]),
  ]);
}

export async function verdictText(result: Result, columns: number): Promise<string> {
  const { verdict } = result;
  const { ok, agents, envy } = verdict;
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
          prose(layout, [omissionNote(verdict, shown), marginNote(verdict), SCALE]),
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
        timetable ? [...limitNotes(result, timetable), ...choiceNotes(result, timetable)] : [],
      ),
      ...prose(layout, [ok ? `${headline(verdict)} ${meaning(verdict)}` : headline(verdict)]),
      ...failureList(verdict).map((failure) => `  - ${withAdvice(failure)}`),
    ],
  ]);
}

/** What people asked for comes first, then the activities, and then who is where. */
function schedule(layout: Layout, result: Result, timetable: Timetable): string[][] {
  const use = useTable(result, timetable);
  return [
    [summary(timetable)],
    prose(layout, wishNotes(result, timetable)),
    needsSchedule(timetable) ? layout.table(scheduleTable(timetable)) : [],
    use ? layout.table(use) : [],
    prose(layout, timeNotes(result, timetable)),
    ...(timetable.personal ? persons(layout, result, timetable) : groups(layout, timetable)),
  ];
}

function persons(layout: Layout, result: Result, timetable: Timetable): string[][] {
  const { table, notes } = personalTimetables(result, timetable, MOST_TIMETABLES);
  return [[...(table ? layout.table(table) : []), ...prose(layout, notes)]];
}

function groups(layout: Layout, timetable: Timetable): string[][] {
  const { cases, note } = rostersOf(timetable);
  const leads = layout.leads(timetable.groups.map(({ name }) => `${name}:`));
  return [
    ...cases.map(({ title, rosters }) => [
      ...(title ? [`${title}:`] : []),
      ...rosters.flatMap(({ index, members }) =>
        layout.paragraph(withCommas(members), leads[index]),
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
  return Layout.for(
    [...layers, ...[...agents, ...groupsOf(result.verdict)].map(({ name }) => name)],
    columns,
  );
}

const prose = (layout: Layout, sentences: (Remark | undefined)[]) =>
  sentences.flatMap((sentence) => (sentence ? layout.paragraph(withAdvice(sentence)) : []));

const spaced = (blocks: string[][]) =>
  blocks
    .flatMap((lines) => (lines.length > 0 ? ["", ...lines] : []))
    .slice(1)
    .map((line) => `${isolated(plain(line))}\n`)
    .join("");
