import { list, range } from "@rookcut/common";
import type { Stages } from "../progress.ts";
import type { Layer } from "./cells.ts";

/**
 * For each layer and cell: CRITICAL, CLEARED, or for a cell that is matched upwards, its index in
 * the `sides` of the layer above, which also tells its partner.
 */
export type Matching = Int32Array[];

const CRITICAL = -1;
/** A pivot of the boundary map below. Its row in the map above is then redundant. */
export const CLEARED = -2;

export function emptyMatching(layers: Layer[]): Matching {
  return layers.map(({ count }) => new Int32Array(count).fill(CRITICAL));
}

/**
 * For each vertex v in turn, pairs σ with σ ∪ {v} wherever both are still free. On a simplicial
 * complex, a sequence of such element matchings is acyclic.
 */
export function elementMatching(layers: Layer[], stages: Stages): Matching {
  const matching = emptyMatching(layers);
  const vertexCount = layers[1]?.count ?? 0;
  const stars = layers.map((layer) => sidesByVertex(layer, vertexCount));
  const step = stages("matching faces", vertexCount);
  for (const vertex of matchingOrder(vertexCount, layers[2])) {
    for (const { size, sides } of layers.slice(1)) {
      const { first, next } = stars[size];
      const [lower, upper] = [matching[size - 1], matching[size]];
      for (let at = first[vertex]; at >= 0; at = next[at]) {
        const cell = Math.floor(at / size);
        if (upper[cell] !== CRITICAL || lower[sides[at]] !== CRITICAL) continue;
        upper[cell] = CLEARED;
        lower[sides[at]] = at;
      }
    }
    step();
  }
  return matching;
}

/** Choosing the order takes cubic time. With more vertices, they are taken as they come. */
const FEW_VERTICES = 256;

/**
 * One large independent set after another, each chosen greedily. On a board these are its long
 * lines, however its squares are numbered; the short ones would leave far more critical faces.
 */
function matchingOrder(vertexCount: number, edges: Layer | undefined): Iterable<number> {
  if (!edges || vertexCount > FEW_VERTICES) return range(vertexCount);
  const adjacent = list(vertexCount, () => new Uint8Array(vertexCount));
  for (const [at, end] of edges.vertices.entries()) adjacent[end][edges.vertices[at ^ 1]] = 1;
  const order = new Set<number>();
  while (order.size < vertexCount) {
    let free = range(vertexCount).filter((vertex) => !order.has(vertex));
    while (free.length > 0) {
      const degrees = free.map((v) => free.reduce((degree, w) => degree + adjacent[v][w], 0));
      const chosen = free[degrees.indexOf(Math.min(...degrees))];
      order.add(chosen);
      free = free.filter((vertex) => vertex !== chosen && !adjacent[chosen][vertex]);
    }
  }
  return order;
}

/** Linked lists of the sides that omit each vertex. */
function sidesByVertex({ vertices }: Layer, vertexCount: number) {
  const first = new Int32Array(vertexCount).fill(-1);
  const next = new Int32Array(vertices.length);
  for (let at = vertices.length - 1; at >= 0; at--) {
    next[at] = first[vertices[at]];
    first[vertices[at]] = at;
  }
  return { first, next };
}

export function criticalCells(partners: Int32Array): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < partners.length; cell++) {
    if (partners[cell] === CRITICAL) cells.push(cell);
  }
  return cells;
}
