// Linear and integer programs, solved by HiGHS. This file knows nothing of plans.
import type { Basis, Highs, InterruptCallbackEvent, Model } from "highs";
import type { Budget } from "../../core/run/budget.ts";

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
    for (const [column, coefficient] of entries) {
      this.columns[column].rows.push(this.lower.length);
      this.columns[column].coefficients.push(coefficient);
    }
    this.lower.push(lower);
    return this.upper.push(upper) - 1;
  }

  addColumn(column: Column): number {
    return this.columns.push(column) - 1;
  }

  costOf(values: Float64Array): number {
    return values.reduce((total, value, j) => total + value * this.columns[j].cost, 0);
  }

  /** Whether the values keep all bounds. This is exact if they and the coefficients are integers. */
  admits(values: Float64Array): boolean {
    const sums = new Float64Array(this.lower.length);
    for (const [j, { lower = 0, upper, rows, coefficients }] of this.columns.entries()) {
      if (values[j] < lower || values[j] > upper) return false;
      for (let k = 0; values[j] && k < rows.length; k++)
        sums[rows[k]] += values[j] * coefficients[k];
    }
    return sums.every((sum, i) => sum >= this.lower[i] && sum <= this.upper[i]);
  }
}

/** The optimum with fractions allowed. A column's reduced cost is its cost less its rows' duals. */
export interface Relaxation {
  readonly cost: number;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly duals: Float64Array;
}

export interface IntegerSearch {
  /** The columns that it may use. The others are 0. */
  readonly columns: readonly number[];
  /** Values that keep the bounds. */
  readonly start?: Float64Array | undefined;
  /** It ends at values that cost no more than this, or after this much work. */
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
   * Undefined if the solver fails, or passes this much work. Between calls a program may change, and
   * gain rows and columns, but lose none.
   */
  async relax(program: Program, work = Infinity): Promise<Relaxation | "infeasible" | undefined> {
    const { optimal, infeasible, iterationLimit, timeLimit } = this.#highs.constants.modelStatus;
    if (program.columns.length === 0) {
      const [none, duals] = [new Float64Array(), new Float64Array(program.lower.length)];
      return program.admits(none)
        ? { cost: 0, values: none, reducedCosts: none, duals }
        : "infeasible";
    }
    const size = program.columns.length + program.lower.length;
    const model = this.#modelOf(program, program.columns, false);
    try {
      model.options.set({ presolve: "off", simplex_iteration_limit: ITERATIONS_AT_ONCE });
      const basis = this.#bases.get(program);
      if (basis) {
        model.setBasis(this.#extended(basis, program));
        // The default weights take longer to set up for a given basis than the search then takes.
        model.options.set({ simplex_dual_edge_weight_strategy: 1 });
      }
      let status: number = iterationLimit;
      for (const end = this.work + work; status === iterationLimit && this.work < end; ) {
        await this.#pause(model);
        status = model.run().modelStatus;
        const iterations = Math.max(Number(model.info.get("simplex_iteration_count")), 0);
        this.work += 500 + 2 * size + iterations * (20 + size / 200);
      }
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

  async search(program: Program, search: IntegerSearch): Promise<IntegerResult> {
    const { columns, start, goodEnough, work } = search;
    const { modelStatus, solutionStatus, callbackType } = this.#highs.constants;
    const model = this.#modelOf(
      program,
      columns.map((j) => program.columns[j]),
      true,
    );
    const workOf = (iterations: unknown) =>
      5000 + 40 * columns.length + Number(iterations) * (150 + columns.length / 30);
    try {
      model.options.set({ mip_rel_gap: 0, mip_heuristic_run_feasibility_jump: false });
      if (start) model.setSolution({ colValue: columns.map((j) => start[j]) });
      await this.#pause(model);
      const { modelStatus: status } = model.run({
        [callbackType.mipInterrupt]({ data, interrupt }: InterruptCallbackEvent): undefined {
          const spent = workOf(data.mip_total_lp_iterations ?? 0);
          const cost = data.mip_primal_bound ?? Infinity;
          if (spent > work || (cost <= goodEnough && cost < Infinity)) interrupt();
        },
      });
      this.work += workOf(Math.max(Number(model.info.get("simplex_iteration_count")), 0));
      const complete = status === modelStatus.optimal || status === modelStatus.infeasible;
      if (model.info.get("primal_solution_status") !== solutionStatus.feasible) {
        return { values: undefined, complete };
      }
      const values = new Float64Array(program.columns.length);
      for (const [k, value] of model.getSolution().colValue.entries()) values[columns[k]] = value;
      return { values, complete };
    } finally {
      model.dispose();
    }
  }

  async #pause(model: Model): Promise<void> {
    const budget = this.#budget;
    if (budget.due) await budget.checkpoint(STAGE);
    if (!budget.timed) return;
    model.zeroAllClocks();
    model.options.set({ time_limit: Math.max(budget.secondsLeft, 0) + 0.005 });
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

  #modelOf({ lower, upper }: Program, columns: readonly Column[], integer: boolean): Model {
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
