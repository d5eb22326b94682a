// Actions that are given by symmetries in cycle notation.
import { lcm, quote, refuse, withinLimit } from "@rookcut/common";
import type { SimplicialComplex } from "../complexes/complex.ts";
import { showFace, sorted, type Vertex } from "../complexes/face.ts";
import { FaceSet, spanningFaces } from "../symmetry/face-set.ts";
import { Action } from "./action.ts";
import { cyclicGroup } from "./group.ts";
import { PermutationGroup } from "./permutation-group.ts";

/** A permutation of vertices: `[[1, 3], [2, 4]]` is (1,3)(2,4). */
export type Cycles = readonly (readonly Vertex[])[];

/**
 * The action of the group that these symmetries generate. One that is no symmetry is refused, with
 * a face that shows it. The powers of a single one are numbered by their exponents.
 *
 * @example
 * const square = fromFacets([[1, 2], [2, 3], [3, 4], [1, 4]]);
 * permutationAction(square, [[1, 3], [2, 4]]).group.name; // "Z_2"
 * permutationAction(square, [[1, 2, 3, 4]], [[1, 3]]).group.order; // 8
 */
export function permutationAction(complex: SimplicialComplex, ...generators: Cycles[]): Action {
  const placeOf = (k: number) => (generators.length > 1 ? `permutation ${k + 1}` : "permutation");
  const maps = generators.map((cycles, k) => imagesOf(complex, cycles, placeOf(k)));
  const faces = new FaceSet(complex, spanningFaces("action", complex));
  const places = new Map(faces.vertices.map((vertex, place) => [vertex, place]));
  for (const [k, map] of maps.entries()) {
    const image = (vertex: Vertex) => map.get(vertex) ?? vertex;
    const lost = faces.firstLost(
      Int32Array.from(faces.vertices, (vertex) => places.get(image(vertex)) as number),
      faces,
    );
    if (!lost) continue;
    const [from, to] = [lost, sorted(lost.map(image))].map(showFace);
    refuse(placeOf(k), `it is no symmetry, since it does not map ${from} to a face, but to ${to}`);
  }
  return generators.length === 1
    ? powersOf(complex, generators[0])
    : generatedAction(complex, maps);
}

/** The action of the group that these maps generate, which must be symmetries. */
export function generatedAction(
  complex: SimplicialComplex,
  maps: readonly ReadonlyMap<Vertex, Vertex>[],
): Action {
  const moved = sorted([...new Set(maps.flatMap((map) => [...map.keys()]))]);
  const points = new Map(moved.map((vertex, point) => [vertex, point]));
  const group = new PermutationGroup(
    maps.map((map) => Int32Array.from(moved, (v) => points.get(map.get(v) ?? v) as number)),
  );
  return new Action(complex, group, (g, vertex) => {
    const point = points.get(vertex);
    return point === undefined ? vertex : moved[group.image(g, point)];
  });
}

function imagesOf(complex: SimplicialComplex, cycles: Cycles, place: string): Map<Vertex, Vertex> {
  if (!Array.isArray(cycles) || !cycles.every(Array.isArray)) {
    refuse(place, "expected a list of cycles, such as [[1, 3], [2, 4]]");
  }
  const images = new Map<Vertex, Vertex>();
  for (const cycle of cycles) {
    for (const [at, vertex] of cycle.entries()) {
      if (images.has(vertex)) refuse(place, `${quote(vertex)} appears twice`);
      if (!complex.has([vertex])) refuse(place, `${quote(vertex)} is not a vertex`);
      images.set(vertex, cycle[(at + 1) % cycle.length]);
    }
  }
  return images;
}

function powersOf(complex: SimplicialComplex, cycles: Cycles): Action {
  const places = new Map(
    cycles.flatMap((cycle) => cycle.map((vertex, at) => [vertex, { cycle, at }] as const)),
  );
  const order = cycles.reduce((order, { length }) => lcm(order, BigInt(length || 1)), 1n);
  withinLimit("permutation", order, "distinct powers", 2 ** 52);
  const group = { ...cyclicGroup(Number(order)), generators: [Number(1n % order)] };
  return new Action(complex, group, (g, vertex) => {
    const place = places.get(vertex);
    return place ? place.cycle[(place.at + g) % place.cycle.length] : vertex;
  });
}
