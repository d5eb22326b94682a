import type { Division } from "@rookcut/common";
import { list, Rational, range } from "@rookcut/common";
import { type Group, groupOfOrder, primePower } from "@rookcut/complex";
import { divisionOf } from "../../core/cake/division.ts";
import { balance, demand, type Simplex } from "./balance.ts";
import { isEmpty, type PreferenceOracle, showingOrder } from "./oracle.ts";

/** The slots' lengths from left to right, in any unit: a point of a facet of Δ_{2q−1,q}. */
export type Lengths = readonly bigint[];

/** Section 3 of the paper: the labels of points of the chessboard complex. */
export class LongKnives {
  readonly group: Group;
  /** Whether the action carries balanced simplices to balanced simplices. */
  readonly symmetric: boolean;
  /** With sizes and one layer the groups run from left to right, so only one order will do. */
  readonly leftToRight: boolean;
  readonly #oracle: PreferenceOracle;

  constructor(oracle: PreferenceOracle) {
    const { groups, layers, sizes } = oracle.setting;
    this.group = groupOfOrder(groups);
    this.leftToRight = sizes !== undefined && layers === 1;
    this.symmetric = !this.leftToRight && !sizes?.some((size) => size !== sizes[0]);
    this.#oracle = oracle;
  }

  /** Ties go to the piece shown first, and among empty ones by a rule that the action respects. */
  async label(order: readonly number[], lengths: Lengths): Promise<number[]> {
    const division = this.#division(order, lengths);
    const filled = showingOrder(division).filter((g) => !isEmpty(division[g]));
    const all = list(order.length, (g) => this.group.add(filled[0], g));
    return (await this.#oracle.ask(division)).label([...new Set([...filled, ...all])]);
  }

  /** `triangulation` holds the witness's fields that say what the simplex is a simplex of. */
  async simplex(
    triangulation: object,
    order: readonly number[],
    vertices: readonly Lengths[],
  ): Promise<Simplex> {
    const labels: number[][] = [];
    for (const lengths of vertices) labels.push(await this.label(order, lengths));
    const cuts = vertices.map(cutsOf);
    const moves = list(order.length, (k) => {
      const places = cuts.map((own) => own[k]).sort((a, b) => a.compare(b));
      return places[places.length - 1].minus(places[0]);
    });
    return {
      divisions: vertices.map((lengths) => this.#division(order, lengths)),
      mesh: moves.reduce(Rational.max),
      witness: () => {
        const weights = balance(labels, demand(this.#oracle.setting))?.map(String);
        const shares = cuts.map((own) => order.map((_, s) => `${own[s + 1].minus(own[s])}`));
        return weights && { ...triangulation, order, vertices: shares, labels, weights };
      },
    };
  }

  /** One sentence on what is promised: `ifTheorem1` where that theorem applies. */
  guarantee(ifTheorem1: string): string {
    const { groups, layers } = this.#oracle.setting;
    if (groups > 1 && this.leftToRight) {
      return "With one layer and given sizes, Sperner's lemma promises a division if the agents are hungry, and no theorem does otherwise.";
    }
    if (!this.symmetric) {
      return "No theorem promises a division for unequal sizes on several layers.";
    }
    if (groups === 1 || primePower(groups)) return ifTheorem1;
    return `No theorem promises a division${layers === 1 ? " to agents who are not hungry" : ""}, because ${groups} is not a prime power.`;
  }

  #division(order: readonly number[], lengths: Lengths): Division<Rational> {
    const { layers, span } = this.#oracle.setting;
    const width = span[1].minus(span[0]);
    const cuts = cutsOf(lengths).map((share) => span[0].plus(width.times(share)));
    return divisionOf(this.group, range(layers), { cuts, order });
  }
}

/** Where each slot starts, and where the last one ends. */
export function runningTotals(lengths: Lengths): bigint[] {
  const totals = [0n];
  for (const [s, length] of lengths.entries()) totals.push(totals[s] + length);
  return totals;
}

function cutsOf(lengths: Lengths): Rational[] {
  const totals = runningTotals(lengths);
  return totals.map((total) => Rational.of(total, totals[lengths.length]));
}
