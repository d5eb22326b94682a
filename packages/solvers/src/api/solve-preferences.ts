// `solvePreferences`: preferences as functions in, an almost envy-free division out.
import type { Certificate, Claim, SearchRecord } from "@rookcut/common";
import { option, range, refuse } from "@rookcut/common";
import { writeDivision } from "../core/cake/division.ts";
import { readChoice } from "../core/options.ts";
import { FunctionOracle } from "../division/2-preferences/function-oracle.ts";
import type { Problem } from "../division/2-preferences/problem.ts";
import {
  type ProblemOptions,
  type ReadProblem,
  readProblem,
} from "../division/2-preferences/read-problem.ts";
import type { Precision } from "../division/3-long-knives/balance.ts";
import { whyUncovered } from "../division/4-two-knives/index.ts";
import { Lemma9Error } from "../division/4-two-knives/square.ts";
import { searchLabels, withUsualEpsilon } from "../division/label-search.ts";
import { type LabelName, SEARCHES } from "../division/methods.ts";
import { readPrecision, type SolveOptions } from "../division/options.ts";
import { explained } from "../division/task.ts";

export interface PreferenceOptions extends ProblemOptions, Pick<SolveOptions, "epsilon" | "mesh"> {
  /** `auto`, the default, takes `two-knives` where it applies and succeeds, and else `walk`. */
  method?: "walk" | "scan" | "two-knives" | "auto";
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
  const { groups, sizes, seed, counter } = setting;
  const { method, guarantee, ...found } = await searchWithFallback(read, options);

  // With no birthday agent named, the last agent now picks, and that selects one assignment.
  let { assignments } = found;
  if (picker) {
    const alone = new FunctionOracle({ setting: { ...setting, voters: 1 }, voters: [picker] });
    const answers = await alone.ask(found.division).catch((error) => {
      throw explained(error, guarantee);
    });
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
    search: { method, guarantee, seed, queries: counter.steps },
  };
}

async function searchWithFallback(read: ReadProblem, options: PreferenceOptions) {
  const oracle = new FunctionOracle(read);
  const run = async (method: LabelName) =>
    searchLabels(method, oracle, precisionFor(read, method, options));
  const asked = readChoice(options.method, option("method"), [
    "auto",
    "walk",
    "scan",
    "two-knives",
  ]);
  if (asked !== undefined && asked !== "auto") return run(asked);
  const monotone = read.voters.every(({ agent }) => agent.monotone);
  if (!monotone || whyUncovered(read.setting)) return run("walk");
  return run("two-knives").catch((error) => {
    if (error instanceof Lemma9Error) return run("walk");
    throw error;
  });
}

/** A chooser has no number for envy, so any chooser calls for a mesh. */
function precisionFor(
  { voters }: ReadProblem,
  method: LabelName,
  options: PreferenceOptions,
): Precision {
  const { epsilon, mesh } = readPrecision(options);
  const choosers = voters.filter(({ agent }) => agent.choose).length;
  if (choosers === 0) return withUsualEpsilon(method, { epsilon, mesh });
  if (epsilon && choosers === voters.length) {
    refuse(option("epsilon"), "a choice function puts no number on envy", {
      option: "mesh",
      advice: "give a mesh instead",
    });
  }
  return { epsilon, mesh: mesh ?? SEARCHES[method].usualPrecision };
}
