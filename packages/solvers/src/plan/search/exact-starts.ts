import { moreDivisions } from "../../division/3-long-knives/exact/index.ts";
import type { LongKnifeDivision } from "../../division/3-long-knives/exact/long-knife-division.ts";
import { casesOf } from "../model/evaluate.ts";
import type { Draft, Problem } from "../model/problem.ts";

export function draftOf({ slots, owners, assignments }: LongKnifeDivision): Draft {
  return { slots, owners, cases: casesOf(assignments) };
}

/** The paper's envy-free divisions, if they keep every rule but the step and the bounds on a slot. */
export async function* exactStarts(problem: Problem): AsyncIterable<Draft> {
  const { cake, groups, timeline, ties } = problem;
  const { slots, fill, stretches, break: pause } = timeline.rules;
  const [from, to] = stretches[0];
  const whole = from.equals(cake.time[0]) && to.equals(cake.time[cake.time.length - 1]);
  const papers = whole && fill && pause.sign === 0 && slots === groups && cake.layers <= groups;
  if (!papers || ties.blocks.length + ties.apart.length > 0 || timeline.rigid) return;
  for await (const division of moreDivisions(problem)) yield draftOf(division);
}
