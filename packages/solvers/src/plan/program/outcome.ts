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
  if (!keepsRules(problem, rota)) return undefined;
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

function keepsRules(problem: Problem, rota: Rota): boolean {
  const { groups, places, slots, perSlot } = problem;
  if (rota.length !== groups.length) return false;
  if (!groups.every((group, g) => rowFits(problem, group, rota[g]))) return false;
  const loads = places.map(() => new Array<number>(slots).fill(0));
  const entries = new Array<number>(slots).fill(0);
  for (const [g, row] of rota.entries()) {
    for (const [s, layer] of row.entries()) {
      if (layer === FREE) continue;
      loads[layer][s] += loadOf(groups[g], places[layer]);
      entries[s]++;
    }
  }
  return (
    (perSlot === null || entries.every((count) => count === perSlot)) &&
    places.every(
      ({ min, max, runs, required }, layer) =>
        loads[layer].filter((load) => load > 0).length <= runs &&
        loads[layer].every((load, s) => (load === 0 ? !required[s] : load >= min && load <= max)),
    )
  );
}
