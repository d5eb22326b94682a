export type {
  ActivityRules,
  Aim,
  AnyPlan,
  Cannot,
  Certificate,
  Claim,
  Clock,
  Division,
  Instance,
  Method,
  Pin,
  Plan,
  Plan2,
  Plan2Rules,
  PlanRules,
  SearchRecord,
} from "@rookcut/common";
export { type ExactNumber, InputError, METHODS, NotFoundError } from "@rookcut/common";
export {
  type BalancedSimplex,
  balancedSimplices,
  type ScanOptions,
} from "./api/balanced-simplices.ts";
export { loosen, plan } from "./api/plan.ts";
export { equalSlots, solve } from "./api/solve.ts";
export {
  type Outcome,
  type PreferenceOptions,
  solvePreferences,
} from "./api/solve-preferences.ts";
export { normalizeInstance } from "./core/cake/read-instance.ts";
export { LIMITS } from "./core/limits.ts";
export type { Controls, Progress } from "./core/run/budget.ts";
export {
  type Piecewise,
  piecewiseConstant,
  piecewiseLinear,
} from "./division/2-preferences/piecewise.ts";
export type {
  Agent,
  Choice,
  Interval,
  Piece,
  Problem,
  Valuation,
} from "./division/2-preferences/problem.ts";
export { divisionAt, type Encoding } from "./division/3-long-knives/encoding.ts";
export type { SolveOptions } from "./division/options.ts";
export type { Loosened } from "./plan/advice.ts";
export type { AnyPlanOptions, PlanOptions } from "./plan/options.ts";
