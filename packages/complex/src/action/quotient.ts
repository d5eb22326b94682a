import { InputError, list, range, withinLimit } from "@rookcut/common";
import { CellComplex } from "../complexes/complex.ts";
import {
  compareFaces,
  compareVertices,
  type Face,
  oriented,
  type SignedFace,
  sorted,
  type Vertex,
} from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";
import { type Controls, stagesFor } from "../progress.ts";
import type { Action } from "./action.ts";

const REMEMBERED_IMAGES = 2 ** 21;

/**
 * The space of orbits, with one cell for each orbit of faces, written as its representative. An
 * element that maps a face to itself must fix its vertices, as in every free action and in every
 * action induced on a barycentric subdivision.
 *
 * @example
 * betti(quotient(columnAction(new Chessboard(7, 4))), 2); // [0, 2, 3, 58]
 */
export function quotient(action: Action, controls: Controls = {}): CellComplex {
  const { complex, group, move } = action;
  if (action.isFree()) {
    return new Quotient(
      action,
      complex.fVector().map((f) => f / BigInt(group.order)),
    );
  }
  const most = complex.fVector().reduce((a, b) => (a > b ? a : b));
  withinLimit("quotient", most * BigInt(group.order), "images of faces", LIMITS.images);
  const stages = stagesFor(controls);
  const counts = complex.fVector().map((f, dimension) => {
    const step = stages(`counting orbits in dimension ${dimension}`, Number(f));
    let orbits = 0n;
    for (const face of action.representatives(dimension)) {
      orbits++;
      step();
      if (action.stabiliser(face).every((g) => face.every((v) => move(g, v) === v))) continue;
      throw new InputError(
        "quotient: the action folds a face onto itself; subdivide barycentrically first",
      );
    }
    return orbits;
  });
  return new Quotient(action, counts);
}

/** The images of a vertex, the least of them, and the elements that give that. */
interface Orbit {
  readonly images: Vertex[];
  readonly least: Vertex;
  readonly toLeast: number[];
}

export class Quotient extends CellComplex {
  readonly dimension: number;
  readonly action: Action;
  readonly #counts: bigint[];
  readonly #orbits = new Map<Vertex, Orbit>();

  constructor(action: Action, counts: bigint[]) {
    super();
    this.dimension = action.complex.dimension;
    this.action = action;
    this.#counts = counts;
  }

  fVector(): bigint[] {
    return [...this.#counts];
  }

  /** What `action.representatives` gives. Most faces are ruled out by their first vertex. */
  *faces(dimension: number): Iterable<Face> {
    for (const face of this.action.complex.faces(dimension)) {
      if (face.length > 0 && this.#orbitOf(face[0]).least !== face[0]) continue;
      if (compareFaces(this.#representative(face).face, face) === 0) yield face;
    }
  }

  override boundary(face: Face): SignedFace[] {
    return super.boundary(face).map((side) => {
      const first = this.#representative(side.face);
      return { face: first.face, sign: first.sign * side.sign };
    });
  }

  /** The first image of a face. It starts with the least image of any vertex, as few images do. */
  #representative(face: Face): SignedFace {
    const orbits = face.map((vertex) => this.#orbitOf(vertex));
    let first: SignedFace = { face, sign: 1 };
    for (const { least, toLeast } of orbits) {
      if (compareVertices(least, first.face[0]) > 0) continue;
      for (const g of toLeast) {
        if (g === 0) continue;
        const image = oriented(orbits.map(({ images }) => images[g]));
        if (compareFaces(image.face, first.face) < 0) first = image;
      }
    }
    return first;
  }

  #orbitOf(vertex: Vertex): Orbit {
    let orbit = this.#orbits.get(vertex);
    if (orbit) return orbit;
    const { group, move } = this.action;
    const images = list(group.order, (g) => move(g, vertex));
    const [least] = sorted(images);
    orbit = { images, least, toLeast: range(group.order).filter((g) => images[g] === least) };
    // Faces may be streamed without end, so what is remembered has a bound.
    if (this.#orbits.size * group.order >= REMEMBERED_IMAGES) this.#orbits.clear();
    this.#orbits.set(vertex, orbit);
    return orbit;
  }
}
