import { range, withinLimit } from "@rookcut/common";
import { Chessboard } from "../complexes/chessboard.ts";
import type { SimplicialComplex } from "../complexes/complex.ts";
import { type Face, sorted, type Vertex } from "../complexes/face.ts";
import { total } from "../counting.ts";
import type { Layer } from "../homology/cells.ts";
import { trackedCells } from "../invariants/diagonalise.ts";
import { LIMITS } from "../limits.ts";
import type { Stages } from "../progress.ts";

/** How a certificate names its complex: a board by its sides, and any other by its facets. */
export type CertifiedComplex = { rows: number; cols: number } | { facets: Face[] };

export function certifiedComplex(complex: SimplicialComplex): CertifiedComplex {
  if (complex instanceof Chessboard) return { rows: complex.rows, cols: complex.columns };
  withinLimit("certificate", complex.facetCount(), "facets", LIMITS.facets);
  return { facets: [...complex.facets()] };
}

export interface CertifiedCells {
  readonly name: CertifiedComplex;
  /** In the order in which `layers` numbers them. */
  readonly vertices: Vertex[];
  readonly layers: Layer[];
  /** For each cell, layer after layer, its number in a certificate. */
  readonly numbers: number[];
}

/** A certificate numbers the faces by size and then lexicographically, from the empty face. */
export function certifiedCells(complex: SimplicialComplex, stages: Stages): CertifiedCells {
  const subsets = total(complex.facetsBySize().map((count, size) => count << BigInt(size)));
  withinLimit("certificate", subsets, "subsets of facets", LIMITS.facetSubsets);
  const layers = complex.dimension < -1 ? [] : trackedCells("certificate", complex, stages);
  const vertices = Array.from(complex.faces(0), ([vertex]) => vertex);
  const places = new Map(sorted(vertices).map((vertex, place) => [vertex, place]));
  const placeOf = vertices.map((vertex) => places.get(vertex) as number);

  const numbers: number[] = [];
  for (const { size, count, vertices: faces } of layers) {
    const order = range(count).sort((a, b) => {
      let i = 0;
      while (i < size - 1 && faces[size * a + i] === faces[size * b + i]) i++;
      return placeOf[faces[size * a + i]] - placeOf[faces[size * b + i]];
    });
    const start = numbers.length;
    for (const cell of order) numbers.push(cell);
    for (const [rank, cell] of order.entries()) numbers[start + cell] = start + rank;
  }
  return { name: certifiedComplex(complex), vertices, layers, numbers };
}
