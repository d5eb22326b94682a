// The top of the equivariant cochain complex, with the coefficients twisted by the determinant: a
// cochain has b(gσ) = det(g) b(σ), and so is known by its values on one face of each orbit.
import { list, withinLimit } from "@rookcut/common";
import type { SimplicialComplex } from "../complexes/complex.ts";
import { FaceTable } from "../complexes/face-table.ts";
import type { Layer } from "../homology/cells.ts";
import { LIMITS } from "../limits.ts";
import type { Stages } from "../progress.ts";
import type { FreeAction } from "./free-action.ts";
import type { Representation } from "./representation.ts";

/** The orbits of n-faces, and those of their sides, for a representation of dimension n. */
export interface OrbitCells {
  readonly upper: Layer;
  /** Their own sides are not listed. */
  readonly lower: Layer;
}

/** Whole numbers on the orbits of one layer, by their numbers there. The others have 0. */
export type Values = Map<number, bigint>;

export function orbitCells(
  complex: SimplicialComplex,
  action: FreeAction,
  { dimension: n, signs: determinants }: Representation,
  stages: Stages,
): OrbitCells {
  const faces = complex.fVector()[n];
  withinLimit("sphere map", faces, `faces of dimension ${n}`, LIMITS.faces);
  const count = Number(faces) / action.order;
  withinLimit("sphere map", count, `orbits of faces of dimension ${n}`, LIMITS.trackedFaces);
  const [upper, lower] = [new FaceTable(n + 1, count), new FaceTable(n, count)];
  // With n = 0 the sphere is empty, and a vertex has no side that could make up for that.
  const sideCount = n > 0 ? n + 1 : 0;
  const [sides, signs] = [new Int32Array(sideCount * count), new Int8Array(sideCount * count)];
  const step = stages("listing orbits", Number(faces));
  for (const named of complex.faces(n)) {
    step();
    const face = named.map((name) => action.places.get(name) as number);
    if (action.orbitOf(face).element !== 0) continue;
    const start = sideCount * upper.number(face);
    for (let i = 0; i < sideCount; i++) {
      const { representative, element, sign } = action.orbitOf(face.toSpliced(i, 1));
      sides[start + i] = lower.number(representative);
      signs[start + i] = (i % 2 ? -sign : sign) * determinants[element];
    }
  }
  return {
    upper: { size: n + 1, count, vertices: upper.vertices, sides, signs },
    lower: { ...layerOf(n), count: lower.count, vertices: lower.vertices },
  };
}

/** The cells as a chain complex, with empty layers below them. */
export const asLayers = ({ lower, upper }: OrbitCells) => [
  ...list(lower.size, layerOf),
  lower,
  upper,
];

function layerOf(size: number): Layer {
  return {
    size,
    count: 0,
    vertices: new Int32Array(),
    sides: new Int32Array(),
    signs: new Int8Array(),
  };
}

export const faceAt = ({ size, vertices }: Layer, cell: number) =>
  Array.from(vertices.subarray(size * cell, size * (cell + 1)));
