import type { Rational } from "@rookcut/common";
import { exact } from "../numbers.ts";
import { fieldsOf, type Result } from "../result.ts";
import { isPositive, locate } from "./cells.ts";
import type { Timetable } from "./timetable.ts";

/**
 * One person's choices, ranked by their value per unit of time. Her first choice has rank 1, equals
 * share a rank, and what is worth 0 or less has none.
 */
export interface Ranking {
  /** By layer: its rank at her best time for it. */
  readonly rankOf: ReadonlyMap<number, number>;
  /** For each of her meetings in order: the rank of its best part. */
  readonly met: readonly (number | undefined)[];
  /** How many of her meetings are at her best time for their activity. */
  readonly atBestTime: number;
  /** How many different ranks she has. */
  readonly levels: number;
}

/** For each person of a plan. */
export function rankings(result: Result, timetable: Timetable): Ranking[] {
  const { instance } = fieldsOf(result);
  const time = instance.time.map(exact);
  const located = locate(timetable, time);
  const densityOf = densities(time);
  return instance.agents.map(({ values }, agent) => {
    const rows = (values ?? []).map((cells) => cells.map(densityOf));
    const levels = [...new Set(rows.flat())].filter((density) => density !== undefined);
    const ranks = new Map(levels.sort((a, b) => b.compare(a)).map((level, k) => [level, k + 1]));
    const bestOf = (cells: readonly (Rational | undefined)[]) => {
      const rank = cells.reduce(
        (best, cell) => Math.min(best, (cell && ranks.get(cell)) ?? best),
        Infinity,
      );
      return rank === Infinity ? undefined : rank;
    };
    const best = rows.map(bestOf);
    const meetings = located[timetable.cases[0][agent]];
    const met = meetings.map(({ span, first, last }) =>
      bestOf(rows[span.layer]?.slice(first, last + 1) ?? []),
    );
    return {
      rankOf: new Map(best.flatMap((rank, layer) => (rank ? [[layer, rank] as const] : []))),
      met,
      atBestTime: meetings.filter(({ span }, k) => met[k] && met[k] === best[span.layer]).length,
      levels: levels.length,
    };
  });
}

/** Whether people said what they like best: they graded their choices, or each made only one. */
export const areGraded = (all: readonly Ranking[]) =>
  all.some(({ levels }) => levels > 1) || all.every(({ rankOf }) => rankOf.size <= 1);

/** Gives the density of a positive value. Equal densities are one object, and each is reduced once. */
function densities(
  time: readonly Rational[],
): (value: unknown, cell: number) => Rational | undefined {
  const byCell = time.map(() => new Map<unknown, Rational>());
  const distinct = new Map<string, Rational>();
  return (value, cell) => {
    if (!isPositive(value)) return undefined;
    const known = byCell[cell].get(value);
    if (known) return known;
    const fresh = exact(value).over(time[cell + 1].minus(time[cell]));
    const density = distinct.get(`${fresh}`) ?? fresh;
    distinct.set(`${fresh}`, density);
    byCell[cell].set(value, density);
    return density;
  };
}
