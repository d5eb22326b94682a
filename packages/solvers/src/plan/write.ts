// A plan as its file holds it.
import { type Plan, range, writeInterval } from "@rookcut/common";
import type { Problem } from "./model/problem.ts";
import { FREE, type Rota } from "./model/rules.ts";
import type { Request } from "./request.ts";
import { writeRules } from "./rules/index.ts";
import type { Outcome } from "./search/index.ts";

export function writePlan({ context, problem }: Request, { best, stopped }: Outcome): Plan {
  const { seed, effort } = problem;
  const order = groupOrder(problem, best.rota);
  const numberOf = new Map(order.map((group, number) => [group, number]));
  return {
    format: "rookcut-plan/1",
    instance: context.instance,
    rules: writeRules(problem.rules, context),
    slots: best.slots.map(writeInterval),
    rota: order.map((group) => best.rota[group].map((layer) => (layer === FREE ? null : layer))),
    assignment: best.assignments[0].map((group) => numberOf.get(group) as number),
    epsilon: `${best.epsilon}`,
    lowerBound: null,
    search: { method: "anneal", seed, effort, ...(stopped && { stopped }) },
  };
}

/** Groups are numbered by what they do first, as far as their sizes allow. */
function groupOrder({ groups, sizes, cake }: Problem, rota: Rota): number[] {
  const firstMeeting = (group: number) => {
    const slot = rota[group].findIndex((layer) => layer !== FREE);
    return slot < 0 ? Infinity : slot * cake.layers + rota[group][slot];
  };
  const waiting = range(groups).sort((g, h) => firstMeeting(g) - firstMeeting(h) || g - h);
  return range(groups).map((number) => {
    const next = waiting.findIndex((group) => sizes?.[group] === sizes?.[number]);
    return waiting.splice(next, 1)[0];
  });
}
