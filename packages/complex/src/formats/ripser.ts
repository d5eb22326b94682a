import { InputError, list, range, withinLimit } from "@rookcut/common";
import { Chessboard } from "../complexes/chessboard.ts";
import type { SimplicialComplex } from "../complexes/complex.ts";
import { oneSkeleton } from "../complexes/graphs.ts";
import { MatchingComplex } from "../complexes/matching-complex.ts";
import { binomial, total } from "../counting.ts";
import { LIMITS } from "../limits.ts";
import type { Controls } from "../progress.ts";

/**
 * The edges, in Ripser's sparse format. Ripser fills in every clique, so a complex that is not flag
 * is refused. `onNote` is told if Ripser cannot number the simplices of every dimension.
 *
 * @example
 * writeRipser(fromFacets([[0, 1], [1, 2]])); // "1 0 1\n2 1 1\n"
 */
export function writeRipser(
  complex: SimplicialComplex,
  { onNote, onProgress }: Controls & { onNote?: (note: string) => void } = {},
): string {
  const graph = oneSkeleton(complex, { onProgress });
  if (graph.size === 0) throw new InputError("export: ripser needs a complex with an edge");
  // Ripser takes the largest index for the last vertex, so isolated vertices go first.
  const hasEdge = (node: string) => Math.sign(graph.degree(node));
  const nodes = graph.nodes().sort((a, b) => hasEdge(a) - hasEdge(b));
  const numbers = new Map(nodes.map((node, i) => [node, i]));
  const earlier = list(nodes.length, () => new Set<number>());
  graph.forEachEdge((_edge, _attributes, from, to) => {
    const ends = [from, to].map((node) => numbers.get(node) as number);
    earlier[Math.max(...ends)].add(Math.min(...ends));
  });
  if (!(complex instanceof Chessboard || complex instanceof MatchingComplex)) {
    checkFlag(complex, earlier);
  }
  const overflow = describeOverflow(nodes.length, complex.dimension);
  if (overflow) onNote?.(overflow);
  return earlier.flatMap((others, i) => Array.from(others, (j) => `${i} ${j} 1\n`)).join("");
}

/** Every face is a clique, so the complex is flag unless the cliques outnumber the faces. */
function checkFlag(complex: SimplicialComplex, earlier: Set<number>[]): void {
  const faces = total(complex.fVector());
  withinLimit("export", faces, "faces to check", LIMITS.faces);
  let spare = Number(faces);
  const extend = (candidates: number[]) => {
    if (--spare < 0) {
      throw new InputError(
        "export: ripser needs a flag complex, but here some clique of edges is not a face; " +
          "one barycentric subdivision makes any complex flag",
      );
    }
    for (const vertex of candidates) extend(candidates.filter((v) => earlier[vertex].has(v)));
  };
  for (const others of earlier) extend([...others]);
}

/**
 * For `--dim d`, Ripser numbers all sets of d + 2 vertices, faces or not. It has 63 bits for that,
 * or 55 when it is built with coefficients (Bauer, ripser.cpp, `check_overflow`).
 */
function describeOverflow(vertices: number, dimension: number): string | undefined {
  const [plain, coefficients] = [63n, 55n].map((bits) =>
    range(dimension + 1).find((d) => binomial(vertices, d + 2) >= 1n << bits),
  );
  if (coefficients === undefined) return undefined;
  const start = `with ${vertices} vertices, Ripser's simplex indices overflow from --dim`;
  const built = "when it is built with coefficients";
  if (plain === undefined) return `${start} ${coefficients} ${built}`;
  const sooner = coefficients < plain ? ` (from ${coefficients} ${built})` : "";
  return `${start} ${plain}${sooner}, and this complex has dimension ${dimension}`;
}
