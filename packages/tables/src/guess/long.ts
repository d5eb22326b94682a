// One row for each person, layer and span. With no rating, a span that is listed is wanted.
import { EDITION } from "../edition.ts";
import type { Column } from "../layout/layout.ts";
import { shapeOf } from "../layout/shape.ts";
import { answerOf } from "../words/answers.ts";
import { DETAIL } from "../words/headings.ts";
import { wordsOf } from "../words/lists.ts";
import { impliedBest, statedBest } from "../words/scales.ts";
import { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";

export function long(candidate: Candidate): Guess | undefined {
  const { rows, at, lexicon, roles } = candidate;
  const time = roles.start ?? roles.day;
  // An address is enough to tell whose a span is.
  const address =
    lexicon.edition === EDITION.current && roles.end !== undefined ? roles.email : undefined;
  const who = roles.agent ?? roles.surname ?? address;
  if (who === undefined || (time ?? roles.layer) === undefined) return undefined;
  const headings = ratingColumns(candidate);
  const [headed] = headings;
  if (headed !== undefined && candidate.mostly(headed, lexicon.isTimes)) return undefined;
  const rated = (columns: readonly number[], fit: number): Guess => {
    const roleOf = (c: number): Column => ({ role: c === roles.value ? "value" : "rating" });
    return {
      first: at,
      last: at,
      ...shapeOf(roles, new Map(columns.map((c) => [c, roleOf(c)]))),
      fit,
    };
  };
  if (headed !== undefined && time !== undefined) {
    // This may only be a row of group headings.
    const next = rows[at + 1] && long(new Candidate(rows, at + 1, lexicon));
    if (next && next.fit >= EVIDENCE.allHeadings) return next;
    return rated(headings, EVIDENCE.allHeadings);
  }
  const fit = evidenceForRows(candidate);
  if (fit === 0) return undefined;

  const { cells } = candidate;
  const isAmount = (c: number) =>
    candidate.mostly(c, lexicon.isRating) && !DETAIL.test(wordsOf(cells[c]));
  const amounts = candidate.unexplained.filter(isAmount);
  if (headed !== undefined) return rated(headings, fit);
  const rating = amounts.find(
    (c) => impliedBest(cells[c]) ?? statedBest(cells[c]) ?? answerOf(cells[c]),
  );
  if (rating !== undefined) return rated([rating], fit);
  // Ignoring a column of ratings would make every span a yes.
  return { ...rated(amounts.slice(0, 1), fit), unsure: amounts.length > 0 };
}

/** The columns headed as the value and the rating, but not a chance word beside a sure one. */
function ratingColumns({ cells: headings, roles, lexicon }: Candidate): number[] {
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
