import { InputError, quote } from "@rookcut/common";
import type { CellComplex } from "../complexes/complex.ts";
import { type Controls, stagesFor } from "../progress.ts";
import { boundaryMaps } from "./cells.ts";
import { finished, groupsOfChains, type HomologyGroup } from "./groups.ts";
import { countHomology, suitsMatchingTree } from "./matching-tree.ts";
import { field, INTEGERS, RATIONALS, type Ring, SMALL } from "./matrix/ring.ts";
import { isPrime } from "./primes.ts";
import { joinParts, type Part, partSolver, splitBySymmetry } from "./symmetry/parts.ts";
import { recognised } from "./symmetry/recognise.ts";

/**
 * Reduced homology over Z, in every dimension from 0 to that of the complex. The void complex has
 * no entry, and {∅} has the single group Z, in dimension −1.
 *
 * @example
 * homology(new Chessboard(5, 5))[2]; // { dimension: 2, rank: 0, torsion: [3n] }
 */
export function homology(complex: CellComplex, controls: Controls = {}): HomologyGroup[] {
  if (complex.dimension === -1) return [{ dimension: -1, rank: 1, torsion: [] }];
  return groupsOver(INTEGERS, complex, controls).map(finished);
}

/**
 * Reduced Betti numbers over Z/prime, in every dimension from 0 to that of the complex.
 *
 * @example
 * betti(new Chessboard(5, 5), 3); // [0, 0, 1, 57, 0]
 */
export function betti(complex: CellComplex, prime: number, controls: Controls = {}): number[] {
  checkPrime(prime);
  // A prime too large for floats goes through Z and the universal coefficient theorem.
  const groups = groupsOver(prime <= SMALL ? field(prime) : INTEGERS, complex, controls);
  const summands = (dimension: number) =>
    groups[dimension]?.torsion.filter((order) => order % BigInt(prime) === 0n).length ?? 0;
  return groups.map(({ rank, dimension }) => rank + summands(dimension) + summands(dimension - 1));
}

/**
 * Reduced Betti numbers over Q, computed, in every dimension from 0 to that of the complex.
 *
 * @example
 * rationalBetti(new Chessboard(5, 5)); // [0, 0, 0, 56, 0]
 */
export function rationalBetti(complex: CellComplex, controls: Controls = {}): number[] {
  return groupsOver(RATIONALS, complex, controls).map(({ rank }) => rank);
}

/**
 * The parts that `homology`, `rationalBetti` or `betti` would solve one after another. There are
 * none if it would take another way.
 */
export function independentParts(complex: CellComplex, over: "Z" | "Q" | number): Part[] {
  if (complex.dimension < 0 || suitsMatchingTree(complex)) return [];
  if (typeof over === "string")
    return splitBySymmetry(recognised(complex), over === "Z" ? INTEGERS : RATIONALS);
  checkPrime(over);
  return over <= SMALL ? splitBySymmetry(recognised(complex), field(over)) : [];
}

export function checkPrime(prime: number): void {
  if (Number.isSafeInteger(prime) && isPrime(BigInt(prime))) return;
  throw new InputError(`modulus: expected a prime, but found ${quote(prime)}`);
}

function groupsOver(ring: Ring, complex: CellComplex, controls: Controls): HomologyGroup[] {
  if (complex.dimension < 0) return [];
  const stages = stagesFor(controls);
  const counted = suitsMatchingTree(complex) && countHomology(complex, stages);
  if (counted) return counted;
  const parts = splitBySymmetry(recognised(complex), ring);
  if (parts.length > 0) return joinParts(parts, parts.map(partSolver(controls)));
  return groupsOfChains(boundaryMaps(complex, stages), ring, stages);
}
