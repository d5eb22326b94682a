import type { Fraction } from "mathjs";
import type { Instance } from "../read/instance.ts";
import { type Division, writeDivision } from "../read/intervals.ts";
import { exact } from "../read/numbers.ts";
import type { Workload } from "../read/workload.ts";
import type { AgentReport, Claim, Verdict } from "../verdict.ts";
import type { Wording } from "../wording.ts";
import { AgentFairness } from "./agent.ts";
import { appraiser, bundlesOf } from "./appraise.ts";
import { type Assignments, type Population, settleAssignments } from "./assignments.ts";
import { Views } from "./views.ts";

/** A division of an instance, and what is claimed of it. */
export interface ClaimedDivision extends Assignments {
  readonly instance: Instance;
  readonly groups: number;
  readonly claim: Claim;
  readonly epsilon: Fraction;
  readonly division: Division;
  readonly workload: Workload;
  readonly say: Wording;
}

type Findings = Omit<Verdict, "format" | "ok" | "unchecked" | "compared" | "agents">;

/** The rules that need the agents: `sizes`, `envy-free`, `proportional`, `birthday` and `hall`. */
export function checkFairness(claimed: ClaimedDivision): Findings & { report(): AgentReport[] } {
  const { instance, groups, claim, epsilon, division, say } = claimed;
  const appraise = appraiser(claimed, bundlesOf(division));
  const names = instance.agents.map(({ name }) => name);
  const viewOf = (agent: number) => {
    const { name, values } = instance.agents[agent];
    if (!values || name === claim.birthday) return undefined;
    return new AgentFairness(name, appraise(values), claim.fairness, epsilon);
  };
  const views = new Views(names.length, groups, viewOf);
  const preferenceOf = (agent: number) => views.preferenceOf(agent);
  const population: Population = { names, preferenceOf, groups, sizes: claim.sizes };
  const { failures, assignment, birthdayAssignments } = settleAssignments(population, claimed, say);
  const cases = [assignment, ...(birthdayAssignments ?? [])].filter((each) => each !== null);
  return {
    failures,
    claim,
    division: writeDivision(division),
    assignment,
    birthdayAssignments,
    envy: cases.length === 0 ? null : exact(views.envy(cases)),
    totalShare: cases.length === 0 ? null : views.totalShare(cases),
    report: () =>
      names.map((name, i) => {
        const own = [...new Set(cases.map((each) => each[i]))].sort((a, b) => a - b);
        return (
          viewOf(i)?.report(own) ?? {
            name,
            groups: own,
            share: null,
            margin: null,
            shares: null,
          }
        );
      }),
  };
}

/** Adds `agents` to a verdict. Reducing every agent's fractions is slow, so it waits until read. */
export function withAgents<V extends object>(verdict: V, report: () => AgentReport[]) {
  let reports: AgentReport[] | undefined;
  return {
    ...verdict,
    get agents() {
      reports ??= report();
      return reports;
    },
  };
}
