import { range, refuse, withinLimit } from "@rookcut/common";
import { cyclesOf } from "../action/permutation-group.ts";
import { Quotient } from "../action/quotient.ts";
import { Chessboard } from "../complexes/chessboard.ts";
import { type CellComplex, SimplicialComplex } from "../complexes/complex.ts";
import { compareFaces, type Face, sorted, type Vertex } from "../complexes/face.ts";
import { total } from "../counting.ts";
import type { Layer } from "../homology/cells.ts";
import { trackedCells } from "../invariants/diagonalise.ts";
import { LIMITS } from "../limits.ts";
import type { Stages } from "../progress.ts";

/** How a certificate names its complex: a board by its sides, and any other by its facets. */
export type CertifiedComplex = ({ rows: number; cols: number } | { facets: Face[] }) & {
  /** In a proof of homology: the space is the quotient by these symmetries, each given as its cycles. */
  modulo?: Vertex[][][];
};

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
export function certifiedCells(complex: CellComplex, stages: Stages): CertifiedCells {
  const cover = complex instanceof Quotient ? complex.action.complex : complex;
  if (!(cover instanceof SimplicialComplex)) {
    refuse("certificate", "expected a simplicial complex, or a quotient of one");
  }
  const subsets = total(cover.facetsBySize().map((count, size) => count << BigInt(size)));
  withinLimit("certificate", subsets, "subsets of facets", LIMITS.facetSubsets);
  withinLimit("certificate", total(cover.fVector()), "faces", LIMITS.trackedFaces);
  const layers = complex.dimension < -1 ? [] : trackedCells("certificate", complex, stages);
  const vertices = Array.from(complex.faces(0), ([vertex]) => vertex);
  const comparisons =
    complex instanceof Quotient ? byRepresentatives(complex) : byVertices(vertices);

  const numbers: number[] = [];
  for (const layer of layers) {
    const order = range(layer.count).sort(comparisons(layer));
    const start = numbers.length;
    for (const cell of order) numbers.push(cell);
    for (const [rank, cell] of order.entries()) numbers[start + cell] = start + rank;
  }
  const modulo = complex instanceof Quotient && { modulo: generatorsOf(complex) };
  return { name: { ...certifiedComplex(cover), ...modulo }, vertices, layers, numbers };
}

type Comparisons = (layer: Layer) => (a: number, b: number) => number;

function byVertices(vertices: Vertex[]): Comparisons {
  const places = new Map(sorted(vertices).map((vertex, place) => [vertex, place]));
  const placeOf = vertices.map((vertex) => places.get(vertex) as number);
  return ({ size, vertices: faces }) =>
    (a, b) => {
      let i = 0;
      while (i < size - 1 && faces[size * a + i] === faces[size * b + i]) i++;
      return placeOf[faces[size * a + i]] - placeOf[faces[size * b + i]];
    };
}

function byRepresentatives(quotient: Quotient): Comparisons {
  return ({ size }) => {
    const faces = [...quotient.faces(size - 1)];
    return (a, b) => compareFaces(faces[a], faces[b]);
  };
}

function generatorsOf({ action }: Quotient): Vertex[][][] {
  const names = action.complex.vertices();
  const places = new Map(names.map((name, place) => [name, place]));
  return action.generators().map((g) => {
    const images = Int32Array.from(names, (name) => places.get(action.move(g, name)) as number);
    return cyclesOf(images).map((cycle) => cycle.map((place) => names[place]));
  });
}
