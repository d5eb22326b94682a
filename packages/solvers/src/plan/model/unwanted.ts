// Unwanted time as a valuation of its own, so that whatever values a meeting can also measure it.
import { commonDenominator, Rational } from "@rookcut/common";
import { type Cake, type Measure, measureOfIntegers } from "../../core/cake/cake.ts";

export interface Unwanted {
  /**
   * A cell that an agent values at 0 or less is worth its length. The scale of every measure is the
   * span divided by the slots, so that in floats one unwanted meeting counts about 1.
   */
  readonly cake: Cake;
  /** The time that 1 stands for in those measures. */
  readonly unit: Rational;
  /** For each agent, whether she has a positive value. The aims of `wishes` leave out the others. */
  readonly hasWishes: readonly boolean[];
}

export function unwantedIn({ time, layers, measures }: Cake, slots: number): Unwanted {
  const perUnit = commonDenominator(time) * BigInt(slots);
  const moments = time.map((moment) => moment.numeratorOver(perUnit));
  const lengths = moments.slice(1).map((end, cell) => end - moments[cell]);
  const scale = (moments[lengths.length] - moments[0]) / BigInt(slots);
  const hasWishes: boolean[] = [];
  const unwanted = measures.map((measure) => {
    const { totals } = measure as Measure;
    const isWanted = Array.from({ length: totals.length - 1 }, (_, k) => totals[k + 1] > totals[k]);
    const wishes = isWanted.includes(true);
    hasWishes.push(wishes);
    const values = isWanted.map((wanted, k) =>
      wishes && !wanted ? lengths[k % lengths.length] : 0n,
    );
    return { totals: measureOfIntegers(values).totals, scale };
  });
  return { cake: { time, layers, measures: unwanted }, unit: Rational.of(1n, perUnit), hasWishes };
}
