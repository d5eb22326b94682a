import { list } from "@rookcut/common";
import type { Stages } from "../../progress.ts";
import { factorise } from "../factors.ts";
import { isPrime } from "../primes.ts";
import { localForm } from "./dense.ts";
import { FloatVectors } from "./float-vectors.ts";
import { largeTorsion } from "./large-torsion.ts";
import { type Matrix, transpose } from "./matrix.ts";
import { exactRank, torsionMultiple } from "./minors.ts";
import { directSum, localRing, type Ring, SMALL, type SmithForm } from "./ring.ts";
import { eliminateUnits } from "./unit-elimination.ts";
import { checkWords } from "./vectors.ts";

/**
 * The Smith form over Z, block by block. After the units are gone, minors give the rank and a
 * multiple of the order of the torsion; each prime of that is then settled modulo its powers.
 */
export function integralForm(matrix: Matrix, ring: Ring, stages: Stages): SmithForm {
  const { inverts } = ring;
  const forms = Array.from(blocksOf(matrix), (block) => {
    const most = Math.min(block.length, block[0].length);
    const { pivots, rest } = eliminateUnits(block, stages("elimination over Z", most));
    const rank = rest.length === 0 ? 0 : exactRank(rest, stages);
    const multiple = rank === 0 || inverts === "all" ? 1n : torsionMultiple(rest, rank, stages);
    const factors = [...factorise(multiple)].filter(([base]) => Number(base) !== inverts);
    const isOrder = rest.length === rank && rest[0]?.length === rank;
    const quick = factors.map(([base, exponent]) =>
      // A determinant is the order itself, so a prime that it holds once needs no elimination.
      isOrder && exponent === 1 && isPrime(base)
        ? [base]
        : smallTorsion(base, exponent, rest, rank, stages),
    );
    const others = factors.filter((_, k) => !quick[k]);
    const torsion = [
      ...quick.flatMap((each) => each ?? []),
      ...largeTorsion(others, rest, rank, stages),
    ];
    return { rank: pivots + rank, torsion };
  });
  return directSum(forms);
}

/** The columns in groups that share no row, each written out in full on its own rows. */
function* blocksOf(matrix: Matrix): Iterable<Float64Array[]> {
  const { height, width, starts, rows, values } = matrix;
  const transposed = transpose(matrix);
  const places = new Int32Array(height).fill(-1);
  const seen = new Uint8Array(width);
  for (let first = 0; first < width; first++) {
    if (seen[first] || starts[first] === starts[first + 1]) continue;
    seen[first] = 1;
    const columns = [first];
    let length = 0;
    for (const j of columns) {
      for (const row of rows.subarray(starts[j], starts[j + 1])) {
        if (places[row] >= 0) continue;
        places[row] = length++;
        for (const k of transposed.rows.subarray(
          transposed.starts[row],
          transposed.starts[row + 1],
        )) {
          if (!seen[k]) columns.push(k);
          seen[k] = 1;
        }
      }
    }
    checkWords(length * columns.length);
    yield columns.map((j) => {
      const vector = new Float64Array(length);
      for (let at = starts[j]; at < starts[j + 1]; at++) vector[places[rows[at]]] = values[at];
      return vector;
    });
  }
}

/**
 * The elementary divisors that are powers of a prime, given that their product divides
 * prime^exponent. Undefined if floats cannot tell.
 */
function smallTorsion(
  prime: bigint,
  exponent: number,
  vectors: Float64Array[],
  rank: number,
  stages: Stages,
): readonly bigint[] | undefined {
  if (prime > SMALL) return undefined;
  const ring = localRing(Number(prime));
  const step = stages(`torsion at ${prime}`, rank);
  const form = localForm(FloatVectors.of(vectors, ring), vectors.length, ring, step);
  // A divisor that the modulus divides is missing from the rank. It may have no room to be larger.
  const torsion = [...form.torsion, ...list(rank - form.rank, () => BigInt(ring.modulus))];
  const least = torsion.reduce((product, order) => product * order, 1n);
  return form.rank === rank || least === prime ** BigInt(exponent) ? torsion : undefined;
}
