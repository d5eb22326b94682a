// The transportation problem behind `pivot`: spread the agents over the groups, each up to its
// capacity, for the greatest total value. Its dual prices are subsidies at which nobody envies.
import { list, range, sum } from "@rookcut/common";
import { type Group, groupOfOrder } from "@rookcut/complex";
import { cellShares, hasOneSign, type Measure } from "../../../../core/cake/cake.ts";
import type { Budget } from "../../../../core/run/budget.ts";
import type { Task } from "../../../../core/run/task.ts";

/** A share of an agent's scale that is no larger than the first attempt's noise. */
export const TINY = 1e-7;
/** From this many agents in a group, warm starts and the cache of margins save more than they cost. */
export const MANY_AGENTS_A_GROUP = 4;

/** Identical agents, who have the same values, count as one agent of greater mass. */
export interface TransportProblem {
  readonly group: Group;
  readonly layers: number;
  readonly cells: number;
  readonly measures: readonly Measure[];
  /** How many identical agents each stands for. */
  readonly counts: readonly number[];
  readonly masses: readonly number[];
  readonly capacities: readonly number[];
  /** `absoluteShares[layer][cell]` sums the agents' absolute shares. */
  readonly absoluteShares: readonly Float64Array[];
  /** The sum of the agents' shares of each layer: positive for goods, negative for chores. */
  readonly layerShares: readonly number[];
  /** The largest share that is below `TINY`, or 0. */
  readonly largestTiny: number;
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
  const { measures, counts } = mergeIdentical(known);

  // Sum the shares by cell and by layer, for the choice of the time axis and of the sign.
  const absoluteShares = list(layers, () => new Float64Array(cells));
  const layerShares = list(layers, () => 0);
  const shares = new Float64Array(layers * cells);
  let largestTiny = 0;
  for (const [agent, measure] of measures.entries()) {
    budget.stopIfLate();
    cellShares(measure, shares);
    for (let layer = 0, k = 0; layer < layers; layer++) {
      const row = absoluteShares[layer];
      let layerShare = 0;
      for (let t = 0; t < cells; t++, k++) {
        const size = Math.abs(shares[k]);
        row[t] += counts[agent] * size;
        layerShare += shares[k];
        if (size < TINY && size > largestTiny) largestTiny = size;
      }
      layerShares[layer] += counts[agent] * layerShare;
    }
  }

  // With these masses no proper set of groups is filled exactly by whole agents, so no basis is
  // degenerate. The extra q of the first agent does not change Lemma 4's rounding (docs/mathematics.md).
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
    absoluteShares,
    layerShares,
    largestTiny,
    ridgeless: layers === 1 && hasOneSign(cake),
    budget,
  };
}

/** Whether there are so many distinct agents that pivoting past each of them would be slow. */
export function hasManyAgents({ masses, capacities }: TransportProblem): boolean {
  return masses.length >= MANY_AGENTS_A_GROUP * capacities.length;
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

function mergeIdentical(all: readonly Measure[]): { measures: Measure[]; counts: number[] } {
  const measures: Measure[] = [];
  const counts: number[] = [];
  const byFingerprint = new Map<number, number>();
  for (const measure of all) {
    const { totals } = measure;
    let fingerprint = 0;
    for (let k = 0; k < totals.length; k++) {
      fingerprint = (Math.imul(fingerprint, 1_000_003) + Number(totals[k])) | 0;
    }
    const earlier = byFingerprint.get(fingerprint);
    if (earlier !== undefined && sameTotals(measures[earlier], measure)) {
      counts[earlier]++;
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
