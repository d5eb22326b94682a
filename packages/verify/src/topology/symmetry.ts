// Symmetries in cycle notation, and the rule `symmetry`.
import { show } from "../read/errors.ts";
import { readList } from "../read/fields.ts";
import { type Complex, readVertices, showFace, type Vertex } from "./complex.ts";
import { checkLimit } from "./limits.ts";
import type { FaceTest } from "./membership.ts";
import { reject } from "./verdict.ts";

/** The image of each vertex. */
export type Permutation = readonly number[];

/** Each generator as its cycles. */
export function readGenerators(value: unknown, place: string): Vertex[][][] {
  return Array.from(readList(value, place), (cycles, k) =>
    Array.from(readList(cycles, `${place}[${k}]`), (cycle, i) =>
      readVertices(cycle, `${place}[${k}][${i}]`),
    ),
  );
}

export function symmetries(
  complex: Complex,
  faces: FaceTest,
  generators: Vertex[][][],
): Permutation[] {
  checkLimit("action", "images", generators.length * complex.names.length);
  return generators.map((cycles, k) => symmetry(complex, faces, cycles, k));
}

/** A permutation that maps faces to faces maps them onto the faces, as they are finitely many. */
function symmetry(complex: Complex, faces: FaceTest, cycles: Vertex[][], k: number): Permutation {
  const map = [...complex.names.keys()];
  const seen = new Set<Vertex>();
  for (const cycle of cycles) {
    const places = cycle.map((name) => {
      const place = complex.placeOf(name);
      if (place === undefined || seen.has(name)) {
        reject("symmetry", `Generator ${k} names ${show(name)} twice, or it is not a vertex.`);
      }
      seen.add(name);
      return place;
    });
    for (const [i, place] of places.entries()) map[place] = places[(i + 1) % places.length];
  }
  for (const face of faces.spanning()) {
    if (faces.has(face.map((vertex) => map[vertex]))) continue;
    reject("symmetry", `Generator ${k} does not map ${showFace(complex, face)} to a face.`);
  }
  return map;
}

/** The sign of the permutation that sorts distinct numbers. */
export function parity(numbers: readonly number[]): number {
  let sign = 1;
  for (let j = 0; j < numbers.length; j++) {
    for (let i = 0; i < j; i++) if (numbers[i] > numbers[j]) sign = -sign;
  }
  return sign;
}
