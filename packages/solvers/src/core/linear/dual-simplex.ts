// The one exact solver of linear programs: the dual simplex method, in integers.
import { list } from "@rookcut/common";
import { finish, type Steps } from "../run/budget.ts";
import { evaluate, type Form } from "./form.ts";
import { pivotOn } from "./pivot-on.ts";

/** Constraints checked between pauses. Fewer notice a time limit sooner, and cost more. */
const CHECKS_A_PAUSE = 4096;

/**
 * An exact linear program in few unknowns, all of them non-negative, to which constraints can be
 * added at any time. It holds the cone of the tight constraints: an apex, and an edge for each.
 * Breaking ties lexicographically rules out cycling.
 */
export class DualSimplex {
  /** The apex, then the edges. Each is (homogenising weight, x₁, x₂, ..., cost). */
  readonly #cone: bigint[][];
  readonly #constraints: Form[];
  /** For each edge, the tight constraint that it leaves. */
  readonly #tight: number[];

  /** Minimises the sum of `costs[k]` times unknown k + 1; no cost may be negative. */
  constructor(costs: readonly bigint[]) {
    const unit = (k: number) => list(costs.length + 1, (c) => (c === k ? 1n : 0n));
    this.#cone = [0n, ...costs].map((cost, k) => [...unit(k), cost]);
    this.#constraints = costs.map((_, k) => unit(k + 1));
    this.#tight = costs.map((_, k) => k);
  }

  /** Returns the constraint's number. */
  require(constraint: Form): number {
    return this.#constraints.push(constraint) - 1;
  }

  /** After `solve`, the dual optimum: tight constraints, with numerators over its denominator. */
  multipliers(): [constraint: number, multiplier: bigint][] {
    return this.#tight.map((constraint, k) => [constraint, this.#cone[k + 1].at(-1) as bigint]);
  }

  /** The optimum as a denominator and then the numerators, or undefined if there is none. */
  solve(): bigint[] | undefined {
    return finish(this.pivots());
  }

  /** The same, with a pause after each pivot. */
  *pivots(): Steps<bigint[] | undefined> {
    const cone = this.#cone;
    const constraints = this.#constraints;
    // Going round the constraints in turn costs far less than seeking the most violated one.
    for (
      let c = 0, satisfied = 0;
      satisfied < constraints.length;
      c = (c + 1) % constraints.length
    ) {
      if (++satisfied % CHECKS_A_PAUSE === 0) yield;
      if (evaluate(constraints[c], cone[0]) >= 0n) continue;
      // The ratio test: leave along the edge that mends the constraint at the least cost.
      const values = cone.map((vector) => evaluate(constraints[c], vector));
      let edge = 0;
      for (let k = 1; k < cone.length; k++) {
        if (
          values[k] > 0n &&
          (edge === 0 || cheaper(cone[k], values[k], cone[edge], values[edge]))
        ) {
          edge = k;
        }
      }
      if (edge === 0) return undefined;
      pivotOn(cone, edge, values, cone[0][0]);
      this.#tight[edge - 1] = c;
      satisfied = 1;
      yield;
    }
    return cone[0].slice(0, -1);
  }
}

/** Compares a / aRate with b / bRate: by cost, and then by each unknown in turn. */
function cheaper(a: bigint[], aRate: bigint, b: bigint[], bRate: bigint): boolean {
  for (let k = a.length - 1; k > 0; k--) {
    const difference = a[k] * bRate - b[k] * aRate;
    if (difference !== 0n) return difference < 0n;
  }
  return false;
}
