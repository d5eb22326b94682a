// A guess must account for all that a sheet holds. Where it may have missed something, it asks.

import { InputError, type Instance, notice, quote, refuse } from "@rookcut/common";
import { EDITION } from "../edition.ts";
import { AmbiguityError, ask } from "../errors.ts";
import type { Proposal } from "../guess/propose.ts";
import { Ratings } from "../instance/ratings.ts";
import { columnFlags } from "../layout/said.ts";
import { isLeftOut } from "../layout/shape.ts";
import { readTable } from "../reader/index.ts";
import { headingsOf, type Table } from "../reader/table.ts";
import { lettersOf, placeOf } from "../sheet/sheet.ts";
import { filledRight } from "../time/stacked.ts";
import { answerOf } from "../words/answers.ts";
import { allAs, asGuessed, askForRoles } from "./ask.ts";
import { checkColumns } from "./columns.ts";
import { checkHeader, checkRows } from "./rows.ts";
import { sampleOf } from "./sample.ts";

/** The doubts that can be had before a table is read. */
export function checkProposal(table: Table, { unsure, said }: Proposal): void {
  if (unsure) {
    checkReadable(table);
    askAboutRatings(table);
    askToConfirm(table, "the headings do not say for sure what the columns hold");
  }
  if (table.lexicon.edition < EDITION.current) return;
  // With neither names nor answers, the table is refused as one that holds no wishes.
  if (table.columns.length === 0 && Object.values(table.roles).every((c) => c === undefined))
    return;
  checkUnreadDays(table);
  if (table.options.header === undefined && table.layout.header?.from === table.header.number)
    checkHeader(table);
  if (!said.has(table.roles.agent ?? -1)) checkNames(table);
  if (!table.options.rows) checkRows(table);
  // Whoever names the columns of answers has left out the others on purpose.
  if (!table.columns.some((c) => said.has(c))) checkColumns(table, said);
}

/** A guess under which nobody wants anything has missed the answers, unless the grid is still blank. */
export function checkSomeValue(
  table: Table,
  { said }: Proposal,
  { agents }: Instance<string>,
): void {
  const { sheet, layout, body, columns, lexicon, options } = table;
  if (lexicon.edition < EDITION.current || columns.length === 0) return;
  if (agents.some(({ values = [] }) => values.some((row) => row.some((value) => value !== "0"))))
    return;
  // A list under a heading for its ratings leaves no doubt, and nor does the user's own word.
  if (
    table.row === "answer" ||
    options.answers ||
    options.ticks ||
    columns.some((c) => said.has(c))
  )
    return;
  const unread = [...layout.columns.keys()].filter((c) => isLeftOut(layout.columns[c].role));
  const isBlank = [...columns, ...unread].every((c) => body.every(({ cells }) => !cells[c]));
  if (isBlank && layout.body.to === sheet.rows.at(-1)?.number) return;
  askToConfirm(
    table,
    "every value would be 0, so the answers may be elsewhere, or in colours, which are not read",
  );
}

/** The first column is taken for the names if no heading says otherwise, but may be one of answers. */
function checkNames(table: Table): void {
  const { sheet, header, roles, lexicon } = table;
  const { agent } = roles;
  if (agent === undefined || !lexicon.isSurelyTime(header.cells[agent] ?? "")) return;
  const names = sampleOf(table, agent);
  if (names.length === 0 || !names.every((name) => answerOf(name))) return;
  const last = lettersOf(header.cells.length - 1);
  throw new InputError(
    notice(placeOf(sheet, header, agent), `${quote(names[0])} is an answer, and not a name`, {
      option: "columns",
      advice: `say which column has the names, as with --column ${last}:${last}=name`,
    }),
  );
}

/** A guess is offered only if it can be read. Its further questions come once it is confirmed. */
function checkReadable(table: Table): void {
  try {
    readTable({ ...table, notify: () => {} }, new Ratings(table.options));
  } catch (error) {
    if (!(error instanceof AmbiguityError)) throw error;
  }
}

/** In a list whose other headings are known, all that is in doubt is one column of numbers. */
function askAboutRatings(table: Table): void {
  const { sheet, header, columns, roles, options, lexicon } = table;
  const heading = header.cells[columns[0]];
  const isKnown = [roles.agent ?? roles.surname, roles.start ?? roles.day ?? roles.layer].every(
    (c) => lexicon.meaningOf(header.cells[c ?? -1] ?? ""),
  );
  if (
    table.row !== "answer" ||
    !isKnown ||
    headingsOf(table).filter((each) => each === heading).length !== 1
  )
    return;
  const [rating, ignore] = (["rating", "ignore"] as const).map((role) => ({ [heading]: role }));
  ask(placeOf(sheet, header, columns[0]), `${quote(heading)} may hold the ratings`, {
    advice: `add ${columnFlags(rating)} or ${columnFlags(ignore)}`,
    question: `Does the column ${quote(heading)} hold the ratings?`,
    option: "columns",
    choices: [
      { label: "Yes", value: { ...options.columns, ...rating } },
      { label: "No, ignore it", value: { ...options.columns, ...ignore } },
    ],
  });
}

function askToConfirm(table: Table, cause: string): never {
  const { sheet, header, layout } = table;
  const used = [...layout.columns.keys()].filter((c) => !isLeftOut(layout.columns[c].role));
  const doubt = { place: placeOf(sheet, header), cause, question: "Is each column's role right?" };
  const yes = { label: "Yes", purpose: "if that is right", value: asGuessed(table, used) };
  // With no column of names, the people may be the rows or the columns.
  const mayBePeople =
    layout.header && used.every((c) => layout.columns[c].role === "activity-rating");
  const people = {
    label: "No, the headings are people",
    purpose: "if the headings are people",
    value: allAs("person", used),
  };
  return askForRoles(table, doubt, mayBePeople ? [yes, people] : [yes]);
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
