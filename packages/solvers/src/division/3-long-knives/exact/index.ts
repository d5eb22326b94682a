// Theorem 1 for tables of values, with no envy at all. Two searches take turns in floats: `pivot`,
// which has a guarantee, and `anneal`, which is quicker for many groups. A linear program then makes
// the knives exact. docs/mathematics.md explains both, and why the search ends.
import { withinLimit } from "@rookcut/common";
import { LimitReached } from "../../../core/run/budget.ts";
import { Jobs } from "../../../core/run/jobs.ts";
import type { Task } from "../../../core/run/task.ts";
import type { DivisionTask } from "../../task.ts";
import { exactGuarantee } from "../guarantee.ts";
import { fairEqualSlots } from "./equal-slots.ts";
import type { LongKnifeDivision } from "./long-knife-division.ts";
import { exactDivision } from "./pivot/exact-division.ts";
import { pivot, pivotsFor } from "./pivot/index.ts";
import { type TransportProblem, transportProblem } from "./pivot/transport.ts";
import { type Annealing, type Outcome, Turns } from "./turns.ts";

/** The most numbers in the search's tables: 1.2 GB of floats. */
const MAX_TABLE = 150_000_000;
/** Up to this many, each thread may have tables of its own. */
const MAX_TABLE_FOR_THREADS = 20_000_000;
/** Where no theorem promises success and no time limit is set, in multiplications. */
const DEFAULT_EFFORT = 1e11;
/** In multiplications, for further divisions to choose among. More finds more, and takes longer. */
const EXTRA_EFFORT = 2e9;
/** Where no theorem promises success: how many failures end the search. Each has other noise. */
const MAX_FAILURES = 8;

const EXACT_KNIVES = "placing the knives exactly";

interface ExactDivision extends LongKnifeDivision {
  readonly method: "pivot" | "anneal";
}

/** An exactly envy-free division by long knives. */
export async function searchExactly(
  task: DivisionTask,
  annealing: Annealing,
): Promise<ExactDivision> {
  const { budget } = task;
  const { promised } = exactGuarantee(task);
  const equal = await budget.run("trying equal slots", fairEqualSlots(task));
  if (equal) return { ...equal, method: "pivot" };

  const problem = transportProblem(task);
  if (budget.due) await budget.checkpoint("pivoting");
  const effort = pivotsFor(problem, DEFAULT_EFFORT);
  const found = await divisions(task, problem, new Turns(task, problem, { annealing }), {
    pivots: promised || budget.timed ? Infinity : effort,
    failures: promised ? Infinity : MAX_FAILURES,
  }).next();
  if (!found.done) return found.value;
  throw new LimitReached(
    found.value === "pivots"
      ? `${effort} pivots (a time limit replaces this default)`
      : `${MAX_FAILURES} searches of the paths from equal slots`,
  );
}

/** Further fair divisions in the paper's space, from other starts, within a fixed effort. */
export function moreDivisions(
  task: Task & Partial<DivisionTask>,
): AsyncIterable<LongKnifeDivision> {
  const problem = transportProblem(task);
  const turns = new Turns(task, problem, { annealing: "never", variety: true });
  return divisions({ counter: { steps: 0 }, ...task }, problem, turns, {
    pivots: pivotsFor(problem, EXTRA_EFFORT),
    failures: MAX_FAILURES,
  });
}

/** Takes turn after turn, and yields what they find once it is exact. Returns the limit that it met. */
async function* divisions(
  task: DivisionTask,
  problem: TransportProblem,
  turns: Turns,
  limits: { pivots: number; failures: number },
): AsyncGenerator<ExactDivision, "pivots" | "failures"> {
  const { groups: q, budget, counter } = task;
  const table = problem.masses.length * q * (q + problem.cells);
  withinLimit("pivot", table, "numbers in its tables", MAX_TABLE);
  const stop = counter.steps + limits.pivots;
  const jobs = new Jobs(task, () => budget.checkpoint("searching on several cores"), counter);
  try {
    for (let turn = turns.first; counter.steps < stop; ) {
      // Let other threads start on this turn and the next ones.
      const left = stop - counter.steps;
      if (turns.isLong(turn) && table <= MAX_TABLE_FOR_THREADS) {
        jobs.expect(turns.likelyFrom(turn, left));
      }

      // Take this turn's result in floats, and try to make it exact.
      const request = turns.requestAt(turn, left);
      let fair: LongKnifeDivision | undefined;
      let outcome: Outcome = "overrun";
      if (request.kind === "anneal") {
        const { anneal, exactKnives } = await import("./anneal/index.ts");
        const end = await jobs.result(request, () => anneal(task, request));
        fair = end && (await budget.run(EXACT_KNIVES, exactKnives(task, end)));
      } else {
        const end = await jobs.result(request, () => pivot(task, request, problem));
        if (typeof end === "object") {
          fair = await budget.run(EXACT_KNIVES, exactDivision(task, problem, end));
        }
        if (end !== "overrun") outcome = fair ? "found" : "failure";
      }
      if (fair) {
        jobs.cancel();
        yield { ...fair, method: request.kind };
      }

      turn = turns.after(turn, outcome);
      if (turn.failures === limits.failures) return "failures";
      if (budget.due) await budget.checkpoint("pivoting");
    }
  } finally {
    jobs.cancel();
  }
  return "pivots";
}
