import { Rational } from "@rookcut/common";
import type { Found, Task } from "../core/run/task.ts";
import type { LongKnifeDivision } from "../division/3-long-knives/exact/long-knife-division.ts";
import type { Grid } from "../division/grid.ts";
import { type Aim, NO_TIES } from "../plan/model/problem.ts";
import { draftOf } from "../plan/search/exact-starts.ts";
import { search } from "../plan/search/search.ts";
import { Timeline } from "../plan/slots/timeline.ts";

export interface Refinement {
  readonly prefer: Aim | undefined;
  readonly grid: Grid | undefined;
  /** Whether to stay among the divisions of the paper's Section 3.2. */
  readonly inPapersSpace: boolean;
}

/**
 * `--round` and `--prefer`: the search of `plan`, from an exact division and with no rule but the
 * grid. The result is the best found by envy, and then by the aim.
 */
export async function refine(
  task: Task,
  first: LongKnifeDivision,
  { prefer, grid, inPapersSpace }: Refinement,
): Promise<Found> {
  const { time, layers } = task.cake;
  const timeline = new Timeline({
    slots: task.groups,
    minSlot: null,
    maxSlot: null,
    step: grid?.step ?? null,
    break: Rational.ZERO,
    fill: true,
    stretches: [[time[0], time[time.length - 1]]],
  });
  // With one layer, groups of given sizes run from left to right.
  const fixedRota = inPapersSpace || layers === 1;
  const problem = { ...task, timeline, ties: NO_TIES, prefer, effort: 1, fixedRota };
  return (await search(problem, draftOf(first))).best;
}
