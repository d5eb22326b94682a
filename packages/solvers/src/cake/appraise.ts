import { commonDenominator, type Rational } from "@rookcut/common";
import type { Division } from "../formats.ts";
import type { Measure } from "./cake.ts";

/** The cell that holds `moment`; the end of time lies in the last cell. */
export function cellAt(time: readonly Rational[], moment: Rational): number {
  let [low, high] = [0, time.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (time[middle].compare(moment) <= 0) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Values one division exactly, for any number of agents. */
export class Appraiser {
  /** `worth` is in the measure's own integers, times this. */
  readonly unit: bigint;
  /** A group's piece is a linear form in an agent's running totals. */
  readonly #forms: { index: number; weight: bigint }[][];

  constructor(time: readonly Rational[], division: Division<Rational>) {
    const cells = time.length - 1;
    const knives = [...new Set(division.flat(3))];
    const cell = knives.map((knife) => cellAt(time, knife));
    const part = cell.map((t, k) => knives[k].minus(time[t]).over(time[t + 1].minus(time[t])));
    this.unit = commonDenominator(part);
    const inside = part.map((share) => share.numeratorOver(this.unit));
    const position = new Map(knives.map((knife, k) => [knife, k]));

    this.#forms = division.map((pieces) => {
      const weights = new Map<number, bigint>();
      const add = (layer: number, knife: Rational, sign: bigint) => {
        const k = position.get(knife) as number;
        const index = layer * cells + cell[k];
        weights.set(index, (weights.get(index) ?? 0n) + sign * (this.unit - inside[k]));
        weights.set(index + 1, (weights.get(index + 1) ?? 0n) + sign * inside[k]);
      };
      for (const [layer, piece] of pieces.entries()) {
        for (const [from, to] of piece) {
          add(layer, from, -1n);
          add(layer, to, 1n);
        }
      }
      return [...weights].flatMap(([index, weight]) => (weight === 0n ? [] : { index, weight }));
    });
  }

  /** What each group's piece is worth to her. */
  worth({ totals }: Measure): bigint[] {
    return this.#forms.map((form) => {
      let worth = 0n;
      for (const { index, weight } of form) worth += weight * BigInt(totals[index]);
      return worth;
    });
  }

  /** The groups that she envies no other group in, up to `epsilon` of her scale. */
  choices(measure: Measure, epsilon: Rational): number[] {
    const worth = this.worth(measure);
    const slack = (epsilon.numerator * measure.scale * this.unit) / epsilon.denominator;
    const least = worth.reduce((a, b) => (a > b ? a : b)) - slack;
    const choices: number[] = [];
    for (let g = 0; g < worth.length; g++) if (worth[g] >= least) choices.push(g);
    return choices;
  }
}
