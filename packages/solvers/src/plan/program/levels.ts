// The levels of the least share, over which aims.ts bisects.
import { pointsFor, type RotaProblem } from "./problem.ts";

/** The values that the least share can take: whole numbers of somebody's points. */
export class Levels {
  readonly #problem: RotaProblem;
  readonly #worths: readonly number[];

  constructor(problem: RotaProblem) {
    this.#problem = problem;
    this.#worths = [
      ...new Set(problem.groups.flatMap(({ people }) => people.map(({ worth }) => worth))),
    ];
  }

  /**
   * An upper bound. No person has more than her best meeting in each slot, or her best ones of each
   * layer.
   */
  highest(): number {
    const { groups, slots, layers, least, most, repeats } = this.#problem;
    const bestOf = (points: number[]) =>
      points
        .sort((a, b) => b - a)
        .slice(0, most)
        .reduce((total, value, k) => total + (k < least || value > 0 ? value : 0), 0);
    let highest = Infinity;
    for (const { people, allowed } of groups) {
      for (const { points, worth } of people) {
        const bySlot = new Array<number>(slots).fill(-Infinity);
        const byLayer = new Array<number>(layers).fill(-Infinity);
        for (let k = 0; k < points.length; k++) {
          if (!allowed[k]) continue;
          const [s, layer] = [Math.floor(k / layers), k % layers];
          bySlot[s] = Math.max(bySlot[s], points[k]);
          byLayer[layer] = Math.max(byLayer[layer], points[k]);
        }
        const repeated =
          repeats === 1 ? byLayer : byLayer.flatMap((value) => new Array(repeats).fill(value));
        highest = Math.min(highest, worth * Math.min(bestOf(bySlot), bestOf(repeated)));
      }
    }
    return highest;
  }

  /** The first level from this share up, or `high`. */
  from(share: number, high: number): number {
    return this.#worths.reduce(
      (first, worth) => Math.min(first, pointsFor(share, worth) * worth),
      high,
    );
  }

  /** The last level under this one. */
  below(level: number): number {
    return this.#worths.reduce(
      (last, worth) => Math.max(last, (pointsFor(level, worth) - 1) * worth),
      -Infinity,
    );
  }
}
