import { list, withinLimit } from "@rookcut/common";
import { binomial, total } from "../counting.ts";
import { LIMITS } from "../limits.ts";
import { SimplicialComplex } from "./complex.ts";
import type { Face, Vertex } from "./face.ts";
import { type Faces, FaceTable } from "./face-table.ts";
import { forEachSubset } from "./maximal-faces.ts";
import { numberSides, tableOfSides } from "./sides.ts";

/** The faces of one size. Side i of face c, which omits vertex i, is at `size * c + i`. */
interface FaceLayer {
  readonly table: Faces;
  readonly sides: Int32Array;
}

/** A complex that stores its facets, with each vertex as its place in the ascending list of names. */
export class FacetComplex extends SimplicialComplex {
  readonly dimension: number;
  readonly #vertices: Vertex[];
  /** From the largest size down. */
  readonly #facets: Faces[];
  #layers?: FaceLayer[];
  /** The facets by name, and those at each vertex. */
  #index?: { facets: Face[]; stars: Map<Vertex, Face[]> };

  constructor(vertices: Vertex[], facets: Faces[]) {
    super();
    this.dimension = facets.length === 0 ? -Infinity : facets[0].size - 1;
    this.#vertices = vertices;
    this.#facets = facets;
  }

  fVector(): bigint[] {
    return this.layers()
      .slice(1)
      .map(({ table }) => BigInt(table.count));
  }

  facetsBySize(): bigint[] {
    const counts = list(this.dimension + 2, () => 0n);
    for (const { size, count } of this.#facets) counts[size] = BigInt(count);
    return counts;
  }

  *faces(dimension: number): Iterable<Face> {
    if (dimension === 0) return yield* this.#vertices.map((vertex) => [vertex]);
    const layer = this.layers()[dimension + 1];
    if (layer) yield* this.#named(layer.table);
  }

  override vertices(): Vertex[] {
    return [...this.#vertices];
  }

  *facets(): Iterable<Face> {
    for (const table of this.#facets) yield* this.#named(table);
  }

  has(face: Face): boolean {
    return new Set(face).size === face.length && this.#candidates(face).some(holding(face));
  }

  override facetsThrough(face: Face): Face[] {
    return this.#candidates(face).filter(holding(face));
  }

  /** The faces of at most a dimension below that of the complex. */
  skeleton(dimension: number): FacetComplex {
    const size = dimension + 1;
    const check = (count: bigint | number) =>
      withinLimit("skeleton", count, "facets or more", LIMITS.facets);
    check(binomial(this.dimension + 1, size));
    const top = this.#facesOfSize(size, check);
    const smaller = this.#facets.filter((table) => table.size < size);
    return new FacetComplex(size === 0 ? [] : this.#vertices, [top, ...smaller]);
  }

  /** The faces by size, found from the top down when they are first needed. */
  layers(): FaceLayer[] {
    if (this.#layers || this.dimension < -1) return this.#layers ?? [];
    const top = this.dimension + 1;
    const check = (count: bigint | number) =>
      withinLimit("complex", count, "incidences of faces or more", LIMITS.incidences);
    if (top > 0) check(BigInt(top) << BigInt(top - 1));
    const layers: FaceLayer[] = [];
    const vertexCount = this.#vertices.length;
    let table = byFirstVertex(this.#facets[0], vertexCount);
    let incidences = top * table.count;
    for (let size = top - 1; size > 1; size--) {
      const { numbers, examples } = numberSides(table, vertexCount);
      const facets = this.#facets.find((each) => each.size === size);
      incidences += size * (examples.length + (facets?.count ?? 0));
      check(incidences);
      layers.push({ table, sides: numbers });
      table = tableOfSides(table, examples, facets);
    }
    // A vertex has its own place as its number, so the sides of an edge are its ends, swapped.
    if (top > 1) {
      const { vertices } = table;
      layers.push({ table, sides: vertices.map((_, at) => vertices[at ^ 1]) });
    }
    if (top > 0) {
      const points = {
        size: 1,
        count: vertexCount,
        vertices: Int32Array.from(this.#vertices.keys()),
      };
      layers.push({ table: points, sides: new Int32Array(vertexCount) });
    }
    const empty = { size: 0, count: 1, vertices: new Int32Array() };
    this.#layers = [{ table: empty, sides: empty.vertices }, ...layers.reverse()];
    return this.#layers;
  }

  #facesOfSize(size: number, check: (count: number) => void): Faces {
    const subsets = total(
      this.#facets.map((each) => BigInt(each.count) * binomial(each.size, size)),
    );
    // Where many facets share most of their subsets, the way down from the top is shorter.
    if (subsets > LIMITS.incidences) {
      const { table } = this.layers()[size];
      check(table.count);
      return table;
    }
    const table = new FaceTable(size);
    for (const facets of this.#facets) {
      forEachSubset(facets, size, (face) => check(table.number(face) + 1));
    }
    return table;
  }

  *#named({ size, count, vertices }: Faces): Iterable<Face> {
    for (let index = 0; index < count; index++) {
      yield list(size, (i) => this.#vertices[vertices[size * index + i]]);
    }
  }

  #candidates(face: Face): Face[] {
    if (!this.#index) {
      const facets = Array.from(this.facets(), (facet) => Object.freeze(facet));
      const stars = new Map(this.#vertices.map((vertex): [Vertex, Face[]] => [vertex, []]));
      for (const facet of facets) for (const vertex of facet) stars.get(vertex)?.push(facet);
      this.#index = { facets, stars };
    }
    const { facets, stars } = this.#index;
    return face
      .map((vertex) => stars.get(vertex) ?? [])
      .reduce((least, star) => (star.length < least.length ? star : least), facets);
  }
}

/** Faces that share a vertex then lie close in memory, as do their sides: this spares cache misses. */
function byFirstVertex({ size, count, vertices }: Faces, vertexCount: number): Faces {
  const ends = new Int32Array(vertexCount + 1);
  for (let at = 0; at < size * count; at += size) ends[vertices[at] + 1] += size;
  for (let vertex = 0; vertex < vertexCount; vertex++) ends[vertex + 1] += ends[vertex];
  const grouped = new Int32Array(size * count);
  for (let at = 0; at < size * count; at += size) {
    for (let i = 0; i < size; i++) grouped[ends[vertices[at]]++] = vertices[at + i];
  }
  return { size, count, vertices: grouped };
}

const holding = (face: Face) => (facet: Face) => face.every((vertex) => facet.includes(vertex));
