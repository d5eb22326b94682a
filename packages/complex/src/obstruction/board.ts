// The proof of Lemma 1 for a prime p in closed form, which needs no elimination.
import { list, withinLimit } from "@rookcut/common";
import type { Action } from "../action/action.ts";
import { primePower } from "../action/group.ts";
import { Chessboard } from "../complexes/chessboard.ts";
import { arrangements, binomial, falling, subsets } from "../counting.ts";
import { LIMITS } from "../limits.ts";
import type { Stages } from "../progress.ts";
import { sortWithSign } from "./free-action.ts";
import type { NoMapProof } from "./proof.ts";

/**
 * If Z_p moves the p columns of a board with 2p − 1 rows or more: the proof that it has no map to
 * the sphere of W. Each column goes to a corner of the simplex, so c on a facet is ± the sign of its
 * permutation. The cycle is the sum of the facets in the first 2p − 1 rows, with those signs. A
 * side lies in p of them, so this is a cycle mod p, and c takes it to ± the number of orbits,
 * C(2p − 1, p) (p − 1)!, which is −1 mod p by the theorems of Lucas and Wilson.
 */
export function boardObstruction(action: Action, stages: Stages): NoMapProof | undefined {
  const { complex: board, group, move } = action;
  const p = group.order;
  const isLong = board instanceof Chessboard && board.columns === p && board.rows >= 2 * p - 1;
  if (!isLong || primePower(p)?.exponent !== 1) return undefined;
  for (let square = 0; square < board.rows * p; square++) {
    if (move(1, square) !== square - (square % p) + +move(1, square % p)) return undefined;
  }
  const orbits = binomial(2 * p - 1, p) * falling(p - 1, p - 1);
  withinLimit("sphere map", orbits, `orbits of faces of dimension ${p - 1}`, LIMITS.trackedFaces);

  // One facet of each orbit has its first rook in column 0.
  const words = Array.from(arrangements(p - 1, p - 1), (word) => [0, ...word.map((c) => c + 1)]);
  const signs = words.map((word) => sortWithSign([...word]));
  const cycle: NoMapProof["cycle"] = [];
  const step = stages("listing orbits", Number(orbits));
  for (const rows of subsets(2 * p - 1, p)) {
    for (const [k, word] of words.entries()) {
      cycle.push([signs[k], word.map((column, i) => rows[i] * p + column)]);
      step();
    }
  }
  return { vectors: list(board.rows, () => list(p - 1, () => -1)), modulus: p, cycle };
}
