import { InputError, lcm, list, magnitude, quote, Rational, withinLimit } from "@rookcut/common";
import { Action } from "../action/action.ts";
import { SimplicialComplex } from "../complexes/complex.ts";
import {
  type Coordinates,
  checkFace,
  compareFaces,
  compareVertices,
  type Face,
  sorted,
  type Vertex,
} from "../complexes/face.ts";
import { falling, total } from "../counting.ts";
import { checkWhole, LIMITS } from "../limits.ts";
import {
  coordinatesOn,
  corners,
  nameOf,
  namesOn,
  parseName,
  supportOf,
  within,
} from "./coordinates.ts";
import { barycentricRule, edgewiseRule, type Rule, type Weights } from "./rules.ts";

/**
 * The barycentric subdivision, taken `times` times.
 *
 * @example
 * barycentric(fromFacets([[0, 1, 2]]), 2).facetCount(); // 36n
 */
export function barycentric(complex: SimplicialComplex, times = 1): Subdivision {
  checkWhole("times", times, 0, LIMITS.subdivisions);
  const size = Math.max(complex.dimension + 1, 0);
  checkGrowth(falling(size, size) ** BigInt(times));
  const rules = list(times, () => barycentricRule);
  return new Subdivision(complex, rules);
}

/**
 * The edgewise subdivision, which cuts every edge into `parts` and a d-simplex into parts^d.
 *
 * @example
 * edgewise(fromFacets([[0, 1, 2]]), 3).facetCount(); // 9n
 */
export function edgewise(complex: SimplicialComplex, parts = 2): Subdivision {
  checkWhole("parts", parts, 1, LIMITS.longSide);
  checkGrowth(BigInt(parts) ** BigInt(Math.max(complex.dimension, 0)));
  return new Subdivision(complex, parts === 1 ? [] : [edgewiseRule(parts)]);
}

function checkGrowth(pieces: bigint): void {
  const what = "digits in the number of pieces of a facet";
  withinLimit("subdivision", `${pieces}`.length, what, LIMITS.countDigits);
}

/** A subdivision that stores no face. Each vertex is named by its coordinates in `base`. */
export class Subdivision extends SimplicialComplex {
  /** The complex before every step of subdivision. */
  readonly base: SimplicialComplex;
  readonly dimension: number;
  readonly #rules: readonly Rule[];
  #bySize?: bigint[];

  constructor(complex: SimplicialComplex, rules: readonly Rule[]) {
    super();
    const again = complex instanceof Subdivision;
    this.base = again ? complex.base : complex;
    this.#rules = again ? [...complex.#rules, ...rules] : rules;
    this.dimension = complex.dimension;
  }

