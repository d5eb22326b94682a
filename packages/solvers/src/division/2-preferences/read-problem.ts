// Checks a problem whose preferences are functions, and the options that go with it.
import { quote, Rational, refuse } from "@rookcut/common";
import { readInstance, withGroups } from "../../core/cake/read-instance.ts";
import { readAmount, readSeed, readSizes } from "../../core/options.ts";
import { Budget, type Controls } from "../../core/run/budget.ts";
import { readBirthday, type SolveOptions } from "../options.ts";
import type { Setting } from "./oracle.ts";
import type { Agent, Problem } from "./problem.ts";

/** An agent who has exactly one of `choose` and `value`. */
export interface CheckedAgent {
  readonly agent: Agent;
  readonly index: number;
  readonly scale: Rational;
}

export interface ReadProblem {
  readonly setting: Setting;
  readonly voters: readonly CheckedAgent[];
  /** With no birthday agent named, the last agent, who is asked only to pick first. */
  readonly picker?: CheckedAgent;
  readonly lipschitz?: Rational;
}

export type ProblemOptions = Controls & Pick<SolveOptions, "birthday" | "sizes" | "seed">;

export function readProblem(problem: Problem, options: ProblemOptions): ReadProblem {
  const counter = { steps: 0 };
  const budget = new Budget(options, counter);
  // Without its functions, a problem is an instance that has no values.
  const { written, cake } = readInstance({ ...problem, time: problem?.time ?? [0, 1] });
  const { groups } = withGroups(written);
  const { agents } = problem;
  const birthday = readBirthday(options.birthday, agents);
  const voters = agents.flatMap((agent, i) => (i === birthday ? [] : readAgent(agent, i)));
  const picker = birthday < 0 ? voters.pop() : undefined;
  return {
    setting: {
      groups,
      layers: cake.layers,
      span: [cake.time[0], cake.time[cake.time.length - 1]],
      voters: voters.length,
      sizes: readSizes(options.sizes, groups, agents.length),
      seed: readSeed(options.seed),
      budget,
      counter,
    },
    voters,
    picker,
    lipschitz: readAmount(problem.lipschitz, "lipschitz", "or zero"),
  };
}

function readAgent(agent: Agent, index: number): CheckedAgent {
  const given = [agent.choose, agent.value].filter((method) => method !== undefined);
  if (given.length !== 1 || typeof given[0] !== "function") {
    refuse(
      `agents[${index}]`,
      `${quote(agent.name)} needs one function, either choose or value; only the birthday agent may go without`,
    );
  }
  const scale = readAmount(agent.scale, `agents[${index}].scale`, "or zero") ?? Rational.ONE;
  return { agent, index, scale };
}
