// Colour refinement on the incidences of vertices and faces. Every step commutes with isomorphisms.
import type { FaceSet } from "./face-set.ts";

/** The vertices in order of colour form one list, and a colour is the place of its first vertex. */
export interface Colouring {
  readonly colours: Int32Array;
  /** A digest of the refinement. Colourings that an isomorphism matches have the same. */
  readonly trace: number;
  /** The first colour with the most vertices, or −1 if each vertex has its own. */
  readonly largest: number;
}

/** Is told the work of each round, in incidences. */
export type Spend = (work: number) => void;

/**
 * Splits each colour by the colours in the faces at its vertices, until none splits. The lists of
 * colours are compared by their hashes: a collision leaves a colour unsplit, which costs only time.
 */
export function refine(faces: FaceSet, colours: Int32Array, spend: Spend): Colouring {
  const count = colours.length;
  const keys = new Float64Array(count);
  for (let [classes, trace] = [new Set(colours).size, 0]; ; ) {
    spend(faces.incidences + SORTING * count);
    const sums = neighbourhoods(faces, colours);
    for (let v = 0; v < count; v++) keys[v] = colours[v] * 2 ** 32 + sums[v];

    // Each distinct key becomes a colour.
    const order = keys.toSorted();
    const firsts = new Map<number, number>();
    let [largest, most] = [-1, 1];
    for (let start = 0, end = 0; start < count; start = end) {
      while (order[end] === order[start]) end++;
      firsts.set(order[start], start);
      trace = mix(trace + mix(order[start] + start));
      if (end - start > most) [largest, most] = [start, end - start];
    }
    colours = colours.map((_, v) => firsts.get(keys[v]) as number);
    if (largest < 0 || firsts.size === classes) return { colours, trace, largest };
    classes = firsts.size;
  }
}

/** Sorting and renaming a vertex takes about as long as visiting this many incidences. */
const SORTING = 40;

/** The same colours, but for one vertex that gets a colour of its own. */
export function individualise(colours: Int32Array, vertex: number): Int32Array {
  const others = colours.reduce((count, colour) => count + Number(colour === colours[vertex]), -1);
  return colours.with(vertex, colours[vertex] + others);
}

export function verticesOfColour(colours: Int32Array, colour: number): number[] {
  const vertices: number[] = [];
  for (let v = 0; v < colours.length; v++) if (colours[v] === colour) vertices.push(v);
  return vertices;
}

/** For each vertex, a hash of the faces at it, each taken as the multiset of its colours. */
function neighbourhoods({ tables }: FaceSet, colours: Int32Array): Uint32Array {
  const hashes = colours.map((colour) => mix(colour + 1));
  const sums = new Uint32Array(colours.length);
  for (const { size, count, vertices } of tables) {
    for (let start = 0; start < size * count; start += size) {
      let sum = size;
      for (let at = start; at < start + size; at++) sum = (sum + hashes[vertices[at]]) | 0;
      const hash = mix(sum);
      for (let at = start; at < start + size; at++) sums[vertices[at]] += hash;
    }
  }
  return sums;
}

// The multipliers are those of MurmurHash3's finaliser.
function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}
