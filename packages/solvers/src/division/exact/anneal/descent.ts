import { solveDamped } from "../../../core/linear/cholesky.ts";
import type { Steps } from "../../../core/run/budget.ts";
import type { Arrangement } from "./arrangement.ts";
import { Tangent } from "./tangent.ts";

/** A cost below this is rounding error. */
export const NO_ENVY = 1e-27;
/** A descent ends after this many more steps that gain under a tenth than steps that gain more. */
const PATIENCE = 4;

/**
 * Moves all the knives at once, by damped Gauss–Newton steps on the squared envies. Within cells
 * this is Han's method for linear inequalities, so where all envy can be removed it takes few steps.
 */
export function* descend(arrangement: Arrangement): Steps<void> {
  const { envies } = arrangement;
  let damping = 1e-4;
  for (let slow = 0; slow < PATIENCE && envies.cost > NO_ENVY; yield) {
    const { knives } = arrangement;
    const { cost } = envies;
    const tangent = new Tangent(arrangement);
    const direction = [0, ...solveDamped(tangent.equations, damping), 0];
    const { length, gain } = tangent.lineSearch(direction);
    const step = (part: number) => knives.map((x, k) => x + part * length * direction[k]);
    arrangement.work += knives.length ** 3 / 6;

    arrangement.cutAt(inOrder(step(1)));
    const linear = envies.cost < cost - gain / 2;
    for (let part = 1; !linear && part > 0.01; part /= 4) {
      if (part < 1 && envies.cost < cost) break;
      arrangement.cutAt(inOrder(tangent.withinCells(step(part))));
    }
    if (!(envies.cost < cost)) arrangement.cutAt(knives);
    damping = linear ? Math.max(damping / 10, 1e-13) : Math.min(damping * 10, 1);
    slow = envies.cost > 0.9 * cost ? slow + 1 : Math.max(slow - 1, 0);
  }
}

/** Within the span, and with no knife before the one on its left. */
function inOrder(knives: number[]): number[] {
  for (let k = 1; k < knives.length; k++) {
    knives[k] = Math.min(Math.max(knives[k], knives[k - 1]), 1);
  }
  return knives;
}
