// The last step of a search, for a timetable that looks as a person would have made it.
import { lengthOf } from "@rookcut/common";
import { isBetter } from "../model/aims.ts";
import { evaluate } from "../model/evaluate.ts";
import type { Candidate, Problem } from "../model/problem.ts";

/** Moves each slot as early in its stretch as it can go, wherever that makes the plan no worse. */
export function closeGaps(problem: Problem, best: Candidate): Candidate {
  const { timeline, aim, budget } = problem;
  if (timeline.rules.fill || problem.fixedSlots) return best;
  for (let s = 0; s < best.slots.length && !budget.overdue; s++) {
    const { slots } = best;
    const [from, to] = slots[s];
    const earliest =
      s === 0 ? timeline.stretches[0][0] : timeline.ticks(slots[s - 1][1]) + timeline.break;
    const start = timeline.moment(timeline.up(earliest, timeline.stretchAt(timeline.ticks(to))));
    const moved = slots.with(s, [start, start.plus(lengthOf(slots[s]))]);
    if (start.compare(from) >= 0 || !timeline.admits(moved)) continue;
    const candidate = evaluate(problem, { ...best, slots: moved });
    if (!isBetter(best, candidate, aim)) best = candidate;
  }
  return best;
}
