// Checks a rota against the rules in integers, and measures it by the aims.
import { FREE, type Rota } from "../model/rules.ts";
import { type Group, loadOf, type Problem, sumOver } from "./problem.ts";

/** The aims, in their order. */
export interface Score {
  readonly changed: number;
  readonly unwanted: number;
  /** Infinite if nobody values anything. */
  readonly leastShare: number;
  readonly totalShare: number;
}

export interface Outcome extends Score {
  readonly rota: Rota;
}

/** Shares that differ by less than this differ by rounding. */
export const NEGLIGIBLE = 1e-10;

/** Undefined if the rota breaks a rule. */
export function outcomeOf(problem: Problem, rota: Rota): Outcome | undefined {
  return keepsRules(problem, rota) ? scoreOf(problem, rota) : undefined;
}

export function scoreOf(problem: Problem, rota: Rota): Outcome {
  let [changed, unwanted, leastShare, totalShare] = [0, 0, Infinity, 0];
  for (const [g, group] of problem.groups.entries()) {
    changed += changedBy(group, rota[g]);
    unwanted += sumOver(rota[g], group.unwanted);
    totalShare += sumOver(rota[g], group.share);
    for (const { points, worth } of group.people) {
      leastShare = Math.min(leastShare, sumOver(rota[g], points) * worth);
    }
  }
  return { rota, changed, unwanted, leastShare, totalShare };
}

/** How many members get another row than their old one. */
export const changedBy = ({ oldRows }: Group, row: readonly number[]) =>
  oldRows.filter((old) => old.length !== row.length || old.some((layer, s) => layer !== row[s]))
    .length;

export function isBetter(a: Score, b: Score | undefined): boolean {
  if (!b) return true;
  const above = (x: number, y: number) => Number(x > y + NEGLIGIBLE) - Number(y > x + NEGLIGIBLE);
  const order =
    b.changed - a.changed ||
    b.unwanted - a.unwanted ||
    above(a.leastShare, b.leastShare) ||
    above(a.totalShare, b.totalShare);
  return order > 0;
}

/** Whether a group may have this row, whatever the others have. */
export function rowFits(problem: Problem, group: Group, row: readonly number[]): boolean {
  const { layers, slots, least, most, repeats } = problem;
  const met = row.filter((layer) => layer !== FREE);
  return (
    row.length === slots &&
    met.length >= least &&
    met.length <= most &&
    met.every((layer) => layer >= 0 && layer < layers) &&
    met.every((layer) => met.filter((other) => other === layer).length <= repeats) &&
    sumOver(row, group.allowed) === met.length &&
    group.pins.every(({ layer, slot }) =>
      slot === null ? met.includes(layer) : row[slot] === layer,
    )
  );
}

/** Each meeting's load, and each slot's number of meetings. */
export function loadsIn({ groups, places, slots, layers }: Problem, rota: Rota) {
  const loads = new Array<number>(slots * layers).fill(0);
  const entries = new Array<number>(slots).fill(0);
  for (const [g, row] of rota.entries()) {
    for (const [s, layer] of row.entries()) {
      if (layer === FREE) continue;
      loads[s * layers + layer] += loadOf(groups[g], places[layer]);
      entries[s]++;
    }
  }
  return { loads, entries };
}

function keepsRules(problem: Problem, rota: Rota): boolean {
  const { groups, places, layers, perSlot } = problem;
  if (rota.length !== groups.length) return false;
  if (!groups.every((group, g) => rowFits(problem, group, rota[g]))) return false;
  const { loads, entries } = loadsIn(problem, rota);
  if (perSlot !== null && entries.some((count) => count !== perSlot)) return false;
  return places.every(({ min, max, runs, required }, layer) => {
    const own = entries.map((_, s) => loads[s * layers + layer]);
    return (
      own.filter((load) => load > 0).length <= runs &&
      own.every((load, s) => (load === 0 ? !required[s] : load >= min && load <= max))
    );
  });
}
