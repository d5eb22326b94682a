// The rule `representation`: how the group acts on the space around the sphere.
import { refuse } from "../../read/errors.ts";
import { type Fields, readEach, readInteger, readList } from "../../read/fields.ts";
import { checkLimit, type Work } from "../limits.ts";
import { reject } from "../verdict.ts";
import type { FreeAction } from "./action.ts";
import { determinant, type Matrix, type Vector } from "./determinant.ts";

/** Copies of W, or a matrix for each generator. */
export type Target = { copies: number } | { copies: null; matrices: Matrix[] };

export interface Representation {
  /** g·x. */
  apply(g: number, x: Vector): Vector;
  /** The determinant of each element, 1 or −1. */
  readonly signs: number[];
}

export function readTarget(file: Fields, generators: number): Target {
  if (file.representation == null) {
    return { copies: readInteger(file.copies, "copies", 1, Number.MAX_SAFE_INTEGER) };
  }
  if (file.copies != null) refuse("copies", "expected null beside a representation");
  const given = readEach(file.representation, "representation", generators, "generator");
  const { length } = readList(given[0], "representation[0]");
  checkLimit("representation", "dimension", length);
  const matrices = given.map((matrix, k) =>
    readEach(matrix, `representation[${k}]`, length, "coordinate").map((row, i) =>
      readVector(row, `representation[${k}][${i}]`, length),
    ),
  );
  return { copies: null, matrices };
}

/** Coordinates are short, so that the work on a face depends only on the dimension. */
export function readVector(value: unknown, place: string, length: number): Vector {
  return readEach(value, place, length, "coordinate").map((entry, i) =>
    BigInt(readInteger(entry, `${place}[${i}]`, -MOST, MOST)),
  );
}

const MOST = 1_000_000_000;

export const dimensionOf = (target: Target, { elements }: FreeAction) =>
  target.copies === null ? target.matrices[0].length : target.copies * (elements.length - 1);

export function representationOf(target: Target, action: FreeAction, work: Work): Representation {
  const n = dimensionOf(target, action);
  checkLimit("copies", "dimension", n);
  const units = Array.from({ length: n }, (_, i) =>
    Array.from({ length: n }, (_, j) => BigInt(i === j)),
  );
  const apply =
    target.copies === null ? byMatrices(target.matrices, units, action, work) : onW(action);
  const signs = action.elements.map((_, g) =>
    Number(
      determinant(
        units.map((unit) => apply(g, unit)),
        work,
      ),
    ),
  );
  return { apply, signs };
}

/**
 * A copy of W holds the functions on the group that sum to 0, and (g·x)(h) = x(g⁻¹h). Its
 * coordinates are the values at the elements 1, 2, ....
 */
function onW(action: FreeAction): Representation["apply"] {
  const size = action.elements.length - 1;
  return (g, x) => {
    const image: bigint[] = [];
    for (let start = 0; start < x.length; start += size) {
      const given = x.slice(start, start + size);
      const values = [-given.reduce((sum, value) => sum + value), ...given];
      for (let h = 1; h <= size; h++) image.push(values[action.product(action.inverses[g], h)]);
    }
    return image;
  };
}

/** Each way to write an element as a product of generators must give it the same matrix. */
function byMatrices(matrices: Matrix[], units: Matrix, action: FreeAction, work: Work) {
  const n = units.length;
  checkLimit("representation", "images", action.elements.length * n * n);
  const known = new Map([[0, units]]);
  for (const [g, matrix] of known) {
    for (const [k, generator] of matrices.entries()) {
      work.spend(n ** 3);
      const product = generator.map((row) =>
        units.map((_, j) =>
          dot(
            row,
            matrix.map((other) => other[j]),
          ),
        ),
      );
      if (product.flat().some((entry) => entry > MOST || entry < -MOST)) {
        refuse("representation", `not checked: a product has an entry past ${MOST} in size`);
      }
      const element = action.product(action.generators[k], g);
      if (`${known.get(element) ?? product}` !== `${product}`) {
        reject("representation", "The matrices break a relation that the generators satisfy.");
      }
      known.set(element, product);
    }
  }
  return (g: number, x: Vector) => (known.get(g) as Matrix).map((row) => dot(row, x));
}

const dot = (a: Vector, b: Vector) => a.reduce((sum, entry, i) => sum + entry * b[i], 0n);
