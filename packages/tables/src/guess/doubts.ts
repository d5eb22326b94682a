// A guess must account for all that a sheet holds. Where it may have missed something, it asks.
import { quote, refuse } from "@rookcut/common";
import { ask } from "../errors.ts";
import { COLUMN_ROLES, type ColumnRole, isWithin } from "../layout/layout.ts";
import { columnFlags, columnsOption } from "../layout/said.ts";
import { isLeftOut, nameIn } from "../layout/shape.ts";
import { NEEDS_QUOTES } from "../reader/left-out.ts";
import { headingsOf, type Table } from "../reader/table.ts";
import { folded, keyOf, labelOf, lettersOf, placeOf, type Row } from "../sheet/sheet.ts";
import { NEVER_CALCULATED } from "../sheet/xml.ts";
import { looksLikeTime } from "../time/label.ts";
import { notATime } from "../time/slot.ts";
import { filledRight } from "../time/stacked.ts";
import { isNothing } from "../words/answers.ts";
import { choiceHeading } from "../words/choices.ts";
import { gridItem } from "../words/exporters.ts";
import { DETAIL, OTHER_PEOPLE, TALLY } from "../words/headings.ts";
import { listSplitter } from "../words/items.ts";
import { NUMERIC } from "../words/lexicon.ts";
import { headingWords } from "../words/lists.ts";
import { asksWhen } from "../words/questions.ts";
import { asksWhy } from "./choices.ts";
import type { Proposal } from "./propose.ts";

type Roles = Map<number, ColumnRole>;

export function checkDoubts(table: Table, { unsure, said }: Proposal): void {
  if (unsure) askToConfirm(table);
  checkUnreadDays(table);
  if (!table.options.rows) checkRows(table);
  // Whoever names the columns of answers has left out the others on purpose.
  if (table.columns.some((c) => said.has(c))) return;
  for (const [c, { role }] of table.layout.columns.entries()) {
    if (isLeftOut(role) && !said.has(c)) checkColumn(table, c);
  }
}

/** Asks with a choice between ways to give roles. The first is the likelier. */
function askForRoles(
  table: Table,
  place: string,
  cause: string,
  question: string,
  ways: [label: string, purpose: string, roles: Roles][],
): never {
  const given = ways.map(([, , roles]) => columnsOption(roles, headingsOf(table)));
  return ask(place, cause, {
    advice: `add ${ways.map(([, purpose], k) => `${columnFlags(given[k])} ${purpose}`).join(", or ")}`,
    question,
    option: "columns",
    choices: ways.map(([label], k) => ({
      label,
      value: { ...table.options.columns, ...given[k] },
    })),
  });
}

const rolesOf = ({ layout }: Table, columns: Iterable<number>): Roles =>
  new Map(Array.from(columns, (c) => [c, layout.columns[c].role]));

/** Asks whether the roles that were guessed are right. */
export function askToConfirm(
  table: Table,
  cause = "the headings do not say for sure what the columns hold",
): never {
  const { sheet, header, layout, columns } = table;
  const heading = header.cells[columns[0]];
  const isLone =
    table.row === "answer" &&
    heading &&
    headingsOf(table).filter((each) => each === heading).length === 1;
  if (isLone && table.lexicon.meaningOf(header.cells[table.roles.agent ?? -1] ?? "")) {
    const way = (role: ColumnRole) => ({ [heading]: role });
    ask(placeOf(sheet, header, columns[0]), `${quote(heading)} may hold the ratings`, {
      advice: `add ${columnFlags(way("rating"))} or ${columnFlags(way("ignore"))}`,
      question: `Does the column ${quote(heading)} hold the ratings?`,
      option: "columns",
      choices: [
        { label: "Yes", value: { ...table.options.columns, ...way("rating") } },
        { label: "No, ignore it", value: { ...table.options.columns, ...way("ignore") } },
      ],
    });
  }
  const used = [...layout.columns.keys()].filter((c) => !isLeftOut(layout.columns[c].role));
  return askForRoles(table, placeOf(sheet, header), cause, "Is each column's role right?", [
    ["Yes", "if that is right", rolesOf(table, used)],
  ]);
}

