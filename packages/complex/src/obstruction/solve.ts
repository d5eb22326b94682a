// Decides whether the obstruction cocycle c is a coboundary, by bringing δ to diagonal form.
import { magnitude } from "@rookcut/common";
import type { ChainComplex } from "../invariants/chain-complex.ts";
import { diagonalise } from "../invariants/diagonalise.ts";
import type { Stages } from "../progress.ts";
import { asLayers, type OrbitCells, type Values } from "./cochains.ts";

/** A cochain b with δb = c; or a cycle z on which c is not 0, both modulo a number. */
export type Solution = { cochain: Values } | { cycle: Values; modulus: bigint };

/** @param primes Those at which there may be an obstruction. */
export function solveCoboundary(
  cells: OrbitCells,
  cocycle: Values,
  primes: readonly number[],
  stages: Stages,
): Solution {
  // Modulo a prime no entry grows, and nearly every obstruction shows there.
  for (const modulus of primes.map(BigInt)) {
    const { chains, values } = inDiagonalBasis(cells, cocycle, modulus, stages);
    const cell = chains.remaining(cells.upper.size).find((each) => values.has(each));
    if (cell !== undefined) return asCycle(cells, chains, cell, modulus);
  }
  // Over Z, ∂upper = pivot · lower in the new basis, so b(lower) must be c(upper) / pivot. On the
  // cycles that remain c is 0, since the order of the group times c is a coboundary.
  const { chains, values } = inDiagonalBasis(cells, cocycle, 0n, stages);
  const cochain: Values = new Map();
  const splits = chains.steps.filter((step) => step.length === 2);
  for (const [k, [lower, upper]] of splits.entries()) {
    const [value, pivot] = [values.get(upper) ?? 0n, chains.pivots[k]];
    if (value % pivot !== 0n) return asCycle(cells, chains, upper, magnitude(pivot));
    if (value !== 0n) cochain.set(lower, value / pivot);
  }
  chains.basis.restore(cochain);
  return { cochain };
}

/** The chain complex numbers the lower cells first. */
function inDiagonalBasis(cells: OrbitCells, cocycle: Values, modulus: bigint, stages: Stages) {
  const chains = diagonalise("sphere map", asLayers(cells), modulus, stages);
  const values = new Map(Array.from(cocycle, ([cell, value]) => [cells.lower.count + cell, value]));
  chains.basis.evaluate(values);
  return { chains, values };
}

function asCycle(
  { lower }: OrbitCells,
  chains: ChainComplex,
  cell: number,
  modulus: bigint,
): Solution {
  const cycle: Values = new Map();
  for (const [old, terms] of chains.basis.chains([cell])) {
    const coefficient = (terms.get(0) ?? 0n) % modulus;
    if (coefficient !== 0n) cycle.set(old - lower.count, (coefficient + modulus) % modulus);
  }
  return { cycle, modulus };
}
