import { withinLimit } from "@rookcut/common";
import { Jobs } from "../../core/run/jobs.ts";
import type { Task } from "../../core/run/task.ts";
import { fairEqualSlots } from "../long-knives/equal-slots.ts";
import type { LongKnifeDivision } from "../long-knives/long-knife-division.ts";
import { exactDivision } from "./pivot/exact-division.ts";
import { guaranteeOf } from "./pivot/guarantee.ts";
import { pivot, pivotsFor } from "./pivot/index.ts";
import { type TransportProblem, transportProblem } from "./pivot/transport.ts";
import { type ExactMethod, Turns } from "./turns.ts";

/** The most numbers in the search's tables: 1.2 GB of floats. */
const MAX_TABLE = 150_000_000;
/** Up to this many, each thread may have tables of its own. */
const MAX_TABLE_FOR_THREADS = 20_000_000;
/** Where no theorem promises success and no time limit is set, in multiplications. */
const DEFAULT_EFFORT = 1e11;
/** In multiplications, for further divisions to choose among. More finds more, and takes longer. */
const EXTRA_EFFORT = 2e9;
/** Where no theorem promises success: how many failures end the search. */
const MAX_FAILURES = 8;

const EXACT_KNIVES = "placing the knives exactly";

/** An exactly envy-free division by long knives. docs/method.md explains the search, and why it ends. */
export async function searchExactly(task: Task, method: ExactMethod): Promise<LongKnifeDivision> {
  const { budget } = task;
  const { promised, sentence } = guaranteeOf(task);
  budget.guarantee ||= sentence;
  const equal = await budget.run("trying equal slots", fairEqualSlots(task));
  if (equal) return equal;

  const problem = transportProblem(task);
  if (budget.due) await budget.checkpoint("pivoting");
  const effort = pivotsFor(problem, DEFAULT_EFFORT);
  const found = await divisions(task, problem, new Turns(task, problem, method), {
    pivots: promised || budget.timed ? Infinity : effort,
    failures: promised ? Infinity : MAX_FAILURES,
  }).next();
  if (!found.done) return found.value;
  throw budget.notFound(
    found.value === "pivots"
      ? `${effort} pivots (a time limit replaces this default)`
      : `${MAX_FAILURES} searches of the paths from equal slots`,
  );
}

/** Further fair divisions in the paper's space, from other starts, within a fixed effort. */
export function moreDivisions(task: Task): AsyncIterable<LongKnifeDivision> {
  const problem = transportProblem(task);
  return divisions(task, problem, new Turns(task, problem, "variety"), {
    pivots: pivotsFor(problem, EXTRA_EFFORT),
    failures: MAX_FAILURES,
  });
}

/** Takes turn after turn, and yields what they find, once it is exact. */
async function* divisions(
  task: Task,
  problem: TransportProblem,
  turns: Turns,
  limits: { pivots: number; failures: number },
): AsyncGenerator<LongKnifeDivision, "pivots" | "failures"> {
  const { groups: q, budget } = task;
  const table = problem.masses.length * q * (q + problem.cells);
  withinLimit("pivot", table, "numbers in its tables", MAX_TABLE);
  const stop = budget.steps + limits.pivots;
  const jobs = new Jobs(task, () => budget.checkpoint("searching on several cores"));
  try {
    for (let turn = turns.first; budget.steps < stop; ) {
      const left = stop - budget.steps;
      if (turns.isLong(turn) && table <= MAX_TABLE_FOR_THREADS) {
        jobs.expect(turns.likelyFrom(turn, left));
      }
      const request = turns.requestAt(turn, left);
      let fair: LongKnifeDivision | undefined;
      let outcome: "found" | "failure" | "overrun" = "overrun";
      if (request.kind === "anneal") {
        const { anneal, exactKnives } = await import("./anneal/index.ts");
        const end = await jobs.result(request, () => anneal(task, request));
        fair = end && (await budget.run(EXACT_KNIVES, exactKnives(task, end)));
        budget.annealed ||= fair !== undefined;
      } else {
        const end = await jobs.result(request, () => pivot(task, request, problem));
        if (typeof end === "object") {
          fair = await budget.run(EXACT_KNIVES, exactDivision(task, problem, end));
        }
        if (end !== "overrun") outcome = fair ? "found" : "failure";
      }
      if (fair) {
        jobs.cancel();
        yield fair;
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
