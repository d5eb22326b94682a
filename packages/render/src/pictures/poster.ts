import type { PlanVerdict } from "@rookcut/verify";
import { fill, withCommas, wordsOf } from "../fill.ts";
import { type Markup, markup } from "../markup.ts";
import { isPlan, type Result } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { timetableOf } from "../timetable/timetable.ts";
import { boundNote } from "../wording/envy.ts";
import { firstOf, stated } from "../wording/lists.ts";
import { choiceNotes, stopNote, summary, timeNotes } from "../wording/notes.ts";
import { rostersOf } from "../wording/rosters.ts";
import { ruleList } from "../wording/rules.ts";
import { headline, meaning } from "../wording/verdict.ts";
import { WIDTH } from "./chart.ts";
import { at, label, MUTED, PAPER, picture, shortened, textWidth } from "./drawing.ts";
import { colourOf } from "./palette.ts";
import { chartOf } from "./timetable.ts";

const [MARGIN, LINE, KEY] = [28, 20, 76];
const [MOST_CASES, MOST_MARKS] = [4, 20];

/** An SVG file that stands alone: the chart, who is in each group, and the verdict. */
export function poster(result: Result): string {
  const timetable = timetableOf(result);
  const { verdict } = result;
  const chart = chartOf(timetable);
  const { cases, note = [] } = rostersOf(timetable, MOST_CASES);
  const parts: Markup[] = [];
  let y = 0;
  const write = (
    words: string[],
    x: number,
    style: { size: number; fill?: string; bold?: boolean },
  ) => {
    const room = WIDTH - x;
    const whole = words.map((word) => shortened(word, style.size, room));
    for (const line of fill(whole, room, (text) => textWidth(text, style.size))) {
      y += LINE;
      parts.push(label(x, y, line, style));
    }
  };

  write(wordsOf(summary(timetable)), 0, { size: 18, bold: true });
  parts.push(at(0, y + 18, chart.body));
  y += 18 + chart.height;
  for (const { title, members } of cases) {
    y += 10;
    if (title) write(wordsOf(title), 0, { size: 14, bold: true });
    for (const [group, names] of members.entries()) {
      y += 6;
      parts.push(
        markup`<rect y="${y + 5}" width="${KEY}" height="21" rx="4" fill="${colourOf(group)}"/>`,
        label(KEY / 2, y + LINE, `Group ${timetable.groups[group].number}`, {
          anchor: "middle",
          bold: true,
        }),
      );
      write(withCommas(names), KEY + 12, { size: 14 });
    }
  }
  y += 16;
  write(wordsOf(`${headline(verdict)} ${meaning(verdict)}`), 0, { size: 14, bold: true });
  const marks = firstOf(chart.marked, MOST_MARKS).map((text) => `▲ ${text}`);
  const rules = isPlan(verdict) && publicRules(verdict.rules, timetable.axis);
  const notes = [
    stated([boundNote(verdict), rules, stopNote(result, timetable)]),
    choiceNotes(result, timetable),
    timeNotes(result, timetable),
    marks,
    note,
  ];
  for (const text of notes.flat()) write(wordsOf(text), 0, { size: 12, fill: MUTED });

  const body = [PAPER, at(MARGIN, MARGIN - 6, parts)];
  return picture(WIDTH + 2 * MARGIN, y + 2 * MARGIN - 6, `Timetable: ${summary(timetable)}`, body)
    .source;
}

/** A picture is for everyone to see, so it does not name those who are kept together or apart. */
function publicRules(rules: PlanVerdict["rules"], axis: Axis): string {
  const kept = (["together", "apart"] as const).filter((rule) => rules[rule].length > 0);
  const list = ruleList({ ...rules, together: [], apart: [] }, axis);
  return `Rules: ${[...list, ...kept.map((rule) => `some people are kept ${rule}`)].join("; ")}.`;
}
