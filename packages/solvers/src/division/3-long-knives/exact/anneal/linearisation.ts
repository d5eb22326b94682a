// The envies of an arrangement as linear functions of the knives, while each stays in one cell.
import { list } from "@rookcut/common";
import type { Arrangement } from "./arrangement.ts";

/**
 * The line search ends when its step changes by less than `tolerance` of itself, or after `rounds`.
 * More precision seldom changes the next step. One round divides the step by at most `shrinkage`.
 */
const LINE_SEARCH = { tolerance: 1e-3, rounds: 12, shrinkage: 100 };

export class Linearisation {
  /** The lower triangle of JᵀJ and then −Jᵀr, for the weighted envies r and the knives 1 to q − 1. */
  readonly equations: Float64Array[];
  readonly #arrangement: Arrangement;
  readonly #cells: number[];
  /** By group and then by layer. */
  readonly #slotOf: Int32Array;

  constructor(arrangement: Arrangement) {
    const { totals, knives } = arrangement;
    const { layers, bounds } = totals;
    const q = knives.length - 1;
    const cells = knives.map((x) => totals.locate(x).cell);
    this.#arrangement = arrangement;
    this.#cells = cells;
    this.#slotOf = new Int32Array(q * layers);
    for (let slot = 0; slot < q; slot++) {
      for (let layer = 0; layer < layers; layer++) {
        this.#slotOf[arrangement.owner(slot, layer) * layers + layer] = slot;
      }
    }
    // A knife on a boundary takes the cell on the side where the cost falls, or stays where it is.
    const rightwards = this.#normalEquations();
    const leftwards = list(q - 1, (j) => j + 1).filter(
      (k) => cells[k] > 0 && knives[k] === bounds[cells[k]] && rightwards[q - 1][k - 1] < 0,
    );
    for (const k of leftwards) cells[k]--;
    this.equations = leftwards.length > 0 ? this.#normalEquations() : rightwards;
    for (const k of leftwards) {
      if (this.equations[q - 1][k - 1] < 0) continue;
      for (const row of this.equations) row[k - 1] = 0;
      this.equations[k - 1].fill(0);
    }
  }

  /** The nearest knives for which the linearisation holds. */
  withinCells(knives: readonly number[]): number[] {
    const { bounds } = this.#arrangement.totals;
    return this.#cells.map((cell, k) =>
      Math.min(Math.max(knives[k], bounds[cell]), bounds[cell + 1]),
    );
  }

  /** The multiple of a move of the knives that leaves the least cost, and how much less that is. */
  lineSearch(direction: readonly number[]): { length: number; gain: number } {
    const arrangement = this.#arrangement;
    const { totals, objective } = arrangement;
    const { agents: n, layers } = totals;
    const { worth, groupOf, weights } = objective;
    // How fast each group's worth to each agent changes along the direction.
    const rates = new Float64Array(worth.length);
    for (let k = 1; k < direction.length - 1; k++) {
      for (let layer = 0; layer < layers; layer++) {
        const before = arrangement.owner(k - 1, layer) * n;
        const after = arrangement.owner(k, layer) * n;
        for (let i = 0; i < n; i++) {
          const rate = direction[k] * totals.density(this.#cells[k], layer, i);
          rates[before + i] += rate;
          rates[after + i] -= rate;
        }
      }
    }
    arrangement.work += 3 * layers * worth.length;

    // The cost is convex and piecewise quadratic, so Newton's method ends once the envious stay the same.
    for (let length = 1, round = 0; ; round++) {
      let [cost, slope, curvature] = [0, 0, 0];
      for (let i = 0; i < n; i++) {
        const ownAt = groupOf[i] * n + i;
        for (let at = i; at < worth.length; at += n) {
          const rate = rates[at] - rates[ownAt];
          const envy = worth[at] - worth[ownAt] + length * rate;
          if (envy <= 0) continue;
          cost += weights[i] * envy * envy;
          slope += weights[i] * envy * rate;
          curvature += weights[i] * rate * rate;
        }
      }
      arrangement.work += 2 * worth.length;
      const change = slope / curvature;
      if (round === LINE_SEARCH.rounds || !(Math.abs(change) > LINE_SEARCH.tolerance * length)) {
        return { length, gain: objective.cost - cost };
      }
      length = Math.max(length - change, length / LINE_SEARCH.shrinkage);
    }
  }

  /** Each positive envy is one residual, whose slopes are one row of J. */
  #normalEquations(): Float64Array[] {
    const arrangement = this.#arrangement;
    const { agents: n, layers } = arrangement.totals;
    const { worth, groupOf, weights } = arrangement.objective;
    const q = this.#cells.length - 1;
    const rows = list(q, () => new Float64Array(q - 1));
    const slopes = new Float64Array(q + 1);
    for (let agent = 0; agent < n; agent++) {
      for (let group = 0; group < q; group++) {
        const envy = worth[group * n + agent] - worth[groupOf[agent] * n + agent];
        if (envy <= 0) continue;
        slopes.fill(0);
        this.#addSlopes(slopes, agent, group, 1);
        this.#addSlopes(slopes, agent, groupOf[agent], -1);
        for (let j = 1; j < q; j++) {
          const slope = weights[agent] * slopes[j];
          if (slope === 0) continue;
          const row = rows[j - 1];
          for (let k = 0; k < j; k++) row[k] += slope * slopes[k + 1];
          rows[q - 1][j - 1] -= slope * envy;
        }
        arrangement.work += 20 * layers + 2 * q + (q * Math.min(4 * layers, q)) / 2;
      }
    }
    arrangement.work += 5000 + 2 * n * q;
    return rows;
  }

  /** Adds `sign` times the derivatives, by each knife, of a group's worth to an agent. */
  #addSlopes(slopes: Float64Array, agent: number, group: number, sign: number): void {
    const { totals } = this.#arrangement;
    for (let layer = 0; layer < totals.layers; layer++) {
      const slot = this.#slotOf[group * totals.layers + layer];
      slopes[slot] -= sign * totals.density(this.#cells[slot], layer, agent);
      slopes[slot + 1] += sign * totals.density(this.#cells[slot + 1], layer, agent);
    }
  }
}
