import { checkChoice, option, quote } from "@rookcut/common";
import { checkOption, refuseOption } from "./errors.ts";

/** How to read files that could mean two things. The command has a flag for each option. */
export interface TableOptions {
  /** The encoding of text that does not declare its own, such as `windows-1250`. */
  encoding?: string;
  /** The sheets to read from a workbook. Each is one layer, unless a column names the layers. */
  sheet?: readonly string[];
  /** The decimal mark in `1,250` and `1.250`. */
  decimal?: "point" | "comma";
  /** Whether `03/04/2026` has the day or the month first. */
  dateOrder?: "dmy" | "mdy";
  /** What times such as `9.30`, `930` or `0.375` are. */
  times?: "numbers" | "clock" | "serial";
  /** Whether Monday to Wednesday covers Wednesday. */
  lastDay?: "included" | "excluded";
  /** Whether 1:00 to 6:59 with no am or pm are in the afternoon (`"12"`) or as written (`"24"`). */
  hours?: "12" | "24";
  /** The year of the first date, where dates have none. */
  year?: number;
  /** How long each time with no end lasts: minutes, text such as `1h30`, or plain units. */
  duration?: number | string;
  /** The hours of the parts of a day, such as `{ morning: "09:00-12:00" }`. */
  periods?: { readonly morning?: string; readonly afternoon?: string; readonly evening?: string };
  /** What other words mean: `yes`, `maybe`, `no` or a number. `blank` stands for an empty cell. */
  answers?: Readonly<Record<string, string | number>>;
  /** Whether people ticked the times at which they are free, or those at which they are busy. */
  ticks?: "free" | "busy";
  /** Whether numbers are ranks, of which the lowest is best, or points. */
  best?: "lowest" | "highest";
  /** Whether two answers under one name are one person's, whose last counts, or two people's. */
  sameName?: "last" | "separate";
  /** The questions to read, where several ask about the same times. Each is then one layer. */
  question?: readonly string[];
  /** What columns hold, by their headings, where those are not understood. */
  columns?: Readonly<Record<string, ColumnRole>>;
}

export const COLUMN_ROLES = [
  "name",
  "activity",
  "day",
  "start",
  "end",
  "rating",
  "value",
  "ignore",
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** The options that take one of a few values. */
export const OPTION_VALUES = {
  decimal: ["point", "comma"],
  dateOrder: ["dmy", "mdy"],
  times: ["numbers", "clock", "serial"],
  lastDay: ["included", "excluded"],
  hours: ["12", "24"],
  ticks: ["free", "busy"],
  best: ["lowest", "highest"],
  sameName: ["last", "separate"],
} as const satisfies { [Name in keyof TableOptions]: readonly TableOptions[Name][] };

export function checkOptions(options: TableOptions): void {
  for (const [name, values] of Object.entries(OPTION_VALUES)) {
    const value = options[name as keyof typeof OPTION_VALUES];
    if (value !== undefined) checkChoice(option(name), value, values);
  }
  const { columns = {}, periods = {}, year, encoding } = options;
  for (const role of Object.values(columns)) {
    checkOption("columns", (subject) => checkChoice(subject, role, COLUMN_ROLES));
  }
  for (const part of Object.keys(periods)) {
    checkOption("periods", (subject) =>
      checkChoice(subject, part, ["morning", "afternoon", "evening"]),
    );
  }
  if (year !== undefined && !(Number.isInteger(year) && year >= 1900 && year <= 9000)) {
    refuseOption("year", `expected a year such as 2027, but found ${quote(year)}`);
  }
  try {
    new TextDecoder(encoding);
  } catch {
    refuseOption("encoding", `expected a name such as windows-1250, but found ${quote(encoding)}`);
  }
}
