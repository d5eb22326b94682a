import type { ColumnRole, TableOptions } from "../options.ts";
import { keyOf, tidy } from "../sheet/sheet.ts";
import { isWeekday, type Label, parseLabel } from "../time/label.ts";
import { type Item, itemsOf } from "../time/lists.ts";
import { answerOf } from "./answers.ts";
import { headingMeaning, type Meaning, type Role } from "./headings.ts";
import { wordsOf } from "./lists.ts";
import { ordinalOf } from "./scales.ts";

const ROLE_OF: Record<ColumnRole, Role> = {
  name: "agent",
  activity: "layer",
  day: "day",
  start: "start",
  end: "end",
  rating: "rating",
  value: "value",
  ignore: "remark",
};

export const NUMERIC = /^[-+−]?[\d０-９.,'’ ]*[\d０-９](?:\/\d+|e[-+]?\d+| ?%)?$/i;
/** "5 (love it)", "1 - favourite" or "3 stars". */
export const LABELLED_NUMBER = /^(\d\d?) ?(?:[-–=:(] ?\p{L}.*|(?:stars?|points?)$)/u;
/** A longer answer goes by this much of its start, so that advice can quote it. */
export const LONGEST_ANSWER = 200;
export const CROSS = /^[x×]$/i;

/** What cells and headings say, given the user's options. Tables repeat them, so each is read once. */
export class Lexicon {
  private readonly columns: Map<string, ColumnRole>;
  private readonly answers: Map<string, string | number>;

  constructor({ columns = {}, answers = {} }: TableOptions) {
    this.columns = byKey(columns);
    this.answers = byKey(answers);
  }

  /** The role of a column, unless its heading is a time. */
  readonly meaningOf = cached((heading): Meaning | undefined => {
    const given = this.columns.get(keyOf(heading));
    if (given) return { role: ROLE_OF[given], rank: -1, sure: true };
    const meaning = headingMeaning(heading);
    // "Availability [9:00-12:00]" heads a span, and "Time (24h)" does not.
    const span = meaning && this.labelOf(heading)?.span;
    const isOption =
      span?.end || span?.start.day || (span && meaning?.role === "rating" && heading.endsWith("]"));
    return isOption ? undefined : meaning;
  });

  readonly labelOf = cached((text): Label | undefined => parseLabel(text));

  readonly itemsOf = cached((cell): Item[] =>
    NUMERIC.test(cell) ? [{ text: cell }] : itemsOf(cell, this.labelOf),
  );

  /** The meaning that the user gave a word. */
  given(cell: string): string | number | undefined {
    const meaningOf = (text: string) => this.answers.get(keyOf(text));
    return meaningOf(cell || "blank") ?? meaningOf(cell.slice(0, LONGEST_ANSWER).trim());
  }

  /** Whether a cell that is not blank is a number, a mark or an answer. */
  readonly isRating = cached(
    (cell) =>
      cell.length < 1000 &&
      ([NUMERIC, LABELLED_NUMBER, CROSS].some((form) => form.test(cell)) ||
        (answerOf(cell) ?? this.given(cell) ?? ordinalOf(cell)) !== undefined),
  );

  /** Whether a cell is a time that can be nobody's name, as "Sam" and "Mar" can. */
  readonly isSurelyTime = (cell: string) =>
    this.isTimes(cell) && (/[\d ]/.test(cell) || isWeekday(wordsOf(cell)));

  /** Whether a cell holds a day or a time, or a list of them. */
  readonly isTimes = (cell: string) => this.itemsOf(cell).some(({ span }) => span);
}

const byKey = <T>(record: Readonly<Record<string, T>>) =>
  new Map(Object.entries(record).map(([text, value]) => [keyOf(tidy(text)), value]));

export function cached<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text) as T;
  };
}
