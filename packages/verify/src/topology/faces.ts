// Lists every face of a complex, in the order by which certificates number them.
import { ascending, type Board, type Complex, showFace } from "./complex.ts";
import { checkLimit } from "./limits.ts";

/** The complex that a verdict is about. */
export interface CheckedComplex {
  /** Null unless it was given as a board. */
  board: Board | null;
  /** The number of faces in each dimension from 0, as the verifier counted them. */
  fVector: number[];
  /** Only for a quotient of that complex. `fVector` then counts its cells, unless the action fails. */
  quotient?: true;
}

/** A basis of the chains, with the boundary map. Cell 0 is the empty face. */
export interface Cells {
  /** The number of vertices of each cell. */
  readonly sizes: readonly number[];
  readonly summary: CheckedComplex;
  /** The cells that occur in ∂ of this one, each once. */
  sides(cell: number): Int32Array | number[];
  /** That of side i in ∂, which is not 0. */
  coefficient(cell: number, i: number): number;
  /** The cell as a message names it. */
  show(cell: number): string;
}

/** The faces of one size, with that many entries for each in `vertices` and in `sides`. */
interface Level {
  readonly first: number;
  readonly vertices: Int32Array;
  readonly sides: Int32Array;
}

/**
 * Faces are numbered by size and then lexicographically, so the empty one is 0. They form a tree, in
 * which the children of a face are its extensions by one later vertex.
 */
export class Faces implements Cells {
  readonly sizes: number[] = [];
  readonly summary: CheckedComplex;
  readonly #complex: Complex;
  /** The children of the face f are those from `#children[f]` up to `#children[f + 1]`. */
  readonly #children: number[] = [];
  readonly #lastVertices: number[] = [];
  readonly #levels: Level[] = [];

  constructor(complex: Complex) {
    this.#complex = complex;
    const facets = complex.facets();
    const subsets = facets.reduce((sum, { length }) => sum + 2 ** length, 0);
    checkLimit("complex", "subsets", subsets);
    if (facets.length > 0) this.#growTree(facets);
    const counts: number[] = [];
    for (const size of this.sizes) counts[size] = (counts[size] ?? 0) + 1;
    this.summary = { board: complex.board, fVector: counts.slice(1) };
    this.#fillLevels(counts);
  }

  /** In ascending order. */
  vertices(face: number): Int32Array {
    return this.#entries("vertices", face);
  }

  /** Side i is the face without its vertex i. */
  sides(face: number): Int32Array {
    return this.#entries("sides", face);
  }

  coefficient(_face: number, i: number): number {
    return i % 2 ? -1 : 1;
  }

  /** The number of the face with these vertices, which must be one, in ascending order. */
  find(vertices: readonly number[]): number {
    return vertices.reduce((face, vertex) => this.#child(face, vertex), 0);
  }

  show(face: number): string {
    return `face ${face} = ${showFace(this.#complex, this.vertices(face))}`;
  }

  #entries(kind: "vertices" | "sides", face: number): Int32Array {
    const size = this.sizes[face];
    const level = this.#levels[size];
    const start = size * (face - level.first);
    return level[kind].subarray(start, start + size);
  }

  /**
   * Extends each face in turn by each later vertex of the facets through it. The facets stand in
   * one list, each ended by −1, and a face knows them by the places that follow its last vertex.
   */
  #growTree(facets: number[][]): void {
    const all: number[] = [];
    const starts: number[] = [];
    for (const facet of facets) starts.push(all.push(...facet, -1) - facet.length - 1);
    const { sizes } = this;
    const placesOf: number[][] = [starts];
    sizes.push(0);
    this.#lastVertices.push(-1);
    for (let face = 0; face < sizes.length; face++) {
      this.#children.push(sizes.length);
      const later = new Map<number, number[]>();
      for (const start of placesOf[face]) {
        for (let at = start; all[at] >= 0; at++) {
          later.get(all[at])?.push(at + 1) ?? later.set(all[at], [at + 1]);
        }
      }
      placesOf[face] = NONE;
      for (const vertex of [...later.keys()].sort(ascending)) {
        sizes.push(sizes[face] + 1);
        this.#lastVertices.push(vertex);
        placesOf.push(later.get(vertex) as number[]);
      }
      checkLimit("complex", "faces", sizes.length - 1);
    }
    this.#children.push(sizes.length);
  }

  /** The sides of a child are the like children of its parent's sides, and the parent itself. */
  #fillLevels(counts: number[]): void {
    let first = 0;
    for (const [size, count] of counts.entries()) {
      const [vertices, sides] = [new Int32Array(size * count), new Int32Array(size * count)];
      this.#levels.push({ first, vertices, sides });
      first += count;
    }
    for (const [parent, size] of this.sizes.entries()) {
      const [below, level] = [this.#levels[size], this.#levels[size + 1]];
      const from = size * (parent - below.first);
      for (let face = this.#children[parent]; face < this.#children[parent + 1]; face++) {
        const [vertex, to] = [this.#lastVertices[face], (size + 1) * (face - level.first)];
        for (let i = 0; i < size; i++) {
          level.vertices[to + i] = below.vertices[from + i];
          level.sides[to + i] = this.#child(below.sides[from + i], vertex);
        }
        level.vertices[to + size] = vertex;
        level.sides[to + size] = parent;
      }
    }
  }

  /** The extension of a face by a later vertex, which must exist. */
  #child(face: number, vertex: number): number {
    let [low, high] = [this.#children[face], this.#children[face + 1] - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#lastVertices[middle] < vertex) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

const NONE: number[] = [];
