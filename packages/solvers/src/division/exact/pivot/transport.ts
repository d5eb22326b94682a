import { list, range, sum } from "@rookcut/common";
import { type Group, groupOfOrder } from "@rookcut/complex";
import { cellShares, hasOneSign, type Measure } from "../../../core/cake/cake.ts";
import type { Budget } from "../../../core/run/budget.ts";
import type { Task } from "../../../core/run/task.ts";

/** A share of an agent's scale that is no larger than the first attempt's noise. */
export const TINY = 1e-7;

/** The transportation problem behind the search. Agents with equal values (twins) count as one. */
export interface TransportProblem {
  readonly group: Group;
  readonly layers: number;
  readonly cells: number;
  readonly measures: readonly Measure[];
  /** How many twins each stands for. */
  readonly counts: readonly number[];
  readonly masses: readonly number[];
  readonly capacities: readonly number[];
  /** `weights[layer][cell]` sums the agents' absolute shares. */
  readonly weights: readonly Float64Array[];
  /** The sum of the agents' shares of each layer: positive for goods, negative for chores. */
  readonly balances: readonly number[];
  /** The largest share that is below `TINY`, or 0. */
  readonly tiny: number;
  /** With one layer and values of one sign, no slot ever shrinks to nothing. */
  readonly ridgeless: boolean;
  /** For the passes over all agents that have no checkpoint. */
  readonly budget: Budget;
}

export function transportProblem({ cake, groups: q, sizes, budget }: Task): TransportProblem {
  const { layers, time } = cake;
  const cells = time.length - 1;
  // With no birthday agent named, the last agent picks first.
  const known = cake.measures
    .filter((measure) => measure !== undefined)
    .slice(0, cake.measures.length - 1);
  const { measures, counts } = mergeTwins(known);

  const weights = list(layers, () => new Float64Array(cells));
  const balances = list(layers, () => 0);
  const shares = new Float64Array(layers * cells);
  let tiny = 0;
  for (const [agent, measure] of measures.entries()) {
    budget.stopIfLate();
    cellShares(measure, shares);
    for (let layer = 0, k = 0; layer < layers; layer++) {
      const row = weights[layer];
      let balance = 0;
      for (let t = 0; t < cells; t++, k++) {
        const size = Math.abs(shares[k]);
        row[t] += counts[agent] * size;
        balance += shares[k];
        if (size < TINY && size > tiny) tiny = size;
      }
      balances[layer] += counts[agent] * balance;
    }
  }

  // With these masses no proper set of groups is filled exactly by whole agents, so no basis is
  // degenerate; and the excess over 2q² an agent is too small to change Lemma 4's rounding.
  const masses = counts.map((count, agent) => 2 * q * q * count + (agent === 0 ? q : 0));
  const capacities = range(q).map(
    (g) => (sizes ? 2 * q * (q * sizes[g] - 1) : 2 * q * sum(counts)) + 1,
  );
  return {
    group: groupOfOrder(q),
    layers,
    cells,
    measures,
    counts,
    masses,
    capacities,
    weights,
    balances,
    tiny,
    ridgeless: layers === 1 && hasOneSign(cake),
    budget,
  };
}

/** Whether there are so many different agents that pivoting past each of them would be slow. */
export function hasManyAgents({ masses, capacities }: TransportProblem): boolean {
  return masses.length >= 4 * capacities.length;
}

/** Whether adding a group element to every name leaves the problem as it is. */
export function isSymmetric({ capacities }: TransportProblem): boolean {
  return capacities.every((capacity) => capacity === capacities[0]);
}

/** The name that a slot has once symmetry, if there is any, has made `origin` the name 0. */
export function relativeName(problem: TransportProblem, name: number, origin: number): number {
  return isSymmetric(problem) ? problem.group.subtract(name, origin) : name;
}

/** With one layer, the groups must keep their prescribed sizes from left to right. */
export function allows(
  { layers, capacities }: TransportProblem,
  order: readonly number[],
): boolean {
  return layers > 1 || order.every((name, s) => capacities[name] === capacities[s]);
}

function mergeTwins(all: readonly Measure[]): { measures: Measure[]; counts: number[] } {
  const measures: Measure[] = [];
  const counts: number[] = [];
  const byFingerprint = new Map<number, number>();
  for (const measure of all) {
    const { totals } = measure;
    let fingerprint = 0;
    for (let k = 0; k < totals.length; k++) {
      fingerprint = (Math.imul(fingerprint, 1_000_003) + Number(totals[k])) | 0;
    }
    const twin = byFingerprint.get(fingerprint);
    if (twin !== undefined && sameTotals(measures[twin], measure)) {
      counts[twin]++;
    } else {
      byFingerprint.set(fingerprint, measures.push(measure) - 1);
      counts.push(1);
    }
  }
  return { measures, counts };
}

function sameTotals({ totals: a }: Measure, { totals: b }: Measure): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}
