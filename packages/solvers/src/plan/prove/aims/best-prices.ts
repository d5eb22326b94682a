// Seeks the prices that prove the most, by column generation and cutting planes. Every round's
// prices are valued exactly, so the search can stop at any moment with a true bound.
import { NotFoundError, type Rational } from "@rookcut/common";
import type { Solver } from "../../program/highs.ts";
import {
  DENOMINATOR,
  type Goal,
  greatestGain,
  noPrices,
  optionsOf,
  type Prices,
} from "./prices.ts";
import { RelaxedTimetables } from "./relaxation.ts";
import type { Tables } from "./tables.ts";

/** For each person and slot: her best meetings that start as columns. More make fewer, slower rounds. */
const FIRST_COLUMNS = 4;
/** And the most that one round adds. */
const NEW_COLUMNS = 1;
/** A column must gain this much more than those present. Less is within the solver's tolerance. */
const LEAST_GAIN = DENOMINATOR / 10n ** 7n;
/** Rounds of new rows that may leave the optimum as it was. More seldom pay, and each is slower. */
const PATIENCE = 2;
/** A cost below this is rounding error. */
const NEGLIGIBLE = 1e-7;
/** The work of valuing one meeting exactly, in the solver's microseconds. */
const MEETING_WORK = 0.3;

export interface PricedBound {
  readonly prices: Prices;
  /** What `greatestGain` gives for them. */
  readonly gain: Rational;
}

/** It ends at a gain that `isEnough`, at the relaxation's optimum, after `work`, or when it is `stopped`. */
export async function bestPrices(
  solver: Solver,
  tables: Tables,
  goal: Goal,
  { isEnough, work }: { isEnough: (gain: Rational) => boolean; work: number },
): Promise<PricedBound & { stopped: boolean }> {
  const none = noPrices(tables);
  let best = { prices: none, gain: greatestGain(tables, goal, none, () => {}) };
  if (isEnough(best.gain)) return { ...best, stopped: false };
  try {
    for await (const found of rounds(solver, tables, goal, solver.work + work)) {
      if (found.gain.compare(best.gain) < 0) best = found;
      if (isEnough(best.gain)) break;
    }
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
    return { ...best, stopped: true };
  }
  return { ...best, stopped: false };
}

/** The prices of each round, until the solver's work reaches `end`. */
async function* rounds(
  solver: Solver,
  tables: Tables,
  goal: Goal,
  end: number,
): AsyncIterable<PricedBound> {
  const { people, slots, layers } = tables;
  for (const blocks of tables.mergers) {
    if (solver.work >= end) return;
    const relaxed = new RelaxedTimetables(tables, goal, blocks);
    for (const [agent, { worth }] of people.entries()) {
      const scores = optionsOf(tables, goal, agent).map((is, k) => (is ? worth[k] : undefined));
      addBest(relaxed, tables, agent, scores, FIRST_COLUMNS, () => 0n);
    }

    for (let [lastOptimum, stalled] = [-Infinity, 0]; ; ) {
      const solution = await solver.relax(relaxed.program, end - solver.work);
      if (typeof solution !== "object") return;

      // Add the meetings that someone prefers, at these prices, to all that the program offers her.
      // With no shortfall left, none can lower the cost.
      let added = 0;
      if (goal.aim !== "leastShare" || solution.cost > NEGLIGIBLE) {
        const prices = relaxed.pricesAt(solution);
        const gain = greatestGain(tables, goal, prices, (agent, gains) => {
          added += addBest(relaxed, tables, agent, gains, NEW_COLUMNS, (best) => best + LEAST_GAIN);
        });
        solver.work += MEETING_WORK * people.length * slots * layers;
        yield { prices, gain };
      }
      if (added > 0) continue;

      // This is the optimum over all meetings. Only further rows can raise it.
      stalled = solution.cost > lastOptimum + NEGLIGIBLE ? 0 : stalled + 1;
      lastOptimum = solution.cost;
      if (stalled === PATIENCE || relaxed.addBrokenRows(solution) === 0) break;
    }
  }
}

/**
 * In each slot, adds a person's `count` best missing meetings whose score passes the threshold, and
 * counts them. The threshold is told the best score of her columns in that slot, or else 0.
 */
function addBest(
  relaxed: RelaxedTimetables,
  { slots, layers }: Tables,
  agent: number,
  scores: readonly (bigint | undefined)[],
  count: number,
  threshold: (offered: bigint) => bigint,
): number {
  let added = 0;
  for (let slot = 0; slot < slots; slot++) {
    let offered = 0n;
    const missing: { meeting: number; score: bigint }[] = [];
    for (let j = 0; j < layers; j++) {
      // Each person starts at another layer, so that ties do not send everyone to the same one.
      const meeting = slot * layers + ((agent + j) % layers);
      const score = scores[meeting];
      if (score === undefined || score <= 0n) continue;
      if (!relaxed.has(agent, meeting)) missing.push({ meeting, score });
      else if (score > offered) offered = score;
    }
    const least = threshold(offered);
    const better = missing
      .filter(({ score }) => score > least)
      .sort((a, b) => Number(b.score - a.score));
    for (const { meeting } of better.slice(0, count)) relaxed.add(agent, meeting);
    added += Math.min(better.length, count);
  }
  return added;
}
