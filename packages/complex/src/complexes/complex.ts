import { withinLimit } from "@rookcut/common";
import { total } from "../counting.ts";
import { LIMITS } from "../limits.ts";
import { type Face, type SignedFace, sorted, type Vertex } from "./face.ts";

/** A complex glued from simplices, which their vertices alone need not tell apart. */
export abstract class CellComplex {
  /** −1 for {∅}, and −Infinity for the void complex, which has no face at all. */
  abstract readonly dimension: number;

  /** The number of faces of each dimension from 0 up. */
  abstract fVector(): bigint[];

  /** The faces of one dimension, one at a time. Dimension −1 holds the empty face. */
  abstract faces(dimension: number): Iterable<Face>;

  /** In ascending order, numbers first. */
  vertices(): Vertex[] {
    withinLimit("complex", this.fVector()[0] ?? 0, "vertices to list", LIMITS.faces);
    return sorted(Array.from(this.faces(0), ([vertex]) => vertex));
  }

  /** ∂ of a face as `faces` lists it: one term for each vertex left out. */
  boundary(face: Face): SignedFace[] {
    return face.map((_, i) => ({ face: face.toSpliced(i, 1), sign: i % 2 ? -1 : 1 }));
  }

  /** h_0, ..., h_{dimension + 1}: the coefficients of Σ f_{i−1} (x − 1)^{dimension + 1 − i}. */
  hVector(): bigint[] {
    if (this.dimension < -1) return [];
    let h = [1n];
    for (const f of this.fVector()) h = [...h, f].map((entry, i) => entry - (h[i - 1] ?? 0n));
    return h;
  }

  /** The unreduced one: 1 for a point. */
  eulerCharacteristic(): bigint {
    return total(this.fVector().map((f, dimension) => (dimension % 2 ? -f : f)));
  }
}

/** A family of finite sets of vertices that is closed under taking subsets. */
export abstract class SimplicialComplex extends CellComplex {
  /** Whether these vertices, in any order, are a face. */
  abstract has(face: Face): boolean;

  /** The maximal faces, one at a time. */
  abstract facets(): Iterable<Face>;

  /** Entry k counts the facets with k vertices. */
  abstract facetsBySize(): bigint[];

  facetCount(): bigint {
    return total(this.facetsBySize());
  }

  /** The facets that contain a face. */
  facetsThrough(face: Face): Face[] {
    withinLimit("star", this.facetCount(), "facets to search", LIMITS.facets);
    return [...this.facets()].filter((facet) => face.every((vertex) => facet.includes(vertex)));
  }
}
