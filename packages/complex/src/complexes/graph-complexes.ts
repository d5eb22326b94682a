// The complexes of a graph. Directions and repeated edges are ignored, and a loop is refused.
import { quote, range, refuse, withinLimit } from "@rookcut/common";
import { Action } from "../action/action.ts";
import { cyclicGroup } from "../action/group.ts";
import { LIMITS } from "../limits.ts";
import { type Controls, stagesFor } from "../progress.ts";
import type { SimplicialComplex } from "./complex.ts";
import { sorted, type Vertex } from "./face.ts";
import { fromFacets } from "./facets.ts";

/** What is read of a graphology graph, of any type. */
export interface GraphLike {
  nodes(): string[];
  neighbors(node: string): string[];
}

/**
 * The sets of vertices that are all adjacent.
 *
 * @example
 * cliqueComplex(readGraph("1 2\n2 3\n1 3\n3 4")).facetsBySize(); // [0n, 0n, 1n, 1n]
 */
export function cliqueComplex(graph: GraphLike, controls: Controls = {}): SimplicialComplex {
  const { names, neighbours } = adjacency(graph);
  return named(names, maximalCliques(neighbours, controls));
}

/**
 * The sets of vertices of which no two are adjacent.
 *
 * @example
 * independenceComplex(readGraph("1 2\n3 4")).fVector(); // [4n, 4n]: a square
 */
export function independenceComplex(graph: GraphLike, controls: Controls = {}): SimplicialComplex {
  const { names, neighbours } = adjacency(graph);
  withinLimit("independence complex", names.length ** 2, "pairs of vertices", LIMITS.images);
  const all = range(names.length);
  const others = neighbours.map((near, v) => new Set(all.filter((w) => w !== v && !near.has(w))));
  return named(names, maximalCliques(others, controls));
}

/**
 * The sets of vertices that have a common neighbour. If it is k-connected, the graph needs at least
 * k + 3 colours (Lovász, *Kneser's conjecture, chromatic number, and homotopy*, 1978).
 *
 * @example
 * neighbourhoodComplex(readGraph("1 2\n2 3\n1 3")).fVector(); // [3n, 3n]
 */
export function neighbourhoodComplex(graph: GraphLike): SimplicialComplex {
  const { names, neighbours } = adjacency(graph);
  return named(
    names,
    neighbours.map((near) => [...near]),
  );
}

/**
 * The box complex B(G), as the `complex` of the free action of Z_2 that swaps its two sides. Its
 * facets are the maximal complete bipartite subgraphs with two sides that are not empty. If it has no
 * equivariant map to S^(d − 1), the graph needs at least d + 2 colours (Matoušek, *Using the
 * Borsuk–Ulam Theorem*, section 5.9). Vertices are named as in a deleted join.
 *
 * @example
 * actionIndex(boxAction(readGraph("1 2\n2 3\n1 3"))) + 2; // 3 colours for a triangle
 */
export function boxAction(graph: GraphLike, controls: Controls = {}): Action {
  const { names, neighbours } = adjacency(graph);
  const isNumeric = names.every((name) => typeof name === "number" && Math.abs(name) < 5e13);
  const [lefts, rights] = [0, 1].map((side) =>
    names.map((name) => (isNumeric ? 2 * +name + side : `${name}:${side}`)),
  );
  const facets = maximalBicliques(neighbours, controls).map(([left, right]) => [
    ...left.map((v) => lefts[v]),
    ...right.map((v) => rights[v]),
  ]);
  const swapped = new Map<Vertex, Vertex>();
  for (const [v, left] of lefts.entries()) swapped.set(left, rights[v]).set(rights[v], left);
  const move = (g: number, vertex: Vertex) => (g === 0 ? vertex : (swapped.get(vertex) as Vertex));
  return new Action(fromFacets([[], ...facets]), cyclicGroup(2), move);
}

