// The first runs under rules that a start may break: they look for any plan, and for one that keeps
// as much as it can of an old one.
import type { CoolingSchedule } from "./cooling.ts";
import type { Runs } from "./runs.ts";

/** So hot that shares count for nothing. */
const TEMPERATURE = [1e4, 1e4] as const;
/**
 * In temperatures. A violation that costs less is met so often that all rules are seldom kept at once,
 * and one that costs more freezes the run.
 */
const VIOLATION = [2, 8] as const;
/** Where a plan is kept, a changed timetable costs about that, and a violation soon outweighs several. */
const KEEPING = { change: [1, 10], violation: [3, 100], adaptive: true } as const;
/** Nothing else can be done until the rules are kept, so there are this many times the usual runs. */
const PERSISTENCE = 2;

export async function repair(runs: Runs): Promise<void> {
  const { kept } = runs.problem;
  const schedule: CoolingSchedule = {
    temperature: TEMPERATURE,
    tolerated: Infinity,
    excess: [0, 0],
    anyExcess: 0,
    unevenness: [0, 0],
    prioritised: false,
    ...(kept ? KEEPING : { violation: VIOLATION }),
  };
  const stopsAt = kept ? (["violations", "changed"] as const) : (["violations"] as const);
  const first = runs.stateNear(runs.best);
  const wanted = () =>
    runs.effort.runs * (runs.best.violations > 0 ? PERSISTENCE : runs.best.changed > 0 ? 1 : 0);
  for (let index = 0; index < wanted(); index++) {
    // A run from the best plan finishes what is nearly done, and one from the start may end elsewhere.
    const start = index % 2 ? runs.stateNear(runs.best) : first;
    await runs.make([runs.request({ start, schedule, stopsAt })]);
  }
}
