// The figures of a plan's verdict. None of them decides whether the plan holds.
import { roundedShare } from "../fairness/agent.ts";
import { writeInterval } from "../read/intervals.ts";
import { LIMITS } from "../read/limits.ts";
import { exact, fraction } from "../read/numbers.ts";
import type { PlanAgentReport, PlanVerdict } from "../verdict.ts";
import type { Plan } from "./read.ts";
import type { Standing, Standings } from "./standings.ts";

export function totalsOf({ agents, ticks }: Standings) {
  let [envious, poorest]: (Standing | undefined)[] = [];
  let [unwanted, totalShare] = [0n, 0];
  for (const agent of agents) {
    const { own, envy, scale } = agent;
    if (envy > 0n && (!envious || envy * envious.scale > envious.envy * scale)) envious = agent;
    if (!agent.valuesNothing && (!poorest || own * poorest.scale < poorest.own * scale))
      poorest = agent;
    unwanted += agent.unwanted;
    totalShare += roundedShare(own, scale);
  }
  return {
    envy: envious ? exact(fraction(envious.envy, envious.scale)) : "0",
    totalShare,
    unwanted: exact(fraction(unwanted, ticks)),
    leastShare: poorest ? exact(fraction(poorest.own, poorest.scale)) : null,
  };
}

export function reportsOf(
  { instance, groups, assignment }: Plan,
  standings: Standings,
): PlanAgentReport[] {
  const hasShares = groups <= LIMITS.groups && groups * assignment.length <= LIMITS.agentGroupPairs;
  return standings.agents.map(({ own, envy, envies, scale, valuesNothing, unwanted }, i) => ({
    name: instance.agents[i].name,
    groups: [assignment[i]],
    share: exact(fraction(own, scale)),
    margin: exact(fraction(-envy, scale)),
    shares: hasShares
      ? standings.worthOfGroups(i).map((worth) => roundedShare(worth, scale))
      : null,
    envies,
    valuesNothing,
    unwanted: exact(fraction(unwanted, standings.ticks)),
  }));
}

/** A group's piece of a layer is the slots in which the rota gives it that layer. */
export function divisionOf({ instance, slots, rota }: Plan): PlanVerdict["division"] {
  const written = slots.map(writeInterval);
  const inOrder = [...slots.keys()]
    .filter((s) => slots[s][0].lt(slots[s][1]))
    .sort((s, t) => slots[s][0].compare(slots[t][0]));
  return rota.map((row) => {
    const pieces = instance.layers.map((): typeof written => []);
    for (const s of inOrder) {
      const layer = row[s];
      if (layer !== null) pieces[layer].push([...written[s]]);
    }
    return pieces;
  });
}
