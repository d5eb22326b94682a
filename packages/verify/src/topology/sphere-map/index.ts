// Checks a proof that a complex with a free action has an equivariant map to a sphere, or has none.
import { refuse, show } from "../../read/errors.ts";
import { type Fields, readChoice, readEach, readList } from "../../read/fields.ts";
import { readStrict, readTop } from "../../read/keys.ts";
import { type Board, readComplex, readVertices } from "../complex.ts";
import { readWhole, Work } from "../limits.ts";
import { faceTest } from "../membership.ts";
import { readGenerators } from "../symmetry.ts";
import { firstFault, type ProofVerdict, reject } from "../verdict.ts";
import { FreeAction } from "./action.ts";
import { checkCoboundary, checkCycle, type Term } from "./obstruction.ts";
import { dimensionOf, readTarget, readVector, representationOf } from "./representation.ts";

export const SPHERE_MAP_RULES = [
  "symmetry",
  "free",
  "representation",
  "dimension",
  "faces",
  "generic",
  "coboundary",
  "cycle",
  "pairing",
] as const;

type Rule = (typeof SPHERE_MAP_RULES)[number];

export interface SphereMapVerdict extends ProofVerdict<"rookcut-sphere-map/1", Rule> {
  complex: { board: Board | null; vertices: number; dimension: number };
  /** The claim: whether there is a map. */
  exists: boolean;
  /** The target is the sphere of so many copies of W; null if the file gives a representation. */
  copies: number | null;
  /** The order of the group, and the dimension of the sphere. Null unless the action is free. */
  groupOrder: number | null;
  sphereDimension: number | null;
}

/**
 * Let the group act freely on X, and linearly on R^n. The n-skeleton of X maps equivariantly to the
 * unit sphere exactly when the obstruction cocycle of a linear map in general position is an
 * equivariant coboundary (tom Dieck, *Transformation Groups*, II.3).
 */
export function verifySphereMap(file: Fields): SphereMapVerdict {
  const known = ["format", "complex", "action", "copies", "representation", "exists", "proof"];
  const unchecked = readTop(file, known, ["proof", ["vectors", "cochain", "cycle", "modulus"]]);
  const exists = readChoice(file.exists, "exists", [true, false]);
  const generators = readGenerators(
    readStrict(file.action, "action", ["generators"]).generators,
    "action.generators",
  );
  const target = readTarget(file, generators.length);
  const { vectors, terms, modulus } = readProof(file.proof, exists);
  const complex = readComplex(file.complex);
  if (complex.names.length === 0) refuse("complex", "expected a complex with a vertex");
  const work = new Work();
  const faces = faceTest(complex, work);

  let [groupOrder, sphereDimension]: (number | null)[] = [null, null];
  const failures = firstFault<Rule>(() => {
    const action = new FreeAction(complex, faces, generators, work);
    const n = dimensionOf(target, action);
    [groupOrder, sphereDimension] = [action.elements.length, n - 1];
    // With no n-face nothing obstructs, and a large W need not be built.
    const isClear = exists && faces.dimension < n && vectors.length + terms.length === 0;
    if (isClear && target.copies !== null) return;
    const representation = representationOf(target, action, work);
    if (isClear) return;
    // The spheres of dimension 0 and 1 have no higher homotopy groups, and so no further obstruction.
    if (exists && faces.dimension > n && n > 2) {
      reject(
        "dimension",
        `The proof reaches dimension ${n}, and the complex has ${faces.dimension}.`,
      );
    }
    const images = readEach(
      vectors,
      "proof.vectors",
      action.leaders.length,
      "orbit of vertices",
    ).map((vector, i) => readVector(vector, `proof.vectors[${i}]`, n));
    const setting = { complex, faces, action, representation, n, vectors: images, work };
    if (modulus === undefined) checkCoboundary(setting, terms);
    else checkCycle(setting, terms, modulus);
  });
  return {
    format: "rookcut-sphere-map/1",
    ok: failures.length === 0,
    failures,
    unchecked,
    complex: { board: complex.board, vertices: complex.names.length, dimension: faces.dimension },
    exists,
    copies: target.copies,
    groupOrder,
    sphereDimension,
  };
}

function readProof(value: unknown, exists: boolean) {
  const proof = readStrict(value, "proof", ["vectors", "cochain", "modulus", "cycle"]);
  const [kind, ...others] = exists ? ["cochain", "cycle", "modulus"] : ["cycle", "cochain"];
  const misplaced = others.find((key) => proof[key] !== undefined);
  if (misplaced) refuse(`proof.${misplaced}`, `not part of a proof that "exists" is ${exists}`);
  const terms = Array.from(readList(proof[kind], `proof.${kind}`), (term, i): Term => {
    const place = `proof.${kind}[${i}]`;
    const [coefficient, face] = readEach(term, place, 2, "of a coefficient and a face");
    return [readWhole(coefficient, `${place}[0]`), readVertices(face, `${place}[1]`)];
  });
  const modulus = exists ? undefined : readWhole(proof.modulus, "proof.modulus");
  if (modulus !== undefined && modulus < 2n) {
    refuse("proof.modulus", `expected 2 or more, but found ${show(modulus)}`);
  }
  return { vectors: readList(proof.vectors, "proof.vectors"), terms, modulus };
}
