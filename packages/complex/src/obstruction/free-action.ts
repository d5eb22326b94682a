// A free action as tables, with the numbering of vertices and elements that certificates use.
import { list, range, withinLimit } from "@rookcut/common";
import type { Action } from "../action/action.ts";
import type { Permutation } from "../action/permutation-group.ts";
import type { Vertex } from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";

/** A face is ± `element` · `representative`, the first face of its orbit in lexicographic order. */
export interface OrbitOfFace {
  readonly representative: number[];
  /** The element that takes the face to the representative. */
  readonly element: number;
  /** −1 if that changes its orientation. */
  readonly sign: number;
}

/**
 * A vertex is its place in the ascending list of names. Elements are numbered in the order of their
 * images of vertex 0, which tell them apart, so the identity is 0.
 */
export class FreeAction {
  readonly order: number;
  readonly names: Vertex[];
  readonly places: Map<Vertex, number>;
  readonly elements: Permutation[];
  readonly generators: number[];
  /** The least vertex of each orbit, ascending. */
  readonly leaders: number[] = [];
  /** Vertex v is the image of the leader of orbit `orbits[v]` under `carriers[v]`. */
  readonly orbits: Int32Array;
  readonly carriers: Int32Array;
  readonly inverses: number[];

  /** The action must be free, on a complex with a vertex. */
  constructor(action: Action) {
    const { complex, group, move } = action;
    this.order = group.order;
    const names = complex.vertices();
    withinLimit("action", names.length * group.order, "images of vertices", LIMITS.images);
    this.names = names;
    this.places = new Map(names.map((name, place) => [name, place]));
    const image = (g: number, name: Vertex) => this.places.get(move(g, name)) as number;
    this.elements = list(group.order, (g) => Int32Array.from(names, (name) => image(g, name)));
    this.elements.sort((a, b) => a[0] - b[0]);

    this.orbits = new Int32Array(names.length).fill(-1);
    this.carriers = new Int32Array(names.length);
    for (const vertex of names.keys()) {
      if (this.orbits[vertex] >= 0) continue;
      for (const [g, element] of this.elements.entries()) {
        this.orbits[element[vertex]] = this.leaders.length;
        this.carriers[element[vertex]] = g;
      }
      this.leaders.push(vertex);
    }
    this.generators = action.generators().map((g) => this.carriers[image(g, names[0])]);
    this.inverses = this.elements.map((element) => this.carriers[element.indexOf(0)]);
  }

  /** First h, and then g. */
  product(g: number, h: number): number {
    return this.carriers[this.elements[g][this.elements[h][0]]];
  }

  /** The first image starts with the leader of the face's first orbit, as few images do. */
  orbitOf(face: readonly number[]): OrbitOfFace {
    let first = Infinity;
    for (const vertex of face) first = Math.min(first, this.orbits[vertex]);
    let best: OrbitOfFace | undefined;
    for (const vertex of face) {
      if (this.orbits[vertex] !== first) continue;
      const element = this.inverses[this.carriers[vertex]];
      const image = face.map((each) => this.elements[element][each]);
      const sign = sortWithSign(image);
      if (!best || precedes(image, best.representative))
        best = { representative: image, element, sign };
    }
    return best as OrbitOfFace;
  }

  /** A Sylow subgroup. It is any p-subgroup that no further element extends to another. */
  sylowSubgroup(prime: number): number[] {
    const isPower = (size: number): boolean =>
      size === 1 || (size % prime === 0 && isPower(size / prime));
    const generators: number[] = [];
    let subgroup = new Set([0]);
    for (const g of range(this.order)) {
      if ((this.order / subgroup.size) % prime !== 0) break;
      if (subgroup.has(g)) continue;
      const larger = new Set([0]);
      for (const h of larger) for (const s of [...generators, g]) larger.add(this.product(s, h));
      if (!isPower(larger.size)) continue;
      generators.push(g);
      subgroup = larger;
    }
    return [...subgroup];
  }
}

/** Sorts in place, and gives the sign of that permutation. */
export function sortWithSign(values: number[]): number {
  let sign = 1;
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
    if ((i - at) % 2) sign = -sign;
  }
  return sign;
}

function precedes(a: number[], b: number[]): boolean {
  const at = a.findIndex((vertex, i) => vertex !== b[i]);
  return a[at] < b[at];
}
