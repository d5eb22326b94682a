// Solves the equations of one chamber after another along a path, in O(q²) each, by updating their
// inverse. Every answer is put back into the equations, so that rounding errors never add up unseen.
import { dot, Inverse } from "../../../../core/linear/inverse.ts";
import type { Chamber } from "./chamber.ts";

/** Inverting costs several eliminations, and many paths end within this many pivots. */
const PIVOTS_BEFORE_INVERTING = 3;
/** Relative to the solution. Past this, the equations are solved afresh, which is slower but safer. */
const MOST_RESIDUAL = 1e-11;

export class LineUpdate {
  readonly #q: number;
  readonly #inverse: Inverse;
  readonly #sides: Float64Array;
  readonly #point: Float64Array;
  /** What each of the first q − 1 rows said last time: an agent and two groups, as one number. */
  readonly #ties: number[] = [];
  /** A path moves one chamber object along, so another object starts another path. */
  #chamber: Chamber | undefined;
  #pivots = 0;

  constructor(q: number) {
    this.#q = q;
    this.#inverse = new Inverse(q + 1);
    this.#sides = new Float64Array(q + 1);
    this.#point = new Float64Array(q + 1);
  }

  /** Leaves the solutions where `eliminate` would. If it returns false, the rows are as they were. */
  solve(chamber: Chamber, rows: readonly Float64Array[]): boolean {
    const [q, inverse, sides, point] = [this.#q, this.#inverse, this.#sides, this.#point];
    this.#pivots = chamber === this.#chamber ? this.#pivots + 1 : 0;
    this.#chamber = chamber;
    if (this.#pivots < PIVOTS_BEFORE_INVERTING) return false;
    this.#update(chamber, rows);

    // Only the last equation has a right side for the direction.
    const direction = inverse.columns[q];
    for (let r = 0; r <= q; r++) sides[r] = rows[r][q + 1];
    inverse.apply(sides, point.fill(0));
    if (!satisfies(point, rows, q + 1) || !satisfies(direction, rows, q + 2)) {
      this.#pivots = 0;
      return false;
    }
    for (let r = 0; r <= q; r++) {
      rows[r][q + 1] = point[r];
      rows[r][q + 2] = direction[r];
    }
    return true;
  }

  #update({ basis: { ties, primary }, entry }: Chamber, rows: readonly Float64Array[]): void {
    const q = this.#q;
    // The entry wall's row is always new. Find the ties that are new too.
    const changed = [q];
    for (let k = 0; k < q - 1; k++) {
      const tie = (ties[k].agent * q + ties[k].group) * q + primary[ties[k].agent];
      if (tie !== this.#ties[k]) changed.push(k);
      this.#ties[k] = tie;
    }
    if (this.#pivots === PIVOTS_BEFORE_INVERTING) {
      this.#inverse.invert(rows);
      return;
    }
    this.#inverse.replace(rows, changed);
    // All is continuous at the wall of a cell or the cap, so rows change by multiples of that wall's.
    if (entry.kind !== "tie") this.#inverse.shear(rows, q);
  }
}

function satisfies(solution: Float64Array, rows: readonly Float64Array[], side: number): boolean {
  let [residual, size] = [0, 0];
  for (let r = 0; r < rows.length; r++) {
    residual += Math.abs(dot(solution, rows[r]) - rows[r][side]);
    size += Math.abs(solution[r]);
  }
  return residual < MOST_RESIDUAL * size;
}
