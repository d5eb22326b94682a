// The rules `symmetry` and `free`, and the orbits of a free action.
import { show } from "../../read/errors.ts";
import { readList } from "../../read/fields.ts";
import { readStrict } from "../../read/keys.ts";
import { ascending, type Complex, readVertices, showFace, type Vertex } from "../complex.ts";
import { checkLimit, type Work } from "../limits.ts";
import type { FaceTest } from "../membership.ts";
import { reject } from "../verdict.ts";

/** The image of each vertex. */
type Permutation = readonly number[];

/** Each generator as its cycles. */
export function readGenerators(value: unknown): Vertex[][][] {
  const { generators } = readStrict(value, "action", ["generators"]);
  return Array.from(readList(generators, "action.generators"), (cycles, k) => {
    const place = `action.generators[${k}]`;
    return Array.from(readList(cycles, place), (cycle, i) => readVertices(cycle, `${place}[${i}]`));
  });
}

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
    checkLimit("action", "images", generators.length * complex.names.length);
    const maps = generators.map((cycles, k) => symmetry(complex, faces, cycles, k));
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

/** The sign of the permutation that sorts distinct numbers. */
function parity(numbers: readonly number[]): number {
  let sign = 1;
  for (let j = 0; j < numbers.length; j++) {
    for (let i = 0; i < j; i++) if (numbers[i] > numbers[j]) sign = -sign;
  }
  return sign;
}

/** A permutation that maps faces to faces maps them onto the faces, as they are finitely many. */
function symmetry(complex: Complex, faces: FaceTest, cycles: Vertex[][], k: number): Permutation {
  const map = [...complex.names.keys()];
  const seen = new Set<Vertex>();
  for (const cycle of cycles) {
    const places = cycle.map((name) => {
      const place = complex.placeOf(name);
      if (place === undefined || seen.has(name)) {
        reject("symmetry", `Generator ${k} names ${show(name)} twice, or it is not a vertex.`);
      }
      seen.add(name);
      return place;
    });
    for (const [i, place] of places.entries()) map[place] = places[(i + 1) % places.length];
  }
  for (const face of faces.spanning()) {
    if (faces.has(face.map((vertex) => map[vertex]))) continue;
    reject("symmetry", `Generator ${k} does not map ${showFace(complex, face)} to a face.`);
  }
  return map;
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
