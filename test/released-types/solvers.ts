import { Chessboard } from "rookcut/complex";
import {
  type Agent,
  type BalancedSimplex,
  balancedSimplices,
  type Certificate,
  type Choice,
  type Claim,
  type Clock,
  type Controls,
  type Division,
  divisionAt,
  type Encoding,
  type ExactNumber,
  equalSlots,
  InputError,
  type Instance,
  type Interval,
  LIMITS,
  type Loosened,
  loosen,
  METHODS,
  type Method,
  NotFoundError,
  normalizeInstance,
  type Outcome,
  type Piece,
  type Piecewise,
  type Plan,
  type PlanOptions,
  type PlanRules,
  type PreferenceOptions,
  type Problem,
  type Progress,
  piecewiseConstant,
  piecewiseLinear,
  plan,
  type ScanOptions,
  type SearchRecord,
  type SolveOptions,
  solve,
  solvePreferences,
  type Valuation,
} from "rookcut/solvers";

const numbers: ExactNumber[] = [0, "1/2", 2n];
const clock: Clock = { firstDay: null };
export const instance: Instance = {
  format: "rookcut-instance/1",
  groups: 2,
  layers: ["Pool"],
  time: numbers,
  clock,
  closed: [[0, "1/4"]],
  agents: [{ name: "Ada", values: [[1, "2"]] }, { name: "Bo" }],
};
const written: Instance<string> = normalizeInstance(JSON.parse("{}"));
const controls: Controls = {
  timeLimit: 1,
  signal: new AbortController().signal,
  onProgress: ({ stage, steps, seconds }: Progress) => stage.repeat(steps + seconds),
};

const method: Method = METHODS[0];
const solveOptions: SolveOptions = {
  ...controls,
  groups: 2,
  method,
  fairness: "proportional",
  birthday: "Bo",
  sizes: [1, 1] as const,
  equalLength: false,
  epsilon: "1/100",
  mesh: 0.5,
  round: 5n,
  prefer: "welfare",
  seed: 1,
};
export const certificate: Certificate = await solve(instance, solveOptions);
const claim: Claim = equalSlots(written, {
  groups: 2,
  birthday: "Bo",
  sizes: [1, 1],
  fairness: "envy-free",
}).claim;
const search: SearchRecord = { method: "anneal", guarantee: "", seed: 1, pivots: 0, queries: 0 };
const encoding: Encoding = { groups: 2, layers: [0], span: [0, "1"] };
const division: Division = divisionAt(
  new Chessboard(3, 2).point([{ vertex: 0, weight: 1n }]),
  encoding,
);
export const ownCertificate: Certificate = {
  format: "rookcut-certificate/1",
  instance: { ...written, groups: 2 },
  claim,
  division,
  assignment: [0, 1],
  birthdayAssignments: null,
  witness: null,
  search,
};
export const limits: number[] = [LIMITS.agents, LIMITS.groups, LIMITS.cells, LIMITS.values];

// With released options, whether typed or written in place, a plan is of the released type.
const planOptions: PlanOptions = {
  ...controls,
  groups: 2,
  sizes: null,
  slots: 2,
  minSlot: null,
  maxSlot: "1h30",
  length: 45,
  step: 5n,
  break: 0,
  fill: true,
  closed: ["12:00-13:00", [0, "1"]],
  allTime: true,
  from: "09:00",
  to: 12,
  together: [["Ada"]],
  apart: [["Ada", "Bo"]] as const,
  prefer: "even",
  effort: 0.1,
  seed: 1,
  prove: true,
  onNote: (note) => note.trim(),
};
export const day: Plan = await plan(instance, planOptions);
export const days: Plan[] = [
  await plan(instance),
  await plan(instance, { groups: 2, prefer: "welfare" }),
];
export const awaited: Awaited<ReturnType<typeof plan>> = day;
export const format: "rookcut-plan/1" = (await plan(instance)).format;
const rules: PlanRules = {
  slots: 1,
  minSlot: null,
  maxSlot: "2",
  step: null,
  break: "0",
  fill: false,
  closed: [["0", "1"]],
  sizes: null,
  together: [],
  apart: [["Ada", "Bo"]],
};
export const again: Plan = await plan(day.instance, { ...day.rules, ...rules });
export const ownPlan: Plan = {
  format: "rookcut-plan/1",
  instance: certificate.instance,
  rules,
  slots: [["1", "2"]],
  rota: [[0], [null]],
  assignment: [0, 1],
  epsilon: "0",
  lowerBound: { epsilon: "0", proof: null },
  search: { method: "own", seed: 1, effort: 1, stopped: true },
};
export const advice: Loosened | null = await loosen(day, controls);
export const looser: Plan | undefined = (await loosen(day))?.plan;
export const labels: Record<Loosened["rule"], string> = {
  step: "",
  length: "",
  minSlot: "",
  maxSlot: "",
  sizes: "",
  together: "",
  apart: "",
  break: "",
  fill: "",
};

const lengthOf = (piece: Piece) =>
  piece.flat().reduce((total, { from, to }: Interval) => total + to - from, 0);
const chooser: Choice = { choose: async (pieces) => [pieces.length - 1], monotone: true };
const valuer: Valuation = { value: lengthOf, scale: 1, monotone: true };
const stepwise: Piecewise = piecewiseConstant([0, 1], [[1]]);
const agents: Agent[] = [chooser, valuer, stepwise, piecewiseLinear([0, 1], [[0, "2"]])].map(
  (agent, k) => ({ name: `${k}`, ...agent }),
);
export const problem: Problem = { groups: 2, layers: ["Pool"], time: [0, 1], agents, lipschitz: 2 };
const preferenceOptions: PreferenceOptions = {
  ...controls,
  method: "walk",
  epsilon: 0.1,
  mesh: "1/8",
  birthday: "0",
  sizes: [2, 2],
  seed: 1,
};
export const outcome: Outcome = await solvePreferences(problem, preferenceOptions);
export const effort: [string, number] = [outcome.claim.mesh, outcome.search.queries];
const scanOptions: ScanOptions = { subdivisions: 1 };
export const simplices: AsyncIterable<BalancedSimplex> = balancedSimplices(problem, scanOptions);

export class OwnError extends InputError {
  readonly place = 3;
}
export const errors: Error[] = [
  new InputError(),
  new InputError("bad", { cause: 1 }),
  new NotFoundError("late"),
];
export const codes: ["ROOKCUT_INPUT", "ROOKCUT_NOT_FOUND"] = [
  new InputError("").code,
  new NotFoundError("").code,
];
