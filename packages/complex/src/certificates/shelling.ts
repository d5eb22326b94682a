import { range, refuse, withinLimit } from "@rookcut/common";
import { Chessboard } from "../complexes/chessboard.ts";
import type { SimplicialComplex } from "../complexes/complex.ts";
import type { Face } from "../complexes/face.ts";
import { fromFacets } from "../complexes/facets.ts";
import { MatchingComplex } from "../complexes/matching-complex.ts";
import { link } from "../complexes/operations.ts";
import { total } from "../counting.ts";
import { homology } from "../homology/homology.ts";
import { findShelling } from "../invariants/shelling.ts";
import { LIMITS } from "../limits.ts";
import { type Controls, type Stages, stagesFor } from "../progress.ts";
import { type CertifiedComplex, certifiedComplex } from "./cells.ts";
import { certifyHomology, type HomologyCertificate } from "./homology.ts";

/**
 * A shelling order, or a face whose link has homology below its dimension, as plain JSON.
 * docs/specification.md explains it.
 */
export interface ShellingCertificate {
  format: "rookcut-shelling/1";
  complex: CertifiedComplex;
  shellable: boolean;
  proof:
    | { order: Face[] }
    | ({ face: Face; homology: HomologyCertificate["homology"] } & HomologyCertificate["proof"]);
}

/**
 * Whether a pure complex is shellable, with the proof, which `verify` checks. Null is "not decided":
 * no shelling was found, though every link has the homology that one would need.
 *
 * @example
 * certifyShelling(new Chessboard(5, 3))?.shellable; // true
 */
export function certifyShelling(
  complex: SimplicialComplex,
  controls: Controls = {},
): ShellingCertificate | null {
  checkShellable(complex);
  const stages = stagesFor(controls);
  const head = { format: "rookcut-shelling/1", complex: certifiedComplex(complex) } as const;
  const shelled = (order?: Face[]) => order && { ...head, shellable: true, proof: { order } };
  const search = findShelling(complex, stages);
  // Most shellings are found at the first tries, which cost far less than all links do.
  const early = shelled(search(EARLY_TRIES));
  if (early) return early;
  const face = findBadLink(complex, stages);
  if (!face) return shelled(search(Infinity)) ?? null;
  const { homology, proof } = certifyHomology(link(complex, face), controls);
  return { ...head, shellable: false, proof: { face, homology, ...proof } };
}

const EARLY_TRIES = 3;

/** Refuses a complex of which the question cannot be asked. */
export function checkShellable(complex: SimplicialComplex): void {
  if (complex.dimension < 0) refuse("shelling", "the complex has no vertex");
  const sizes = complex.facetsBySize().flatMap((count, size) => (count > 0n ? size : []));
  if (sizes.length > 1) {
    refuse(
      "shelling",
      `the complex is not pure: it has facets of ${sizes[0]} and of ${sizes.at(-1)} vertices`,
    );
  }
  withinLimit(
    "shelling",
    complex.facetCount() << BigInt(sizes[0]),
    "subsets of facets",
    LIMITS.facetSubsets,
  );
  withinLimit("shelling", total(complex.fVector()), "faces", LIMITS.trackedFaces);
}

/**
 * The links in a shellable complex are shellable, and so are wedges of spheres of their own
 * dimension. Large faces are tried first, since their links are small, and so are the proofs.
 */
function findBadLink(complex: SimplicialComplex, stages: Stages): Face | undefined {
  // In these, the faces of one size are all alike.
  const isUniform = complex instanceof Chessboard || complex instanceof MatchingComplex;
  const stored = isUniform ? complex : fromFacets(complex.facets());
  const counts = [1n, ...complex.fVector()];
  for (const size of range(complex.dimension).reverse()) {
    const step = stages(`links of dimension ${complex.dimension - size}`, Number(counts[size]));
    for (const face of stored.faces(size - 1)) {
      const lower = homology(size > 0 ? link(stored, face) : stored).slice(0, -1);
      if (lower.some(({ rank, torsion }) => rank + torsion.length > 0)) return face;
      if (isUniform) break;
      step();
    }
  }
  return undefined;
}