/** Enough cells to tell what a column holds. */
const SAMPLE = 200;

function checkColumn(table: Table, column: number): void {
  const { sheet, header, body, lexicon } = table;
  const heading = header.cells[column] ?? "";
  const place = placeOf(sheet, header, column);
  const askToIgnore = (at: string, cause: string) =>
    askForRoles(table, at, cause, `May column ${lettersOf(column)} be left out?`, [
      ["Leave it out", "to leave the column out", new Map([[column, "ignore"]])],
    ]);

  const twin = twinOf(table, heading);
  if (twin) askToIgnore(place, `two columns are headed ${quote(heading)}`);
  const isGrid = table.row === "person" && table.inOrder;
  const cells = body
    .slice(0, SAMPLE)
    .map((row) => row.cells[column] ?? "")
    .filter((cell) => !isNothing(cell));
  if (isGrid && looksLikeTime(heading) && !lexicon.meaningOf(heading) && heading !== "#")
    askToIgnore(place, notATime(heading));
  const stray = heading ? undefined : strayIn(table, column);
  if (stray) {
    askToIgnore(
      placeOf(sheet, stray, column),
      `${quote(stray.cells[column])} is in a column with no heading; ${NEEDS_QUOTES}`,
    );
  }

  const role =
    cells.length > 0 && table.layout.columns[column].reason !== "it counts the answers"
      ? likelyRole(table, column, cells)
      : undefined;
  if (!role) return;
  const isSameKind = [...table.answers.values()].some((answer) => answer.role === role);
  // Its neighbours of the same kind are asked about with it.
  const alike = [...table.layout.columns.keys()].filter((c) => {
    if (
      c <= column ||
      !isLeftOut(table.layout.columns[c].role) ||
      table.layout.columns[c].reason === "the options say so"
    )
      return c === column;
    const own = body
      .slice(0, SAMPLE)
      .map((row) => row.cells[c] ?? "")
      .filter((cell) => !isNothing(cell));
    return own.length > 0 && likelyRole(table, c, own) === role;
  });
  const all = (each: ColumnRole): Roles => new Map(alike.map((c) => [c, each]));
  const name = heading ? quote(heading) : `column ${lettersOf(column)}`;
  const subject = alike.length > 1 ? `${name} and ${alike.length - 1} more` : name;
  const it = alike.length > 1 ? "them" : "it";
  const read: [string, string, Roles] = isSameKind
    ? [
        `Read ${it} too`,
        `to read ${it} too`,
        new Map([...rolesOf(table, table.columns), ...all(role)]),
      ]
    : [`Read ${it} instead`, `to read ${it} instead of the other answers`, all(role)];
  const leave: [string, string, Roles] = [`Leave ${it} out`, `to leave ${it} out`, all("ignore")];
  askForRoles(
    table,
    place,
    `${subject} would be left out, but may hold ${COLUMN_ROLES[role]}`,
    `Should ${subject} be read?`,
    isSameKind ? [read, leave] : [leave, read],
  );
}

/** Whether a column that is read has the same heading. A form adds a column "Name" of its own. */
function twinOf({ header, roles, answers, lexicon }: Table, heading: string): boolean {
  const role = lexicon.meaningOf(heading)?.role;
  if (!role || role === "email" || role === "timestamp" || roles.timestamp !== undefined)
    return false;
  const used = role === "rating" ? [...answers.keys()] : [roles[role] ?? -1];
  return used.some((c) => folded(header.cells[c] ?? "") === folded(heading));
}

/** In text, a cell just past the last heading may be the rest of the one before it. */
function strayIn({ sheet, header, body, layout }: Table, column: number): Row | undefined {
  if (sheet.unit !== "line" || !layout.header || column < header.cells.length) return undefined;
  const isHeadedAbove = sheet.rows.some(
    ({ number, cells }) => layout.header && isWithin(layout.header, number) && cells[column],
  );
  return isHeadedAbove ? undefined : body.find(({ cells }) => cells[column] && cells[column - 1]);
}

