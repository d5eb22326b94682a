// Finds the header by its headings. These rules are those of the second edition, and stay so.
import type { Row } from "../sheet/sheet.ts";
import { isUnit } from "../words/answers.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { Candidate } from "./candidate.ts";
import { choices } from "./choices.ts";
import { grid } from "./grid.ts";
import { answerTest, EVIDENCE, type Guess, type Recogniser } from "./guess.ts";
import { long } from "./long.ts";
import { peopleAsColumns } from "./people-as-columns.ts";
import { ratedActivities } from "./rated-activities.ts";
import { signUp } from "./sign-up.ts";
import { tickedActivities } from "./ticked-activities.ts";
import { tickedTimes } from "./ticked-times.ts";

const RECOGNISERS: Recogniser[] = [
  long,
  grid,
  peopleAsColumns,
  tickedTimes,
  signUp,
  choices,
  ratedActivities,
  tickedActivities,
];

/** How far down the header may be. */
const REACH = { rows: 50, cells: 50_000 };

/** The rows that may be the header. */
export function topRows(rows: readonly Row[]): Row[] {
  let [count, cells] = [0, 0];
  while (count < Math.min(rows.length, REACH.rows) && cells < REACH.cells) {
    cells += rows[count++].cells.length;
  }
  return rows.slice(0, count);
}

/** The guess that fits best; among equals, the one with the highest header. */
export function recognise(rows: readonly Row[], lexicon: Lexicon): Guess | undefined {
  let best: Guess | undefined;
  for (const at of topRows(rows).keys()) {
    const candidate = new Candidate(rows, at, lexicon);
    if (best && candidate.cells.every(isUnit)) continue;
    if (best && isAnswers(candidate, best)) {
      if (best.fit >= EVIDENCE.convincing) break;
      continue;
    }
    best = recogniseAt(candidate, best);
  }
  return best;
}

/** The best guess whose header ends at the candidate's row, unless `earlier` is as good. */
export function recogniseAt(candidate: Candidate, earlier?: Guess): Guess | undefined {
  let best = earlier;
  for (const recogniser of RECOGNISERS) {
    const guess = recogniser(candidate);
    if (guess && guess.fit > (best?.fit ?? 0)) best = guess;
  }
  return best;
}

/** Whether a guess reads a row as answers, so that it is no header, however many times it holds. */
function isAnswers({ cells, lexicon }: Candidate, guess: Guess): boolean {
  const { roles, columns, fit } = guess;
  const label =
    cells[roles.agent ?? roles.timestamp ?? roles.start ?? roles.day ?? roles.layer ?? -1];
  const isHeading = (cell: string) =>
    lexicon.meaningOf(cell)?.role === "agent" && lexicon.meaningOf(cell)?.sure;
  if (!label || lexicon.meaningOf(label)?.sure || cells.some(isHeading)) return false;
  const answers = columns.map((c) => cells[c]).filter(Boolean);
  if (columns.length === 0) return lexicon.isTimes(cells[roles.start ?? -1] ?? "");
  const isAnswer = answerTest(guess, lexicon);
  const fits = answers.every((cell) => lexicon.isRating(cell) || isAnswer?.(cell));
  return fits && (answers.length > 0 || fit > EVIDENCE.noTimes);
}

/**
 * How surely a sheet is the table of its workbook. A roster or a sheet of sums may pass for a list
 * of times or a table with none, so these give way to ratings of times.
 */
export function standingOf(guess: Guess | undefined, lexicon: Lexicon): number {
  if (!guess) return 0;
  if (guess.fit <= EVIDENCE.namesOnly) return 0.5;
  if (guess.fit <= EVIDENCE.loneTimes) return 1;
  return answerTest(guess, lexicon) || guess.columns.length === 0 ? 2 : 3;
}
