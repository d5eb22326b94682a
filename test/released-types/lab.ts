import type { Arbitrary } from "fast-check";
import type { Point } from "rookcut/complex";
import {
  type Answer,
  type BestPlan,
  bruteForcePlan,
  type Claim,
  CounterexampleError,
  type Division,
  type Domain,
  divisions,
  FAMILIES,
  type Failed,
  type Family,
  generate,
  type Instance,
  instances,
  type Labelling,
  labellings,
  METAMORPHOSES,
  type Metamorphosis,
  type Passed,
  type PlanAnswer,
  type PlanCase,
  type PlanDomain,
  type Planner,
  type PlannerFailed,
  type PlannerOptions,
  planCases,
  points,
  type Recipe,
  type Rules,
  type Solver,
  type TestOptions,
  testPlanner,
  testSolver,
} from "rookcut/lab";
import { type Plan, plan, solve } from "rookcut/solvers";
import { type PlanVerdict, verify } from "rookcut/verify";

const family: Family = FAMILIES[0];
const recipe: Recipe = { family, agents: 2, layers: 1, groups: 2, cells: 2, seed: 1 };
const instance: Instance = generate(recipe);
export const value: number = instance.agents[0].values[0][0];

const domain: Domain = {
  groups: [1, 2],
  agents: [2, 3],
  layers: [1, 1],
  cells: [1, 2],
  signs: "any",
  birthday: "Bo",
};
const claim: Claim = {
  fairness: "envy-free",
  epsilon: 0,
  contiguous: true,
  birthday: null,
  sizes: [1, 1],
  equalLength: false,
};
const metamorphic: Metamorphosis[] = [METAMORPHOSES[0], "reverse-time"];
const testOptions: TestOptions = { claim, domain, metamorphic, runs: 1, seed: 1, timeLimit: 1 };
const answer: Answer = { division: [[[[0, "1"]]]], assignment: [0], birthdayAssignments: null };
const solver: Solver = async ({ time }, { birthday }) =>
  birthday && time[0] ? answer : solve(instance);
export const passed: Passed[] = [await testSolver(solver, testOptions), await testSolver(solve)];
export const failed = (error: unknown): Failed | undefined =>
  error instanceof CounterexampleError ? error.report : undefined;
export const brokenRules = (error: CounterexampleError<PlannerFailed>): Rules => error.report.rules;

const rules: Rules = {
  slots: 1,
  minSlot: null,
  maxSlot: 2,
  step: 1,
  break: 0,
  fill: false,
  closed: [[0, 1]],
  sizes: null,
  together: [],
  apart: [["1", "2"]],
};
export const asked: PlanCase = { instance, rules };
const best: BestPlan | null = bruteForcePlan(instance, { slots: 1, step: "1" });
export const verdict: PlanVerdict | null = best && verify(best);
export const planned: Promise<Plan> = plan(instance, rules);
const planAnswer: PlanAnswer = {
  slots: [[0, "1"]],
  rota: [[0], [null]],
  assignment: [0, 1],
  epsilon: 0,
  rules,
};
const planners: Planner[] = [
  () => planAnswer,
  () => null,
  bruteForcePlan,
  plan,
  (given, kept) => plan(given, { ...kept, effort: 0.1 }),
];
export const plannedCase = (drawn: PlanCase): Promise<Plan> => plan(drawn.instance, drawn.rules);
export const typedPlanner: Planner = (given, kept): Promise<Plan> => plan(given, kept);
const planDomain: PlanDomain = { groups: [1, 2], grid: true };
const plannerOptions: PlannerOptions = { domain: planDomain, leastEnvy: true, runs: 1 };
export const tested: Promise<Passed>[] = planners.map((planner) =>
  testPlanner(planner, plannerOptions),
);

export const arbitraries: [
  Arbitrary<Instance>,
  Arbitrary<Division>,
  Arbitrary<Point>,
  Arbitrary<Labelling>,
  Arbitrary<PlanCase>,
] = [
  instances({ birthday: false }),
  divisions(instance, { contiguous: true }),
  points(3),
  labellings(3, 2),
  planCases(planDomain),
];
