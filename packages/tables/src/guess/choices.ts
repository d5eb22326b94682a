import { shapeOf } from "../layout/shape.ts";
import { isNothing } from "../words/answers.ts";
import { asksWhy } from "../words/choices.ts";
import { gridItem } from "../words/exporters.ts";
import { ordinalOf } from "../words/scales.ts";
import type { Candidate } from "./candidate.ts";
import { EVIDENCE, type Guess } from "./guess.ts";
import { identityOf } from "./identity.ts";

export function choices(candidate: Candidate): Guess | undefined {
  const { at, cells, lexicon } = candidate;
  const ranks = new Map<number, number>();
  for (const [column, heading] of cells.entries()) {
    const rank = rankIn(heading);
    const isAnswer = (cell: string) => lexicon.isRating(cell) && !isNothing(cell);
    if (rank && !candidate.mostly(column, isAnswer) && !asksWhy(heading)) {
      ranks.set(column, rank);
    }
  }
  const columns = [...ranks.keys()];
  const named = columns
    .flatMap((column) => candidate.below(column))
    .filter((cell) => !isNothing(cell));
  const people =
    [...ranks.values()].includes(1) && named.length > 0 && identityOf(candidate, columns);
  if (!people || named.some(ordinalOf)) return undefined;
  const answers = new Map(Array.from(ranks, ([c, rank]) => [c, { role: "choice" as const, rank }]));
  return {
    first: at,
    last: at,
    ...shapeOf(people, answers),
    fit: EVIDENCE.choiceColumn * columns.length,
  };
}

/** 2 for "2nd choice", and for "Pick three [2]". */
export function rankIn(heading: string): number | undefined {
  const item = gridItem(heading)?.item;
  if (item === undefined) return ordinalOf(heading);
  return ordinalOf(item) ?? (/^\d\d?$/.test(item) ? Number(item) : undefined);
}
