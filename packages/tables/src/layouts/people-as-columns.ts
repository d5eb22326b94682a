// One row for each time or activity, and one column for each person.
import { quote } from "@rookcut/common";
import { answerReader } from "../answers/cells.ts";
import type { Ratings } from "../instance/ratings.ts";
import { columnsOfPeople } from "../instance/respondents.ts";
import { placeOf } from "../sheet/sheet.ts";
import { parseSpan } from "../time/moment.ts";
import type { Candidate } from "./candidate.ts";
import { EVIDENCE, type Layout } from "./layout.ts";
import { cellOf, daysDown, type Table } from "./table.ts";
import { talliesAmong } from "./tallies.ts";

export function peopleAsColumns(candidate: Candidate): Layout | undefined {
  const { rows, at, cells, lexicon, corner } = candidate;
  const { labelOf, isRating, isTimes, meaningOf } = lexicon;
  // Somebody may be called Ora or Van.
  const isPerson = (c: number) => {
    const meaning = meaningOf(cells[c]);
    if (!cells[c] || !meaning) return Boolean(cells[c]);
    return (
      !meaning.sure && meaning.role !== "remark" && c > corner && candidate.below(c).every(isRating)
    );
  };
  const {
    agent,
    value,
    rating,
    layer,
    day,
    start: labelled,
    endDay,
    end,
  } = candidate.rolesOf(cells.map((cell, c) => (isPerson(c) ? "" : cell)));
  if ((agent ?? value ?? rating) !== undefined) return undefined;
  const hasClock = (cell: string) => parseSpan(cell)?.start.clock;
  const unlabelled =
    !cells[corner] ||
    (!meaningOf(cells[corner]) &&
      !labelOf(cells[corner]) &&
      candidate.below(corner).every(hasClock));
  const start = labelled ?? (day === undefined && unlabelled ? corner : undefined);
  const time = start ?? day;
  // Units, or a word such as "Morning", may come before the first time.
  const below = rows.slice(at + 1, at + (time === corner && !cells[corner] ? 2 : 3));
  const timed =
    time !== undefined &&
    below.some(
      ({ cells: { [time]: cell = "" } }) =>
        labelOf(cell) && (cells[time] || !/^\p{L}+$/u.test(cell) || lexicon.isSurelyTime(cell)),
    );
  if (!timed && (layer === undefined || time !== undefined)) return undefined;

  const columns = [...cells.keys()].filter((c) => c !== start && isPerson(c));
  if (columns.length === 0 || headsTimes(candidate, columns)) return undefined;
  if (columns.some((c) => candidate.mostly(c, isTimes))) return undefined;
  // Under an unknown heading, the times may be those at which a form was sent.
  const isGuess = labelled === undefined && day === undefined && cells[corner];
  if (
    timed &&
    isGuess &&
    !columns.every((c) => !labelOf(cells[c]) && candidate.below(c).every(isRating))
  ) {
    return undefined;
  }
  if (!timed && (columns.length < 2 || !columns.some((c) => candidate.mostly(c, isRating)))) {
    return undefined;
  }
  const fit = timed ? EVIDENCE.timeColumn * (columns.length + 2) : EVIDENCE.noTimes;
  const roles = { layer, day, start, endDay, end };
  return { first: at, last: at, row: "option", inOrder: true, roles, columns, fit, read };
}

/** Times across make a grid, or with times down as well, one person's week. */
function headsTimes({ cells, lexicon, corner }: Candidate, columns: readonly number[]): boolean {
  const headings = columns.map((c) => cells[c]);
  const days = headings.map((heading) => lexicon.labelOf(heading)?.span.start.day);
  const weekdays = days.map((day) => (day && "weekday" in day ? day.weekday : Number.NaN));
  const isWeek = weekdays.length > 2 && weekdays.every((day, k) => day === (weekdays[0] + k) % 7);
  const times = headings.filter(
    (heading) => lexicon.isSurelyTime(heading) && lexicon.labelOf(heading)?.plain,
  );
  return (
    isWeek ||
    times.some((time) => /\d/.test(time)) ||
    (cells[corner]
      ? times.length === headings.length && times.length > 1
      : 2 * times.length >= headings.length)
  );
}

function read(table: Table, ratings: Ratings): void {
  const { sheet, header, body, notify } = table;
  const lines = table.columns.map((c) => ({
    label: header.cells[c],
    cells: body.map(({ cells }) => cells[c] ?? ""),
  }));
  const tallies = talliesAmong(lines);
  for (const k of tallies) {
    notify(placeOf(sheet, header, table.columns[k]), `ignored the column ${quote(lines[k].label)}`);
  }
  const people = columnsOfPeople(
    table,
    table.columns.filter((_, k) => !tallies.includes(k)),
    ratings.people,
  );
  const answerAt = answerReader(
    table,
    people.map(({ column }) => ({ column, question: "" })),
  );
  const days = daysDown(table);
  const weeks = weeksDown(table, days);
  for (const [k, row] of body.entries()) {
    const layer = ratings.layerIn(table, row);
    const slot = ratings.slotIn(table, row, { day: days[k], week: weeks[k] });
    for (const { column, agent } of people) {
      ratings
        .track(agent, layer)
        .push({ table, row, column, slot, answer: answerAt(row, column), overlap: "best" });
    }
  }
}

/**
 * When2meet names only the weekday. If a day's times come round again, each step back in the week
 * starts another week.
 */
function weeksDown(
  { body, roles, lexicon }: Table,
  days: readonly (string | undefined)[],
): number[] {
  const times = body.map((row, k) => [days[k], cellOf(row, roles.start)].filter(Boolean).join(" "));
  if (roles.layer !== undefined || new Set(times).size === times.length) return [];
  const minutes = times.map((time) => {
    const { day, clock } = lexicon.labelOf(time)?.span.start ?? {};
    return day && "weekday" in day
      ? 1440 * day.weekday + (clock?.minutes.toNumber() ?? 0)
      : Number.NaN;
  });
  let week = 0;
  return minutes.map((now, k) => {
    // A step back within one day is more likely a slip, unless the whole list starts again.
    const isNewDay = Math.floor(now / 1440) !== Math.floor(minutes[k - 1] / 1440);
    if (now < minutes[k - 1] && (isNewDay || now === minutes[0])) week++;
    return week;
  });
}
