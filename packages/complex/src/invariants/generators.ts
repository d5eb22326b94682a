import type { CellComplex } from "../complexes/complex.ts";
import type { Face } from "../complexes/face.ts";
import { factorise } from "../homology/factors.ts";
import { finished } from "../homology/groups.ts";
import type { HomologyGroup } from "../homology/index.ts";
import { type Controls, stagesFor } from "../progress.ts";
import type { Vector } from "./basis-change.ts";
import type { ChainComplex } from "./chain-complex.ts";
import { checkCoreSize } from "./core-size.ts";
import { diagonalise, trackedCells } from "./diagonalise.ts";

/** A sum of faces, each oriented by the order in which its vertices are listed. */
export type Chain = [coefficient: bigint, face: Face][];

/** A cycle that generates a summand of homology: Z if the order is 0, and otherwise Z/order. */
export interface HomologyGenerator {
  readonly order: bigint;
  readonly chain: Chain;
}

/**
 * Reduced homology over Z, as `homology` gives it, with one cycle for each summand: the free ones
 * first, and then the others in the order of `torsion`. The cycles need not be the shortest.
 *
 * @example
 * const [, { generators }] = homologyGenerators(fromFacets([[0, 1], [1, 2], [0, 2]]));
 * generators; // [{ order: 0n, chain: [[1n, [0, 1]], [1n, [1, 2]], [-1n, [0, 2]]] }]
 */
export function homologyGenerators(
  complex: CellComplex,
  controls: Controls = {},
): (HomologyGroup & { generators: HomologyGenerator[] })[] {
  if (complex.dimension < -1) return [];
  const stages = stagesFor(controls);
  const layers = trackedCells("generators", complex, stages);
  checkCoreSize("generators", complex, controls);
  const chains = diagonalise("generators", layers, 0n, stages);
  // As in `homology`, only {∅} has an entry for dimension −1.
  return chains.layers.slice(complex.dimension < 0 ? 0 : 1).map(({ size }) => {
    const free = chains.remaining(size).map((cell) => ({ cell, order: 0n, multiple: 1n }));
    const cyclic = primarySummands(chains, size);
    const summands = [...free, ...cyclic];
    const cells = [...new Set(summands.map(({ cell }) => cell))];
    const cycles = chainsOf(complex, chains, size, chains.basis.chains(cells), cells.length);
    const cycleAt = new Map(cells.map((cell, i) => [cell, cycles[i]]));
    const generators = summands.map(({ cell, order, multiple }) => {
      const cycle = cycleAt.get(cell) as Chain;
      const factor = cycle[0][0] < 0n ? -multiple : multiple;
      return { order, chain: cycle.map(([c, face]): Chain[0] => [c * factor, face]) };
    });
    const torsion = cyclic.map(({ order }) => order);
    return finished({ dimension: size - 1, rank: free.length, torsion, generators });
  });
}

/** The torsion of one size by ascending prime powers: `multiple` · `cell` has this order. */
export function primarySummands(chains: ChainComplex, size: number) {
  const summands = chains.torsion(size).flatMap(({ cell, order: whole }) =>
    Array.from(factorise(whole), ([prime, exponent]) => {
      const order = prime ** BigInt(exponent);
      return { cell, order, multiple: whole / order };
    }),
  );
  return summands.sort((a, b) => Number(a.order - b.order));
}

/** The `count` chains of a matrix from `BasisChange`, written with the faces of the complex. */
export function chainsOf(
  complex: CellComplex,
  { starts }: ChainComplex,
  size: number,
  matrix: Map<number, Vector>,
  count: number,
): Chain[] {
  const sums = Array.from({ length: count }, (): Chain => []);
  let cell = starts[size];
  for (const face of count > 0 ? complex.faces(size - 1) : []) {
    for (const [i, coefficient] of matrix.get(cell++) ?? []) sums[i].push([coefficient, face]);
  }
  return sums;
}
