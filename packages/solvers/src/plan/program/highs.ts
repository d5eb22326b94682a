// Linear and integer programs, solved by HiGHS. This file knows nothing of plans.
import type { Basis, Highs, HighsCallbackMap, InterruptCallbackEvent, Model } from "highs";
import type { Budget } from "../../core/run/budget.ts";

/** Values and reduced costs that differ by less than this are taken as equal. */
export const TOLERANCE = 1e-6;

export interface Column {
  cost: number;
  lower?: number;
  upper: number;
  readonly integer?: boolean;
  /** The rows that it is in, with its coefficients there. */
  readonly rows: number[];
  readonly coefficients: number[];
}

/** Minimises the cost of the columns, with each row's sum between its bounds. */
export class Program {
  readonly columns: Column[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];

  /** `entries` are those of columns that are already there. */
  addRow(lower: number, upper: number, entries: [column: number, coefficient: number][] = []) {
    for (const [column, coefficient] of entries)
      this.addEntry(this.lower.length, column, coefficient);
    this.lower.push(lower);
    return this.upper.push(upper) - 1;
  }

  addEntry(row: number, column: number, coefficient: number): void {
    this.columns[column].rows.push(row);
    this.columns[column].coefficients.push(coefficient);
  }

  addColumn(column: Column): number {
    return this.columns.push(column) - 1;
  }

  costOf(values: Float64Array): number {
    return values.reduce((total, value, j) => total + value * this.columns[j].cost, 0);
  }

  /**
   * Whether the values keep all bounds. This is exact if they and the coefficients are integers.
   */
  admits(values: Float64Array): boolean {
    return (
      this.columns.every(({ lower = 0, upper }, j) => values[j] >= lower && values[j] <= upper) &&
      this.#sums(values).every((sum, i) => sum >= this.lower[i] && sum <= this.upper[i])
    );
  }

  /** The program of these columns and their rows alone, when the others have these values. */
  restrictedTo(columns: readonly number[], others: Float64Array): Program {
    const [part, sums] = [new Program(), this.#sums(others)];
    const rowIn: number[] = [];
    const renumbered = (i: number) => {
      rowIn[i] ??= part.addRow(this.lower[i] - sums[i], this.upper[i] - sums[i]);
      return rowIn[i];
    };
    for (const j of columns)
      part.addColumn({ ...this.columns[j], rows: this.columns[j].rows.map(renumbered) });
    return part;
  }

  #sums(values: Float64Array): Float64Array {
    const sums = new Float64Array(this.lower.length);
    for (const [j, { rows, coefficients }] of this.columns.entries()) {
      for (let k = 0; values[j] && k < rows.length; k++)
        sums[rows[k]] += values[j] * coefficients[k];
    }
    return sums;
  }
}

/**
 * The optimum of the linear relaxation. A column's reduced cost is its cost less its rows' duals.
 */
export interface Relaxation {
  readonly cost: number;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly duals: Float64Array;
}

export interface IntegerSearch {
  /** The columns that the search may change. The others keep their values in `rest`. */
  readonly columns: readonly number[];
  readonly rest: Float64Array;
  /** The best values so far. The search looks only for better ones. */
  readonly incumbent: Float64Array | undefined;
  /** Costs that differ by less are taken as equal. */
  readonly step: number;
  /** The search ends at values that cost no more than this, or after this much work. */
  readonly goodEnough: number;
  readonly work: number;
}

export interface IntegerResult {
  readonly values: Float64Array | undefined;
  /** Whether, in floats, no other values of these columns cost less. */
  readonly complete: boolean;
}

export const STAGE = "choosing the rota";
/** The simplex method pauses after so many iterations, so that a signal can be heard. */
const ITERATIONS_AT_ONCE = 2000;

/**
 * These estimate the microseconds of a call from its counts. A simplex iteration costs one more for
 * each `sizePerWork` rows and columns. Estimates that are too low make every search run longer.
 */
