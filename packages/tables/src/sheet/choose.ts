import { quote, refuse } from "@rookcut/common";
import { ask, typed } from "../errors.ts";
import { keyOf, type Notify, type Row, type Sheet, tidy } from "./sheet.ts";
import type { Worksheet } from "./workbook.ts";

const titles = (sheets: readonly Sheet[]) => sheets.map(({ title }) => quote(title)).join(", ");

export function namedSheets(file: string, sheets: readonly Sheet[], names: readonly string[]) {
  const named = (name: string) =>
    sheets.find(({ title }) => keyOf(tidy(title)) === keyOf(tidy(name))) ??
    refuse(file, `no sheet is named ${quote(name)}; it has ${titles(sheets)}`);
  return [...new Set(names.map(named))];
}

/** The one visible sheet that holds a table. */
export function onlyTable(
  file: string,
  sheets: readonly Worksheet[],
  standingOf: (rows: readonly Row[]) => number,
  notify: Notify,
): Sheet {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const standings = filled.map(({ hidden, rows }) => (hidden ? 0 : standingOf(rows)));
  const tables = filled.filter((_, k) => standings[k] === Math.max(Number.MIN_VALUE, ...standings));
  if (tables.length > 1) {
    const names = tables.map(({ title }) => title);
    ask(file, `the sheets ${titles(tables)} all hold tables`, {
      advice: `name one with --sheet, as in --sheet ${typed(names[0])}, or repeat it to read several`,
      question: "Several sheets hold tables. Which should be read?",
      option: "sheet",
      choices: [
        ...names.map((name) => ({ label: name, value: [name] })),
        { label: "All of them", value: names },
      ],
    });
  }
  const chosen = tables[0] ?? filled.find(({ hidden }) => !hidden) ?? askHidden(file, filled);
  const ignored = filled.filter((sheet) => sheet !== chosen);
  if (ignored.length > 0) {
    notify(file, `read the sheet ${quote(chosen.title)}, and ignored ${titles(ignored)}`);
  }
  return chosen;
}

/** Nothing shows in the workbook, so it is empty unless a hidden sheet holds something. */
function askHidden(file: string, hidden: readonly Sheet[]): never {
  if (hidden.length === 0) refuse(file, "it is empty");
  const subject = hidden.length > 1 ? `sheets ${titles(hidden)} are` : `sheet ${titles(hidden)} is`;
  return ask(file, `the ${subject} hidden, and no other holds anything`, {
    advice: `to read it, add --sheet ${typed(hidden[0].title)}`,
    question: "Only hidden sheets hold anything. Which should be read?",
    option: "sheet",
    choices: hidden.map(({ title }) => ({ label: title, value: [title] })),
  });
}
