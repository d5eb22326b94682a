// A greedy search for a shelling order. To decide whether there is one is NP-complete, so it may fail.
import { list, Random, range } from "@rookcut/common";
import TinyQueue from "tinyqueue";
import { Chessboard } from "../complexes/chessboard.ts";
import type { SimplicialComplex } from "../complexes/complex.ts";
import { compareFaces, type Face, sorted } from "../complexes/face.ts";
import { type Layer, listCells } from "../homology/cells.ts";
import type { Stages } from "../progress.ts";

/** All tries together add about this many facets: some seconds of work. */
const MOST_STEPS = 2_000_000;
const MOST_TRIES = 2_000;

/** A function that makes up to so many further tries, and gives the first shelling that it finds. */
export function findShelling(complex: SimplicialComplex, stages: Stages) {
  const layers = listCells(complex, stages);
  const facets = [...complex.faces(complex.dimension)];
  const most = Math.min(MOST_TRIES, 3 + Math.floor(MOST_STEPS / facets.length));
  const greedy = new GreedyShelling(layers);
  const step = stages("searching for a shelling", most * facets.length);
  let tried = 0;
  return (tries: number): Face[] | undefined => {
    for (const end = Math.min(tried + tries, most); tried < end; tried++) {
      const order = greedy.run(preference(complex, facets, tried), tried % 2 === 1, step);
      if (order) return order.map((facet) => facets[facet]);
    }
    return undefined;
  };
}

/** The facets in lexicographic order: first by the vertices' own order, and later by random ones. */
function preference(complex: SimplicialComplex, facets: Face[], tried: number): number[] {
  let vertices = complex.vertices();
  if (tried > 1) vertices = new Random(tried).shuffled(vertices);
  else if (complex instanceof Chessboard && complex.rows > complex.columns) {
    // A board is shelled long line after long line.
    vertices.sort((a, b) => complex.square(a).column - complex.square(b).column);
  }
  const places = new Map(vertices.map((vertex, place) => [vertex, place]));
  const keys = facets.map((facet) => sorted(facet.map((vertex) => places.get(vertex) as number)));
  return range(facets.length).sort((a, b) => compareFaces(keys[a], keys[b]));
}

class GreedyShelling {
  readonly #layers: Layer[];
  readonly #top: Layer;
  /** For each ridge, the facets through it. */
  readonly #around: number[][];
  /** For each size, which faces lie in the facets so far. */
  #present: Uint8Array[] = [];

  constructor(layers: Layer[]) {
    this.#layers = layers;
    this.#top = layers[layers.length - 1];
    const { size, sides } = this.#top;
    this.#around = list(layers[size - 1].count, () => []);
    for (const [at, ridge] of sides.entries()) this.#around[ridge].push(Math.floor(at / size));
  }

  /**
   * Adds the most preferred facet that fits, until none does. With `compact`, those that share more
   * ridges with the earlier ones come first.
   */
  run(preferred: number[], compact: boolean, step: () => void): number[] | undefined {
    const { size, count, sides } = this.#top;
    this.#present = this.#layers.map((layer) => new Uint8Array(layer.count));
    const [ranks, shared] = [new Int32Array(count), new Int32Array(count)];
    for (const [rank, facet] of preferred.entries()) ranks[facet] = rank;
    const order: number[] = [];
    // A facet that does not fit can come to fit only when another of its ridges appears.
    const queue = new TinyQueue([0]);
    for (let key = queue.pop(); key !== undefined; key = queue.pop()) {
      const facet = preferred[key % count];
      if (!this.#fits(facet)) continue;
      for (const ridge of sides.subarray(size * facet, size * (facet + 1))) {
        if (this.#present[size - 1][ridge]) continue;
        for (const other of this.#around[ridge]) {
          shared[other]++;
          queue.push(ranks[other] + (compact ? count * (size - shared[other]) : 0));
        }
      }
      this.#add(size, facet);
      order.push(facet);
      step();
    }
    return order.length === count ? order : undefined;
  }

  /** Whether the face of the vertices opposite to the ridges that are present is itself new. */
  #fits(facet: number): boolean {
    const { size: top, sides } = this.#top;
    let [face, size] = [facet, top];
    for (let i = top - 1; i >= 0; i--) {
      if (this.#present[top - 1][sides[top * facet + i]]) continue;
      face = this.#layers[size].sides[size * face + i];
      size--;
    }
    return !this.#present[size][face];
  }

  #add(size: number, face: number): void {
    if (this.#present[size][face]) return;
    this.#present[size][face] = 1;
    const { sides } = this.#layers[size];
    for (let at = size * face; at < size * (face + 1); at++) this.#add(size - 1, sides[at]);
  }
}