const SIMPLEX_WORK = {
  call: 300,
  setupPerSize: 0.5,
  iteration: 25,
  sizePerWork: { warm: 250, cold: 600 },
};
const INTEGER_WORK = { call: 5000, setupPerColumn: 25, iteration: 100, columnsPerWork: 80 };
/** HiGHS gets so many seconds more than are left, so that the budget has run out when it stops. */
const TIME_MARGIN = 0.005;
/** The value of `simplex_dual_edge_weight_strategy` that selects Devex weights. */
const DEVEX = 1;

let loading: Promise<Highs> | undefined;

/** Throws as the budget's checkpoints do. The time limit stops a search, and never steers it. */
export class Solver {
  /** An estimate of the microseconds spent, from counts alone, and so the same on every machine. */
  work = 0;
  readonly #highs: Highs;
  readonly #budget: Budget;
  readonly #seed: number;
  /** Each program's last basis, from which it is solved again after a change. */
  readonly #bases = new WeakMap<Program, Basis>();

  /** HiGHS is 3.5 MB of WebAssembly, so it is loaded on first use. */
  static async load(budget: Budget, seed = 0): Promise<Solver> {
    // The package's types describe its CommonJS build, whose default export is one level deeper.
    loading ??= import("highs").then(({ default: load }) =>
      (load as unknown as () => Promise<Highs>)(),
    );
    return new Solver(await loading, budget, seed);
  }

  private constructor(highs: Highs, budget: Budget, seed: number) {
    this.#highs = highs;
    this.#budget = budget;
    this.#seed = Math.abs(seed) % 2 ** 31;
  }