/** The keys of all that the cells of the answers name. */
function vocabularyOf({ body, answers }: Table): Set<string> {
  return new Set(
    [...answers].flatMap(([c, { role }]) => {
      const cells = body.slice(0, SAMPLE).map((row) => row.cells[c] ?? "");
      return (
        role === "ticks" || role === "choices" ? cells.flatMap(listSplitter(cells)) : cells
      ).map(keyOf);
    }),
  );
}

const VOCABULARIES = new WeakMap<Table, Set<string>>();

function isAnswered(table: Table, cell: string): boolean {
  if (!VOCABULARIES.has(table)) VOCABULARIES.set(table, vocabularyOf(table));
  return VOCABULARIES.get(table)?.has(keyOf(cell)) ?? false;
}

/** The role of a column that is left out, if it looks as if it held wishes or times. */
function likelyRole(
  table: Table,
  column: number,
  cells: readonly string[],
): ColumnRole | undefined {
  const { header, columns, answers, lexicon } = table;
  const heading = header.cells[column] ?? "";
  const words = headingWords(heading);
  const meaning = lexicon.meaningOf(heading)?.role;
  const isAside =
    ["remark", "email", "timestamp"].includes(`${meaning}`) ||
    asksWhy(heading) ||
    OTHER_PEOPLE.test(words);
  if (isAside || table.layout.columns[column].reason === "the form added it") return undefined;
  const mostly = (test: (cell: string) => unknown) =>
    cells.filter((cell) => test(cell)).length > 0.6 * cells.length;
  const kind = answers.get(columns[0])?.role;
  const isAmong = column > columns[0] && column < columns[columns.length - 1];
  const isBeside = isAmong || columns.includes(column - 1) || columns.includes(column + 1);
  const isDetail = DETAIL.test(words) && !isAmong;

  const namesActivities = kind === "choice" || kind === "choices" || kind === "ticks";
  const isActivity = (item: string) =>
    !NUMERIC.test(item) &&
    (lexicon.isActivity(item) || (namesActivities && isAnswered(table, item)));
  if (table.row !== "option" && !isDetail) {
    if (mostly(isActivity) && table.roles.layer === undefined) return "choice";
    const split = listSplitter(cells);
    if (mostly((cell) => split(cell).every(isActivity)) && table.roles.layer === undefined)
      return "ticks";
    const { rank, saysChoice } = choiceHeading(heading);
    if (rank && saysChoice && (kind === "choice" || !mostly(lexicon.isRating))) return "choice";
    const isSpans = (cell: string) =>
      lexicon
        .itemsOf(cell)
        .some(
          ({ span }) =>
            span?.end?.clock || (span && (asksWhen(heading) || lexicon.itemsOf(cell).length > 1)),
        );
    if (!meaning && mostly(isSpans)) return "times";
  }

  const isRatings = mostly((cell) => lexicon.isRating(cell) || cell === NEVER_CALCULATED);
  if (!isRatings || isDetail) return undefined;
  if (table.row === "option")
    return kind === "person" && !heading && isAmong ? "person" : undefined;
  if (lexicon.labelOf(heading)?.plain && !NUMERIC.test(heading)) return "rating";
  if (gridItem(heading)?.question && kind !== "activity-rating") return "activity-rating";
  const isAlike = mostly((cell) => isAnswered(table, cell) || cell === NEVER_CALCULATED);
  const mayBeActivity =
    kind === "activity-rating" &&
    !heading.includes("?") &&
    (isAmong || (isBeside && (!heading || cells.includes(NEVER_CALCULATED))));
  return mayBeActivity && isAlike && column > (table.roles.agent ?? -1)
    ? "activity-rating"
    : undefined;
}

