import { InputError, list, quote, withinLimit } from "@rookcut/common";
import { LIMITS } from "../limits.ts";
import { SimplicialComplex } from "./complex.ts";
import { type Face, sorted, type Vertex } from "./face.ts";
import { FaceTable } from "./face-table.ts";

/**
 * The complex of these faces and all their subsets. Faces that are repeated or not maximal are
 * dropped. `[]` gives the void complex, and `[[]]` gives {∅}.
 */
export function fromFacets(facets: Iterable<Face>): SimplicialComplex {
  if (typeof facets !== "object" || !(Symbol.iterator in Object(facets))) {
    throw new InputError(`facets: expected a list of vertex lists, but found ${quote(facets)}`);
  }
  const faces: Face[] = [];
  for (const facet of facets) {
    withinLimit("facets", faces.length + 1, "facets or more", LIMITS.facets);
    faces.push(readFacet(facet, `facets[${faces.length}]`));
  }
  return new FacetComplex(faces);
}

function readFacet(facet: Face, place: string): Face {
  if (!Array.isArray(facet)) {
    throw new InputError(`${place}: expected a list of vertices, but found ${quote(facet)}`);
  }
  withinLimit(place, facet.length, "vertices", LIMITS.shortSide);
  const odd = facet.findIndex((name) => typeof name !== "string" && !Number.isSafeInteger(name));
  if (odd >= 0) {
    const found = quote(facet[odd]);
    throw new InputError(`${place}[${odd}]: expected a whole number or a text, but found ${found}`);
  }
  const face = sorted(facet);
  const twice = face.find((vertex, i) => vertex === face[i + 1]);
  if (twice !== undefined) throw new InputError(`${place}: ${quote(twice)} appears twice`);
  return face;
}

class FacetComplex extends SimplicialComplex {
  readonly dimension: number;
  readonly #facets: Face[] = [];
  /** The facets at each vertex. */
  readonly #stars = new Map<Vertex, Face[]>();
  readonly #vertices: Vertex[];
  #tables?: FaceTable[];

  constructor(faces: Face[]) {
    super();
    faces.sort((a, b) => b.length - a.length);
    this.dimension = faces.length === 0 ? -Infinity : faces[0].length - 1;
    this.#vertices = sorted([...new Set(faces.flat())]);
    const numbers = this.#numbers();
    // Graphs and files know a vertex by its text alone.
    const clash = this.#vertices.find((name) => typeof name === "number" && numbers.has(`${name}`));
    if (clash !== undefined) {
      throw new InputError(`facets: the vertex ${clash} appears both as a number and as a text`);
    }
    for (const vertex of this.#vertices) this.#stars.set(vertex, []);
    // Only a larger face can hide a face, so one size is sifted before any of it is entered.
    let larger = new FaceTable(0);
    for (let start = 0, end = 0; start < faces.length; start = end) {
      const seen = new FaceTable(faces[start].length);
      while (faces[end]?.length === seen.size) end++;
      // In a list of all faces, this spares each of them a search through the facets.
      if (
        larger.size === seen.size + 1 &&
        larger.size * seen.size * larger.count < LIMITS.incidences
      ) {
        for (let index = 0; index < larger.count; index++) seen.addSides(larger.at(index));
      }
      larger = seen;
      const isNew = (face: Face) => seen.count === seen.number(encode(numbers, face));
      const maximal = faces.slice(start, end).filter((face) => isNew(face) && !this.has(face));
      for (const facet of maximal) {
        this.#facets.push(Object.freeze(facet));
        for (const vertex of facet) this.#stars.get(vertex)?.push(facet);
      }
    }
  }

  fVector(): bigint[] {
    return this.#allFaces()
      .slice(1)
      .map(({ count }) => BigInt(count));
  }

  facetsBySize(): bigint[] {
    const counts = list(this.dimension + 2, () => 0n);
    for (const { length } of this.#facets) counts[length]++;
    return counts;
  }

  *faces(dimension: number): Iterable<Face> {
    if (dimension === 0) return yield* this.#vertices.map((vertex) => [vertex]);
    const table = this.#allFaces()[dimension + 1];
    for (let index = 0; index < table?.count; index++) {
      yield list(table.size, (i) => this.#vertices[table.vertices[table.size * index + i]]);
    }
  }

  facets(): Iterable<Face> {
    return this.#facets.values();
  }

  has(face: Face): boolean {
    return new Set(face).size === face.length && this.#candidates(face).some(holding(face));
  }

  override facetsThrough(face: Face): Face[] {
    return this.#candidates(face).filter(holding(face));
  }

  #candidates(face: Face): Face[] {
    const stars = face.map((vertex) => this.#stars.get(vertex) ?? []);
    return stars.reduce((least, star) => (star.length < least.length ? star : least), this.#facets);
  }

  #numbers(): Map<Vertex, number> {
    return new Map(this.#vertices.map((vertex, number) => [vertex, number]));
  }

  /** The faces by size, found from the top down when they are first needed. */
  #allFaces(): FaceTable[] {
    if (this.#tables) return this.#tables;
    const top = this.dimension + 1;
    const check = (count: bigint | number) =>
      withinLimit("complex", count, "incidences of faces or more", LIMITS.incidences);
    if (top > 0) check(BigInt(top) << BigInt(top - 1));
    const tables = list(top + 1, (size) => new FaceTable(size));
    const numbers = this.#numbers();
    for (const facet of this.#facets) tables[facet.length].number(encode(numbers, facet));
    for (let size = top, incidences = 0; size > 0; size--) {
      const [above, below] = [tables[size], tables[size - 1]];
      incidences += size * above.count;
      for (let index = 0; index < above.count; index++) {
        below.addSides(above.at(index));
        check(incidences + below.size * below.count);
      }
    }
    this.#tables = tables;
    return tables;
  }
}

const encode = (numbers: Map<Vertex, number>, face: Face) =>
  face.map((vertex) => numbers.get(vertex) as number);

const holding = (face: Face) => (facet: Face) => face.every((vertex) => facet.includes(vertex));
