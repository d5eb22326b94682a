import { InputError, list } from "@rookcut/common";
import { Chessboard, oneSkeleton, type SimplicialComplex } from "@rookcut/complex";

const MOST_CLIQUES = 20_000_000;

/** Ripser's sparse format. Ripser fills in every clique, so only a flag complex survives it. */
export function ripserEdges(complex: SimplicialComplex): string {
  const graph = oneSkeleton(complex);
  if (graph.size === 0) throw new InputError("--export: ripser needs a complex with an edge");
  // Ripser takes the largest index for the last vertex, so isolated vertices go first.
  const hasEdge = (node: string) => Math.sign(graph.degree(node));
  const nodes = graph.nodes().sort((a, b) => hasEdge(a) - hasEdge(b));
  const numbers = new Map(nodes.map((node, i) => [node, i]));
  const earlier = list(nodes.length, () => new Set<number>());
  graph.forEachEdge((_edge, _attributes, from, to) => {
    const ends = [from, to].map((node) => numbers.get(node) as number);
    earlier[Math.max(...ends)].add(Math.min(...ends));
  });
  if (!(complex instanceof Chessboard)) checkFlag(complex, earlier);
  return earlier.flatMap((others, i) => Array.from(others, (j) => `${i} ${j} 1\n`)).join("");
}

/** Every face is a clique, so the complex is flag unless the cliques outnumber the faces. */
function checkFlag(complex: SimplicialComplex, earlier: Set<number>[]): void {
  const faces = complex.fVector().reduce((sum, count) => sum + count);
  if (faces > MOST_CLIQUES) {
    throw new InputError(`--export: ${faces} faces to check, but the limit is ${MOST_CLIQUES}`);
  }
  let spare = Number(faces);
  const extend = (candidates: number[]) => {
    if (--spare < 0) {
      throw new InputError(
        "--export: ripser needs a flag complex, but here some clique of edges is not a face; " +
          "--subdivide 1 makes any complex flag",
      );
    }
    for (const vertex of candidates) extend(candidates.filter((v) => earlier[vertex].has(v)));
  };
  for (const others of earlier) extend([...others]);
}
