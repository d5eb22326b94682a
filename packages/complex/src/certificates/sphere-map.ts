import { checkWhole, option, refuse } from "@rookcut/common";
import { type Action, checkFree } from "../action/action.ts";
import { cyclesOf } from "../action/permutation-group.ts";
import type { Vertex } from "../complexes/face.ts";
import { boardObstruction } from "../obstruction/board.ts";
import { FreeAction } from "../obstruction/free-action.ts";
import { findProof, type MapProof, type NoMapProof } from "../obstruction/proof.ts";
import {
  copiesOfW,
  generatedRepresentation,
  type Matrices,
} from "../obstruction/representation.ts";
import { type Controls, stagesFor } from "../progress.ts";
import { barycentric } from "../subdivision/subdivision.ts";
import { type CertifiedComplex, certifiedComplex } from "./cells.ts";

export interface SphereMapOptions extends Controls {
  /** The target is the unit sphere of so many copies of W, the functions on the group that sum to 0. */
  copies?: number;
  /** Or that of any integer representation: a matrix for each of `action.generators()`. */
  representation?: Matrices;
}

/**
 * A proof that an equivariant map to a sphere exists, or that none does, as plain JSON.
 * docs/specification.md explains it.
 */
export interface SphereMapCertificate {
  format: "rookcut-sphere-map/1";
  complex: CertifiedComplex;
  /** Each generator as its cycles. */
  action: { generators: Vertex[][][] };
  /** Null if `representation` is given instead. */
  copies: number | null;
  representation?: Matrices;
  exists: boolean;
  proof: MapProof | NoMapProof;
}

/**
 * Decides whether a complex with a free action maps equivariantly to a sphere, with the proof, which
 * `verify` checks. Null is "not decided": the first obstruction vanishes, and the dimension of the
 * complex leaves room for others.
 *
 * @example
 * certifySphereMap(columnAction(new Chessboard(7, 4)))?.exists; // false: the paper's Lemma 1
 */
export function certifySphereMap(
  action: Action,
  options: SphereMapOptions = {},
): SphereMapCertificate | null {
  const { copies = 1, representation: matrices } = options;
  if (matrices && options.copies !== undefined) {
    refuse(option("copies", "representation"), "give only one of them");
  }
  checkWhole(option("copies"), copies);
  checkMappable(action);
  const { complex } = action;
  const name = certifiedComplex(complex);
  const stages = stagesFor(options);
  const tables = new FreeAction(action);
  const given = matrices && generatedRepresentation(tables, matrices);
  const n = given?.dimension ?? copies * (tables.order - 1);

  const proof =
    n > complex.dimension
      ? { vectors: [], cochain: [] }
      : (!given && copies === 1 && boardObstruction(action, stages)) ||
        findProof(complex, tables, given ?? copiesOfW(tables, copies), stages);
  // In the subdivision, the vertices of a face lie in different orbits, and so are independent.
  if (!proof) return certifySphereMap(barycentric(complex).induced(action), options);
  const exists = "cochain" in proof;
  // The spheres of dimension 0 and 1 have no higher homotopy groups, and so no further obstruction.
  if (exists && complex.dimension > n && n > 2) return null;
  const generators = tables.generators.map((g) =>
    cyclesOf(tables.elements[g]).map((cycle) => cycle.map((vertex) => tables.names[vertex])),
  );
  return {
    format: "rookcut-sphere-map/1",
    complex: name,
    action: { generators },
    ...(matrices ? { copies: null, representation: matrices } : { copies }),
    exists,
    proof,
  };
}

/** Refuses an action of which the question cannot be asked. */
export function checkMappable(action: Action): void {
  if (action.complex.dimension < 0) refuse("sphere map", "the complex has no vertex");
  checkFree("sphere map", action);
}
