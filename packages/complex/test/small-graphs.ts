// Small graphs, and brute forces on them that share no code with the library.
import fc from "fast-check";
import { UndirectedGraph } from "graphology";

const upTo = (n) => Array.from({ length: n }, (_, v) => v);
export const completeGraph = (n) => upTo(n).flatMap((b) => upTo(b).map((a) => [a, b]));

/** The edges of a graph on the vertices 0, ..., n − 1. Each is there with this chance in ten. */
export function graphs(n, tenths = 6) {
  const pairs = completeGraph(n);
  const draws = fc.array(fc.noBias(fc.nat(9)), {
    minLength: pairs.length,
    maxLength: pairs.length,
  });
  return draws.map((each) => pairs.filter((_, k) => each[k] < tenths));
}

export function graphOf(n, edges) {
  const graph = new UndirectedGraph();
  for (const v of upTo(n)) graph.addNode(v);
  for (const [a, b] of edges) graph.addEdge(a, b);
  return graph;
}

export function chromaticNumber(n, edges) {
  const fits = (colours) =>
    edges.every(([a, b]) => b >= colours.length || colours[a] !== colours[b]);
  const extend = (colours, most) =>
    fits(colours) &&
    (colours.length === n || upTo(most).some((c) => extend([...colours, c], most)));
  return upTo(n + 1).find((most) => extend([], most));
}

/** By Wagner's theorem: no contraction of the graph holds K_5 or K_{3,3}. */
export function isPlanar(edges, seen = new Set()) {
  const keys = new Set(edges.flatMap(([a, b]) => [`${a},${b}`, `${b},${a}`]));
  const key = `${[...keys].sort()}`;
  if (keys.size < 18 || seen.has(key)) return true;
  seen.add(key);
  const vertices = [...new Set(edges.flat())];
  const sets = upTo(2 ** vertices.length).map((bits) => vertices.filter((_, i) => (bits >> i) & 1));
  const common = (set) => vertices.filter((v) => set.every((w) => keys.has(`${v},${w}`)));
  const isClique = (set) => set.every((a) => set.every((b) => a === b || keys.has(`${a},${b}`)));
  if (
    sets.some(
      (set) => (set.length === 5 && isClique(set)) || (set.length === 3 && common(set).length >= 3),
    )
  ) {
    return false;
  }
  return edges.every(([a, b]) => {
    const merged = edges.map((edge) => edge.map((v) => (v === b ? a : v)));
    return isPlanar(
      merged.filter(([v, w]) => v !== w),
      seen,
    );
  });
}
