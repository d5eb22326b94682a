import type { CellComplex } from "../complexes/complex.ts";
import { type Whole, whole } from "../counting.ts";
import { checkCoreSize } from "../invariants/core-size.ts";
import { diagonalise } from "../invariants/diagonalise.ts";
import { primarySummands } from "../invariants/generators.ts";
import { type Controls, stagesFor } from "../progress.ts";
import { type CertifiedComplex, certifiedCells } from "./cells.ts";

/** A proof of reduced homology over Z, as plain JSON. docs/specification.md explains it. */
export interface HomologyCertificate {
  format: "rookcut-homology/1";
  complex: CertifiedComplex;
  homology: { dimension: number; rank: number; torsion: Whole[] }[];
  proof: { steps: ([number, number] | [number, number, Whole])[] };
}

/**
 * Reduced homology over Z, with the changes of basis that prove it, of a simplicial complex or a
 * quotient of one. `verify` checks the result.
 *
 * @example
 * const certificate = certifyHomology(new Chessboard(5, 5));
 * certificate.homology[2]; // { dimension: 2, rank: 0, torsion: [3] }
 */
export function certifyHomology(
  complex: CellComplex,
  controls: Controls = {},
): HomologyCertificate {
  const stages = stagesFor(controls);
  const { name, layers, numbers } = certifiedCells(complex, stages);
  checkCoreSize("certificate", complex, controls);
  const chains = diagonalise("certificate", layers, 0n, stages);
  return {
    format: "rookcut-homology/1",
    complex: name,
    homology: layers.slice(1).map(({ size }) => ({
      dimension: size - 1,
      rank: chains.remaining(size).length,
      torsion: primarySummands(chains, size).map(({ order }) => whole(order)),
    })),
    proof: {
      steps: chains.steps.map(([a, b, multiple]) =>
        multiple === undefined
          ? [numbers[a], numbers[b]]
          : [numbers[a], numbers[b], whole(multiple)],
      ),
    },
  };
}
