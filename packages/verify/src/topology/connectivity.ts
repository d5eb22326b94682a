import { refuse, show } from "../read/errors.ts";
import { type Fields, readEach, readInteger, readList } from "../read/fields.ts";
import { readStrict, readTop } from "../read/keys.ts";
import { type Complex, readComplex, readVertices, type Vertex } from "./complex.ts";
import { type CheckedComplex, Faces } from "./faces.ts";
import type { Fault, ProofVerdict } from "./verdict.ts";

export const CONNECTIVITY_RULES = ["matching", "acyclic", "connectivity"] as const;

type Rule = (typeof CONNECTIVITY_RULES)[number];
type Failure = Fault<Rule>;

export interface ConnectivityVerdict extends ProofVerdict<"rookcut-connectivity/1", Rule> {
  complex: CheckedComplex;
  /** The claim: the complex is k-connected for this k. */
  connectivity: number;
  /** The unmatched faces in each dimension from 0; null if the proof is no Morse matching. */
  critical: number[] | null;
}

/**
 * Checks a Morse matching that leaves no face of dimension at most k unmatched, not even the empty
 * one. The complex then has the homotopy type of a point with higher cells attached, so it is
 * k-connected (Forman, *Morse theory for cell complexes*, 1998).
 */
export function verifyConnectivity(file: Fields): ConnectivityVerdict {
  const known = ["format", "complex", "connectivity", "proof"];
  const unchecked = readTop(file, known, ["proof", ["order", "pairs"]]);
  const connectivity = readInteger(file.connectivity, "connectivity", -1);
  const { order, pairs } = readStrict(file.proof, "proof", ["order", "pairs"]);
  if ((order === undefined) === (pairs === undefined)) {
    refuse("proof", "expected either order or pairs");
  }
  const complex = readComplex(file.complex);
  const faces = new Faces(complex);

  const matched = faces.sizes.map(() => false);
  const fault =
    pairs === undefined
      ? matchByVertices(complex, faces, readVertices(order, "proof.order"), matched)
      : matchPairs(faces, Array.from(readList(pairs, "proof.pairs"), readPair), matched);
  const critical = [0, ...faces.summary.fVector].fill(0);
  for (const [face, size] of faces.sizes.entries()) if (!matched[face]) critical[size]++;
  const failure = fault ?? checkCritical(faces, matched, connectivity);
  return {
    format: "rookcut-connectivity/1",
    ok: !failure,
    failures: failure ? [failure] : [],
    unchecked,
    complex: faces.summary,
    connectivity,
    critical: fault ? null : critical.slice(1),
  };
}

function readPair(value: unknown, index: number): number[] {
  const place = `proof.pairs[${index}]`;
  return readEach(value, place, 2, "face").map((face, i) => readInteger(face, `${place}[${i}]`, 0));
}

/**
 * For each vertex v in turn, matches σ with σ ∪ {v} wherever both are still unmatched. That is
 * always acyclic (Jonsson, *Simplicial Complexes of Graphs*, chapter 4).
 */
function matchByVertices(
  { names }: Complex,
  faces: Faces,
  order: Vertex[],
  matched: boolean[],
): Failure | undefined {
  const stars = names.map((): number[] => []);
  for (const face of faces.sizes.keys()) for (const v of faces.vertices(face)) stars[v].push(face);
  const unused = new Map(names.map((name, vertex) => [name, vertex]));
  for (const name of order) {
    const vertex = unused.get(name);
    if (vertex === undefined) {
      const message = `The order names ${show(name)} twice, or it is not a vertex.`;
      return { rule: "matching", message };
    }
    unused.delete(name);
    for (const upper of stars[vertex]) {
      if (matched[upper]) continue;
      const lower = faces.sides(upper)[faces.vertices(upper).indexOf(vertex)];
      if (!matched[lower]) matched[lower] = matched[upper] = true;
    }
  }
  return undefined;
}

/** A gradient path must lead from each pair to earlier ones only, so that it cannot close. */
function matchPairs(faces: Faces, pairs: number[][], matched: boolean[]): Failure | undefined {
  const underEarlier = new Set<number>();
  for (const [index, [lower, upper]] of pairs.entries()) {
    if (upper >= matched.length || !faces.sides(upper).includes(lower)) {
      return { rule: "matching", message: `Pair ${index} is not a side of a face, and that face.` };
    }
    if (matched[lower] || matched[upper]) {
      return { rule: "matching", message: `Pair ${index} has a face that is already matched.` };
    }
    if (underEarlier.has(lower)) {
      const message = `Pair ${index} starts from a side of an earlier pair's larger face.`;
      return { rule: "acyclic", message };
    }
    matched[lower] = matched[upper] = true;
    for (const side of faces.sides(upper)) underEarlier.add(side);
  }
  return undefined;
}

function checkCritical(faces: Faces, matched: boolean[], k: number): Failure | undefined {
  if (matched.length === 0) return { rule: "connectivity", message: "The complex has no face." };
  const first = matched.indexOf(false);
  if (first < 0 || faces.sizes[first] > k + 1) return undefined;
  const dimension = faces.sizes[first] - 1;
  const message = `The matching leaves out ${faces.show(first)}, of dimension ${dimension}.`;
  return { rule: "connectivity", message };
}
