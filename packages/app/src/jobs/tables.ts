// Spreadsheets: the ratings, the table of activities, and how their columns were understood.
import { type Notice, noticeOf } from "@rookcut/common";
import {
  AmbiguityError,
  type FullReading,
  proposeLayouts,
  readActivities,
  readRules,
  readTables,
  type SheetLayout,
  type TableFile,
  type TableOptions,
} from "@rookcut/tables";
import { textOf } from "./notices.ts";
import type { ActivityRow } from "./rules.ts";
import { isSameCrowd, type Note, peopleOf, type Sheet, sheetOf, wishesIn } from "./sheet.ts";

export type Question = Pick<AmbiguityError, "place" | "question" | "option" | "choices">;

/** The top of a table, with the role of each column. */
export type Preview = Pick<SheetLayout, "source" | "rows" | "layout">;

/** What is on the page already. */
export interface Present {
  sheet: Sheet;
  activities: ActivityRow[];
}

export interface Read {
  sheet: Sheet;
  /** Only if a table of activities was read. It may say how many periods there are. */
  activities?: { rows: ActivityRow[]; slots?: number };
}

export type TablesOpened = { previews: Preview[] } & (
  | ({ kind: "sheet" } & Read)
  | { kind: "question"; question: Question }
  | { kind: "refusal"; notice: Notice }
  /** A table of activities, which must wait for the ratings. */
  | { kind: "early" }
);

/** The table of activities is the one that is given, or else the one of the files that looks like it. */
export async function openTables(
  files: TableFile[],
  options: TableOptions,
  present: Present | undefined,
): Promise<TablesOpened> {
  const companion = options.activities ?? (await findActivities(files, options));
  const wishes = files.filter((file) => file !== companion);
  const settings = { ...options, activities: companion };
  const previews = await previewsOf(wishes, settings);
  try {
    if (wishes.length > 0)
      return { kind: "sheet", previews, ...(await readWishes(wishes, settings, present)) };
    if (!present || !companion) return { kind: "early", previews };
    return { kind: "sheet", previews, ...(await addActivities(companion, present.sheet, options)) };
  } catch (error) {
    if (error instanceof AmbiguityError) {
      const { place, question, option, choices } = error;
      return { kind: "question", previews, question: { place, question, option, choices } };
    }
    const notice = noticeOf(error);
    if (!notice) throw error;
    return { kind: "refusal", previews, notice };
  }
}

async function findActivities(files: TableFile[], { encoding }: TableOptions) {
  for (const file of files) {
    const fault = await proposeLayouts(file, { encoding }).then(() => undefined, noticeOf);
    if (fault?.remedy?.option === "activities") return file;
  }
  return undefined;
}

async function readWishes(
  files: TableFile[],
  options: TableOptions,
  present?: Present,
): Promise<Read> {
  const reading = await readTables(files, options);
  const sheet = sheetFrom(reading, files.map(({ name }) => name).join(", "));
  if (options.activities) {
    const { rows } = await readActivities(options.activities, reading.people, options);
    return { sheet, activities: toEdit(rows, reading) };
  }
  // A later export of the form names its activities as the first did, and not as their table does.
  const isLater = present?.activities.length && isSameCrowd(present.sheet, sheet);
  return { sheet: isLater ? await withNamesOf(present.activities, sheet, options) : sheet };
}

async function addActivities(file: TableFile, sheet: Sheet, options: TableOptions): Promise<Read> {
  const { notices, ...list } = await readActivities(file, peopleOf(sheet), options);
  const reading = await readRules(wishesIn(sheet), { answers: options.answers }, list);
  const noted = { ...sheet, notes: [...sheet.notes, ...notices.map(noteOf)] };
  return {
    sheet: await withNamesOf(list.rows, noted, options),
    activities: toEdit(list.rows, reading),
  };
}

/** Whether an activity must run has a tick box, so the many words for it become one. */
function toEdit(rows: readonly ActivityRow[], { rules }: FullReading): Read["activities"] {
  const isRequired = (name: string) => rules.activities?.[name]?.required;
  return {
    rows: rows.map((row) => ({ ...row, required: isRequired(row.name) ? "yes" : "" })),
    slots: rules.slots,
  };
}

/** The sheet with its activities as the rows spell them, and with those that nobody chose. */
async function withNamesOf(rows: readonly ActivityRow[], sheet: Sheet, options: TableOptions) {
  const names = rows.map(({ name, number, place }) => ({ name, number, place }));
  const reading = await readRules(wishesIn(sheet), { answers: options.answers }, { rows: names });
  const fitted = sheetFrom(reading, sheet.title);
  const notes = new Map([...sheet.notes, ...fitted.notes].map((note) => [note.text, note]));
  return { ...fitted, notes: [...notes.values()] };
}

function sheetFrom({ instance, notices, people }: FullReading, title: string): Sheet {
  const sheet = sheetOf(instance, title, notices.map(noteOf), true);
  const described = sheet.people.map((person, k) => {
    const { attributes } = people[k];
    return Object.keys(attributes).length > 0 ? { ...person, attributes } : person;
  });
  return { ...sheet, people: described };
}

/** A note whose remedy has a value gets a button for that other reading. */
function noteOf(note: Notice): Note {
  const { option, value } = note.remedy ?? {};
  const otherwise = option && value !== undefined ? { [option]: value } : undefined;
  return { text: textOf(note), ...(otherwise && { otherwise }) };
}

/** How much of a table is shown: rows above its body and in it, and characters of a cell. */
const SHOWN = { above: 8, body: 5, cell: 80 };

/** None if the files cannot even be split into cells. The reading then says why. */
async function previewsOf(files: TableFile[], options: TableOptions): Promise<Preview[]> {
  const tables = await proposeLayouts(files, options).catch(() => []);
  return tables.map(({ source, rows, layout }) => {
    const above = rows.filter(({ number }) => number < layout.body.from).slice(-SHOWN.above);
    const body = rows.filter(({ number }) => number >= layout.body.from).slice(0, SHOWN.body);
    const cut = [...above, ...body].map(({ number, cells }) => ({
      number,
      cells: cells.map((cell) => cell.slice(0, SHOWN.cell)),
    }));
    return { source, rows: cut, layout };
  });
}
