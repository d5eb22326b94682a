// One row for each time, whose cells name the people who signed up for it.
import type { Column } from "../layout/layout.ts";
import { shapeOf } from "../layout/shape.ts";
import { isWholeDay } from "../time/label.ts";
import { isNothing } from "../words/answers.ts";
import type { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";

export function signUp(candidate: Candidate): Guess | undefined {
  const { at, cells, lexicon, corner } = candidate;
  const { labelOf, meaningOf, isRating, isTimes } = lexicon;
  const { layer, day, start = day === undefined ? corner : undefined, end } = candidate.roles;
  if (!candidate.mostly(start ?? Number(day), isTimes)) return undefined;
  const isDay = (c: number) => {
    const label = labelOf(cells[c]);
    return label?.plain && isWholeDay(label.span);
  };
  // "Volunteer 1", "Volunteer 2", or Timeful's "Available" and the columns to its right.
  const isPlace = (c: number) =>
    / #?\d+$/.test(cells[c]) && meaningOf(cells[c].replace(/ #?\d+$/, ""))?.role === "agent";
  const isList = (c: number) =>
    meaningOf(cells[c])?.role === "rating" || /^(names|volunteers)$/i.test(cells[c]);
  const headed = [...cells.keys()].filter(
    (c) => c !== start && c !== day && (isDay(c) || isPlace(c) || isList(c)),
  );
  const entries = headed.flatMap((c) => candidate.below(c)).filter((cell) => !isNothing(cell));
  const isName = (cell: string) => !isRating(cell) && !lexicon.isSurelyTime(cell);
  const hasOwnNames =
    candidate.roles.agent !== undefined && !headed.includes(candidate.roles.agent);
  if (entries.length === 0 || !entries.every(isName) || hasOwnNames) return undefined;

  const last = headed[headed.length - 1];
  const columns = [...headed, ...(isDay(last) ? [] : candidate.overflowOf(last))];
  const answers = columns.map((c): [number, Column] => [
    c,
    { role: "people", ...(cells[c] && isDay(c) && { when: { start: cells[c] } }) },
  ]);
  const fit = EVIDENCE.listedSpans + EVIDENCE.tickedColumn * (headed.length + 2);
  return { first: at, last: at, ...shapeOf({ layer, day, start, end }, new Map(answers)), fit };
}
