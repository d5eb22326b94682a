// What the options `header`, `rows` and `columns` say about a sheet, and how to say it.
import { quote, range } from "@rookcut/common";
import { refuseOption, typed } from "../errors.ts";
import type { TableOptions } from "../options.ts";
import { keyOf, lettersOf, tidy } from "../sheet/sheet.ts";
import type { ColumnRole, RowRange } from "./layout.ts";

/** `5`, `5-20`, or `5-` for all from there on. */
function rangeIn(text: string): RowRange | undefined {
  const [, from, dash, to] = /^ *(\d{1,9}) *(?:([-–:]) *(\d{1,9})? *)?$/.exec(text) ?? [];
  const rows = { from: Number(from), to: Number(to ?? (dash ? Infinity : from)) };
  return rows.from >= 1 && rows.to >= rows.from ? rows : undefined;
}

/** Null if the table has no header, and undefined if the options do not say. */
export function headerSaid({ header }: TableOptions): RowRange | null | undefined {
  if (header === undefined) return undefined;
  if (header === "none") return null;
  const rows = rangeIn(`${header}`);
  return rows && rows.to < Infinity
    ? rows
    : refuseOption("header", `expected a row's number, or none, but found ${quote(header)}`);
}

export function rowsSaid({ rows }: TableOptions): RowRange[] | undefined {
  if (rows === undefined) return undefined;
  const ranges = `${rows}`.split(",").map(rangeIn);
  return ranges.every((each) => each !== undefined)
    ? ranges
    : refuseOption("rows", `expected rows such as 2-40 or 2-9,11-40, but found ${quote(rows)}`);
}

const LETTERS = /^([a-z]{1,3})(?: ?[-:] ?([a-z]{1,3}))?$/i;

/** Whether a key of `columns` is more likely letters than a heading. Only the header can tell. */
export const seemsLetters = (which: string) => /^([a-z]{1,2}|[a-z]{1,3}:[a-z]{1,3})$/i.test(which);

const indexOf = (letters: string) =>
  [...letters.toUpperCase()].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) -
  1;

/** The columns with this heading, or else with these letters. `headings` is as wide as the sheet. */
export function columnsNamed(which: string, headings: readonly string[]): number[] {
  const key = keyOf(tidy(which));
  const headed = range(headings.length).filter((c) => headings[c] && keyOf(headings[c]) === key);
  const [, first, last = first] = LETTERS.exec(which.trim()) ?? [];
  if (headed.length > 0 || !first) return headed;
  return range(headings.length).slice(indexOf(first), indexOf(last) + 1);
}

/** The role that the user gave to each column. A later word overrules an earlier one. */
export function rolesSaid<Role>(
  columns: Readonly<Record<string, Role>> | undefined,
  headings: readonly string[],
): Map<number, Role> {
  return new Map(
    Object.entries(columns ?? {}).flatMap(([which, role]) =>
      columnsNamed(which, headings).map((column): [number, Role] => [column, role]),
    ),
  );
}

/** Neighbours with equal values, each as its first and last column and that value. */
export function runsOf<T>(
  values: ReadonlyMap<number, T>,
): { from: number; to: number; value: T }[] {
  const runs: { from: number; to: number; value: T }[] = [];
  for (const [column, value] of [...values].sort(([a], [b]) => a - b)) {
    const last = runs.at(-1);
    if (last?.to === column - 1 && last.value === value) last.to = column;
    else runs.push({ from: column, to: column, value });
  }
  return runs;
}

/** `C`, or `C:H`. */
export const lettersOfRun = ({ from, to }: { from: number; to: number }) =>
  from === to ? lettersOf(from) : `${lettersOf(from)}:${lettersOf(to)}`;

/** The value of `columns` that gives these roles. */
export function columnsOption<Role extends string = ColumnRole>(
  roles: ReadonlyMap<number, Role>,
  headings: readonly string[],
): Record<string, Role> {
  const taken = new Set(headings.map(keyOf));
  return Object.fromEntries(
    runsOf(roles).map((run) => {
      const letters = lettersOfRun(run);
      // A heading such as "B" would be meant instead of the letter.
      return [taken.has(keyOf(letters)) ? `${letters}:${letters}` : letters, run.value];
    }),
  );
}

export const columnFlags = (columns: Record<string, string>, flag = "--column") =>
  Object.entries(columns)
    .map(([which, role]) => `${flag} ${typed(`${which}=${role}`)}`)
    .join(" ");
