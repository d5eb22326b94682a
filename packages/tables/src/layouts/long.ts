// One row for each person, layer and span. With no rating, a span that is listed is wanted.
import { quote, refuse } from "@rookcut/common";
import { answerReader } from "../answers/cells.ts";
import { ListedTimes } from "../answers/listed.ts";
import { tickOf } from "../answers/ticks.ts";
import { ask } from "../errors.ts";
import type { Ratings } from "../instance/ratings.ts";
import { placeOf } from "../sheet/sheet.ts";
import { answerOf } from "../words/answers.ts";
import { DETAIL } from "../words/headings.ts";
import { wordsOf } from "../words/lists.ts";
import { impliedBest, statedBest } from "../words/scales.ts";
import { Candidate } from "./candidate.ts";
import { EVIDENCE, type Layout } from "./layout.ts";
import { cellOf, type Table } from "./table.ts";

export function long(candidate: Candidate): Layout | undefined {
  const { rows, at, lexicon, roles } = candidate;
  const time = roles.start ?? roles.day;
  if ((roles.agent ?? roles.surname) === undefined || (time ?? roles.layer) === undefined) {
    return undefined;
  }
  const [headed] = ratingColumns(candidate.cells, candidate);
  if (headed !== undefined && candidate.mostly(headed, lexicon.isTimes)) return undefined;
  const header = { first: at, last: at, row: "answer", roles } as const;
  if (headed !== undefined && time !== undefined) {
    // This may only be a row of group headings.
    const next = rows[at + 1] && long(new Candidate(rows, at + 1, lexicon));
    if (next && next.fit >= EVIDENCE.allHeadings) return next;
    return { ...header, columns: [headed], fit: EVIDENCE.allHeadings, read: readRated };
  }
  const fit = evidenceForRows(candidate);
  if (fit === 0) return undefined;

  const { cells } = candidate;
  const isAmount = (c: number) =>
    candidate.mostly(c, lexicon.isRating) && !DETAIL.test(wordsOf(cells[c]));
  const amounts = candidate.unexplained.filter(isAmount);
  const rating =
    headed ??
    amounts.find((c) => impliedBest(cells[c]) ?? statedBest(cells[c]) ?? answerOf(cells[c]));
  if (rating !== undefined) return { ...header, columns: [rating], fit, read: readRated };
  const read = amounts.length > 0 ? (table: Table) => askAbout(table, amounts[0]) : readListed;
  return { ...header, columns: amounts, fit, read };
}

/** The columns headed as the value and the rating, but not a chance word beside a sure one. */
function ratingColumns(
  headings: readonly string[],
  { roles, lexicon }: Pick<Table, "roles" | "lexicon">,
): number[] {
  const columns = [roles.value, roles.rating].filter((c) => c !== undefined);
  const sure = columns.filter((c) => lexicon.meaningOf(headings[c])?.sure);
  return sure.length > 0 ? sure : columns;
}

/** 0 unless each row holds just one span, or with no times one activity. */
function evidenceForRows(candidate: Candidate): number {
  const { cells, roles, unexplained } = candidate;
  const { labelOf, isTimes, itemsOf } = candidate.lexicon;
  const time = roles.start ?? roles.day;
  if (unexplained.some((c) => labelOf(cells[c]))) return 0;
  if (time !== undefined && roles.end !== undefined) return EVIDENCE.listedSpans;
  if (unexplained.some((c) => candidate.mostly(c, isTimes))) return 0;
  if (time === undefined) {
    return candidate.mostly(Number(roles.layer), (cell) => /[;,]/.test(cell))
      ? 0
      : EVIDENCE.bareRows;
  }
  if (
    !candidate.mostly(time, labelOf) ||
    candidate.below(time).some((cell) => itemsOf(cell).length > 1)
  ) {
    return 0;
  }
  return candidate.mostly(time, (cell) => labelOf(cell)?.span.end)
    ? EVIDENCE.listedSpans
    : EVIDENCE.bareRows;
}

function readRated(table: Table, ratings: Ratings): void {
  const { sheet, header, body } = table;
  const [column] = table.columns;
  if (ratingColumns(header.cells, table).length > 1) {
    refuse(
      placeOf(sheet, header),
      "keep only one of the columns value (for the whole span) and rating (for each unit of time)",
    );
  }
  const answerAt = answerReader(table, [{ column, question: header.cells[column] }]);
  for (const row of body) {
    const track = ratings.track(ratings.people.inRow(table, row), ratings.layerIn(table, row));
    const slot = ratings.slotIn(table, row);
    if (!cellOf(row, column) && table.lexicon.given("") === undefined) {
      refuse(placeOf(sheet, row, column), "the number is missing; write 0, or delete the row");
    }
    track.push({ table, row, column, slot, answer: answerAt(row, column), overlap: "refused" });
  }
}

function readListed(table: Table, ratings: Ratings): void {
  const listed = new ListedTimes(
    table,
    tickOf(table, cellOf(table.header, table.roles.start) ?? ""),
    ratings,
  );
  for (const row of table.body) {
    const track = ratings.track(ratings.people.inRow(table, row), ratings.layerIn(table, row));
    listed.add(track, row, [ratings.slotIn(table, row)]);
  }
  listed.finish();
}

/** Ignoring a column of ratings would make every span a yes. */
function askAbout({ sheet, header, options }: Table, column: number): never {
  const heading = header.cells[column];
  const meaning = (role: "rating" | "ignore") => ({ ...options.columns, [heading]: role });
  return ask(placeOf(sheet, header, column), `${quote(heading)} may hold the ratings`, {
    advice: `add --column ${quote(`${heading}=rating`)} or --column ${quote(`${heading}=ignore`)}`,
    question: `Does the column ${quote(heading)} hold the ratings?`,
    option: "columns",
    choices: [
      { label: "Yes", value: meaning("rating") },
      { label: "No, ignore it", value: meaning("ignore") },
    ],
  });
}
