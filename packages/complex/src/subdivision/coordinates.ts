import { gcd, list, range } from "@rookcut/common";
import { type Coordinates, type Face, sorted, type Vertex } from "../complexes/face.ts";
import type { Weights } from "./rules.ts";

/** A point of a face in its one written form: positive weights, in lowest terms. */
export function coordinatesOn(face: Face, weights: Weights): Coordinates {
  const divisor = weights.reduce(gcd, 0n);
  return face
    .map((vertex, i) => ({ vertex, weight: weights[i] / divisor }))
    .filter(({ weight }) => weight > 0n);
}

/** A vertex of a subdivision is named by its coordinates, as in `3+2*7` or `"a"+"b"`. */
export function nameOf(point: Coordinates): string {
  return point
    .map(({ vertex, weight }) => `${weight === 1n ? "" : `${weight}*`}${JSON.stringify(vertex)}`)
    .join("+");
}

/** Undoes `nameOf`. Any other text gives no terms. */
export function parseName(name: Vertex): Coordinates {
  const term = /(?:([1-9]\d*)\*)?(-?(?:0|[1-9]\d*)|"(?:[^"\\]|\\.)*")/gs;
  try {
    const point = Array.from(`${name}`.matchAll(term), ([, weight = "1", vertex]) => ({
      vertex: JSON.parse(vertex) as Vertex,
      weight: BigInt(weight),
    }));
    return nameOf(point) === name ? point : [];
  } catch {
    return [];
  }
}

export function corners(size: number): Weights[] {
  return list(size, (i) => range(size).map((k) => BigInt(k === i)));
}

/** Points that are given by weights on the vertices of a simplex, in that simplex's own terms. */
export function within(simplex: Weights[], points: Weights[]): Weights[] {
  return points.map((point) =>
    simplex[0].map((_, k) => point.reduce((sum, weight, i) => sum + weight * simplex[i][k], 0n)),
  );
}

export function namesOn(carrier: Face, face: Weights[]): Face {
  return sorted(face.map((weights) => nameOf(coordinatesOn(carrier, weights))));
}

export function supportOf(points: Coordinates[]): Face {
  return sorted([...new Set(points.flatMap((point) => point.map(({ vertex }) => vertex)))]);
}
