import type { Certificate, Claim, SearchRecord } from "@rookcut/common";
import { InputError, range } from "@rookcut/common";
import { writeDivision } from "../../core/cake/division.ts";
import { readAmount, readChoice } from "../../core/options.ts";
import type { Precision } from "../../core/run/task.ts";
import { type LabelMethod, search, usualPrecision } from "../labels/search.ts";
import { whyUncovered } from "../labels/two-knives/index.ts";
import { Lemma9Error } from "../labels/two-knives/square.ts";
import type { SolveOptions } from "../options.ts";
import { FunctionOracle } from "./function-oracle.ts";
import type { Problem } from "./problem.ts";
import { type ProblemOptions, type ReadProblem, readProblem } from "./read-problem.ts";

export interface PreferenceOptions extends ProblemOptions, Pick<SolveOptions, "epsilon" | "mesh"> {
  /** `auto`, the default, takes `two-knives` where it applies and succeeds, and else `walk`. */
  method?: LabelMethod | "auto";
}

/** A certificate without an instance, which functions cannot be written into. */
export interface Outcome extends Omit<Certificate, "format" | "instance"> {
  /**
   * `epsilon` bounds the envy of agents who value. One who only chooses chose her group in a
   * division whose knives are all within `mesh` of these, as a share of the span.
   */
  claim: Claim & { mesh: string };
  witness: object;
  search: SearchRecord & { queries: number };
}

/**
 * Finds an almost envy-free division for preferences that are given as functions.
 * Igarashi and Meunier (arXiv:2106.02262): Theorem 1 in section 3, and Theorems 2 to 4 in section 4.
 *
 * @example
 * const agents = [
 *   { name: "Ada", ...piecewiseConstant([0, "1/2", 1], [[3, 1]]) },
 *   { name: "Bo", ...piecewiseConstant([0, 1], [[1]]) },
 * ];
 * const outcome = await solvePreferences({ layers: ["Cake"], agents }, { epsilon: "1e-6" });
 */
export async function solvePreferences(
  problem: Problem,
  options: PreferenceOptions = {},
): Promise<Outcome> {
  const read = readProblem(problem, options);
  const { setting, picker } = read;
  const { groups, sizes, seed, budget } = setting;
  const { method, ...found } = await searchWithFallback(read, options);

  let { assignments } = found;
  if (picker) {
    const alone = new FunctionOracle({ setting: { ...setting, voters: 1 }, voters: [picker] });
    const answers = await alone.ask(found.division);
    const pick = range(groups).findIndex((g) => answers.prefers(0, g));
    const assignment = assignments.birthdayAssignments?.[pick] ?? null;
    assignments = { assignment, birthdayAssignments: null };
  }
  return {
    claim: {
      fairness: "envy-free",
      epsilon: `${found.epsilon}`,
      mesh: `${found.mesh}`,
      contiguous: true,
      birthday: options.birthday ?? null,
      sizes: sizes ? [...sizes] : null,
      equalLength: false,
    },
    division: writeDivision(found.division),
    ...assignments,
    witness: found.witness,
    search: { method, guarantee: budget.guarantee, seed, queries: budget.steps },
  };
}

async function searchWithFallback(read: ReadProblem, options: PreferenceOptions) {
  const oracle = new FunctionOracle(read);
  const run = async (method: LabelMethod) => ({
    method,
    ...(await search(method, oracle, readPrecision(read, method, options))),
  });
  const asked = readChoice(options.method, "method", ["auto", "walk", "scan", "two-knives"]);
  if (asked !== undefined && asked !== "auto") return run(asked);
  const monotone = read.voters.every(({ agent }) => agent.monotone);
  if (!monotone || whyUncovered(read.setting)) return run("walk");
  return run("two-knives").catch((error) => {
    if (error instanceof Lemma9Error) return run("walk");
    throw error;
  });
}

function readPrecision(
  { voters }: ReadProblem,
  method: LabelMethod,
  options: PreferenceOptions,
): Precision {
  const epsilon = readAmount(options.epsilon, "epsilon", "or zero");
  const mesh = readAmount(options.mesh, "mesh", "positive");
  const choosers = voters.filter(({ agent }) => agent.choose).length;
  if (choosers === 0) {
    return { epsilon: epsilon ?? (mesh ? undefined : usualPrecision(method)), mesh };
  }
  if (epsilon && choosers === voters.length) {
    throw new InputError("epsilon: a choice function puts no number on envy; give a mesh instead");
  }
  return { epsilon, mesh: mesh ?? usualPrecision(method) };
}
