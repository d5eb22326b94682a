// Checks a rota against the rules in integers, and measures it by the aims.
import { FREE, type Rota } from "../model/rules.ts";
import { type Group, loadOf, type RotaProblem, sumOver } from "./problem.ts";

/** The aims, in their order. */
export interface Score {
  readonly changed: number;
  readonly unwanted: number;
  /** Infinite if nobody values anything. */
  readonly leastShare: number;
  readonly totalShare: number;
}

export interface ScoredRota extends Score {
  readonly rota: Rota;
}

/** Shares that differ by less than this differ by rounding. */
export const NEGLIGIBLE = 1e-10;

/** Gives undefined if the rota breaks a rule. */
export function scoreIfFeasible(problem: RotaProblem, rota: Rota): ScoredRota | undefined {
  return keepsRules(problem, rota) ? scoreOf(problem, rota) : undefined;
}

export function scoreOf(problem: RotaProblem, rota: Rota): ScoredRota {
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

/** How many members get a timetable other than their old one. */
export const changedBy = ({ oldTimetables }: Group, timetable: readonly number[]) =>
  oldTimetables.filter(
    (old) => old.length !== timetable.length || old.some((layer, s) => layer !== timetable[s]),
  ).length;

/** Compares by the aims in their order. Any score beats none. */
export function outscores(a: Score, b: Score | undefined): boolean {
  if (!b) return true;
  const above = (x: number, y: number) => Number(x > y + NEGLIGIBLE) - Number(y > x + NEGLIGIBLE);
  const order =
    b.changed - a.changed ||
    b.unwanted - a.unwanted ||
    above(a.leastShare, b.leastShare) ||
    above(a.totalShare, b.totalShare);
  return order > 0;
}

/** Whether a group may have this timetable, whatever the others have. */
export function timetableFits(
  problem: RotaProblem,
  group: Group,
  timetable: readonly number[],
): boolean {
  const { layers, slots, least, most, repeats } = problem;
  const met = timetable.filter((layer) => layer !== FREE);
  return (
    timetable.length === slots &&
    met.length >= least &&
    met.length <= most &&
    met.every((layer) => layer >= 0 && layer < layers) &&
    met.every((layer) => met.filter((other) => other === layer).length <= repeats) &&
    sumOver(timetable, group.allowed) === met.length &&
    group.pins.every(({ layer, slot }) =>
      slot === null ? met.includes(layer) : timetable[slot] === layer,
    )
  );
}

/** Each meeting's load, and each slot's number of meetings. */
export function loadsIn({ groups, places, slots, layers }: RotaProblem, rota: Rota) {
  const loads = new Array<number>(slots * layers).fill(0);
  const entries = new Array<number>(slots).fill(0);
  for (const [g, timetable] of rota.entries()) {
    for (const [s, layer] of timetable.entries()) {
      if (layer === FREE) continue;
      loads[s * layers + layer] += loadOf(groups[g], places[layer]);
      entries[s]++;
    }
  }
  return { loads, entries };
}

function keepsRules(problem: RotaProblem, rota: Rota): boolean {
  const { groups, places, layers, perSlot } = problem;
  if (rota.length !== groups.length) return false;
  if (!groups.every((group, g) => timetableFits(problem, group, rota[g]))) return false;
  const { loads, entries } = loadsIn(problem, rota);
  if (perSlot !== null && entries.some((count) => count !== perSlot)) return false;
  return places.every(({ min, max, runs, required }, layer) => {
    const layerLoads = entries.map((_, s) => loads[s * layers + layer]);
    return (
      layerLoads.filter((load) => load > 0).length <= runs &&
      layerLoads.every((load, s) => (load === 0 ? !required[s] : load >= min && load <= max))
    );
  });
}