/** Asks about a row that is left out but looks like somebody's, or is read but looks like a header. */
function checkRows(table: Table): void {
  const { sheet, header, body, layout, roles, columns, lexicon } = table;
  if (table.row === "option" || columns.length === 0) return;
  const answersIn = ({ cells }: Row) => columns.map((c) => cells[c]).filter(Boolean);
  const askAbout = (row: Row, cause: string, ways: [label: string, rows: readonly Row[]][]) => {
    const values = ways.map(([, rows]) => rangesOf(rows, sheet.rows));
    ask(placeOf(sheet, row), `${quote(labelOf(row))} ${cause}`, {
      advice: `add ${ways.map(([label], k) => `--rows ${values[k]} to ${label.toLowerCase()}`).join(", or ")}`,
      question: `Is ${sheet.unit} ${row.number} somebody's answer?`,
      option: "rows",
      choices: ways.map(([label], k) => ({ label, value: values[k] })),
    });
  };

  const headings = new Set(columns.map((c) => keyOf(header.cells[c] ?? "")));
  const isHeader = (row: Row) =>
    lexicon.meaningOf(row.cells[roles.agent ?? -1] ?? "")?.role === "agent" &&
    answersIn(row).some(
      (cell) =>
        !lexicon.isRating(cell) && (headings.has(keyOf(cell)) || choiceHeading(cell).saysChoice),
    );
  const second = body.find(isHeader);
  if (second && second !== body[0]) {
    askAbout(second, "looks like another header, and not like a person", [
      ["Read only the table above it", body.slice(0, body.indexOf(second))],
    ]);
  }

  const isPerson = (row: Row) => {
    const [name, answers] = [nameIn(row, roles), answersIn(row)];
    const isLabel =
      TALLY.test(headingWords(name)) || lexicon.meaningOf(name) || isAnswered(table, name);
    return (
      name && !isLabel && answers.length > 1 && answers.every((cell) => isAnswered(table, cell))
    );
  };
  const missed = sheet.rows.filter((row) => row.number > layout.body.to && isPerson(row));
  if (missed.length > 0) {
    askAbout(missed[0], "would be left out, but looks like somebody's answer", [
      ["Read it", [...body, ...missed]],
      ["Leave it out", body],
    ]);
  }
}

/** Some of a sheet's rows as the option `rows` has them, such as `2-9,11-40`. */
function rangesOf(rows: readonly Row[], all: readonly Row[]): string {
  const chosen = new Set(rows);
  const ranges: [number, number][] = [];
  for (const [k, row] of all.entries()) {
    if (!chosen.has(row)) continue;
    if (chosen.has(all[k - 1])) ranges[ranges.length - 1][1] = row.number;
    else ranges.push([row.number, row.number]);
  }
  return ranges.map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`)).join(",");
}

/** Days in a language that is not known would otherwise pass for a title, and fall into one. */
function checkUnreadDays({
  sheet,
  header,
  layout,
  roles,
  answers,
  lexicon,
  row,
  inOrder,
}: Table): void {
  const first = sheet.rows.findIndex(({ number }) => number === layout.header?.from);
  if (row !== "person" || !inOrder || roles.day !== undefined || first < 1) return;
  const starts = Array.from(
    answers.values(),
    ({ when }) => lexicon.labelOf(when?.start ?? "")?.span.start,
  );
  if (starts.some((start) => start?.day)) return;
  const above = filledRight(sheet.rows[first - 1].cells, header.cells.length, lexicon);
  const [column] = answers.keys();
  const days = Array.from(answers.keys(), (c) => above[c] ?? "");
  if (new Set(days).size < 2 || !days.every((day) => /\p{L}/u.test(day) && /\d/.test(day))) return;
  const minutes = starts.map((start) => start?.clock?.minutes.toNumber() ?? 0);
  const hasYear = sheet.rows
    .slice(Math.max(first - 2, 0), first)
    .some(({ cells }) => /\b20\d\d\b/.test(cells[column] ?? ""));
  if (!hasYear && minutes.every((start, k) => k === 0 || start > minutes[k - 1])) return;
  refuse(
    placeOf(sheet, sheet.rows[first - 1], column),
    `${quote(days[0])} is not a day in a language that is known; write it like Mon 18 May or 2026-05-18`,
  );
}
