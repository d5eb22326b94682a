import { InputError, quote } from "@rookcut/common";
import readWorkbook from "read-excel-file/universal";
import type { Quota } from "../limits.ts";
import { refuse, rowOf, type Sheet } from "./sheet.ts";
import { type Survey, surveyWorkbook } from "./survey.ts";

export interface Worksheet extends Sheet {
  readonly hidden: boolean;
}

const DAY = 86_400_000;
/** Where the two date systems start. A cell with a time and no date falls on such a day. */
const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

/** Every sheet of a workbook, as the text that its cells show. */
export async function readXlsx(file: string, zip: Buffer, quota: Quota): Promise<Worksheet[]> {
  const numbers = new Set<string>();
  const parseNumber = (stored: string) => {
    // Spreadsheets show 15 digits, and store 1.1 as 1.1000000000000001.
    const shown = /^-?\d+$/.test(stored) ? stored : `${Number(Number(stored).toPrecision(15))}`;
    numbers.add(shown);
    return shown;
  };
  try {
    const { surveys, trimmed } = surveyWorkbook(file, zip, quota);
    const sheets = await readWorkbook(new Blob([trimmed]), { parseNumber, trim: false });
    // A sheet that holds only a chart has no data.
    return sheets.map(({ sheet: title, data = [] }, k) => {
      const cells = textOf(data);
      restore(cells, surveys[k], (area) => quota.take(file, area, "table cells"));
      return {
        source: sheets.length > 1 ? `${file}, sheet ${quote(title)}` : file,
        title,
        unit: "row",
        rows: cells.flatMap((row, r) => rowOf(r + 1, row)),
        hasDecimalPoint: (text) => numbers.has(text),
        hidden: surveys[k].hidden,
      };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(file, "the workbook is damaged or incomplete; save it again, as xlsx or CSV");
  }
}

function textOf(data: readonly (readonly unknown[])[]): string[][] {
  const stampOf = (date: Date) => Math.round(date.getTime() / 1000) * 1000;
  const isTimedDate = (cell: unknown) =>
    cell instanceof Date && cell.getUTCFullYear() > 1904 && stampOf(cell) % DAY !== 0;
  // Among dates with times, a whole day stands for its midnight.
  const timed = data.some((row) => row.some(isTimedDate));
  return data.map((row) =>
    row.map((cell) => (cell instanceof Date ? showStamp(stampOf(cell), timed) : `${cell ?? ""}`)),
  );
}

function showStamp(stamp: number, timed: boolean): string {
  const [, date, time] = /^(.*)T(.{8})/.exec(new Date(stamp).toJSON() ?? "") ?? [];
  if (!date) return "#####";
  const clock = time.replace(/:00$/, "");
  if (EPOCHS.includes(stamp - DAY)) return "24:00";
  if (EPOCHS.some((epoch) => stamp >= epoch && stamp < epoch + 2 * DAY)) return clock;
  return timed ? `${date} ${clock}` : date;
}

/** Writes errors back into their cells, and a merged cell into all that it covers. */
function restore(cells: string[][], { faults, merged }: Survey, admit: (area: number) => void) {
  const width = faults.reduce((most, [[, c]]) => Math.max(most, c + 1), cells[0]?.length ?? 0);
  const put = (r: number, c: number, text: string) => {
    while (cells.length <= r) cells.push([]);
    while (cells[r].length <= c) cells[r].push("");
    cells[r][c] = text;
  };
  for (const [[r, c], text] of faults) put(r, c, text);
  for (const [[top, left], last] of merged) {
    const [bottom, right] = [Math.min(last[0], cells.length - 1), Math.min(last[1], width - 1)];
    const text = cells[top]?.[left];
    if (!text || bottom < top || right < left) continue;
    admit((bottom - top + 1) * (right - left + 1));
    for (let r = top; r <= bottom; r++) for (let c = left; c <= right; c++) put(r, c, text);
  }
}
