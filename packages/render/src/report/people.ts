import type { Verdict } from "@rookcut/verify";
import { bdi, type Markup, markup } from "../markup.ts";
import { exact, roughPercent } from "../numbers.ts";
import { cellsOf, valueStrips } from "../pictures/values.ts";
import { fieldsOf, groupsOf, type Result } from "../result.ts";
import type { Timetable } from "../timetable/timetable.ts";
import { untickedTime } from "../timetable/unticked.ts";
import { personalTimetables } from "../wording/personal.ts";
import {
  MOST_PEOPLE,
  marginNote,
  marginText,
  omissionNote,
  ROWS_OF_A_LONG_LIST,
  reasonFor,
  standingTable,
  whomToShow,
} from "../wording/standing.ts";
import { partsInWords } from "../wording/unticked.ts";
import { SCALE } from "../wording/verdict.ts";
import { chip, remarks, section, table } from "./parts.ts";

/** A card for each person: her values through the day, and why her timetable is fair to her. */
export function peopleSection(result: Result, timetable: Timetable, shown: number[]): Markup {
  const { verdict } = result;
  const { axis, layers } = timetable;
  const { time, agents } = fieldsOf(result).instance;
  const cells = cellsOf(axis, time.map(exact));
  const unticked = untickedTime(result, timetable);
  const ends = axis.periods
    ? [axis.periods[0], axis.periods[axis.periods.length - 1]].map((each) => axis.interval(each))
    : [axis.open[0][0], axis.open[axis.open.length - 1][1]].map(axis.moment);
  const cards = shown.map((index) => {
    const agent = verdict.agents[index];
    const values = agent.share !== null && agents[index].values;
    const strips =
      values &&
      markup`<div class="strips">${valueStrips(timetable, cells, values, agent.groups).map(
        (strip, layer) => markup`<bdi title="${layers[layer]}">${layers[layer]}</bdi>${strip}\n`,
      )}<div class="ends">${ends.map((end) => markup`<span>${end}</span>`)}</div></div>`;
    const { name, groups } = agent;
    const warning =
      unticked[index].length > 0 &&
      markup`<p class="unticked">Not ticked: ${partsInWords(timetable, unticked[index])}.</p>`;
    return markup`<article>
      <h3>${bdi(name)} ${values ? groups.map((group) => chip(timetable.groups[group], groups.length === 1)) : ""}</h3>
      ${strips || ""}<p>${reasonFor(verdict, agent)}</p>${warning}</article>\n`;
  });
  return section("people", "What each person values", [
    remarks([
      "The grey bars show how much a person values each moment; bars below the line are dislikes. The colour behind them is that person's own timetable.",
      axis.open.length > 1
        ? "Closed time is left out, and an upright line marks its place."
        : undefined,
      SCALE,
      omissionNote(verdict, shown),
    ]),
    markup`<div class="cards">${cards}</div>`,
  ]);
}

export function sharesSection(verdict: Verdict, shown: number[]): Markup | undefined {
  const rows = shown.flatMap((index) => {
    const agent = verdict.agents[index];
    const cells = agent.shares?.map((share, group) =>
      agent.groups.includes(group)
        ? markup`<mark>${roughPercent(share)}</mark>`
        : roughPercent(share),
    );
    return cells ? [[agent.name, marginText(agent), ...cells]] : [];
  });
  if (rows.length === 0) return undefined;
  const head = ["Person", "Margin", ...groupsOf(verdict)];
  return section("shares", "What each group's timetable is worth to each person", [
    remarks([`A person's own group is boxed. ${marginNote(verdict)}`]),
    table({ head, rows, keys: 2, figures: 1 }),
  ]);
}

/** With personal timetables there are no groups to compare, so two tables say it all. */
export function personalSections(result: Result, timetable: Timetable): Markup[] {
  const { verdict } = result;
  const timetables = personalTimetables(result, timetable, MOST_PEOPLE);
  const shown = whomToShow(verdict, timetables.table ? MOST_PEOPLE : ROWS_OF_A_LONG_LIST);
  return [
    section("timetables", "Each person's timetable", [
      remarks(timetables.notes),
      timetables.table && table(timetables.table),
    ]),
    section("standings", "How each person fares", [
      remarks([marginNote(verdict), SCALE, omissionNote(verdict, shown)]),
      table(standingTable(verdict, shown)),
    ]),
  ];
}
