import { fill, withCommas, wordsOf } from "../fill.ts";
import { type Markup, markup } from "../markup.ts";
import { isPlan, type Result } from "../result.ts";
import { timetableOf } from "../timetable/timetable.ts";
import { boundNote } from "../wording/envy.ts";
import { firstOf, stated } from "../wording/lists.ts";
import { choiceNotes, stopNote, summary, timeNotes } from "../wording/notes.ts";
import { withoutAdvice } from "../wording/remark.ts";
import { rostersOf } from "../wording/rosters.ts";
import { ruleList } from "../wording/rules.ts";
import { headline, meaning } from "../wording/verdict.ts";
import { wishNotes } from "../wording/wishes.ts";
import { WIDTH } from "./chart.ts";
import { at, label, MUTED, PAPER, picture, shortened, textWidth } from "./drawing.ts";
import { colourOf } from "./palette.ts";
import { chartOf } from "./timetable.ts";

const [MARGIN, LINE, KEY, WIDEST_KEY] = [28, 20, 76, 180];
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
  for (const text of wishNotes(result, timetable).slice(0, 1))
    write(wordsOf(text), 0, { size: 14 });
  parts.push(at(0, y + 18, chart.body));
  y += 18 + chart.height;
  const names = cases.flatMap(({ rosters }) => rosters.map(({ name }) => textWidth(name, 13) + 12));
  const key = Math.min(Math.max(KEY, ...names), WIDEST_KEY);
  for (const { title, rosters } of cases) {
    y += 10;
    if (title) write(wordsOf(title), 0, { size: 14, bold: true });
    for (const { index, name, members } of rosters) {
      y += 6;
      parts.push(
        markup`<rect y="${y + 5}" width="${key}" height="21" rx="4" fill="${colourOf(index)}"/>`,
        label(key / 2, y + LINE, shortened(name, 13, key), { anchor: "middle", bold: true }),
      );
      write(withCommas(members), key + 12, { size: 14 });
    }
  }
  y += 16;
  write(wordsOf(`${headline(verdict)} ${meaning(verdict)}`), 0, { size: 14, bold: true });
  const marks = firstOf(chart.marked, MOST_MARKS).map((text) => `▲ ${text}`);
  // A picture is for everyone to see, so it names nobody for a rule.
  const rules =
    isPlan(verdict) && `Rules: ${ruleList(verdict, timetable.axis, "public").join("; ")}.`;
  const notes = [
    stated([boundNote(result), rules, stopNote(result, timetable)]),
    choiceNotes({ ...result, alternative: undefined }, timetable).map(withoutAdvice),
    timeNotes(result, timetable),
    marks,
    note,
  ];
  for (const text of notes.flat()) write(wordsOf(text), 0, { size: 12, fill: MUTED });

  const body = [PAPER, at(MARGIN, MARGIN - 6, parts)];
  return picture(WIDTH + 2 * MARGIN, y + 2 * MARGIN - 6, `Timetable: ${summary(timetable)}`, body)
    .source;
}
