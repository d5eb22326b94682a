import { withinLimit } from "@rookcut/common";
import { UndirectedGraph } from "graphology";
import { LIMITS } from "../limits.ts";
import { type Controls, stagesFor } from "../progress.ts";
import type { SimplicialComplex } from "./complex.ts";
import type { Face, Vertex } from "./face.ts";
import { FacetComplex } from "./facet-complex.ts";

/**
 * The 1-skeleton. A node's key is the name of its vertex, as text.
 *
 * @example
 * oneSkeleton(new Chessboard(3, 2)).size; // 6: a hexagon
 */
export function oneSkeleton(
  complex: SimplicialComplex,
  controls: Controls = {},
): UndirectedGraph<{ vertex: Vertex }> {
  const [vertices = 0n, edges = 0n] = complex.fVector();
  withinLimit("graph", vertices + edges, "nodes and edges", LIMITS.graph);
  const graph = new UndirectedGraph<{ vertex: Vertex }>({ allowSelfLoops: false });
  const step = stagesFor(controls)("listing vertices and edges", Number(vertices + edges));
  for (const [vertex] of complex.faces(0)) {
    graph.addNode(vertex, { vertex });
    step();
  }
  for (const [from, to] of complex.faces(1)) {
    graph.addEdgeWithKey(graph.size, from, to);
    step();
  }
  return graph;
}

/**
 * The facets, numbered from 0. Two of one size are joined when they differ in a single vertex.
 *
 * @example
 * facetGraph(new Chessboard(4, 3)).degree(0); // 3: a triangle of a torus has three neighbours
 */
export function facetGraph(
  complex: SimplicialComplex,
  controls: Controls = {},
): UndirectedGraph<{ facet: Face }> {
  const check = (count: bigint | number) =>
    withinLimit("graph", count, "nodes and edges or more", LIMITS.graph);
  check(complex.facetCount());
  check(complex.facetCount() + leastAdjacencies(complex));
  const facets: Face[] = [];
  const around = new Map<string, number[]>();
  let count = Number(complex.facetCount());
  const step = stagesFor(controls)("joining facets", count);
  for (const facet of complex.facets()) {
    const node = facets.push(facet) - 1;
    step();
    for (const { face } of complex.boundary(facet)) {
      const ridge = JSON.stringify(face);
      const nodes = around.get(ridge) ?? [];
      count += nodes.length;
      nodes.push(node);
      around.set(ridge, nodes);
    }
    check(count);
  }
  const graph = new UndirectedGraph<{ facet: Face }>({ allowSelfLoops: false });
  for (const [node, facet] of facets.entries()) graph.addNode(node, { facet });
  for (const nodes of around.values()) {
    for (const [i, from] of nodes.entries()) {
      for (const to of nodes.slice(i + 1)) graph.addEdgeWithKey(graph.size, from, to);
    }
  }
  return graph;
}

/**
 * A bound that needs no facet: the largest facets meet least if they share out the faces of the
 * next size evenly. Stored facets are quickly listed, and their faces may be too many to count.
 */
function leastAdjacencies(complex: SimplicialComplex): bigint {
  if (complex instanceof FacetComplex || complex.dimension < 1) return 0n;
  const [ridges, facets] = complex.fVector().slice(-2);
  const incidences = facets * BigInt(complex.dimension + 1);
  const each = incidences / ridges;
  return (ridges * each * (each - 1n)) / 2n + (incidences % ridges) * each;
}
