// Lists in one cell.

import { NUMBERED_DAY, numberedDay } from "../time/day.ts";
import { dayAmong } from "../time/label.ts";
import { COMMA } from "../time/lists.ts";
import type { Span } from "../time/moment.ts";
import { isNothing } from "./answers.ts";
import { gridItem } from "./exporters.ts";
import type { Lexicon } from "./lexicon.ts";

/** Splits the cells of one column, all at the mark that they use between their items. */
export function listSplitter(cells: readonly string[]): (cell: string) => string[] {
  const isNumbers = cells.every((cell) => /^[\d ]*$/.test(cell));
  const mark = [/;/, COMMA, /\|/, />/].find((each) => cells.some((cell) => each.test(cell)));
  const separator = mark ?? (isNumbers ? / / : /;/);
  // A program may write its lists as ['Art', 'Chess'].
  const isCode = cells.every((cell) => !cell || /^\[[^[\]]*\]$/.test(cell));
  return (cell) =>
    (isCode ? cell.slice(1, -1) : cell)
      .split(separator)
      .map((item) => (isCode ? item.trim().replace(/^(["'])(.*)\1$/, "$2") : item.trim()))
      .filter((item) => !isNothing(item));
}

export interface ListHeading {
  readonly heading: string;
  readonly question: string;
  /** The day, or the hours, that the heading gives to each time below it. */
  readonly span?: Span;
}

/** What a heading says about the lists of times below it. */
export function listHeading(heading: string, lexicon: Lexicon): ListHeading {
  const label = lexicon.labelOf(heading);
  if (label && (label.span.end || !label.span.start.number)) {
    return { heading, question: label.rest, span: label.span };
  }
  const { day, rest = heading } = (!gridItem(heading) && dayAmong(heading)) || {};
  const number = !day && lexicon.numbersDays ? NUMBERED_DAY.exec(heading)?.[1] : undefined;
  if (number) {
    const question = heading.replace(NUMBERED_DAY, "").replace("[]", "").trim();
    return { heading, question, span: { start: { day: numberedDay(Number(number)) } } };
  }
  return { heading, question: rest, span: day && { start: { day } } };
}
