// The rules about the agents, in the order of docs/specification.md.

import { envyFailure } from "../../fairness/agent.ts";
import { checkSizes, sizeBounds, sumOfSizesFailure } from "../../fairness/assignments.ts";
import { show } from "../../read/errors.ts";
import { fraction } from "../../read/numbers.ts";
import type { Failure } from "../../verdict.ts";
import type { Plan } from "../read.ts";
import type { Standings } from "../standings.ts";
import { at, type PlanRule } from "./rule.ts";

export const PEOPLE_RULES: readonly PlanRule[] = [
  { rule: "cannot", since: 2, check: checkCannot },
  { rule: "pins", since: 2, check: checkPins },
  { rule: "together", since: 1, check: checkTogether },
  { rule: "apart", since: 1, check: checkApart },
  { rule: "sizes", since: 1, check: checkGroupSizes },
  { rule: "envy-free", since: 1, check: checkEnvy },
];

function* checkCannot(plan: Plan): Iterable<Failure> {
  const { instance, assignment, slots, timetables, say } = plan;
  for (const [agent, g] of assignment.entries()) {
    const forbidden = plan.forbidden(agent);
    // One failure for each agent is enough, and keeps the verdict short.
    const meeting = timetables.meetingsOf(g).find((each) => forbidden.has(each));
    if (meeting === undefined) continue;
    const { layer, slot } = timetables.meetings[meeting];
    const { name } = instance.agents[agent];
    const entry = forbidden.get(meeting);
    const what = entry?.layer === null ? "any meeting" : "it";
    const when = entry?.time ? ` ${say.during(...entry.time)}` : "";
    const has = `${show(name)} has ${show(instance.layers[layer])} in slot ${slot + 1}, ${say.during(...slots[slot])}`;
    const message = `${has}, but cannot have ${what}${when}`;
    yield { rule: "cannot", message, agents: [name], groups: [g], ...at(plan, slot, layer) };
  }
}

function* checkPins({ instance, rules, rota, assignment, say }: Plan): Iterable<Failure> {
  for (const pin of rules.pins) {
    const [{ name }, g] = [instance.agents[pin.agent], assignment[pin.agent]];
    if ("group" in pin) {
      if (g === pin.group) continue;
      const message = `${show(name)} must be in ${say.group(pin.group)}, but is in ${say.group(g)}`;
      yield { rule: "pins", message, agents: [name], groups: [g, pin.group] };
      continue;
    }
    const { layer, slot } = pin;
    if (slot === null ? rota[g].includes(layer) : rota[g][slot] === layer) continue;
    const when = slot === null ? "" : ` in slot ${slot + 1}`;
    const message = `${show(name)} must have ${show(instance.layers[layer])}${when}, but does not`;
    yield { rule: "pins", message, agents: [name], groups: [g], layers: [layer] };
  }
}

function* checkTogether(plan: Plan): Iterable<Failure> {
  const { rules, assignment, say } = plan;
  for (const [first, ...others] of rules.together) {
    for (const other of others) {
      const [g, h] = [assignment[first], assignment[other]];
      if (g === h) continue;
      const { agents, both } = pair(plan, first, other);
      const message = `${both} must be together, but are in ${say.group(g)} and ${say.group(h)}`;
      yield { rule: "together", message, agents, groups: [g, h] };
    }
  }
}

function* checkApart(plan: Plan): Iterable<Failure> {
  const { rules, assignment, say } = plan;
  for (const list of rules.apart) {
    const firstIn = new Map<number, number>();
    for (const agent of list) {
      const g = assignment[agent];
      const first = firstIn.get(g) ?? agent;
      firstIn.set(g, first);
      if (first === agent) continue;
      const { agents, both } = pair(plan, first, agent);
      const message = `${both} must be apart, but are both in ${say.group(g)}`;
      yield { rule: "apart", message, agents, groups: [g] };
    }
  }
}

function checkGroupSizes({ rules, groups, assignment, say }: Plan): Iterable<Failure> {
  const failure = sumOfSizesFailure(rules.sizes, assignment.length);
  if (failure) return [failure];
  return checkSizes(assignment, sizeBounds(assignment.length, groups, rules.sizes), say);
}

function* checkEnvy(plan: Plan, standings: Standings): Iterable<Failure> {
  const { instance, assignment, epsilon, say } = plan;
  for (const [agent, { envy, envies, scale }] of standings.agents.entries()) {
    if (envies === null || envy * epsilon.d <= epsilon.n * scale) continue;
    const { name } = instance.agents[agent];
    yield envyFailure(name, assignment[agent], envies, fraction(envy, scale), say);
  }
}

function pair({ instance }: Plan, i: number, j: number) {
  const agents = [i, j].map((index) => instance.agents[index].name);
  return { agents, both: agents.map(show).join(" and ") };
}
