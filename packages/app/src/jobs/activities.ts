// The table of activities as it is typed, and the rules that it stands for.
import { type ActivityRules, InputError, noticeOf, quote } from "@rookcut/common";
import { type FullReading, readRules, type TableOptions } from "@rookcut/tables";
import { type ActivityRow, entriesIn, isSet, type Rules } from "./rules.ts";
import { type Sheet, wishesIn } from "./sheet.ts";
import { spanText } from "./spans.ts";

/** Those that were rated, and then those that only the table has. */
export const offeredIn = ({ frame }: Sheet, { activities }: Pick<Rules, "activities">) => [
  ...new Set([...frame.layers, ...activities.map(({ name }) => name)]),
];

/** The rows that were typed, and a blank one for each activity that has none. */
export function allRows({ frame }: Sheet, typed: readonly ActivityRow[]): ActivityRow[] {
  const listed = new Set(typed.map(({ name }) => name));
  return [...typed, ...frame.layers.filter((name) => !listed.has(name)).map((name) => ({ name }))];
}

/** The instance to plan, with the rules that come of the activities and of people's own columns. */
export async function readSheet(sheet: Sheet, rules: Rules, slots?: number): Promise<FullReading> {
  const rows = allRows(sheet, rules.activities).map(({ cancelled, ...row }) => ({
    ...row,
    ...(cancelled && { open: "never", required: "" }),
    place: quote(row.name),
  }));
  const [from, to] = [rules.from, rules.to].map((time) => time.trim() || undefined);
  const options: TableOptions = {
    strict: rules.strict,
    groupsFrom: rules.groupsFrom || undefined,
    planned: { slots, from, to, closed: entriesIn(rules.closed) },
  };
  const wishes = wishesIn(sheet);
  try {
    return await readRules(wishes, options, isSet(rules, "activities") ? { rows } : undefined);
  } catch (error) {
    const fault = noticeOf(error);
    throw fault ? new InputError({ options: ["activities"], ...fault }) : error;
  }
}

/** The rows that ask for these limits. */
export function rowsOf(
  limits: Record<string, ActivityRules>,
  sheet: Sheet,
  rules: Rules,
): ActivityRow[] {
  return Object.entries(limits).map(([name, { max, min, open, runs, required }]) => ({
    name,
    max: `${max ?? ""}`,
    min: `${min ?? ""}`,
    open: open?.map((span) => spanText(span, sheet, rules)).join("; "),
    runs: `${runs ?? ""}`,
    required: required ? "yes" : "",
    cancelled: open?.length === 0,
  }));
}
