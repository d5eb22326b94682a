import type { Division, Rational } from "@rookcut/common";
import type { Assignments } from "../assignment/flow.ts";
import type { Cake } from "../cake/cake.ts";
import type { Budget } from "./budget.ts";

/** What a search is asked, already checked. */
export interface Task {
  readonly cake: Cake;
  readonly groups: number;
  /** Prescribed group sizes. With one layer, the groups must then run from left to right. */
  readonly sizes: readonly number[] | undefined;
  readonly seed: number;
  readonly budget: Budget;
}

/** What a search answers: a division, and assignments that are fair up to `epsilon`. */
export interface Found {
  readonly division: Division<Rational>;
  readonly epsilon: Rational;
  readonly assignments: Assignments;
  readonly witness?: object;
}

/** When a label search may stop. */
export interface Precision {
  readonly epsilon?: Rational;
  /** The distance between neighbouring knife positions, as a share of the time span. */
  readonly mesh?: Rational;
}