  /**
   * Solves the linear relaxation. It gives undefined if HiGHS fails or passes this much work.
   * Between calls a program may change, and gain rows and columns, but it must lose none.
   */
  async relax(program: Program, work = Infinity): Promise<Relaxation | "infeasible" | undefined> {
    const { optimal, infeasible, iterationLimit, timeLimit, solveError } =
      this.#highs.constants.modelStatus;
    if (program.columns.length === 0) {
      const [none, duals] = [new Float64Array(), new Float64Array(program.lower.length)];
      return program.admits(none)
        ? { cost: 0, values: none, reducedCosts: none, duals }
        : "infeasible";
    }
    const size = program.columns.length + program.lower.length;
    const model = this.#modelOf(program, false);
    try {
      model.options.set({ presolve: "off", simplex_iteration_limit: ITERATIONS_AT_ONCE });
      // Start from the last basis, if there is one.
      const basis = this.#bases.get(program);
      if (basis) {
        model.setBasis(this.#extended(basis, program));
        // The default weights take longer to set up for a given basis than the search then takes.
        model.options.set({ simplex_dual_edge_weight_strategy: DEVEX });
      }

      // Run the simplex method in batches, until it ends or the work is spent.
      let status: number = iterationLimit;
      for (const end = this.work + work; status === iterationLimit && this.work < end; ) {
        await this.#pause(model);
        status = this.#run(model);
        if (status === solveError) return undefined;
        const iterations = Math.max(Number(model.info.get("simplex_iteration_count")), 0);
        const { call, setupPerSize, iteration, sizePerWork } = SIMPLEX_WORK;
        const perIteration = iteration + size / (basis ? sizePerWork.warm : sizePerWork.cold);
        this.work += call + size * setupPerSize + iterations * perIteration;
      }

      // Read the result, and save the basis for the next call.
      if (status === timeLimit) await this.#budget.checkpoint(STAGE);
      if (status === infeasible) return "infeasible";
      if (status !== optimal) return undefined;
      this.#bases.set(program, model.getBasis());
      const { colValue, colDual, rowDual } = model.getSolution();
      return {
        cost: model.getObjectiveValue(),
        values: colValue,
        reducedCosts: colDual,
        duals: rowDual,
      };
    } finally {
      model.dispose();
    }
  }

  /** Runs branch and bound on some of the columns, with the others fixed. */
  async search(program: Program, search: IntegerSearch): Promise<IntegerResult> {
    const { columns, rest, incumbent, step, goodEnough, work } = search;
    const { modelStatus, solutionStatus, callbackType } = this.#highs.constants;
    const values = rest.slice();
    for (const j of columns) values[j] = 0;
    const fixedCost = program.costOf(values);
    const model = this.#modelOf(program.restrictedTo(columns, values), true);
    const { call, setupPerColumn, iteration, columnsPerWork } = INTEGER_WORK;
    const workOf = (iterations: unknown) =>
      call +
      setupPerColumn * columns.length +
      Math.max(Number(iterations), 0) * (iteration + columns.length / columnsPerWork);
    try {
      model.options.set({
        mip_rel_gap: 0,
        mip_abs_gap: step,
        mip_heuristic_run_feasibility_jump: false,
      });
      // Start from the incumbent if it agrees with the fixed columns. If not, use its cost as a
      // cutoff.
      if (incumbent) {
        const free = new Set(columns);
        if (values.every((value, j) => free.has(j) || value === incumbent[j])) {
          model.setSolution({ colValue: columns.map((j) => incumbent[j]) });
        } else model.options.set({ objective_bound: program.costOf(incumbent) - fixedCost - step });
      }

      // Search until the cost is good enough or the work is spent.
      await this.#pause(model);
      const status = this.#run(model, {
        [callbackType.mipInterrupt]({ data, interrupt }: InterruptCallbackEvent): undefined {
          const cost = fixedCost + (data.mip_primal_bound ?? Infinity);
          const spent = workOf(data.mip_total_lp_iterations ?? 0);
          if (spent > work || (cost <= goodEnough && cost < Infinity)) interrupt();
        },
      });

      // Merge the result with the fixed columns.
      if (status === modelStatus.solveError) return { values: undefined, complete: false };
      this.work += workOf(model.info.get("simplex_iteration_count"));
      const complete = status === modelStatus.optimal || status === modelStatus.infeasible;
      if (model.info.get("primal_solution_status") !== solutionStatus.feasible) {
        return { values: undefined, complete };
      }
      for (const [k, value] of model.getSolution().colValue.entries()) values[columns[k]] = value;
      return { values, complete };
    } finally {
      model.dispose();
    }
  }

  /** Runs HiGHS and gives its status. A numerical failure becomes a status too. */
  #run(model: Model, callbacks?: HighsCallbackMap): number {
    try {
      return model.run(callbacks).modelStatus;
    } catch (error) {
      if (!(error instanceof this.#highs.errors.HighsError)) throw error;
      return this.#highs.constants.modelStatus.solveError;
    }
  }

  /** Lets the budget stop the search, and tells HiGHS how much time is left. */
  async #pause(model: Model): Promise<void> {
    const budget = this.#budget;
    if (budget.due) await budget.checkpoint(STAGE);
    if (!budget.timed) return;
    model.zeroAllClocks();
    model.options.set({ time_limit: Math.max(budget.secondsLeft, 0) + TIME_MARGIN });
  }

  /** New columns are at their lower bounds, and new rows are slack. */
  #extended({ colStatus, rowStatus }: Basis, { columns, lower }: Program): Basis {
    const { basisStatus } = this.#highs.constants;
    const basis = {
      colStatus: new Int32Array(columns.length).fill(basisStatus.lower),
      rowStatus: new Int32Array(lower.length).fill(basisStatus.basic),
    };
    basis.colStatus.set(colStatus);
    basis.rowStatus.set(rowStatus);
    return basis;
  }

  #modelOf({ columns, lower, upper }: Program, integer: boolean): Model {
    const [numCols, numRows] = [columns.length, lower.length];
    const starts = new Int32Array(numCols + 1);
    for (let j = 0; j < numCols; j++) starts[j + 1] = starts[j] + columns[j].rows.length;
    const [indices, values] = [new Int32Array(starts[numCols]), new Float64Array(starts[numCols])];
    for (let j = 0; j < numCols; j++) {
      indices.set(columns[j].rows, starts[j]);
      values.set(columns[j].coefficients, starts[j]);
    }
    const model = this.#highs.createModel({
      numCols,
      numRows,
      colCost: columns.map((column) => column.cost),
      colLower: columns.map((column) => column.lower ?? 0),
      colUpper: columns.map((column) => column.upper),
      rowLower: lower,
      rowUpper: upper,
      matrix: { format: "csc", numRows, numCols, starts, indices, values },
      ...(integer && { integrality: columns.map((column) => (column.integer ? 1 : 0)) }),
    });
    model.options.set({ output_flag: false, random_seed: this.#seed });
    return model;
  }
}
