import type { Column } from "../layout/layout.ts";
import type { Shape } from "../layout/shape.ts";
import { listWord } from "../words/answers.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { ordinalOf } from "../words/scales.ts";
import type { Candidate } from "./candidate.ts";

/** One way to read a sheet, before its rows are sorted into answers and remarks. */
export interface Guess extends Shape {
  /** The header's rows are `rows[first]` to `rows[last]`. */
  readonly first: number;
  readonly last: number;
  /** How strongly the header and the cells below it speak for this guess; see `EVIDENCE`. */
  readonly fit: number;
  /** Whether the user must confirm it. */
  readonly unsure?: boolean;
  /** Every column, where the user gave roles that a shape cannot hold. */
  readonly all?: readonly Column[];
}

/** Whether a cell may be an answer, if answers are not just numbers and words such as yes. */
export function answerTest(
  { answers }: Shape,
  lexicon: Lexicon,
): ((cell: string) => boolean) | undefined {
  const [first] = answers.values();
  switch (first?.role) {
    case "choice":
      return (cell) => !ordinalOf(cell);
    case "choices":
    case "ticks":
      return (cell) => !lexicon.labelOf(cell)?.plain;
    case "times":
    case "start":
      return (cell) => lexicon.isTimes(cell) || listWord(cell) !== undefined;
    case "people":
      return (cell) => !lexicon.isRating(cell) && !lexicon.isSurelyTime(cell);
    default:
      return undefined;
  }
}

/** The guess whose header ends at the candidate's row, if the row can be such a header. */
export type Recogniser = (candidate: Candidate) => Guess | undefined;

/** What each sign of a kind of table adds to its fit. */
export const EVIDENCE = {
  /** Headings for the name, the time and the rating leave no doubt. */
  allHeadings: 100_000,
  /** Headings for the name and the time, over a list of spans. */
  listedSpans: 10,
  /** From this fit on, the search ends at the first row of answers. */
  convincing: 9,
  choiceColumn: 6,
  tickedColumn: 4,
  /** A time as a heading, or a name over a list of times. */
  timeColumn: 3,
  /** A question that each person answered with one day, or one start. */
  loneTimes: 2,
  /** Any column of numbers may pass for an activity, so these never outweigh one time. */
  noTimes: 1,
  activityList: 0.7,
  /** A row for each wish, or for each start with no end, fits almost any list of names. */
  bareRows: 0.5,
  /** Any sheet at all may be a list of names. */
  namesOnly: 0.1,
} as const;
