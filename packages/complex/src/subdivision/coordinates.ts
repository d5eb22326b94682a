import { gcd } from "@rookcut/common";
import { type Coordinates, compareVertices, type Face, type Vertex } from "../complexes/face.ts";
import type { Weights } from "./rules.ts";

/** A point of a face in its one written form: positive weights, in lowest terms. */
export function coordinatesOn(face: Face, weights: Weights): Coordinates {
  const divisor = weights.reduce(gcd, 0n);
  return face
    .map((vertex, i) => ({ vertex, weight: weights[i] / divisor }))
    .filter(({ weight }) => weight > 0n);
}

export function inOrder(point: Coordinates): Coordinates {
  return point.toSorted((a, b) => compareVertices(a.vertex, b.vertex));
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
