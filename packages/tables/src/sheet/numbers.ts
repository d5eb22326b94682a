import { quote, Rational, refuse } from "@rookcut/common";
import { ask } from "../errors.ts";
import type { TableOptions } from "../options.ts";
import { folded, type Sheet } from "./sheet.ts";
import { NEVER_CALCULATED } from "./xml.ts";

/** Reads a cell of one sheet exactly, or refuses it. */
export type NumberReader = (text: string, place: string) => Rational;

/** A thousand and more in one country, and a little over one in the next. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const DECIMAL = /^[+-]?\d+(?:([., '’])\d{3})*([.,])\d+$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

export function numberReader(sheet: Sheet, decimal: TableOptions["decimal"]): NumberReader {
  let shown: Set<string> | undefined;
  const markIn = (text: string): string | undefined => {
    if (sheet.unit === "row" && sheet.hasDecimalPoint(text)) return ".";
    if (decimal) return decimal === "point" ? "." : ",";
    shown ??= decimalMarks(sheet);
    if (shown.size === 1) return [...shown][0];
    return shown.size === 0 && text.includes(".") && sheet.hasDecimalPoint(text) ? "." : undefined;
  };
  return (cell, place) => {
    if (cell === NEVER_CALCULATED) {
      refuse(
        place,
        `${quote(cell)} is not a number: this formula was saved without its result, so recalculate the workbook in a spreadsheet, and save it`,
      );
    }
    const percent = /[%％]$/.test(cell);
    let text = folded(cell).replace(/ ?%$/, "");
    const grouping = GROUPED.exec(text)?.[1];
    const mark = AMBIGUOUS.test(text) ? markIn(text) : "";
    if (mark === undefined) {
      ask(place, `${quote(cell)} may have a decimal mark or a thousands separator`, {
        advice: "add --decimal point or --decimal comma",
        question: `Which is the decimal mark in ${quote(cell)}?`,
        option: "decimal",
        choices: [
          { label: "The point, as in 2.5", value: "point" },
          { label: "The comma, as in 2,5", value: "comma" },
        ],
      });
    }
    if (grouping && grouping !== mark) text = text.replaceAll(grouping, "");
    text = text.replace(",", ".");
    const number = Rational.parse(/^[-+\d./e]+$/.test(text) ? text : cell, place);
    return percent ? number.over(Rational.of(100)) : number;
  };
}

/** The decimal marks of the numbers that can be read in only one way. */
function decimalMarks({ rows }: Sheet): Set<string> {
  const marks = new Set<string>();
  for (const { cells } of rows) {
    for (const cell of cells) {
      const [, grouping, mark] = (cell.length < 40 && DECIMAL.exec(cell)) || [];
      if (mark && mark !== grouping && !AMBIGUOUS.test(cell)) marks.add(mark);
    }
  }
  return marks;
}
