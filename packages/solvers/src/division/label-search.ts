// What `scan`, `walk` and `two-knives` share: from balanced simplices to a division whose envy is
// measured exactly.
import { option, type Rational, refuse } from "@rookcut/common";
import { type FairAssignments, leastEnvy } from "../core/assignment/least-envy.ts";
import { LimitReached } from "../core/run/budget.ts";
import type { Found } from "../core/run/task.ts";
import type { PreferenceOracle } from "./2-preferences/oracle.ts";
import { TableOracle } from "./2-preferences/table-oracle.ts";
import type { Precision, Simplex } from "./3-long-knives/balance.ts";
import { type LabelName, SEARCHES } from "./methods.ts";
import { type DivisionTask, type Solution, withGuarantee } from "./task.ts";

interface LabelSolution extends Solution {
  readonly witness: object;
  readonly mesh: Rational;
}

/** With more voters, only a simplex's first vertex is tried: exact envy costs more than a finer grid. */
const MANY_VOTERS = 1_000;

/** A label search on a table of values. */
export function searchTable(
  method: LabelName,
  task: DivisionTask,
  precision: Precision,
): Promise<Solution> {
  const oracle = new TableOracle(task);
  if (SEARCHES[method].needsMonotone) oracle.requireMonotone();
  return searchLabels(method, oracle, withUsualEpsilon(method, precision));
}

/** The same precision or, if it asks for nothing, the method's usual epsilon. */
export function withUsualEpsilon(method: LabelName, { epsilon, mesh }: Precision): Precision {
  return { epsilon: epsilon ?? (mesh ? undefined : SEARCHES[method].usualPrecision), mesh };
}

/** Runs a search until a vertex of a balanced simplex meets all that `precision` asks. */
export async function searchLabels(
  method: LabelName,
  oracle: PreferenceOracle,
  precision: Precision,
): Promise<LabelSolution> {
  const { epsilon, mesh } = precision;
  if (epsilon?.sign === 0) {
    refuse(option("epsilon"), `${method} only approximates, so epsilon must be positive`, {
      option: "method",
      value: "pivot",
      advice: "pivot solves a table of values exactly",
    });
  }
  const { guarantee, simplices } = await SEARCHES[method].load();
  return withGuarantee(guarantee(oracle.setting), async () => {
    for await (const simplex of simplices(oracle, precision)) {
      if (mesh && simplex.mesh.compare(mesh) > 0) continue;
      const best = await bestVertex(oracle, simplex, epsilon);
      const witness = best && simplex.witness();
      if (witness) return { ...best, method, witness, mesh: simplex.mesh };
    }
    throw new LimitReached(`all that ${method} can reach`);
  });
}

/** Lemma 13 allows any vertex. The one with the least envy costs no further query. */
async function bestVertex(oracle: PreferenceOracle, { divisions }: Simplex, atMost?: Rational) {
  let best: (FairAssignments & Pick<Found, "division">) | undefined;
  const { budget, voters } = oracle.setting;
  for (const division of divisions) {
    if (budget.due) await budget.checkpoint("measuring envy");
    const envies = await oracle.envy(division, divisions);
    const fair = leastEnvy(envies, oracle.setting, best?.epsilon ?? atMost);
    if (fair) best = { ...fair, division };
    if (best ? best.epsilon.sign === 0 : voters > MANY_VOTERS) break;
  }
  return best;
}
