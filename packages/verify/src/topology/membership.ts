// Tells faces from other sets of vertices, for a checker that need not list them all.
import { ascending, type Board, type Complex } from "./complex.ts";
import type { Work } from "./limits.ts";

export interface FaceTest {
  readonly dimension: number;
  /** Whether these vertices, at least one and in any order, are distinct and form a face. */
  has(vertices: readonly number[]): boolean;
  /** A permutation that maps these to faces does so with all faces. */
  spanning(): Iterable<number[]>;
  /** Each face of this size, at least once. */
  ofSize(size: number): Iterable<number[]>;
}

export function faceTest(complex: Complex, work: Work): FaceTest {
  const test = complex.board ? onBoard(complex.board, work) : inFacets(complex, work);
  return {
    ...test,
    *ofSize(size) {
      for (const facet of complex.facets()) yield* subsets(facet, size, work);
    },
  };
}

/** Rooks form a face if each two of them do. */
function onBoard({ rows, cols }: Board, work: Work): Omit<FaceTest, "ofSize"> {
  const has = (squares: readonly number[]) => {
    work.spend(STEP + 2 * squares.length);
    const lines = [squares.map((s) => Math.floor(s / cols)), squares.map((s) => s % cols)];
    return lines.every((used) => new Set(used).size === squares.length);
  };
  return {
    dimension: Math.min(rows, cols) - 1,
    has,
    *spanning() {
      work.spend((rows * cols) ** 2);
      for (let a = 0; a < rows * cols; a++)
        for (let b = 0; b < a; b++) if (has([b, a])) yield [b, a];
    },
  };
}

function inFacets(complex: Complex, work: Work): Omit<FaceTest, "ofSize"> {
  const facets = complex.facets();
  const listed = new Set(facets.map((facet) => facet.join()));
  const stars = complex.names.map((): number[][] => []);
  for (const facet of facets) for (const vertex of facet) stars[vertex].push(facet);
  return {
    dimension: facets.reduce((most, { length }) => Math.max(most, length), 0) - 1,
    has(vertices) {
      work.spend(STEP + 2 * vertices.length);
      const face = vertices.toSorted(ascending);
      if (listed.has(face.join())) return true;
      const star = face
        .map((vertex) => stars[vertex])
        .reduce((a, b) => (b.length < a.length ? b : a));
      return star.some((facet) => {
        work.spend(facet.length / STEP);
        return (
          facet.reduce((found, vertex) => found + Number(vertex === face[found]), 0) === face.length
        );
      });
    },
    spanning: () => facets.filter(({ length }) => length > 0),
  };
}

/** Making a small list or a key takes about as long as this many products. */
const STEP = 4;

function* subsets(items: number[], size: number, work: Work, from = 0): Iterable<number[]> {
  if (size === 0) yield [];
  for (let at = from; size > 0 && at + size <= items.length; at++) {
    for (const rest of subsets(items, size - 1, work, at + 1)) {
      work.spend(STEP);
      yield [items[at], ...rest];
    }
  }
}
