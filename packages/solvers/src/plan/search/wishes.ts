// The order of the runs for the aim `wishes`. The figures were tuned on the cases of `npm run bench:plan`.
import { list } from "@rookcut/common";
import { isBetter } from "../model/aims.ts";
import type { Candidate } from "../model/problem.ts";
import type { CoolingSchedule } from "./cooling.ts";
import type { RunRequest } from "./run.ts";
import type { Runs } from "./runs.ts";

/** In typical changes of what a run is for. A warmer start forgets more of the state that it was given. */
const TEMPERATURE = { fresh: 0.7, fromBest: 0.5, end: 0.25 };
/**
 * How many typical changes of the total share one of unwanted time outweighs. In a run for shares it
 * is taken in turn from a list: a low weight lets the run cross to other rotas, and a high one keeps
 * it among the plans that count.
 */
const UNWANTED_WEIGHT = { forUnwanted: 30, forShares: [30, 3, 300] };
/** In units of the total share, for each unit that an agent has less than the least share aimed at. */
const SHORTFALL = [1, 30] as const;
/** In temperatures, at the end, for each such agent. */
const ANY_SHORTFALL = 6;
/** A run for a higher least share aims this far above the best plan's, in typical changes. */
const RAISE = 0.02;
/** When this many runs in a row find nothing better, a stage ends. */
const IDLE_RUNS = 16;
/** A stage may have this many runs within this work, so that a tiny problem gets every kind of run often. */
const CHEAP_RUNS = { most: 24, work: 2e7 };

export async function searchForWishes(runs: Runs): Promise<void> {
  const { workPerRun } = runs.effort;
  const cheap = Math.min(
    Math.floor((CHEAP_RUNS.work * runs.problem.effort) / workPerRun),
    CHEAP_RUNS.most,
  );
  const count = Math.max(runs.effort.runs, cheap);
  if (runs.resumes) await runs.offerPolished(runs.best);
  await stage(runs, count, forUnwanted, () => runs.best.unwanted?.sign === 0);
  await stage(runs, count, forShares, () => false);
}

async function stage(
  runs: Runs,
  count: number,
  requestAt: (runs: Runs, index: number) => RunRequest,
  isDone: () => boolean,
): Promise<void> {
  const { batch } = runs.effort;
  let idle = 0;
  for (
    let first = 0;
    first < count && idle < IDLE_RUNS * Math.max(runs.problem.effort, 1) && !isDone();
    first += batch
  ) {
    const before: Candidate = runs.best;
    await runs.checkpoint();
    await runs.make(list(Math.min(batch, count - first), (k) => requestAt(runs, first + k)));
    idle = isBetter(runs.best, before, "wishes") ? 0 : idle + batch;
  }
}

/** Two runs in three start afresh. Shares only break ties. */
function forUnwanted(runs: Runs, index: number): RunRequest {
  const { typicalChange } = runs;
  const fresh = index % 3 < 2;
  const unit = UNWANTED_WEIGHT.forUnwanted * typicalChange;
  return runs.request({
    start: startOf(runs, fresh),
    schedule: { ...scheduleAt(unit, fresh), tolerated: Infinity, prioritised: false },
    unwantedWeight: unit / runs.typicalUnwanted,
    stopsAt: ["violations", "changed", "unwanted"],
  });
}

/** Every other run aims at a higher least share, and the rest keep the one that there is. */
function forShares(runs: Runs, index: number): RunRequest {
  const { typicalChange, best } = runs;
  const weights = UNWANTED_WEIGHT.forShares;
  const fresh = index % 4 > 1;
  const level = (best.leastShare?.toNumber() ?? 0) + (index % 2 ? 0 : RAISE * typicalChange);
  return runs.request({
    start: startOf(runs, fresh),
    schedule: { ...scheduleAt(typicalChange, fresh), tolerated: -level, prioritised: true },
    unwantedWeight: (weights[index % weights.length] * typicalChange) / runs.typicalUnwanted,
  });
}

const startOf = (runs: Runs, fresh: boolean) =>
  fresh ? runs.withOtherSlots(runs.freshState(runs.best.assignments)) : runs.stateNear(runs.best);

function scheduleAt(
  unit: number,
  fresh: boolean,
): Omit<CoolingSchedule, "tolerated" | "prioritised"> {
  return {
    temperature: [
      unit * (fresh ? TEMPERATURE.fresh : TEMPERATURE.fromBest),
      unit * TEMPERATURE.end,
    ],
    excess: SHORTFALL,
    anyExcess: ANY_SHORTFALL,
    unevenness: [0, 0],
  };
}
