// Moves all the knives at once, by damped Gauss–Newton steps on the squared envies. Within cells
// this is Han's method for linear inequalities, so where all envy can be removed it takes few steps.
import { solveDamped } from "../../../../core/linear/cholesky.ts";
import type { Steps } from "../../../../core/run/budget.ts";
import type { Arrangement } from "./arrangement.ts";
import { Linearisation } from "./linearisation.ts";

/** A cost below this is rounding error. */
export const NO_ENVY = 1e-27;
/** A step is slow if it leaves more than this part of the cost. */
const SLOW = 0.9;
/** A descent ends after this many more slow steps than fast ones. More takes work from the moves. */
const PATIENCE = 4;
/** More damping takes safer steps and converges more slowly. It adapts by `factor` in each step. */
const DAMPING = { first: 1e-4, least: 1e-13, most: 1, factor: 10 };
/** A step that fails is divided by `factor`, until no more than the `least` part of it is left. */
const BACKTRACKING = { factor: 4, least: 0.01 };

export function* descend(arrangement: Arrangement): Steps<void> {
  const { objective } = arrangement;
  let damping = DAMPING.first;
  for (let slow = 0; slow < PATIENCE && objective.cost > NO_ENVY; yield) {
    // Find the best step for the linearised envies.
    const { knives } = arrangement;
    const { cost } = objective;
    const linearisation = new Linearisation(arrangement);
    const direction = [0, ...solveDamped(linearisation.equations, damping), 0];
    const { length, gain } = linearisation.lineSearch(direction);
    const step = (part: number) => knives.map((x, k) => x + part * length * direction[k]);
    arrangement.work += knives.length ** 3 / 6;

    // Keep it if it gains half of what was predicted. Otherwise stay within the cells, and backtrack.
    arrangement.cutAt(inOrder(step(1)));
    const asPredicted = objective.cost < cost - gain / 2;
    for (let part = 1; !asPredicted && part > BACKTRACKING.least; part /= BACKTRACKING.factor) {
      if (part < 1 && objective.cost < cost) break;
      arrangement.cutAt(inOrder(linearisation.withinCells(step(part))));
    }
    if (!(objective.cost < cost)) arrangement.cutAt(knives);
    damping = asPredicted
      ? Math.max(damping / DAMPING.factor, DAMPING.least)
      : Math.min(damping * DAMPING.factor, DAMPING.most);
    slow = objective.cost > SLOW * cost ? slow + 1 : Math.max(slow - 1, 0);
  }
}

/** Within the span, and with no knife before the one on its left. */
function inOrder(knives: number[]): number[] {
  for (let k = 1; k < knives.length; k++) {
    knives[k] = Math.min(Math.max(knives[k], knives[k - 1]), 1);
  }
  return knives;
}
