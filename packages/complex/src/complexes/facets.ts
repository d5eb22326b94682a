import { InputError, quote, withinLimit } from "@rookcut/common";
import { LIMITS } from "../limits.ts";
import type { SimplicialComplex } from "./complex.ts";
import { type Face, sorted, type Vertex } from "./face.ts";
import { FaceTable } from "./face-table.ts";
import { FacetComplex } from "./facet-complex.ts";
import { maximalFaces } from "./maximal-faces.ts";

/**
 * The complex of these faces and all their subsets. Faces that are repeated or not maximal are
 * dropped. `[]` gives the void complex, and `[[]]` gives {∅}.
 *
 * @example
 * fromFacets([["a", "b"], ["b", "c"], ["a", "c"]]).fVector(); // [3n, 3n]
 */
export function fromFacets(facets: Iterable<Face>): SimplicialComplex {
  if (typeof facets !== "object" || !(Symbol.iterator in Object(facets))) {
    throw new InputError(`facets: expected a list of vertex lists, but found ${quote(facets)}`);
  }
  const { names, bySize } = readFacets(facets);
  const vertices = sorted([...names.keys()]);
  // Graphs and files know a vertex by its text alone.
  const clash =
    typeof vertices.at(-1) === "string"
      ? vertices.find((name) => typeof name === "number" && names.has(`${name}`))
      : undefined;
  if (clash !== undefined) {
    throw new InputError(`facets: the vertex ${clash} appears both as a number and as a text`);
  }
  const places = new Int32Array(vertices.length);
  for (let place = 0; place < places.length; place++)
    places[names.get(vertices[place]) as number] = place;
  const tables = bySize.flatMap((run, size) => tableOf(size, run, places)).reverse();
  return new FacetComplex(vertices, maximalFaces(tables, vertices.length));
}

/**
 * The same from faces of one size that are strung together, and whose vertices are small numbers
 * from 0. Undefined if one has a vertex twice.
 */
export function fromNumbers(size: number, numbers: Int32Array): SimplicialComplex | undefined {
  let most = 0;
  for (let at = 0; at < numbers.length; at++) most = Math.max(most, numbers[at]);
  const places = new Int32Array(most + 1);
  for (let at = 0; at < numbers.length; at++) places[numbers[at]] = 1;
  const vertices: number[] = [];
  for (let vertex = 0; vertex <= most; vertex++) {
    if (places[vertex]) places[vertex] = vertices.push(vertex) - 1;
  }
  const table = tableOf(size, { numbers, count: numbers.length / size }, places);
  for (let at = 1; at < size * table.count; at++) {
    if (table.vertices[at] === table.vertices[at - 1] && at % size > 0) return undefined;
  }
  return new FacetComplex(vertices, [table]);
}

/** The vertex numbers of the faces of one size, strung together. */
interface Run {
  numbers: Int32Array;
  count: number;
}

/** Numbers the vertices as they come, and strings together the faces of each size. */
function readFacets(facets: Iterable<Face>) {
  const names = new Map<Vertex, number>();
  const bySize: Run[] = [];
  const latestFacet: number[] = [];
  let index = 0;
  for (const facet of facets) {
    withinLimit("facets", index + 1, "facets or more", LIMITS.facets);
    if (!Array.isArray(facet) || facet.length > LIMITS.shortSide) checkFacet(facet, index);
    const size = facet.length;
    bySize[size] ??= { numbers: new Int32Array(size), count: 0 };
    const run = bySize[size];
    const start = size * run.count++;
    if (start + size > run.numbers.length) {
      const longer = new Int32Array(2 * start);
      longer.set(run.numbers);
      run.numbers = longer;
    }
    for (let i = 0; i < size; i++) {
      let number = names.get(facet[i]);
      if (number === undefined) {
        if (!isName(facet[i])) checkFacet(facet, index);
        number = latestFacet.push(-1) - 1;
        names.set(facet[i], number);
      }
      if (latestFacet[number] === index) checkFacet(facet, index);
      latestFacet[number] = index;
      run.numbers[start + i] = number;
    }
    index++;
  }
  return { names, bySize };
}

const isName = (name: unknown) => typeof name === "string" || Number.isSafeInteger(name);

function checkFacet(facet: Face, index: number): void {
  const place = `facets[${index}]`;
  if (!Array.isArray(facet)) {
    throw new InputError(`${place}: expected a list of vertices, but found ${quote(facet)}`);
  }
  withinLimit(place, facet.length, "vertices", LIMITS.shortSide);
  const odd = facet.findIndex((name) => !isName(name));
  if (odd >= 0) {
    const found = quote(facet[odd]);
    throw new InputError(`${place}[${odd}]: expected a whole number or a text, but found ${found}`);
  }
  const twice = sorted(facet).find((vertex, i, face) => vertex === face[i + 1]);
  if (twice !== undefined) throw new InputError(`${place}: ${quote(twice)} appears twice`);
}

/** The faces, each with the places of its vertices in ascending order. */
function tableOf(size: number, { numbers, count }: Run, places: Int32Array): FaceTable {
  const table = new FaceTable(size, count);
  const face = new Int32Array(size);
  for (let index = 0; index < count; index++) {
    for (let i = 0; i < size; i++) {
      const place = places[numbers[size * index + i]];
      let at = i;
      for (; at > 0 && face[at - 1] > place; at--) face[at] = face[at - 1];
      face[at] = place;
    }
    table.number(face);
  }
  return table;
}
