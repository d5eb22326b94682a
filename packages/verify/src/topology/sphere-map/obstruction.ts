// The obstruction cocycle of a linear map, and the two ways to settle whether it is a coboundary.
import { show } from "../../read/errors.ts";
import { type Complex, showFace, type Vertex } from "../complex.ts";
import type { Work } from "../limits.ts";
import type { FaceTest } from "../membership.ts";
import { reject } from "../verdict.ts";
import type { FreeAction } from "./action.ts";
import { determinant, type Vector } from "./determinant.ts";
import type { Representation } from "./representation.ts";

/** A whole number on an oriented face. */
export type Term = [coefficient: bigint, face: Vertex[]];

/** All that has been checked before the proof is read. */
export interface Setting {
  complex: Complex;
  faces: FaceTest;
  action: FreeAction;
  representation: Representation;
  /** The dimension of the representation. */
  n: number;
  /** The image of the leader of each orbit. */
  vectors: Vector[];
  work: Work;
}

/** The rules `faces`, `generic` and `coboundary`: δb = c on each orbit of n-faces. */
export function checkCoboundary(setting: Setting, terms: Term[]): void {
  const { complex, faces, action, n } = setting;
  const cochain = new OrbitSums(setting);
  for (const [index, [value, names]] of terms.entries()) {
    cochain.add(faceOf(setting, names, n, `cochain[${index}]`), value);
  }
  const obstruction = obstructionCocycle(setting);
  for (const face of faces.ofSize(n + 1)) {
    // Both sides obey the same rule on an orbit, so the face that names it decides.
    if (action.orbitOf(face).element !== 0) continue;
    const found = sidesOf(face).reduce((sum, [sign, side]) => sum + sign * cochain.at(side), 0n);
    const wanted = obstruction(face);
    if (found === wanted) continue;
    const values = `the coboundary is ${show(found)}, and the obstruction is ${wanted}`;
    reject("coboundary", `On ${showFace(complex, face)} ${values}.`);
  }
}

/** The rules `faces`, `generic`, `cycle` and `pairing`: ∂z = 0 and c(z) ≠ 0, both modulo N. */
export function checkCycle(setting: Setting, terms: Term[], modulus: bigint): void {
  const obstruction = obstructionCocycle(setting);
  const boundary = new OrbitSums(setting);
  let pairing = 0n;
  for (const [index, [coefficient, names]] of terms.entries()) {
    const face = faceOf(setting, names, setting.n + 1, `cycle[${index}]`);
    pairing += coefficient * obstruction(face);
    for (const [sign, side] of sidesOf(face)) boundary.add(side, sign * coefficient);
  }
  for (const [name, sum] of boundary.sums) {
    if (sum % modulus === 0n) continue;
    const orbit = showFace(setting.complex, name.split(",").map(Number));
    reject(
      "cycle",
      `The boundary is ${show(sum)} on the orbit of ${orbit}, not 0 mod ${show(modulus)}.`,
    );
  }
  if (pairing % modulus !== 0n) return;
  reject("pairing", `The obstruction is 0 on the cycle, mod ${show(modulus)}.`);
}

/** The empty face counts for nothing: with n = 0 the sphere is empty, and no vertex has an image. */
function sidesOf(face: number[]): [sign: bigint, side: number[]][] {
  return face.length === 1 ? [] : face.map((_, i) => [i % 2 ? -1n : 1n, face.toSpliced(i, 1)]);
}

function faceOf(
  { complex, faces }: Setting,
  names: Vertex[],
  size: number,
  place: string,
): number[] {
  const face = names.map((name) => complex.placeOf(name) ?? -1);
  if (size > 0 && face.length === size && !face.includes(-1) && faces.has(face)) return face;
  return reject("faces", `The term ${place} is not on a face of dimension ${size - 1}.`);
}

/** Whole numbers on oriented faces, where g·σ counts as det(g) times σ. */
class OrbitSums {
  readonly sums = new Map<string, bigint>();
  readonly #setting: Setting;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  add(face: number[], value: bigint): void {
    const [name, sign] = this.#orbitOf(face);
    this.sums.set(name, (this.sums.get(name) ?? 0n) + sign * value);
  }

  at(face: number[]): bigint {
    const [name, sign] = this.#orbitOf(face);
    return sign * (this.sums.get(name) ?? 0n);
  }

  #orbitOf(face: number[]): [name: string, sign: bigint] {
    const { action, representation, work } = this.#setting;
    work.spend(4 * face.length);
    const { name, element, sign } = action.orbitOf(face);
    return [name, sign === representation.signs[element] ? 1n : -1n];
  }
}

/**
 * c(σ): the sign with which the image of an n-face covers the origin, or 0. By Cramer's rule the
 * origin has the barycentric coordinates (−1)^i det(the images without the i-th), up to a factor.
 */
function obstructionCocycle(setting: Setting): (face: number[]) => bigint {
  const { complex, action, representation, vectors, work } = setting;
  // Orbits may share a vector, and then many faces have the same images.
  const firsts = new Map(vectors.map((vector, orbit) => [`${vector}`, orbit]));
  const alike = vectors.map((vector) => firsts.get(`${vector}`) as number);
  const known = new Map<string, bigint>();
  const images: Vector[] = [];
  const imageOf = (vertex: number) => {
    images[vertex] ??= representation.apply(
      action.carriers[vertex],
      vectors[action.orbits[vertex]],
    );
    return images[vertex];
  };
  const compute = (face: number[]) => {
    const points = face.map(imageOf);
    const weights = points.map(
      (_, i) => (i % 2 ? -1n : 1n) * determinant(points.toSpliced(i, 1), work),
    );
    if (weights.includes(0n)) {
      reject("generic", `The images of ${showFace(complex, face)} are not in general position.`);
    }
    const positive = weights.filter((weight) => weight > 0n).length;
    return BigInt(positive === weights.length) - BigInt(positive === 0);
  };
  return (face) => {
    const key = face
      .map((v) => alike[action.orbits[v]] * action.elements.length + action.carriers[v])
      .join();
    const value = known.get(key) ?? compute(face);
    known.set(key, value);
    return value;
  };
}
