import { settle } from "../model/evaluate.ts";
import { type Candidate, isBetter, type Problem } from "../model/problem.ts";

/** Where it costs nothing, slots start as early in their stretch as they can, and leave no stray gaps. */
export function tidy(problem: Problem, best: Candidate): Candidate {
  const { timeline, prefer } = problem;
  if (timeline.rules.fill) return best;
  for (let s = 0; s < best.slots.length && !problem.budget.overdue; s++) {
    const { slots, owners, cases } = best;
    const [from, to] = slots[s];
    const free =
      s === 0 ? timeline.stretches[0][0] : timeline.ticks(slots[s - 1][1]) + timeline.break;
    const start = timeline.moment(timeline.up(free, timeline.stretchAt(timeline.ticks(to))));
    const moved = slots.with(s, [start, start.plus(to.minus(from))]);
    if (start.compare(from) >= 0 || !timeline.admits(moved)) continue;
    const candidate = settle(problem, { slots: moved, owners, cases });
    if (!isBetter(best, candidate, prefer)) best = candidate;
  }
  return best;
}
