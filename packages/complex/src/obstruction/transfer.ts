// Özaydin's argument (*Equivariant maps for the symmetric group*, 1987), made explicit: if every
// Sylow subgroup fixes a point of the sphere, the obstruction vanishes, with no elimination.
import { gcd, range } from "@rookcut/common";
import type { Layer } from "../homology/cells.ts";
import { inverse } from "../homology/primes.ts";
import type { Stages } from "../progress.ts";
import { faceAt, type Values } from "./cochains.ts";
import type { FreeAction } from "./free-action.ts";
import { apply, degreeAtOrigin, type IntegerVector } from "./linear.ts";
import type { Representation } from "./representation.ts";

/** The images of a point that a subgroup fixes, one for each coset; undefined if it fixes only 0. */
export function orbitOfFixedPoint(
  action: FreeAction,
  { matrices }: Representation,
  subgroup: readonly number[],
  generic: IntegerVector,
): IntegerVector[] | undefined {
  const images = subgroup.map((h) => apply(matrices[h], generic));
  const point = generic.map((_, i) => images.reduce((sum, image) => sum + image[i], 0n));
  if (point.every((coordinate) => coordinate === 0n)) return undefined;
  return range(action.order)
    .filter((g) => subgroup.every((h) => action.product(g, h) >= g))
    .map((g) => apply(matrices[g], point));
}

/**
 * The cones from any point u give a cochain b(τ) = c(u, τ) with δb = c. Summed over an orbit of m
 * points it is equivariant, and bounds m·c. The sizes of these orbits are coprime, so some whole
 * combination bounds c. Undefined if a cone is not in general position.
 */
export function transferCochain(
  lower: Layer,
  images: readonly IntegerVector[],
  orbits: readonly IntegerVector[][],
  stages: Stages,
): Values | undefined {
  const multiples = bezout(orbits.map(({ length }) => BigInt(length)));
  const cochain: Values = new Map();
  const step = stages("coning off faces", lower.count);
  for (let cell = 0; cell < lower.count; cell++) {
    const points = faceAt(lower, cell).map((vertex) => images[vertex]);
    let value = 0n;
    for (const [k, orbit] of orbits.entries()) {
      for (const apex of orbit) {
        const degree = degreeAtOrigin([apex, ...points]);
        if (degree === undefined) return undefined;
        value += multiples[k] * BigInt(degree);
      }
    }
    if (value !== 0n) cochain.set(cell, value);
    step();
  }
  return cochain;
}

/** The multiples of these numbers whose sum is their greatest common divisor. */
function bezout([first, ...others]: bigint[]): bigint[] {
  let [divisor, multiples] = [first, [1n]];
  for (const number of others) {
    const next = gcd(divisor, number);
    const factor = inverse(divisor / next, number / next);
    multiples = [...multiples.map((each) => each * factor), (next - factor * divisor) / number];
    divisor = next;
  }
  return multiples;
}