  fVector(): bigint[] {
    this.#bySize ??= this.#rules.reduce(
      (old, rule) => rule.faceCounts(old),
      [1n, ...this.base.fVector()],
    );
    return this.#bySize.slice(1);
  }

  facetsBySize(): bigint[] {
    return this.base.facetsBySize().map((count, size) => count && count * this.#pieces(size));
  }

  *faces(dimension: number): Iterable<Face> {
    if (dimension < 0) return yield* this.base.faces(dimension);
    for (let carrying = dimension; carrying <= this.dimension; carrying++) {
      for (const face of this.base.faces(carrying)) yield* this.#named(face, dimension + 1);
    }
  }

  *facets(): Iterable<Face> {
    for (const facet of this.base.facets()) yield* this.#named(facet, facet.length);
  }

  has(face: Face): boolean {
    const points = face.map(parseName);
    const carrier = supportOf(points);
    if (points.some((point) => point.length === 0) || !this.base.has(carrier)) return false;
    if (face.length === 0) return true;
    // These vertices are a face exactly when they are the smallest face around their barycentre.
    const sums = points.map((point) => total(point.map(({ weight }) => weight)));
    const whole = sums.reduce(lcm);
    const barycentre = carrier.map(() => 0n);
    points.forEach((point, i) => {
      for (const { vertex, weight } of point) {
        barycentre[carrier.indexOf(vertex)] += (weight * whole) / sums[i];
      }
    });
    const around = this.#locate(carrier, barycentre);
    return around.length === face.length && compareFaces(around, sorted(face)) === 0;
  }

  /** Where a vertex lies in `base`: positive weights in lowest terms. */
  coordinates(vertex: Vertex): Coordinates {
    if (this.has([vertex])) return parseName(vertex);
    throw new InputError(`vertex: ${quote(vertex)} is not in the subdivision`);
  }

  /** The smallest face of `base` that holds a face. */
  carrier(face: Face): Face {
    checkFace(this, face);
    return supportOf(face.map(parseName));
  }

  /** The simplices into which a face of `base` is cut, each as the coordinates of its vertices. */
  *pieces(face: Face): Iterable<Coordinates[]> {
    checkFace(this.base, face);
    const carrier = sorted(face);
    for (const piece of this.#inside(corners(face.length), face.length)) {
      yield piece.map((weights) => coordinatesOn(carrier, weights));
    }
  }

  /** At least `mesh()`, and known at once. They are equal after a single step. */
  meshBound(): string {
    if (this.dimension < 1) return "0";
    const factors = this.#rules.map((rule) => rule.shrinkage(this.dimension + 1));
    return `${factors.reduce((product, factor) => product.times(factor), Rational.ONE)}`;
  }

  /**
   * The length of the longest edge, exactly. The distance between two points is half the ℓ¹ distance
   * of their barycentric coordinates, so that an edge of `base` has length 1.
   */
  mesh(): string {
    if (this.dimension < 1 || this.#rules.length < 2) return this.meshBound();
    const size = this.dimension + 1;
    withinLimit("mesh", this.#pieces(size), "pieces of a facet to measure", LIMITS.meshFacets);
    let [longest, whole] = [0n, 1n];
    for (const piece of this.#inside(corners(size), size)) {
      whole = total(piece[0]);
      piece.forEach((from, i) => {
        for (const to of piece.slice(i + 1)) {
          const length = total(from.map((weight, k) => magnitude(weight - to[k])));
          if (length > longest) longest = length;
        }
      });
    }
    return `${Rational.of(longest, 2n * whole)}`;
  }

  /** The action on this subdivision that an action on `base` induces. */
  induced(action: Action): Action {
    if (action.complex !== this.base) {
      throw new InputError("action: it must be an action on the base of the subdivision");
    }
    if (this.#rules[0]?.ordered && !action.keepsOrder()) {
      throw new InputError(
        "action: it changes the order of an edge's ends, on which the edgewise subdivision " +
          "depends; subdivide barycentrically first",
      );
    }
    const move = (g: number, name: Vertex) => {
      const image = parseName(name).map((term) => ({
        ...term,
        vertex: action.move(g, term.vertex),
      }));
      return nameOf(image.sort((a, b) => compareVertices(a.vertex, b.vertex)));
    };
    return new Action(this, action.group, move, action);
  }

  #pieces(size: number): bigint {
    return this.#rules.reduce((product, rule) => product * rule.pieces(size), 1n);
  }

  /** The final faces with `size` vertices in the interior of a simplex that `step` steps made. */
  *#inside(simplex: Weights[], size: number, step = 0): Iterable<Weights[]> {
    const left = this.#rules.length - step;
    if (left === 0 && simplex.length === size) yield simplex;
    for (let m = size; left > 0 && m <= (left === 1 ? size : simplex.length); m++) {
      for (const face of this.#rules[step].inside(simplex.length, m)) {
        yield* this.#inside(within(simplex, face), size, step + 1);
      }
    }
  }

  *#named(carrier: Face, size: number): Iterable<Face> {
    for (const face of this.#inside(corners(carrier.length), size)) yield namesOn(carrier, face);
  }

  #locate(carrier: Face, point: Weights): Face {
    let simplex = corners(carrier.length);
    for (const rule of this.#rules) {
      const found = rule.locate(point);
      [simplex, point] = [within(simplex, found.face), found.point];
    }
    return namesOn(carrier, simplex);
  }
}
