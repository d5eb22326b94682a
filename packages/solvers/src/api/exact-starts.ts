// The paper's envy-free divisions, as starts for the planner.
import type { Task } from "../core/run/task.ts";
import { moreDivisions } from "../division/3-long-knives/exact/index.ts";
import type { LongKnifeDivision } from "../division/3-long-knives/exact/long-knife-division.ts";
import { listAssignments } from "../plan/model/evaluate.ts";
import { type Draft, rotaOf } from "../plan/model/problem.ts";

export function draftOf({ slots, owners, assignments }: LongKnifeDivision, task: Task): Draft {
  return { slots, rota: rotaOf(owners, task.groups), assignments: listAssignments(assignments) };
}

export async function* exactStarts(task: Task): AsyncIterable<Draft> {
  for await (const division of moreDivisions(task)) yield draftOf(division, task);
}
