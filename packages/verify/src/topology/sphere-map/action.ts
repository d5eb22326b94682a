// The rule `free`, and the orbits of a free action.
import { ascending, type Complex, showFace, type Vertex } from "../complex.ts";
import { checkLimit, type Work } from "../limits.ts";
import type { FaceTest } from "../membership.ts";
import { type Permutation, parity, symmetries } from "../symmetry.ts";
import { reject } from "../verdict.ts";

/**
 * A group of symmetries that has been checked to act freely. Its elements are numbered in the order
 * of their images of the first vertex, so the identity is 0.
 */
export class FreeAction {
  readonly elements: Permutation[];
  readonly generators: number[];
  /** The first vertex of each orbit. */
  readonly leaders: number[] = [];
  /** For each vertex, the number of its orbit, and the element that takes the leader to it. */
  readonly orbits: number[] = [];
  readonly carriers: number[] = [];
  readonly inverses: number[];

  constructor(complex: Complex, faces: FaceTest, generators: Vertex[][][], work: Work) {
    const maps = symmetries(complex, faces, generators);
    this.elements = generate(complex, maps, work);
    for (const vertex of complex.names.keys()) {
      if (this.orbits[vertex] !== undefined) continue;
      for (const [g, element] of this.elements.entries()) {
        if (g > 0) checkMoves(complex, faces, element, vertex);
        this.orbits[element[vertex]] = this.leaders.length;
        this.carriers[element[vertex]] = g;
      }
      this.leaders.push(vertex);
    }
    this.generators = maps.map(([image]) => this.carriers[image]);
    this.inverses = this.elements.map((element) => this.carriers[element.indexOf(0)]);
  }

  /** First h, and then g. */
  product(g: number, h: number): number {
    return this.carriers[this.elements[g][this.elements[h][0]]];
  }

  /**
   * A name for the orbit of an oriented face, and the element and the sign with which the face goes
   * to the face of that name. Of the images that hold the first possible vertex, that is the one
   * whose name comes first.
   */
  orbitOf(face: readonly number[]): { name: string; element: number; sign: number } {
    const first = Math.min(...face.map((vertex) => this.orbits[vertex]));
    return face
      .filter((vertex) => this.orbits[vertex] === first)
      .map((vertex) => {
        const element = this.inverses[this.carriers[vertex]];
        const image = face.map((each) => this.elements[element][each]);
        return { sign: parity(image), name: image.sort(ascending).join(), element };
      })
      .reduce((a, b) => (a.name < b.name ? a : b));
  }
}

/** All products of the generators. Two that agree on the first vertex must be equal. */
function generate(complex: Complex, generators: Permutation[], work: Work): Permutation[] {
  const count = complex.names.length;
  const elements = new Map<number, Permutation>([[0, [...complex.names.keys()]]]);
  for (const element of elements.values()) {
    checkLimit("action", "images", elements.size * count);
    for (const generator of generators) {
      work.spend(count);
      const product = element.map((vertex) => generator[vertex]);
      const known = elements.get(product[0]) ?? product;
      if (known.some((image, vertex) => image !== product[vertex])) rejectFixed(complex, [0]);
      elements.set(product[0], known);
    }
  }
  return [...elements.values()].sort((a, b) => a[0] - b[0]);
}

/**
 * A face that an element maps to itself holds a whole cycle of it, and that cycle is then a face.
 * The cycles through other vertices of the orbit are images of those through this one.
 */
function checkMoves(complex: Complex, faces: FaceTest, element: Permutation, start: number): void {
  const cycle = [start];
  for (let next = element[start]; next !== start; next = element[next]) cycle.push(next);
  if (faces.has(cycle)) rejectFixed(complex, cycle);
}

function rejectFixed(complex: Complex, face: number[]): never {
  const shown = showFace(complex, face.toSorted(ascending));
  return reject("free", `An element other than the identity maps ${shown} to itself.`);
}
