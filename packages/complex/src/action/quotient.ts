import { InputError, range, withinLimit } from "@rookcut/common";
import { CellComplex } from "../complexes/complex.ts";
import { compareFaces, type Face, oriented, type SignedFace } from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";
import type { Action } from "./action.ts";

/**
 * The space of orbits, with one cell for each orbit of faces, written as its representative. An
 * element that maps a face to itself must fix its vertices, as in every free action and in every
 * action induced on a barycentric subdivision.
 */
export function quotient(action: Action): CellComplex {
  const { complex, group, move } = action;
  if (action.isFree()) {
    return new Quotient(
      action,
      complex.fVector().map((f) => f / BigInt(group.order)),
    );
  }
  const counts = complex.fVector().map((f, dimension) => {
    withinLimit("quotient", f * BigInt(group.order), "images of faces", LIMITS.images);
    let orbits = 0n;
    for (const face of action.representatives(dimension)) {
      orbits++;
      if (action.stabiliser(face).every((g) => face.every((v) => move(g, v) === v))) continue;
      throw new InputError(
        "quotient: the action folds a face onto itself; subdivide barycentrically first",
      );
    }
    return orbits;
  });
  return new Quotient(action, counts);
}

class Quotient extends CellComplex {
  readonly dimension: number;
  readonly #action: Action;
  readonly #counts: bigint[];

  constructor(action: Action, counts: bigint[]) {
    super();
    this.dimension = action.complex.dimension;
    this.#action = action;
    this.#counts = counts;
  }

  fVector(): bigint[] {
    return [...this.#counts];
  }

  faces(dimension: number): Iterable<Face> {
    return this.#action.representatives(dimension);
  }

  override boundary(face: Face): SignedFace[] {
    const { group, move } = this.#action;
    return super.boundary(face).map((side) => {
      const first = range(group.order)
        .map((g) => oriented(side.face.map((vertex) => move(g, vertex))))
        .reduce((least, image) => (compareFaces(image.face, least.face) < 0 ? image : least));
      return { face: first.face, sign: first.sign * side.sign };
    });
  }
}
