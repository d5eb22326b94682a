import { list, refuse, withinLimit } from "@rookcut/common";
import type { CellComplex } from "../complexes/complex.ts";
import type { Face, Vertex } from "../complexes/face.ts";
import { total } from "../counting.ts";
import { LIMITS } from "../limits.ts";
import { type Controls, stagesFor } from "../progress.ts";
import { simplify } from "./tietze.ts";
import type { Word } from "./words.ts";

/** A presentation. Its generators are 1, 2, ..., and −k is the inverse of k. */
export interface FundamentalGroup {
  readonly generators: number;
  readonly relators: number[][];
  /** "trivial", "Z", "Z/3" or "free of rank 2", where the presentation plainly shows it; else null. */
  readonly name: string | null;
  /** The first vertex. With several `components`, the group is that of its own. */
  readonly basePoint: Vertex;
  readonly components: number;
  /** Statements that define the group in GAP, as G. */
  readonly gap: string;
}

/**
 * The fundamental group: a generator for each edge outside a spanning tree and a relator for each
 * triangle, simplified by Tietze transformations. It need not be the shortest presentation.
 *
 * @example
 * fundamentalGroup(new MatchingComplex(7)).name; // "Z/3"
 */
export function fundamentalGroup(complex: CellComplex, controls: Controls = {}): FundamentalGroup {
  checkPresentable(complex);
  const stages = stagesFor(controls);
  const { letters, generators, basePoint, components } = spanningTree(complex);
  const relators: Word[] = [];
  const step = stages("listing triangles", Number(complex.fVector()[2] ?? 0));
  for (const triangle of complex.faces(2)) {
    // The loop through the vertices 0, 1, 2 runs along the sides that omit 2, 0 and 1.
    const word = complex
      .boundary(triangle)
      .map(({ face, sign }) => sign * (letters.get(keyOf(face)) ?? 0));
    relators.push([word[2], word[0], word[1]].filter((letter) => letter !== 0));
    step();
  }
  const group = simplify(generators, relators, stages);
  return { ...group, name: nameOf(group), basePoint, components, gap: inGap(group) };
}

/** Refuses a complex of which the question cannot be asked. */
export function checkPresentable(complex: CellComplex): void {
  if (complex.dimension < 0) refuse("fundamental group", "the complex has no vertex");
  const faces = total(complex.fVector().slice(0, 3));
  withinLimit("fundamental group", faces, "vertices, edges and triangles", LIMITS.trackedFaces);
}

const keyOf = (face: Face) => JSON.stringify(face);

/** Numbers the edges that a breadth-first tree leaves out, in the component of the first vertex. */
function spanningTree(complex: CellComplex) {
  const vertices = complex.vertices();
  const places = new Map(vertices.map((vertex, place) => [vertex, place]));
  const edges = Array.from(complex.faces(1), (edge) => ({
    key: keyOf(edge),
    ends: complex.boundary(edge).map(({ face }) => places.get(face[0]) as number),
    isUsed: false,
  }));
  const stars = list(vertices.length, (): typeof edges => []);
  for (const edge of edges) for (const end of edge.ends) stars[end].push(edge);

  const letters = new Map<string, number>();
  const seen = new Uint8Array(vertices.length);
  let components = 0;
  for (let root = 0; root >= 0; root = seen.indexOf(0, root), components++) {
    const queue = [root];
    seen[root] = 1;
    for (const vertex of queue) {
      for (const edge of stars[vertex].filter(({ isUsed }) => !isUsed)) {
        edge.isUsed = true;
        const next = edge.ends.find((end) => !seen[end]);
        if (next !== undefined) {
          seen[next] = 1;
          queue.push(next);
        } else if (root === 0 && !letters.has(edge.key)) letters.set(edge.key, letters.size + 1);
      }
    }
  }
  return { letters, generators: letters.size, basePoint: vertices[0], components };
}

type Presentation = Pick<FundamentalGroup, "generators" | "relators">;

function nameOf({ generators, relators }: Presentation): string | null {
  if (relators.length === 0) return ["trivial", "Z"][generators] ?? `free of rank ${generators}`;
  // A reduced word in one generator is a power of it.
  return generators === 1 && relators.length === 1 ? `Z/${relators[0].length}` : null;
}

function inGap({ generators, relators }: Presentation): string {
  const words = relators.map((word) => {
    const powers: [generator: number, exponent: number][] = [];
    for (const letter of word) {
      if (powers.at(-1)?.[0] !== Math.abs(letter)) powers.push([Math.abs(letter), 0]);
      powers[powers.length - 1][1] += Math.sign(letter);
    }
    return powers.map(([k, exponent]) => `F.${k}${exponent === 1 ? "" : `^${exponent}`}`).join("*");
  });
  return `F := FreeGroup(${generators});; G := F / [${words.join(", ")}];;`;
}
