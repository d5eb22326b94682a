// How much work a search gets, and how it is split into runs. The figures were tuned on the cases of
// `npm run bench:plan`, and are in the units of ./work.ts.
import type { Problem } from "../model/problem.ts";

/** The work for each agent, once the rota is large. More finds less envy, and takes longer. */
const WORK_PER_AGENT = 6.5e6;
/** A rota of this many meetings gets half of that, since a small one has little to search. */
const HALF_WORK_MEETINGS = 50;
/** Past this many meetings, annealing leaves up to half of its time to the exact stages. */
const MANY_MEETINGS = 100;
/** At an effort of 1. Past this, each agent gets fewer moves, so that a search ends in half a minute. */
const MAX_WORK = 5e9;
/** For each agent and meeting. Small rotas freeze soon and gain from many runs; large ones need long runs. */
const RUN_WORK = 1.2e4;
/** Added to the agents and to the meetings, for the work that does not grow with them. */
const OVERHEAD = 10;
const LEAST_RUNS = 3;
/** While envy is left, a search may go on to this much work, within these multiples of its runs. */
const PATIENCE = { work: 1.5e9, least: 4 / 3, most: 3 };
/** From this much work, runs go in batches that threads can share. A run learns only from earlier batches. */
const THREADED_WORK = 2e9;
/** From this many agents × meetings, even a short run is worth a thread, since it regroups so many. */
const THREADED_SIZE = 1e5;
/** With less work than this, as in a try for advice, its runs do little but regroup, and one batch is enough. */
const LEAST_WORK_FOR_BATCHES = 5e7;
const LARGEST_BATCH = 8;
/** Linear programs get as much work as annealing, and this much more, so that small cases have some. */
const LEAST_POLISHING_WORK = 1e8;

export interface Effort {
  /** How many runs there are for the first criterion, and again for the later ones. */
  readonly runs: number;
  /** How many runs there are for envy while some is left. */
  readonly patience: number;
  readonly workPerRun: number;
  /** The runs in a batch. It depends on the problem, and never on the machine. */
  readonly batch: number;
  readonly polishingWork: number;
}

export function effortFor({ cake, groups, rules, effort }: Problem): Effort {
  const meetings = rules.meetings
    ? groups * Math.max(Math.min(rules.meetings[1], rules.slots), 1)
    : Math.min(groups, cake.layers) * rules.slots;
  const agents = cake.measures.length + OVERHEAD;
  const annealingShare = clamp(Math.sqrt(MANY_MEETINGS / meetings), 0.5, 1);
  const defaultWork = Math.min(
    (WORK_PER_AGENT * annealingShare * agents * meetings) / (meetings + HALF_WORK_MEETINGS),
    MAX_WORK,
  );
  const work = effort * defaultWork;
  // More effort buys longer runs and more of them, in equal measure.
  const idealRun = RUN_WORK * agents * (meetings + OVERHEAD) * Math.sqrt(effort);
  const runs = Math.max(Math.round(work / idealRun), LEAST_RUNS);
  const isThreaded = work >= THREADED_WORK || agents * meetings >= THREADED_SIZE;
  const batch = isThreaded ? Math.min(2 * Math.ceil(runs / 6), LARGEST_BATCH) : 1;
  const patience = Math.round(
    runs * clamp(PATIENCE.work / defaultWork, PATIENCE.least, PATIENCE.most),
  );
  // Where only its size gives a problem threads, its few runs fill whole batches, so that no core is idle.
  const batches = work < LEAST_WORK_FOR_BATCHES ? 1 : Math.ceil(patience / batch);
  return {
    runs,
    patience: batch === 1 || work >= THREADED_WORK ? patience : batch * batches,
    workPerRun: work / runs,
    batch,
    polishingWork: work + LEAST_POLISHING_WORK,
  };
}

export const clamp = (value: number, least: number, most: number) =>
  Math.min(Math.max(value, least), most);
