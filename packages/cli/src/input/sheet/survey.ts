import { type Quota, withinLimit } from "../limits.ts";
import { refuse } from "./sheet.ts";
import { pack, unpackXml } from "./zip.ts";

/** Counted from 0. */
export type Address = [row: number, column: number];

/** What read-excel-file leaves out of a sheet, and whose loss would change the table. */
export interface Survey {
  hidden: boolean;
  /** Errors, and formulas that were never calculated. Both would pass for blank cells. */
  faults: [Address, string][];
  merged: [first: Address, last: Address][];
}

/**
 * A survey of each sheet, in order, and the workbook without the empty rows at its sheets' ends.
 * It refuses a workbook that is too large to hand on.
 */
export function surveyWorkbook(
  source: string,
  zip: Buffer,
  quota: Quota,
): { surveys: Survey[]; trimmed: Buffer } {
  const files = unpackXml(source, zip, quota);
  const workbook =
    files.get("xl/workbook.xml") ??
    refuse(source, "not an xlsx workbook; save the spreadsheet as xlsx or CSV");
  const paths = new Map<string | undefined, string>();
  for (const [tag] of tags(files.get("xl/_rels/workbook.xml.rels") ?? "", "Relationship")) {
    const target = attribute(tag, "Target") ?? "";
    paths.set(attribute(tag, "Id"), target.startsWith("/") ? target.slice(1) : `xl/${target}`);
  }
  const surveys = Array.from(tags(workbook, "sheet"), ([tag]) => {
    quota.take(source, 1, "sheets");
    const path = paths.get(attribute(tag, "\\w+:id")) ?? "";
    const { xml, ...survey } = surveySheet(source, files.get(path) ?? "", quota);
    files.set(path, xml);
    return { ...survey, hidden: /hidden/i.test(attribute(tag, "state") ?? "") };
  });
  return { surveys, trimmed: pack(files) };
}

function surveySheet(source: string, xml: string, quota: Quota) {
  const faults: Survey["faults"] = [];
  const merged: Survey["merged"] = [];
  let [row, rows, columns] = [0, 0, 0];
  let cell = "";
  let calculating = false;
  let firstEmptyRow: number | undefined;
  for (const { 0: tag, 1: name, 2: text, index } of tags(xml, "row|c|f|v|is|mergeCell")) {
    if (name === "row") {
      row = Math.max(row + 1, Number(REFERENCE.exec(tag)?.[1]) || 0);
      firstEmptyRow ??= index;
    } else if (name === "c") {
      [cell, calculating] = [tag, false];
    } else if (name === "mergeCell") {
      const [first, last = first] = (attribute(tag, "ref") ?? "").split(":").map(addressOf);
      merged.push([first, last]);
    } else {
      const address = addressOf(REFERENCE.exec(cell)?.[1] ?? "");
      [rows, columns] = [Math.max(rows, row, address[0] + 1), Math.max(columns, address[1] + 1)];
      firstEmptyRow = undefined;
      if (name === "f") {
        faults.push([address, "#FORMULA NEVER CALCULATED!"]);
        calculating = true;
      } else if (text || /\st=["']str/.test(cell)) {
        if (calculating) faults.pop();
        calculating = false;
        if (/\st=["']e["']/.test(cell)) faults.push([address, text]);
      }
    }
  }
  // The library makes a full rectangle, so one far-off cell costs as much as a full sheet.
  quota.take(source, rows, "rows of a workbook");
  withinLimit(source, columns, "columns");
  quota.take(source, rows * columns, "table cells");
  if (firstEmptyRow === undefined) return { faults, merged, xml };
  const end = xml.slice(xml.search(/<\/(\w+:)?sheetData/));
  return { faults, merged, xml: xml.slice(0, firstEmptyRow) + end };
}

const REFERENCE = /\sr\s*=\s*["'](\w+)/;

/** Opening tags, each with its name and the text that follows it. */
function tags(xml: string, names: string): Iterable<RegExpMatchArray> {
  return xml.matchAll(new RegExp(`<(?:\\w+:)?(${names})(?:[\\s/][^<>]*)?>(?=([^<]*))`, "g"));
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];
}

function addressOf(reference: string): Address {
  const [, letters, digits] = /^([A-Z]{1,7})(\d{1,10})$/.exec(reference) ?? [];
  if (!letters) throw new SyntaxError("a cell has no address");
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return [Number(digits) - 1, column - 1];
}
