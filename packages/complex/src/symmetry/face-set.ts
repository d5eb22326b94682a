// The faces that decide whether a map of vertices is an isomorphism.
import { withinLimit } from "@rookcut/common";
import { Chessboard } from "../complexes/chessboard.ts";
import type { SimplicialComplex } from "../complexes/complex.ts";
import type { Face, Vertex } from "../complexes/face.ts";
import { FaceTable } from "../complexes/face-table.ts";
import { MatchingComplex } from "../complexes/matching-complex.ts";
import { LIMITS } from "../limits.ts";

/** The facets, within their limit. */
export function listedFacets(place: string, complex: SimplicialComplex): Iterable<Face> {
  withinLimit(place, complex.facetCount(), "facets to check", LIMITS.facets);
  return complex.facets();
}

/** The facets; or the edges, of a complex that is known to have every clique as a face. */
export function spanningFaces(place: string, complex: SimplicialComplex): Iterable<Face> {
  const isFlag = complex instanceof Chessboard || complex instanceof MatchingComplex;
  if (!isFlag) return listedFacets(place, complex);
  const [vertices = 0n, edges = 0n] = complex.fVector();
  withinLimit(place, vertices + edges, "vertices and edges to check", LIMITS.facets);
  return complex.faces(1);
}

/** Some faces of a complex, with each vertex as its place in the ascending list of names. */
export class FaceSet {
  readonly vertices: Vertex[];
  /** From the largest size down. */
  readonly tables: FaceTable[];
  /** The sum of the faces' sizes. */
  readonly incidences: number;

  constructor(complex: SimplicialComplex, faces: Iterable<Face>) {
    this.vertices = complex.vertices();
    const places = new Map(this.vertices.map((vertex, place) => [vertex, place]));
    const bySize: FaceTable[] = [];
    for (const face of faces) {
      bySize[face.length] ??= new FaceTable(face.length);
      bySize[face.length].number(face.map((vertex) => places.get(vertex) as number));
    }
    this.tables = bySize.filter(Boolean).reverse();
    this.incidences = this.tables.reduce((sum, { size, count }) => sum + size * count, 0);
  }

  /**
   * The first face whose image is not in `target`. For a permutation of one complex's facets, that
   * image is no face at all: all larger facets have gone onto each other, with their faces.
   */
  firstLost(map: Int32Array, target: FaceSet): Face | undefined {
    for (const table of this.tables) {
      const { size, count, vertices } = table;
      const images = target.tables.find((each) => each.size === size);
      const image = new Int32Array(size);
      for (let index = 0; index < count; index++) {
        for (let i = 0; i < size; i++) image[i] = map[vertices[size * index + i]];
        if (images && images.find(image.sort()) >= 0) continue;
        return Array.from(table.at(index), (place) => this.vertices[place]);
      }
    }
    return undefined;
  }
}
