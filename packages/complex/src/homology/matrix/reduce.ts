import type { Stages } from "../../progress.ts";
import { type Bordered, bordered, coreOf } from "./bordered.ts";
import { denseForm } from "./dense.ts";
import { entriesOf, type Matrix } from "./matrix.ts";
import { largePrime } from "./minors.ts";
import { takePivots } from "./pivots.ts";
import { directSum, field, type Ring, SMALL, type SmithForm } from "./ring.ts";
import { integralForm } from "./smith.ts";
import { normOf, type SparseCore, sparseCore } from "./sparse-core.ts";

/** Sparse columns beat dense vectors while they need fewer additions than this share of the area. */
const SPARSE = 1 / 32;

/** The Smith form of each boundary map of a chain complex, given from the lowest up. */
export function reduceChains(maps: readonly Matrix[], ring: Ring, stages: Stages): SmithForm[] {
  return Array.from(matchCells(maps, ring, stages), ({ pivots, matrix }, k) => {
    const named: Stages = (stage, total) => stages(`${stage} in dimension ${k}`, total);
    return directSum([ofRank(pivots), coreForm(matrix, ring, named)]);
  });
}

/**
 * For each map in turn, the number of its pairs in a Morse matching, and what they leave to do. A
 * cell that is a pivot of one map is redundant in the other map that it meets, and is left out of that.
 */
export function* matchCells(maps: readonly Matrix[], ring: Ring, stages: Stages) {
  const taken = [maps[0].height, ...maps.map(({ width }) => width)].map((n) => new Uint8Array(n));
  const step = stages("matching faces", maps.length);
  const matching = maps.map((map, k) => {
    step();
    return takePivots(map, taken[k], taken[k + 1], ring);
  });
  for (const [k, map] of maps.entries()) {
    yield {
      pivots: matching[k].rows.length,
      matrix: bordered(map, matching[k], taken[k], taken[k + 1]),
    };
  }
}

/** The Smith form of the Schur complement. While that is sparse, it is searched for more pivots. */
function coreForm(first: Bordered, ring: Ring, stages: Stages): SmithForm {
  const integral = ring.modulus === 0;
  let rank = 0;
  const finish = (form: SmithForm) => directSum([ofRank(rank), form]);
  for (let matrix = first; ; ) {
    const [height, width] = coreOf(matrix);
    if (height === 0) return ofRank(rank);
    const budget = SPARSE * height * width;
    const sparse = sparseCore(matrix, ring, budget, stages);
    if (!sparse && !integral) return finish(denseForm(matrix, ring, stages));
    if (!sparse && ring.inverts === "all") {
      // Full rank modulo one prime is full rank over Q.
      const form = denseForm(matrix, field(largePrime(0)), stages);
      if (form.rank === height) return finish(form);
    }
    const core = sparse ?? (sparseCore(matrix, ring, Infinity, stages) as SparseCore);
    rank -= core.undone;
    const finishCore = () => finish(integralForm(core, ring, stages));
    const allUndone = core.undone > 0 && core.undone === matrix.pivots;
    if (integral && (entriesOf(core) > budget || allUndone)) return finishCore();

    const [takenRows, takenColumns] = [new Uint8Array(core.height), new Uint8Array(core.width)];
    const pivots = takePivots(core, takenRows, takenColumns, ring);
    matrix = bordered(core, pivots, takenRows, takenColumns);
    const isStuck = pivots.rows.length === 0 && matrix.height > 0;
    if (integral && (isStuck || normOf(matrix) > 2 * SMALL)) return finishCore();
    if (isStuck) return finish(denseForm(matrix, ring, stages));
    rank += pivots.rows.length;
  }
}

const ofRank = (rank: number): SmithForm => ({ rank, torsion: [] });
