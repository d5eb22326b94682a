// What the pieces of a division are worth to an agent: exactly, and in floats with a known error.
import type { Division } from "@rookcut/common";
import { commonDenominator, firstTrue, list, quotient, type Rational } from "@rookcut/common";
import type { Budget } from "../run/budget.ts";
import type { Measure } from "./cake.ts";

/**
 * Two shares that differ by more than this in floats are in that order exactly. A share sums at
 * most 2¹⁷ readings of running totals, each wrong by less than 2⁻⁵⁰.
 */
export const ROUNDING = 1e-9;

/** The cell that holds `moment`; the end of time lies in the last cell. */
export function cellAt(time: readonly Rational[], moment: Rational): number {
  return firstTrue(time.length - 1, (cell) => time[cell + 1].compare(moment) > 0);
}

/** That cell, and the part of it that lies before `moment`. */
export function locate(
  time: readonly Rational[],
  moment: Rational,
): { cell: number; part: Rational } {
  const cell = cellAt(time, moment);
  return { cell, part: moment.minus(time[cell]).over(time[cell + 1].minus(time[cell])) };
}

/** The product of two numbers below this is a finite float. */
const LARGE = 1e150;

/** Reads agents' running totals at fixed moments. Fractions are cleared once, for all agents. */
export class Ruler {
  /** Totals are in the measure's own integers, times this. */
  readonly unit: bigint;
  readonly #cells: number;
  /** For each moment its cell, and the part of the cell before it, times the unit. */
  readonly #cell: number[];
  readonly #part: bigint[];
  /** The unit and the parts in floats: as they are, unless products with them could overflow. */
  readonly roughUnit: number;
  readonly #roughPart: number[];

  constructor(time: readonly Rational[], moments: readonly Rational[], budget?: Budget) {
    this.#cells = time.length - 1;
    const positions = moments.map((moment) => {
      budget?.stopIfLate();
      return locate(time, moment);
    });
    const parts = positions.map(({ part }) => part);
    this.#cell = positions.map(({ cell }) => cell);
    this.unit = commonDenominator(parts);
    this.#part = parts.map((part) => part.numeratorOver(this.unit));
    const divisor = Number(this.unit) < LARGE ? 1n : this.unit;
    this.roughUnit = quotient(this.unit, divisor);
    this.#roughPart = this.#part.map((part) => quotient(part, divisor));
  }

  /** An agent's running total at the k-th moment, in one layer. */
  total({ totals }: Measure, layer: number, k: number): bigint {
    const at = layer * this.#cells + this.#cell[k];
    const before = BigInt(totals[at]);
    return before * this.unit + (BigInt(totals[at + 1]) - before) * this.#part[k];
  }

  /** The same in floats, times `roughUnit`. */
  roughTotal({ totals }: Measure, layer: number, k: number): number {
    const at = layer * this.#cells + this.#cell[k];
    const before = Number(totals[at]);
    return before * this.roughUnit + (Number(totals[at + 1]) - before) * this.#roughPart[k];
  }
}

/** Values one division, exactly or in floats, for any number of agents. */
export class Appraiser {
  /** `worth` is in the measure's own integers, times this. */
  readonly unit: bigint;
  readonly #ruler: Ruler;
  readonly #groups: number;
  /** Intervals layer by layer and from left to right, so that each knife is read once. */
  readonly #intervals: { group: number; layer: number; from: number; to: number }[];
  readonly #shares: Float64Array;
  /** Each group as a list. Most agents have one favourite, and need no list of their own. */
  readonly #singletons: (readonly number[])[];

  constructor(time: readonly Rational[], division: Division<Rational>) {
    const knives = [...new Set(division.flat(3))].sort((a, b) => a.compare(b));
    const index = new Map(knives.map((knife, k) => [knife, k]));
    const indexOf = (knife: Rational) => index.get(knife) as number;
    this.#ruler = new Ruler(time, knives);
    this.unit = this.#ruler.unit;
    this.#groups = division.length;
    this.#shares = new Float64Array(division.length);
    this.#singletons = list(division.length, (group) => [group]);
    this.#intervals = division
      .flatMap((pieces, group) =>
        pieces.flatMap((piece, layer) =>
          piece.map(([from, to]) => ({ group, layer, from: indexOf(from), to: indexOf(to) })),
        ),
      )
      .sort((a, b) => a.layer - b.layer || a.from - b.from);
  }

  /** What each group's piece is worth to an agent. */
  worth(measure: Measure): bigint[] {
    const worth = new Array<bigint>(this.#groups).fill(0n);
    let [lastLayer, lastKnife, reached] = [-1, -1, 0n];
    for (const { group, layer, from, to } of this.#intervals) {
      const start =
        layer === lastLayer && from === lastKnife
          ? reached
          : this.#ruler.total(measure, layer, from);
      reached = this.#ruler.total(measure, layer, to);
      worth[group] += reached - start;
      lastLayer = layer;
      lastKnife = to;
    }
    return worth;
  }

  /** The same in floats, as shares of her scale. They are good until the next call. */
  shares(measure: Measure): Float64Array {
    const [shares, ruler] = [this.#shares, this.#ruler];
    const scale = Number(measure.scale) || 1;
    if (scale >= LARGE) {
      shares.set(this.worth(measure).map((worth) => quotient(worth, measure.scale * this.unit)));
      return shares;
    }
    shares.fill(0);
    for (const { group, layer, from, to } of this.#intervals) {
      shares[group] +=
        ruler.roughTotal(measure, layer, to) - ruler.roughTotal(measure, layer, from);
    }
    for (let g = 0; g < shares.length; g++) shares[g] /= scale * ruler.roughUnit;
    return shares;
  }

  /** The groups whose pieces an agent likes best, exactly. */
  favourites(measure: Measure): readonly number[] {
    const shares = this.shares(measure);
    const favourite = favouriteIn(shares);
    if (shares[favourite] - runnerUp(shares, favourite) > ROUNDING)
      return this.#singletons[favourite];
    const worth = this.worth(measure);
    const most = worth.reduce((a, b) => (a > b ? a : b));
    const groups: number[] = [];
    for (let g = 0; g < worth.length; g++) if (worth[g] === most) groups.push(g);
    return groups;
  }
}

/** The first group of the greatest worth. */
export function favouriteIn(worth: Float64Array): number {
  let favourite = 0;
  for (let g = 1; g < worth.length; g++) if (worth[g] > worth[favourite]) favourite = g;
  return favourite;
}

/** The greatest worth among the other groups. */
export function runnerUp(worth: Float64Array, favourite: number): number {
  let best = -Infinity;
  for (let g = 0; g < worth.length; g++) if (g !== favourite && worth[g] > best) best = worth[g];
  return best;
}
