// Foresees that keeping bases over Z would take minutes, only to be refused.
import { withinLimit } from "@rookcut/common";
import type { CellComplex } from "../complexes/complex.ts";
import { boundaryMaps } from "../homology/cells.ts";
import { homology } from "../homology/homology.ts";
import { coreOf } from "../homology/matrix/bordered.ts";
import { entriesOf } from "../homology/matrix/matrix.ts";
import { largePrime } from "../homology/matrix/minors.ts";
import { matchCells } from "../homology/matrix/reduce.ts";
import { field, INTEGERS } from "../homology/matrix/ring.ts";
import { sparseCore } from "../homology/matrix/sparse-core.ts";
import { LIMITS } from "../limits.ts";
import { type Controls, stagesFor } from "../progress.ts";

/**
 * Where a boundary map leaves torsion, its units run out, and what the Morse matching has left of it
 * must be eliminated with ever longer numbers. That is refused if it is large.
 */
export function checkCoreSize(place: string, complex: CellComplex, controls: Controls): void {
  if (complex.dimension < 2) return;
  const stages = stagesFor(controls);
  for (const [k, { matrix }] of [
    ...matchCells(boundaryMaps(complex, stages), INTEGERS, stages),
  ].entries()) {
    const [height, width] = coreOf(matrix);
    if (k < 2 || height * width <= LIMITS.torsionCore) continue;
    const core = sparseCore(matrix, field(largePrime(0)), Infinity, stages);
    const entries = core ? entriesOf(core) : height * width;
    if (entries <= LIMITS.torsionCore || homology(complex, controls)[k - 1].torsion.length === 0)
      continue;
    const what = `entries in the Morse matrix that gives the torsion in dimension ${k - 1}`;
    withinLimit(place, entries, what, LIMITS.torsionCore);
  }
}
