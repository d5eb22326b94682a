// Equivariant obstruction theory for maps to a sphere, on the n-skeleton (tom Dieck, *Transformation
// Groups*, II.3). A linear map in general position gives the cocycle c: on each n-face, the sign with
// which its image covers the origin. The skeleton has a map exactly when c is a coboundary.
import { list, Random } from "@rookcut/common";
import type { SimplicialComplex } from "../complexes/complex.ts";
import type { Vertex } from "../complexes/face.ts";
import { type Whole, whole } from "../counting.ts";
import type { Layer } from "../homology/cells.ts";
import { factorise } from "../homology/factors.ts";
import type { Stages } from "../progress.ts";
import { faceAt, orbitCells, type Values } from "./cochains.ts";
import type { FreeAction } from "./free-action.ts";
import { apply, degreeAtOrigin, type IntegerVector } from "./linear.ts";
import type { Representation } from "./representation.ts";
import { solveCoboundary } from "./solve.ts";
import { orbitOfFixedPoint, transferCochain } from "./transfer.ts";

/** Whole numbers on faces, each of which stands for its orbit. */
type Terms = [coefficient: Whole, face: Vertex[]][];

export interface MapProof {
  /** The image of the first vertex of each orbit. */
  vectors: number[][];
  cochain: Terms;
}

export interface NoMapProof {
  vectors: number[][];
  modulus: Whole;
  cycle: Terms;
}

/** The coordinates of each try. Wider ranges make long determinants, and a chance 0 less likely. */
const RANGES = [1_000, 100_000, 10_000_000];

/** Undefined if no linear map is in general position: a face may have dependent vertices in one orbit. */
export function findProof(
  complex: SimplicialComplex,
  action: FreeAction,
  representation: Representation,
  stages: Stages,
): MapProof | NoMapProof | undefined {
  const cells = orbitCells(complex, action, representation, stages);
  const terms = (layer: Layer, values: Values): Terms =>
    [...values]
      .sort(([a], [b]) => a - b)
      .map(([cell, value]) => [whole(value), faceAt(layer, cell).map((v) => action.names[v])]);
  const primes = Array.from(factorise(BigInt(action.order)).keys(), Number);

  for (const [seed, most] of RANGES.entries()) {
    const random = new Random(seed);
    const draw = () => list(representation.dimension, () => BigInt(random.integer(-most, most)));
    const drawn = action.leaders.map(draw);
    const images = action.names.map((_, v) =>
      apply(representation.matrices[action.carriers[v]], drawn[action.orbits[v]]),
    );
    const cocycle = obstructionCocycle(cells.upper, images, stages);
    if (!cocycle) continue;
    const vectors = drawn.map((vector) => vector.map(Number));
    if (cocycle.size === 0) return { vectors, cochain: [] };

    // There is no obstruction at a prime whose Sylow subgroup fixes a point of the sphere.
    const subgroups = primes.length > 0 ? primes.map((p) => action.sylowSubgroup(p)) : [[0]];
    const orbits = subgroups.map((each) => orbitOfFixedPoint(action, representation, each, draw()));
    const transfer =
      orbits.every((orbit) => orbit !== undefined) &&
      transferCochain(cells.lower, images, orbits, stages);
    if (transfer) return { vectors, cochain: terms(cells.lower, transfer) };

    // The trivial group has no prime, and is obstructed only by the empty sphere.
    const suspects = primes.length > 0 ? primes.filter((_, k) => !orbits[k]) : [2];
    const solution = solveCoboundary(cells, cocycle, suspects, stages);
    if ("cochain" in solution) return { vectors, cochain: terms(cells.lower, solution.cochain) };
    return { vectors, modulus: whole(solution.modulus), cycle: terms(cells.upper, solution.cycle) };
  }
  return undefined;
}

/** Undefined unless the images of every face are in general position. */
function obstructionCocycle(
  upper: Layer,
  images: IntegerVector[],
  stages: Stages,
): Values | undefined {
  const cocycle: Values = new Map();
  const step = stages("finding the obstruction", upper.count);
  for (let cell = 0; cell < upper.count; cell++) {
    const degree = degreeAtOrigin(faceAt(upper, cell).map((vertex) => images[vertex]));
    if (degree === undefined) return undefined;
    if (degree !== 0) cocycle.set(cell, BigInt(degree));
    step();
  }
  return cocycle;
}
