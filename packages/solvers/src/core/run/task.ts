// What every search is asked, and what it answers.
import type { Division, Rational } from "@rookcut/common";
import type { Assignments } from "../assignment/flow.ts";
import type { Cake } from "../cake/cake.ts";
import type { Budget } from "./budget.ts";
import type { Threads } from "./threads.ts";

/** What a search is asked, already checked. */
export interface Task {
  readonly cake: Cake;
  readonly groups: number;
  /** Prescribed group sizes. With one layer, the groups must then run from left to right. */
  readonly sizes: readonly number[] | undefined;
  readonly seed: number;
  readonly budget: Budget;
  readonly threads?: Threads;
}

/** What a search answers: a division, and assignments that are fair up to `epsilon`. */
export interface Found {
  readonly division: Division<Rational>;
  readonly epsilon: Rational;
  readonly assignments: Assignments;
  readonly witness?: object;
}
