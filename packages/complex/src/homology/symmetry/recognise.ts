// A board or a matching complex that comes as a list of facets still has its symmetry.
import { Chessboard } from "../../complexes/chessboard.ts";
import type { CellComplex } from "../../complexes/complex.ts";
import { FacetComplex } from "../../complexes/facet-complex.ts";
import { MatchingComplex } from "../../complexes/matching-complex.ts";
import { isomorphism } from "../../symmetry/automorphisms.ts";

/** With fewer facets, or on a longer board, the plain method is faster than finding an isomorphism. */
const LEAST_FACETS = 5_000;
const MOST_EXCESS = 3;

const known = new WeakMap<CellComplex, CellComplex>();

/** An isomorphic complex whose symmetry splits its chains, if that pays; or else the complex itself. */
export function recognised(complex: CellComplex): CellComplex {
  if (!(complex instanceof FacetComplex) || complex.facetCount() < LEAST_FACETS) return complex;
  if (!known.has(complex)) {
    known.set(complex, modelsFor(complex).find((model) => isomorphism(complex, model)) ?? complex);
  }
  return known.get(complex) as CellComplex;
}

/** Those with its dimension and its number of vertices. */
function modelsFor(complex: FacetComplex): (Chessboard | MatchingComplex)[] {
  const [vertices, size] = [complex.vertices().length, complex.dimension + 1];
  const long = vertices / size;
  const isBoard = Number.isInteger(long) && long >= size && long <= size + MOST_EXCESS;
  const points = [2 * size, 2 * size + 1].filter((n) => n * (n - 1) === 2 * vertices);
  return [
    ...(isBoard ? [new Chessboard(long, size)] : []),
    ...points.map((n) => new MatchingComplex(n)),
  ];
}
