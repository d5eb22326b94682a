// The search for isomorphisms by individualisation and refinement (McKay and Piperno, *Practical
// graph isomorphism, II*, 2014). Colours only guide it: each map that it gives is checked on faces.
import { withinLimit } from "@rookcut/common";
import { identity, type Permutation } from "../action/permutation-group.ts";
import { LIMITS } from "../limits.ts";
import {
  type Colouring,
  individualise,
  refine,
  type Spend,
  verticesOfColour,
} from "./colouring.ts";
import type { FaceSet } from "./face-set.ts";

/** A node of the search tree: a complex in which some vertices have been given their own colours. */
export class ColouredComplex {
  readonly faces: FaceSet;
  readonly colouring: Colouring;
  readonly #spend: Spend;
  readonly #depth: number;
  #firstChild?: ColouredComplex;

  constructor(faces: FaceSet, spend: Spend, colours?: Int32Array, depth = 0) {
    const count = faces.vertices.length;
    withinLimit("symmetry", depth, "vertices or more to fix in turn", LIMITS.searchDepth);
    withinLimit("symmetry", depth * count, "colours of vertices or more", LIMITS.images);
    this.faces = faces;
    this.colouring = refine(faces, colours ?? new Int32Array(count), spend);
    this.#spend = spend;
    this.#depth = depth;
  }

  /** The vertices on which the search branches. There are none at a leaf. */
  branches(): number[] {
    return verticesOfColour(this.colouring.colours, this.colouring.largest);
  }

  child(vertex: number): ColouredComplex {
    const colours = individualise(this.colouring.colours, vertex);
    return new ColouredComplex(this.faces, this.#spend, colours, this.#depth + 1);
  }

  firstChild(): ColouredComplex {
    this.#firstChild ??= this.child(this.branches()[0]);
    return this.#firstChild;
  }
}

/** A map that keeps faces and colours, if there is one. The two have equally many of each size. */
export function findIsomorphism(
  source: ColouredComplex,
  target: ColouredComplex,
): Permutation | undefined {
  const [from, to] = [source.colouring, target.colouring];
  if (from.trace !== to.trace || from.largest !== to.largest) return undefined;
  const guess = plainestMap(from.colours, to.colours);
  if (!guess) return undefined;
  if (!source.faces.firstLost(guess, target.faces)) return guess;
  if (from.largest < 0) return undefined;

  const found = findIsomorphism(source.firstChild(), target.firstChild());
  if (found) return found;
  // Branches that a symmetry of the target exchanges fail alike, so one of each orbit is enough.
  const { orbits } = findAutomorphisms(target);
  for (const vertex of target.branches().slice(1)) {
    if (orbits.least(vertex) !== vertex) continue;
    const map = findIsomorphism(source.firstChild(), target.child(vertex));
    if (map) return map;
  }
  return undefined;
}

/** The symmetries that keep the colours. The order is the product of the orbits along one path. */
export function findAutomorphisms(root: ColouredComplex) {
  const path: ColouredComplex[] = [];
  for (let node = root; node.colouring.largest >= 0; node = node.firstChild()) path.push(node);
  const orbits = new Orbits(root.faces.vertices.length);
  const generators: Permutation[] = [];
  let order = 1n;
  // From the leaf up, so that the generators so far give all that fixes the node's first branch.
  for (const node of path.reverse()) {
    const [first, ...others] = node.branches();
    for (const vertex of others) {
      // A lesser vertex of its orbit has been tried already.
      if (orbits.least(vertex) !== vertex) continue;
      const map = findIsomorphism(node.firstChild(), node.child(vertex));
      if (!map) continue;
      generators.push(map);
      orbits.merge(map);
    }
    order *= BigInt(1 + others.filter((vertex) => orbits.least(vertex) === first).length);
  }
  return { order, generators, orbits };
}

/**
 * A bijection that keeps colours and moves as few vertices as it can, if there is any. A symmetry
 * often moves few, and is then found far above the leaves.
 */
function plainestMap(from: Int32Array, to: Int32Array): Permutation | undefined {
  const free = new Map<number, number[]>();
  for (let v = to.length - 1; v >= 0; v--) {
    if (from[v] !== to[v]) free.get(to[v])?.push(v) ?? free.set(to[v], [v]);
  }
  const map = from.map((colour, v) => (colour === to[v] ? v : (free.get(colour)?.pop() ?? -1)));
  return map.includes(-1) ? undefined : map;
}

/** The orbits of some permutations, as a union–find structure. */
class Orbits {
  readonly #parents: Int32Array;

  constructor(count: number) {
    this.#parents = identity(count);
  }

  least(vertex: number): number {
    const parents = this.#parents;
    while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
  }

  merge(permutation: Permutation): void {
    for (const [vertex, image] of permutation.entries()) {
      const [a, b] = [this.least(vertex), this.least(image)];
      this.#parents[Math.max(a, b)] = Math.min(a, b);
    }
  }
}
