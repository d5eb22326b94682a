import { type Rational, range } from "@rookcut/common";
import { type Point, translate, triangulation } from "@rookcut/complex";
import { balance, demand } from "../balance.ts";
import type { Lengths, LongKnives } from "../long-knives.ts";
import type { Setting } from "../oracle.ts";

export interface Balanced {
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
  knives: LongKnives,
  setting: Setting,
  subdivisions: number,
): AsyncIterable<Balanced> {
  const { groups: q, budget } = setting;
  const target = demand(setting);
  // Few labellings occur, and the same ones again and again.
  const labelAt = new Map<string, number[]>();
  const weightsOf = new Map<string, Rational[] | undefined>();

  for (const facet of triangulation(q, subdivisions).representatives()) {
    if (budget.due) await budget.checkpoint(`scanning subdivision ${subdivisions}`);
    for (const g of knives.symmetric ? [0] : range(q)) {
      const points = g === 0 ? facet : facet.map((point) => translate(knives.group, g, point));
      const { order, lengths } = onFacet(points);
      if (knives.leftToRight && order.some((name, s) => name !== s)) continue;
      const labels: number[][] = [];
      for (const own of lengths) {
        const key = `${order};${own}`;
        const label = labelAt.get(key) ?? (await knives.label(order, own));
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
function onFacet(points: readonly Point[]): Pick<Balanced, "order" | "lengths"> {
  const rooks = points.flat().sort((a, b) => a.row - b.row);
  const order = [...new Set(rooks.map(({ column }) => column))];
  const weightOf = (point: Point, name: number) =>
    point.find(({ column }) => column === name)?.weight ?? 0n;
  return { order, lengths: points.map((point) => order.map((name) => weightOf(point, name))) };
}
