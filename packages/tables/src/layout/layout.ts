// A layout says where a table stands in its sheet, and what each column holds. It is plain data:
// guesses, options and the page all make one, and the reader needs nothing else.
import { checkChoice, checkWhole, option, quote, refuse } from "@rookcut/common";

/** What a column may hold, each in a few words, as for a menu. */
export const COLUMN_ROLES = {
  name: "a person's name",
  "first-name": "a first name",
  "last-name": "a last name",
  email: "an e-mail address",
  timestamp: "when the answer was sent",
  attribute: "a fact about the person, such as her class",
  activity: "the activity that the row is about",
  day: "the day that the row is about",
  start: "a start, or a whole span",
  "end-day": "the day of the end",
  end: "an end",
  rating: "a rating, or yes, maybe or no",
  value: "a total for the row's span",
  "activity-rating": "a rating of the activity in the heading",
  person: "the answers of the person in the heading",
  choice: "one choice, ranked from left to right",
  choices: "a ranked list",
  ticks: "a list with no order",
  times: "a list of times",
  people: "the names of those who signed up",
  ignore: "nothing that is read",
} as const;

export type ColumnRole = keyof typeof COLUMN_ROLES;

/** Only the role is needed. The rest is taken from the heading where it is missing. */
export interface Column {
  readonly role: ColumnRole;
  /** Why the column holds no wishes. */
  readonly reason?: string;
  /** The time that its answers are about, written as in a cell. */
  readonly when?: { readonly start: string; readonly end?: string };
  /** The activity that its answers are about. */
  readonly activity?: string;
  /** Of a choice, from 1. */
  readonly rank?: number;
}

/** By the sheet's own numbers, with both ends included. */
export interface RowRange {
  readonly from: number;
  readonly to: number;
}

interface SkippedRow {
  readonly row: number;
  readonly reason: string;
}

export interface Layout {
  readonly header: RowRange | null;
  readonly body: RowRange;
  /** The rows within the body that hold no answers. */
  readonly skipped: readonly SkippedRow[];
  /** One for each column of the sheet, from A on. */
  readonly columns: readonly Column[];
}

export const isWithin = ({ from, to }: RowRange, row: number) => from <= row && row <= to;

/** A program may have made the layout, so its shape is checked. */
export function checkLayout(layout: Layout): void {
  const subject = option("layouts");
  const { header, body, skipped, columns } = Object(layout) as Layout;
  if (!body || !Array.isArray(skipped) || !Array.isArray(columns)) {
    refuse(
      subject,
      `expected a header, a body, skipped rows and columns, but found ${quote(layout)}`,
    );
  }
  for (const { from, to } of header ? [header, body] : [body]) {
    checkWhole(subject, from);
    checkWhole(subject, to, 0);
  }
  for (const entry of skipped) checkWhole(subject, entry?.row);
  for (const column of columns) {
    checkChoice(subject, column?.role, Object.keys(COLUMN_ROLES));
    if (column.rank !== undefined) checkWhole(subject, column.rank);
  }
}
