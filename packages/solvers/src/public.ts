export type {
  Certificate,
  Claim,
  Clock,
  Division,
  Instance,
  Method,
  Plan,
  PlanRules,
  SearchRecord,
} from "@rookcut/common";
export { type ExactNumber, InputError, METHODS, NotFoundError } from "@rookcut/common";
export { equalSlots, solve } from "./api/solve.ts";
export { divisionAt, type Encoding } from "./core/cake/division.ts";
export { normalizeInstance } from "./core/cake/read-instance.ts";
export { LIMITS } from "./core/limits.ts";
export type { Controls, Progress } from "./core/run/budget.ts";
export type { SolveOptions } from "./division/options.ts";
export {
  type BalancedSimplex,
  balancedSimplices,
  type ScanOptions,
} from "./division/preferences/balanced-simplices.ts";
export {
  type Piecewise,
  piecewiseConstant,
  piecewiseLinear,
} from "./division/preferences/piecewise.ts";
export type {
  Agent,
  Choice,
  Interval,
  Piece,
  Problem,
  Valuation,
} from "./division/preferences/problem.ts";
export {
  type Outcome,
  type PreferenceOptions,
  solvePreferences,
} from "./division/preferences/solve-preferences.ts";
export { type Loosened, loosen } from "./plan/advice.ts";
export { type PlanOptions, plan } from "./plan/index.ts";