/** A key such as "7" names the vertex 7. Elsewhere a vertex is its place among the names. */
function adjacency(graph: GraphLike): { names: Vertex[]; neighbours: Set<number>[] } {
  if (typeof graph?.nodes !== "function" || typeof graph.neighbors !== "function") {
    refuse("graph", `expected a graphology graph, but found ${quote(graph)}`);
  }
  const nameOf = (key: string) => (Number.isSafeInteger(+key) && `${+key}` === key ? +key : key);
  const names = sorted(graph.nodes().map(nameOf));
  const places = new Map(names.map((name, place) => [`${name}`, place]));
  const neighbours = names.map((name, v) => {
    const near = graph.neighbors(`${name}`).map((key) => places.get(key) as number);
    if (near.includes(v)) refuse("graph", `the vertex ${quote(name)} has a loop`);
    return new Set(near.sort((a, b) => a - b));
  });
  return { names, neighbours };
}

const named = (names: Vertex[], faces: number[][]) =>
  fromFacets([[], ...faces.map((face) => face.map((v) => names[v]))]);

/** Collects the facets of a complex within the limits, and shows how many there are. */
function collector(controls: Controls): (size: number) => void {
  const step = stagesFor(controls)("listing facets", LIMITS.facets);
  let [facets, incidences] = [0, 0];
  return (size) => {
    incidences += size;
    withinLimit("graph", ++facets, "facets or more", LIMITS.facets);
    withinLimit("graph", incidences, "vertices in facets or more", LIMITS.images);
    step();
  };
}

/** The algorithm of Bron and Kerbosch, with the pivot of Tomita, Tanaka and Takahashi. */
function maximalCliques(neighbours: Set<number>[], controls: Controls): number[][] {
  const cliques: number[][] = [];
  const count = collector(controls);
  const adjacentTo = (v: number, vertices: number[]) =>
    vertices.filter((w) => neighbours[v].has(w));
  const extend = (clique: number[], candidates: number[], excluded: number[]) => {
    withinLimit("graph", clique.length, "vertices or more in a facet", LIMITS.shortSide);
    if (candidates.length + excluded.length === 0) {
      count(clique.length);
      cliques.push(clique);
      return;
    }
    // A maximal clique holds the pivot, or a vertex that is not adjacent to it.
    let [pivot, most] = [0, -1];
    for (const v of [...excluded, ...candidates]) {
      const { length } = adjacentTo(v, candidates);
      if (length > most) [pivot, most] = [v, length];
      if (most >= candidates.length - 1) break;
    }
    for (const v of candidates.filter((each) => !neighbours[pivot].has(each))) {
      extend([...clique, v], adjacentTo(v, candidates), adjacentTo(v, excluded));
      candidates = candidates.filter((each) => each !== v);
      excluded = [...excluded, v];
    }
  };
  // Each clique is found from its vertex of least degree, so a sparse graph takes linear time.
  const isLater = (w: number, v: number) => (neighbours[w].size - neighbours[v].size || w - v) > 0;
  for (const [v, [...near]] of neighbours.entries()) {
    extend(
      [v],
      near.filter((w) => isLater(w, v)),
      near.filter((w) => !isLater(w, v)),
    );
  }
  return cliques;
}

/** A side of one is an intersection of neighbourhoods, and the other side its common neighbours. */
function maximalBicliques(neighbours: Set<number>[], controls: Controls): number[][][] {
  const count = collector(controls);
  const sides = new Map<string, number[]>();
  const enter = (side: number[]) => {
    const key = `${side}`;
    if (side.length === 0 || sides.has(key)) return;
    withinLimit("graph", side.length + 1, "vertices or more in a facet", LIMITS.shortSide);
    count(side.length);
    sides.set(key, side);
  };
  for (const near of neighbours) enter([...near]);
  const bicliques: number[][][] = [];
  for (const side of sides.values()) {
    // For each vertex, its neighbours within this side.
    const parts = new Map<number, number[]>();
    for (const v of side) for (const w of neighbours[v]) parts.get(w)?.push(v) ?? parts.set(w, [v]);
    const common: number[] = [];
    for (const [w, part] of parts) {
      if (part.length === side.length) common.push(w);
      else enter(part);
    }
    bicliques.push([side, common]);
  }
  return bicliques;
}
