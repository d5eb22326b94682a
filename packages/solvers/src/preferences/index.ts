export { type BalancedSimplex, balancedSimplices, type ScanOptions } from "./balanced-simplices.ts";
export { type Piecewise, piecewiseConstant, piecewiseLinear } from "./piecewise.ts";
export type { Agent, Choice, Interval, Piece, Problem, Valuation } from "./problem.ts";
export { type Outcome, type PreferenceOptions, solvePreferences } from "./solve-preferences.ts";
