import { withinLimit } from "@rookcut/common";
import { type CellComplex, SimplicialComplex } from "../complexes/complex.ts";
import type { Face, Vertex } from "../complexes/face.ts";
import { FaceTable } from "../complexes/face-table.ts";
import { total } from "../counting.ts";
import { LIMITS } from "../limits.ts";
import type { Stages } from "../progress.ts";

/** The cells with `size` vertices. Side i of cell c, which omits vertex i, is at `size * c + i`. */
export interface Layer {
  readonly size: number;
  readonly count: number;
  /** Vertices are numbered in the order in which the complex lists them. */
  readonly vertices: Int32Array;
  /** Cells of the layer below. */
  readonly sides: Int32Array;
  readonly signs: Int8Array;
}

/** The augmented chain complex: layer 0 holds the empty face, so that homology comes out reduced. */
export function listCells(complex: CellComplex, stages: Stages): Layer[] {
  const counts = [1n, ...complex.fVector()];
  const faces = total(counts);
  withinLimit("homology", faces - 1n, "faces", LIMITS.faces);
  const incidences = total(counts.map((count, size) => count * BigInt(size)));
  withinLimit("homology", incidences, "incidences of faces", LIMITS.incidences);

  const step = stages("listing faces", Number(faces));
  const encode = encoder(counts.length);
  const simplicial = complex instanceof SimplicialComplex;
  const side = new Int32Array(counts.length);
  let below = new FaceTable(0);
  return counts.map(Number).map((count, size) => {
    const table = new FaceTable(size, count);
    const [sides, signs] = [new Int32Array(size * count), new Int8Array(size * count)];
    let at = 0;
    for (const face of complex.faces(size - 1)) {
      const encoded = encode(face);
      table.number(encoded);
      if (simplicial) {
        // The same as `boundary`, without an array for each side.
        for (let i = 0; i < size - 1; i++) side[i] = encoded[i + 1];
        for (let i = 0; i < size; i++) {
          sides[at] = below.number(side);
          signs[at++] = i % 2 ? -1 : 1;
          side[i] = encoded[i];
        }
      } else {
        for (const term of complex.boundary(face)) {
          sides[at] = below.number(encode(term.face));
          signs[at++] = term.sign;
        }
      }
      step();
    }
    below = table;
    return { size, count, vertices: table.vertices, sides, signs };
  });
}

/** Writes faces as vertex numbers, always into the same array. */
function encoder(most: number): (face: Face) => Int32Array {
  const numbers = new Map<Vertex, number>();
  const encoded = new Int32Array(most);
  return (face) => {
    for (let i = 0; i < face.length; i++) {
      let number = numbers.get(face[i]);
      if (number === undefined) {
        number = numbers.size;
        numbers.set(face[i], number);
      }
      encoded[i] = number;
    }
    return encoded;
  };
}
