// The cells of an orbit space, and the rules `symmetry` and `quotient`.
import { ascending, type Complex, type Vertex } from "./complex.ts";
import type { Cells, CheckedComplex, Faces } from "./faces.ts";
import { Work } from "./limits.ts";
import { faceTest } from "./membership.ts";
import { parity, symmetries } from "./symmetry.ts";
import { reject } from "./verdict.ts";

/**
 * One cell for each orbit of faces, numbered and oriented as the first face in it. That is a cell
 * structure of the quotient if every element that maps a face to itself fixes its vertices.
 */
export class Quotient implements Cells {
  readonly sizes: number[] = [];
  readonly summary: CheckedComplex;
  readonly #faces: Faces;
  readonly #firsts: number[] = [];
  /** ∂ of each cell, without the terms that cancel. */
  readonly #columns: [cell: number, coefficient: number][][];

  constructor(complex: Complex, faces: Faces, generators: Vertex[][][]) {
    this.#faces = faces;
    const work = new Work();
    const maps = symmetries(complex, faceTest(complex, work), generators);
    work.spend(maps.length * faces.sizes.reduce((sum, size) => sum + 4 * size, 0));
    const [cells, signs] = [faces.sizes.map(() => -1), faces.sizes.map(() => 0)];
    for (const [first, size] of faces.sizes.entries()) {
      if (cells[first] >= 0) continue;
      for (const [face, vertices] of orbitOf(faces, maps, first)) {
        [cells[face], signs[face]] = [this.sizes.length, parity(vertices)];
      }
      this.sizes.push(size);
      this.#firsts.push(first);
    }
    this.#columns = this.#firsts.map((first) => {
      const sums = new Map<number, number>();
      for (const [i, side] of faces.sides(first).entries()) {
        sums.set(
          cells[side],
          (sums.get(cells[side]) ?? 0) + faces.coefficient(first, i) * signs[side],
        );
      }
      return [...sums].filter(([, sum]) => sum !== 0);
    });
    const counts = [0, ...faces.summary.fVector].fill(0);
    for (const size of this.sizes) counts[size]++;
    this.summary = { board: complex.board, fVector: counts.slice(1) };
  }

  sides(cell: number): number[] {
    return this.#columns[cell].map(([side]) => side);
  }

  coefficient(cell: number, i: number): number {
    return this.#columns[cell][i][1];
  }

  show(cell: number): string {
    return `cell ${cell}, the orbit of ${this.#faces.show(this.#firsts[cell])},`;
  }
}

/** Each image of a face, with the images of that face's vertices in their order. */
function orbitOf(faces: Faces, maps: (readonly number[])[], first: number): Map<number, number[]> {
  const orbit = new Map([[first, [...faces.vertices(first)]]]);
  for (const vertices of orbit.values()) {
    for (const map of maps) {
      const image = vertices.map((vertex) => map[vertex]);
      const face = faces.find(image.toSorted(ascending));
      if (orbit.get(face)?.some((vertex, i) => vertex !== image[i])) {
        reject(
          "quotient",
          `An element maps ${faces.show(first)} to itself, and moves its vertices.`,
        );
      }
      orbit.set(face, image);
    }
  }
  return orbit;
}
