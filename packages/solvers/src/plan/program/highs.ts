// Linear and integer programs, solved by HiGHS. This file knows nothing of plans.
import type { Highs, Model } from "highs";
import type { Budget } from "../../core/run/budget.ts";

let loading: Promise<Highs> | undefined;

/** HiGHS is 3.5 MB of WebAssembly, so it is loaded on first use. */
export function loadHighs(): Promise<Highs> {
  // The package's types describe its CommonJS build, whose default export is one level deeper.
  loading ??= import("highs").then((module) =>
    (module.default as unknown as () => Promise<Highs>)(),
  );
  return loading;
}

export interface Column {
  readonly cost: number;
  readonly lower?: number;
  readonly upper: number;
  readonly integer?: boolean;
  /** The rows that it is in, with its coefficients there. */
  readonly rows: readonly number[];
  readonly coefficients: readonly number[];
}

/** Minimises the cost of the columns, with each row's sum between its bounds. */
export class Program {
  readonly columns: Column[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];

  addRow(lower: number, upper: number): number {
    this.lower.push(lower);
    return this.upper.push(upper) - 1;
  }

  addColumn(column: Column): number {
    return this.columns.push(column) - 1;
  }
}

export interface IntegerResult {
  readonly values: Float64Array | undefined;
  /** Whether the search ended by itself, so that in floats the values are the best, or there are none. */
  readonly complete: boolean;
}

export function solveInteger(
  highs: Highs,
  program: Program,
  {
    nodes,
    seed,
    start,
    budget,
  }: { nodes: number; seed: number; start?: Float64Array; budget: Budget },
): IntegerResult {
  const model = modelOf(highs, program, true);
  try {
    model.options.set({
      mip_max_nodes: Math.min(Math.ceil(nodes), 2 ** 31 - 1),
      mip_rel_gap: 0,
      random_seed: Math.abs(seed) % 2 ** 31,
      ...(budget.timed && { time_limit: Math.max(budget.secondsLeft, 0.01) }),
    });
    if (start) model.setSolution({ colValue: start });
    const { modelStatus } = model.run();
    const { optimal, infeasible } = highs.constants.modelStatus;
    const found =
      model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    return {
      values: found ? model.getSolution().colValue : undefined,
      complete: modelStatus === optimal || modelStatus === infeasible,
    };
  } finally {
    model.dispose();
  }
}

function modelOf(highs: Highs, { columns, lower, upper }: Program, integer: boolean): Model {
  const { cost, matrix, ...bounds } = packed(columns, lower.length);
  const model = highs.createModel({
    numCols: columns.length,
    numRows: lower.length,
    colCost: cost,
    colLower: bounds.lower,
    colUpper: bounds.upper,
    rowLower: lower,
    rowUpper: upper,
    matrix,
    ...(integer && { integrality: Int32Array.from(columns, (column) => +!!column.integer) }),
  });
  model.options.set({ output_flag: false });
  return model;
}

function packed(columns: readonly Column[], numRows: number) {
  const starts = new Int32Array(columns.length + 1);
  for (const [j, { rows }] of columns.entries()) starts[j + 1] = starts[j] + rows.length;
  const indices = new Int32Array(starts[columns.length]);
  const values = new Float64Array(indices.length);
  for (const [j, { rows, coefficients }] of columns.entries()) {
    indices.set(rows, starts[j]);
    values.set(coefficients, starts[j]);
  }
  return {
    cost: Float64Array.from(columns, ({ cost }) => cost),
    lower: Float64Array.from(columns, ({ lower = 0 }) => lower),
    upper: Float64Array.from(columns, ({ upper }) => upper),
    matrix: { format: "csc" as const, numRows, numCols: columns.length, starts, indices, values },
  };
}
