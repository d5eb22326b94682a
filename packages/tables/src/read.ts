import type { Instance } from "@rookcut/common";
import { InputError, type Notice, Rational, refuse } from "@rookcut/common";
import { EDITION } from "./edition.ts";
import { assemble } from "./instance/assemble.ts";
import { Ratings } from "./instance/ratings.ts";
import { bodyOf } from "./layouts/body.ts";
import { checkColumns } from "./layouts/columns.ts";
import { findLayout, standingOf, whyNoLayout } from "./layouts/index.ts";
import { cellOf, type Table } from "./layouts/table.ts";
import { Quota } from "./limits.ts";
import { NoteLog } from "./notes.ts";
import { checkOptions, type TableOptions } from "./options.ts";
import { namedSheets, onlyTable } from "./sheet/choose.ts";
import { readCsv } from "./sheet/csv.ts";
import { contentOf, type TableFile } from "./sheet/file.ts";
import { numberReader } from "./sheet/numbers.ts";
import { keyOf, placeOf, type Sheet, tidy } from "./sheet/sheet.ts";
import { noteUnvalued, summarise } from "./summary.ts";
import { saysAfterNoon } from "./time/label.ts";
import { layOut } from "./time/timeline.ts";
import { Lexicon } from "./words/lexicon.ts";

/** What some tables say, and how they were understood. */
export interface Reading {
  readonly instance: Instance<string>;
  /** One line, such as `5 people, 1 activity and 9 open hours, from Mon 18:00 to Thu 20:00`. */
  readonly summary: string;
  /** What was skipped or inferred, each with its place. */
  readonly notes: readonly string[];
  /** The same notes as fields. */
  readonly notices: readonly Notice[];
}

type WorkbookReader = typeof import("./sheet/workbook.ts").readWorkbook;

/**
 * Files become sheets, layouts turn sheets into ratings, and their times go on one axis.
 * `readWorkbook` is needed only if there is a workbook among them.
 */
export function readFiles(
  files: readonly TableFile[],
  options: TableOptions,
  readWorkbook?: WorkbookReader,
): Reading {
  if (files.length === 0) throw new InputError("there is no file to read");
  checkOptions(options);
  const log = new NoteLog();
  const context = {
    options,
    lexicon: new Lexicon(options),
    notify: log.notify,
  };
  const quota = new Quota();
  const sheets: Sheet[] = [];
  for (const file of files) sheets.push(...sheetsOf(file, quota, context, readWorkbook));

  const ratings = new Ratings();
  for (const sheet of sheets) readSheet(sheet, layerOf(sheet, sheets), ratings, context);
  const source = files.map(({ name }) => name).join(", ");
  if (ratings.slots.length === 0 || ratings.layers.size === 0) {
    refuse(source, "nobody has chosen anything");
  }
  const { slots, timed = false } = ratings;
  const tracks = ratings.tracks.map(({ entries }) => entries.map(({ slot }) => slot));
  const timeline = timed
    ? layOut(slots, tracks, options, context.notify)
    : { intervals: slots.map(() => ({ from: Rational.ZERO, to: Rational.ONE })) };
  const instance = assemble(source, ratings, timeline, context.notify);
  noteUnvalued(instance, context.notify);
  return { instance, summary: summarise(instance, timed), notes: log.notes, notices: log.notices };
}

type Context = Pick<Table, "options" | "lexicon" | "notify">;

function readSheet(sheet: Sheet, layer: string, ratings: Ratings, context: Context): void {
  const { options, lexicon, notify } = context;
  if (sheet.rows.length === 0) refuse(sheet.source, "it is empty");
  const layout = findLayout(sheet.rows, lexicon);
  if (!layout) {
    const { row, cause } = whyNoLayout(sheet.rows, lexicon);
    refuse(placeOf(sheet, row), cause);
  }
  const header = sheet.rows[layout.last];
  const { body, titles } = bodyOf(sheet, layout, lexicon, notify);
  // "Evening class" is a weaker sign than "pm", and may be said of the morning's table too.
  const around = [...titles, cellOf(header, layout.roles.start ?? layout.roles.agent) ?? ""];
  const afterNoon = around.some((text) => /\bp\.?m\b/i.test(text) && saysAfterNoon(text));
  const table = {
    ...layout,
    ...context,
    body,
    titles,
    sheet,
    header,
    layer,
    origin: {
      readNumber: numberReader(sheet, options.decimal),
      inOrder: layout.inOrder ?? false,
      afterNoon,
    },
  };
  checkColumns(table);
  layout.read(table, ratings);
}

function sheetsOf(
  file: TableFile,
  quota: Quota,
  { options, lexicon, notify }: Context,
  readWorkbook?: WorkbookReader,
): Sheet[] {
  const source = file.name;
  const title = source.replace(/^.*[/\\]/, "").replace(/(?<=.)\.[^.]*$/, "");
  const content = contentOf(file, options.encoding, notify);
  if (typeof content === "string") {
    if (/^\s*<(\?xml|!doctype|html|table)\b/i.test(content)) {
      refuse(
        source,
        "it is a web page or XML; open it in a spreadsheet, and save it as xlsx or CSV",
      );
    }
    quota.take(source, 1, "sheets");
    return [readCsv({ source, title }, content, quota, (rows) => findLayout(rows, lexicon))];
  }
  const sheets = (readWorkbook as WorkbookReader)(source, content, quota, EDITION.current);
  const chosen = options.sheet
    ? namedSheets(source, sheets, options.sheet)
    : [onlyTable(source, sheets, (rows) => standingOf(findLayout(rows, lexicon)), notify)];
  return chosen.length === 1 ? [{ ...chosen[0], title }] : chosen;
}

/** A lone sheet's layer does not take its name, so that renaming a file changes nothing. */
function layerOf(sheet: Sheet, sheets: readonly Sheet[]): string {
  if (sheets.length === 1) return "Activity";
  const namesakes = sheets.filter(({ title }) => keyOf(title) === keyOf(sheet.title));
  return tidy(namesakes.length > 1 ? sheet.source : sheet.title);
}
