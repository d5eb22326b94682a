// Checks a shelling order, or a link whose homology shows that there is none.
import { refuse } from "../read/errors.ts";
import { type Fields, readChoice, readList } from "../read/fields.ts";
import { readStrict, readTop } from "../read/keys.ts";
import {
  ascending,
  type Complex,
  fromFacets,
  readComplex,
  readVertices,
  type Vertex,
} from "./complex.ts";
import { type CheckedComplex, Faces } from "./faces.ts";
import { type HomologyClaim, homologyFaults, readHomologyClaim } from "./homology.ts";
import { Work } from "./limits.ts";
import { faceTest } from "./membership.ts";
import { firstFault, type ProofVerdict, reject } from "./verdict.ts";

export const SHELLING_RULES = [
  "pure",
  "facets",
  "shelling",
  "link",
  "homology",
  "obstruction",
] as const;

type Rule = (typeof SHELLING_RULES)[number];

export interface ShellingVerdict extends ProofVerdict<"rookcut-shelling/1", Rule> {
  complex: CheckedComplex;
  /** The claim. */
  shellable: boolean;
  /** If it is proved that there is no shelling: a link, and its first group that is not 0. */
  link: {
    face: Vertex[];
    dimension: number;
    group: { dimension: number; rank: number; torsion: string[] };
  } | null;
}

export function verifyShelling(file: Fields): ShellingVerdict {
  const known = ["format", "complex", "shellable", "proof"];
  const unchecked = readTop(file, known, ["proof", ["order", "face", "homology", "steps"]]);
  const shellable = readChoice(file.shellable, "shellable", [true, false]);
  const proof = shellable ? readOrder(file.proof) : readLink(file.proof);
  const complex = readComplex(file.complex);
  if (complex.names.length === 0) refuse("complex", "expected a complex with a vertex");
  const faces = new Faces(complex);

  let link: ShellingVerdict["link"] = null;
  const failures = firstFault<Rule>(() => {
    checkPure(faces);
    if ("order" in proof) checkOrder(complex, faces, proof.order);
    else link = checkLink(complex, proof.face, proof.claim);
  });
  return {
    format: "rookcut-shelling/1",
    ok: failures.length === 0,
    failures,
    unchecked,
    complex: faces.summary,
    shellable,
    link,
  };
}

function readOrder(value: unknown): { order: Vertex[][] } {
  const { order } = readStrict(value, "proof", ["order"]);
  const place = "proof.order";
  return {
    order: Array.from(readList(order, place), (facet, i) => readVertices(facet, `${place}[${i}]`)),
  };
}

function readLink(value: unknown): { face: Vertex[]; claim: HomologyClaim } {
  const { face, homology, steps } = readStrict(value, "proof", ["face", "homology", "steps"]);
  return {
    face: readVertices(face, "proof.face"),
    claim: readHomologyClaim(homology, "proof.homology", steps),
  };
}

function checkPure(faces: Faces): void {
  const isSide = new Uint8Array(faces.sizes.length);
  for (const face of faces.sizes.keys()) for (const side of faces.sides(face)) isSide[side] = 1;
  const facet = isSide.indexOf(0);
  if (faces.sizes[facet] === faces.summary.fVector.length) return;
  reject("pure", `The complex has larger facets than ${faces.show(facet)}.`);
}

/** The places of a face's vertices, ascending; undefined if they are no face. */
function placesOf(
  complex: Complex,
  names: Vertex[],
  has: (face: number[]) => boolean,
): number[] | undefined {
  const face = names.map((name) => complex.placeOf(name) ?? -1).sort(ascending);
  return face.length === 0 || (face[0] >= 0 && has(face)) ? face : undefined;
}

/**
 * Each facet must meet the earlier ones in a union of its sides. Its restriction is the set of
 * vertices that lie opposite to those sides, and the rule holds exactly when that face is new.
 */
function checkOrder(complex: Complex, faces: Faces, order: Vertex[][]): void {
  const { fVector } = faces.summary;
  const { has } = faceTest(complex, new Work());
  const present = new Uint8Array(faces.sizes.length);
  const add = (face: number) => {
    present[face] = 1;
    for (const side of faces.sides(face)) if (!present[side]) add(side);
  };
  for (const [index, names] of order.entries()) {
    const vertices = names.length === fVector.length ? placesOf(complex, names, has) : undefined;
    const facet = vertices && faces.find(vertices);
    if (!facet || present[facet])
      reject("facets", `Entry ${index} of the order is no facet, or is repeated.`);
    const sides = faces.sides(facet);
    const restriction = faces.find(vertices.filter((_, i) => present[sides[i]]));
    if (present[restriction]) {
      const part = `${faces.show(restriction)}, which lies in no side that it shares with them`;
      reject("shelling", `Entry ${index} of the order meets the earlier ones in ${part}.`);
    }
    add(facet);
  }
  const missing = present.lastIndexOf(0);
  if (missing >= 0) reject("facets", `The order leaves out ${faces.show(missing)}.`);
}

/**
 * Every link in a pure shellable complex is shellable, and so is a wedge of spheres of its own
 * dimension. It then has no reduced homology below that.
 */
function checkLink(
  complex: Complex,
  names: Vertex[],
  claim: HomologyClaim,
): ShellingVerdict["link"] {
  const face = placesOf(complex, names, faceTest(complex, new Work()).has);
  if (!face) reject("link", "The face whose link is taken is not in the complex.");
  const facets = complex
    .facets()
    .filter((facet) => face.every((vertex) => facet.includes(vertex)))
    .map((facet) =>
      facet.filter((vertex) => !face.includes(vertex)).map((vertex) => complex.names[vertex]),
    );
  const [fault] = homologyFaults(new Faces(fromFacets(facets)), claim);
  if (fault) reject("homology", `In the link, by the rule ${fault.rule}: ${fault.message}`);
  const lower = claim.groups.slice(0, -1);
  const dimension = lower.findIndex(({ rank, torsion }) => rank + torsion.length > 0);
  if (dimension < 0) reject("obstruction", "The link has no homology below its dimension.");
  const { rank, torsion } = lower[dimension];
  return {
    face: names,
    dimension: lower.length,
    group: { dimension, rank, torsion: torsion.map(String) },
  };
}
