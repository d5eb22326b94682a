// The linear action on the space whose unit sphere is the target.
import { list, option, quote, refuse, withinLimit } from "@rookcut/common";
import { LIMITS } from "../limits.ts";
import type { FreeAction } from "./free-action.ts";
import { eliminate, type IntegerMatrix, multiply } from "./linear.ts";

/** One square matrix of whole numbers, by rows, for each generator of an action. */
export type Matrices = readonly (readonly (readonly number[])[])[];

export interface Representation {
  readonly dimension: number;
  /** For each element. */
  readonly matrices: readonly IntegerMatrix[];
  /** Their determinants, 1 or −1. */
  readonly signs: readonly number[];
}

/**
 * Copies of W, the functions x on the group that sum to 0, with (g·x)(h) = x(g⁻¹h). The coordinates
 * of a copy are the values at the elements other than the identity.
 */
export function copiesOfW(action: FreeAction, copies: number): Representation {
  const size = action.order - 1;
  const dimension = size * copies;
  checkDimension(dimension);
  const matrices = action.inverses.map((inverse) =>
    list(dimension, (row) => {
      const start = row - (row % size);
      const source = action.product(inverse, row - start + 1);
      return list(dimension, (column) => {
        if (column < start || column >= start + size) return 0n;
        return source === 0 ? -1n : BigInt(column - start + 1 === source);
      });
    }),
  );
  return withSigns(dimension, matrices);
}

/** The representation in which the generators have these matrices. It is refused if there is none. */
export function generatedRepresentation(action: FreeAction, given: Matrices): Representation {
  const subject = option("representation");
  const { length } = action.generators;
  if (!Array.isArray(given) || given.length !== length || length === 0) {
    refuse(subject, `expected a matrix for each of the action's ${length} generators`);
  }
  const dimension = given[0]?.length ?? 0;
  checkDimension(dimension);
  withinLimit(subject, action.order * length * dimension ** 3, "products", LIMITS.updates);
  const isLine = (line: unknown): line is unknown[] =>
    Array.isArray(line) && line.length === dimension;
  const generators = given.map((matrix, k) => {
    if (!isLine(matrix) || !matrix.every(isLine)) {
      refuse(`representation[${k}]`, `expected ${dimension} rows of ${dimension} entries`);
    }
    const odd = matrix.flat().findIndex((entry) => !Number.isSafeInteger(entry));
    if (odd >= 0) {
      refuse(
        `representation[${k}]`,
        `expected whole numbers, but found ${quote(matrix.flat()[odd])}`,
      );
    }
    return (matrix as number[][]).map((row) => row.map(BigInt));
  });

  const one = list(dimension, (i) => list(dimension, (j) => BigInt(i === j)));
  const matrices = new Map<number, IntegerMatrix>([[0, one]]);
  for (const [g, matrix] of matrices) {
    for (const [k, generator] of generators.entries()) {
      const [element, product] = [
        action.product(action.generators[k], g),
        multiply(generator, matrix),
      ];
      if (!matrices.has(element)) matrices.set(element, product);
      else if (`${matrices.get(element)}` !== `${product}`) {
        refuse(subject, "the matrices break a relation that the action's generators satisfy");
      }
    }
  }
  return withSigns(
    dimension,
    list(action.order, (g) => matrices.get(g) as IntegerMatrix),
  );
}

function checkDimension(dimension: number): void {
  withinLimit("sphere map", dimension, "dimensions of the target", LIMITS.representation);
}

function withSigns(dimension: number, matrices: IntegerMatrix[]): Representation {
  const signs = matrices.map((matrix) => Number(eliminate(matrix.map((row) => [...row]))));
  return { dimension, matrices, signs };
}
