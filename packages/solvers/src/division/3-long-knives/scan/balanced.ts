// Tests every simplex of a barycentric subdivision of Δ_{2q−1,q} for balance.
import { type Rational, range } from "@rookcut/common";
import { type Point, translate, triangulation } from "@rookcut/complex";
import type { Setting } from "../../2-preferences/oracle.ts";
import { balance, demand } from "../balance.ts";
import type { Labelling, Lengths } from "../labels.ts";

export interface BalancedFacet {
  readonly points: readonly Point[];
  /** The same vertices on their facet: the slots' names, and each vertex's lengths. */
  readonly order: readonly number[];
  readonly lengths: readonly Lengths[];
  readonly labels: readonly (readonly number[])[];
  readonly weights: readonly Rational[];
}

/**
 * The balanced facets of Δ_{2q−1,q} after some barycentric subdivisions: one from each orbit, or
 * every one where given sizes break the symmetry.
 */
export async function* balancedFacets(
  labelling: Labelling,
  setting: Setting,
  subdivisions: number,
): AsyncIterable<BalancedFacet> {
  const { groups: q, budget } = setting;
  const target = demand(setting);
  // Few labellings occur, and the same ones again and again.
  const labelAt = new Map<string, number[]>();
  const weightsOf = new Map<string, Rational[] | undefined>();

  for (const facet of triangulation(q, subdivisions).representatives()) {
    if (budget.due) await budget.checkpoint(`scanning subdivision ${subdivisions}`);
    for (const g of labelling.symmetric ? [0] : range(q)) {
      const points = g === 0 ? facet : facet.map((point) => translate(labelling.group, g, point));
      const { order, lengths } = onFacet(points);
      if (labelling.leftToRight && order.some((name, s) => name !== s)) continue;
      // Label the vertices, and seek weights that average the labels to the demand.
      const labels: number[][] = [];
      for (const vertex of lengths) {
        const key = `${order};${vertex}`;
        const label = labelAt.get(key) ?? (await labelling.label(order, vertex));
        labelAt.set(key, label);
        labels.push(label);
      }
      const key = `${labels}`;
      if (!weightsOf.has(key)) weightsOf.set(key, balance(labels, target));
      const weights = weightsOf.get(key);
      if (weights) yield { points, order, lengths, labels, weights };
    }
  }
}

/** Between them, the vertices use all q rooks of the facet of Δ_{2q−1,q} that holds them. */
function onFacet(points: readonly Point[]): Pick<BalancedFacet, "order" | "lengths"> {
  const rooks = points.flat().sort((a, b) => a.row - b.row);
  const order = [...new Set(rooks.map(({ column }) => column))];
  const weightOf = (point: Point, name: number) =>
    point.find(({ column }) => column === name)?.weight ?? 0n;
  return { order, lengths: points.map((point) => order.map((name) => weightOf(point, name))) };
}
