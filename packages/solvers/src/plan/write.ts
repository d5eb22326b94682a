// A plan as its file holds it.
import { type AnyPlan, range, writeInterval } from "@rookcut/common";
import { hasFixedGroups } from "./best-plan.ts";
import type { Aimed } from "./choose-aim.ts";
import { oldOrder } from "./keep.ts";
import { type Draft, isLatin } from "./model/problem.ts";
import { areLatin, FREE, groupPins } from "./model/rules.ts";
import type { Request } from "./request.ts";
import { writeRules } from "./rules/index.ts";

export function writePlan(request: Request, { best, stopped, aim }: Aimed): AnyPlan {
  const { context, problem } = request;
  const { seed, effort, rules } = problem;
  const { instance, groupNames } = context;
  const order = groupOrder(request, best);
  const numberOf = new Map(order.map((group, number) => [group, number]));
  const version = areLatin(rules) && !groupNames ? 1 : 2;
  const method = !isLatin(problem) && hasFixedGroups(problem) ? "integer-program" : "anneal";
  return {
    format: `rookcut-plan/${version}`,
    instance,
    ...(groupNames && { groupNames }),
    rules: writeRules(rules, context, version),
    slots: best.slots.map(writeInterval),
    rota: order.map((group) => best.rota[group].map((layer) => (layer === FREE ? null : layer))),
    assignment: best.assignments[0].map((group) => numberOf.get(group) as number),
    epsilon: `${best.epsilon}`,
    lowerBound: null,
    search: { method, seed, effort, prefer: aim, ...(stopped && { stopped }) },
  } as AnyPlan;
}

/** The groups in the order of their numbers. */
function groupOrder(
  { problem, context, old }: Request,
  { rota, assignments }: Draft,
): readonly number[] {
  const { groups, sizes, cake, rules } = problem;
  if (groupPins(rules.pins).length > 0 || context.groupNames) return range(groups);
  // A personal timetable has the number of its person.
  if (groups === cake.measures.length && !areLatin(rules)) return assignments[0];
  if (old) return oldOrder(old, problem, assignments[0]);

  // Otherwise groups are numbered by what they do first, as far as their sizes allow.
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
