// Section 3.3 of the paper: the label of a point of the chessboard complex counts the voters who
// choose each group's piece in its division. The labels commute with the group's action.
import type { Division } from "@rookcut/common";
import { list, Rational, range } from "@rookcut/common";
import { type Group, groupOfOrder } from "@rookcut/complex";
import { isEmpty, type PreferenceOracle, showingOrder } from "../2-preferences/oracle.ts";
import { balance, demand, type Simplex } from "./balance.ts";
import { divisionOf } from "./encoding.ts";

/** The slots' lengths from left to right, in any unit: a point of a facet of Δ_{2q−1,q}. */
export type Lengths = readonly bigint[];

export class Labelling {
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
    const nonEmpty = showingOrder(division).filter((g) => !isEmpty(division[g]));
    const all = list(order.length, (g) => this.group.add(nonEmpty[0], g));
    return (await this.#oracle.ask(division)).label([...new Set([...nonEmpty, ...all])]);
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
    // The mesh is the furthest that one knife moves between two vertices.
    const moves = list(order.length, (k) => {
      const positions = cuts.map((vertex) => vertex[k]).sort((a, b) => a.compare(b));
      return positions[positions.length - 1].minus(positions[0]);
    });
    return {
      divisions: vertices.map((lengths) => this.#division(order, lengths)),
      mesh: moves.reduce(Rational.max),
      witness: () => {
        const weights = balance(labels, demand(this.#oracle.setting))?.map(String);
        const shares = cuts.map((vertex) =>
          order.map((_, s) => `${vertex[s + 1].minus(vertex[s])}`),
        );
        return weights && { ...triangulation, order, vertices: shares, labels, weights };
      },
    };
  }

  #division(order: readonly number[], lengths: Lengths): Division<Rational> {
    const { layers, span } = this.#oracle.setting;
    const width = span[1].minus(span[0]);
    const cuts = cutsOf(lengths).map((share) => span[0].plus(width.times(share)));
    return divisionOf(this.group, range(layers), { cuts, order });
  }
}

/** Where each slot starts, and where the last one ends. */
export function knifePositions(lengths: Lengths): bigint[] {
  const positions = [0n];
  for (const [s, length] of lengths.entries()) positions.push(positions[s] + length);
  return positions;
}

function cutsOf(lengths: Lengths): Rational[] {
  const positions = knifePositions(lengths);
  return positions.map((position) => Rational.of(position, positions[lengths.length]));
}
