import type { Method } from "@rookcut/common";
import { InputError, Rational } from "@rookcut/common";
import { leastEnvy, type Settlement } from "../../core/assignment/least-envy.ts";
import type { Found, Precision } from "../../core/run/task.ts";
import type { Simplex } from "./balance.ts";
import type { PreferenceOracle } from "./oracle.ts";
import { scan } from "./scan/index.ts";
import { twoKnives } from "./two-knives/index.ts";
import { walk } from "./walk/index.ts";

export type LabelMethod = Exclude<Method, "pivot" | "anneal">;

export interface LabelResult extends Settlement {
  readonly division: Found["division"];
  readonly witness: object;
  readonly mesh: Rational;
}

/** Each yields balanced simplices, finer and finer, until it is stopped or meets a limit. */
const SEARCHES = { walk, scan, "two-knives": twoKnives };

/** With more voters, only a simplex's first vertex is tried: exact envy costs more than a finer grid. */
const MANY_VOTERS = 1_000;

/** The epsilon or mesh of `walk` and `two-knives` when none is given. `scan` cannot go so far. */
export function usualPrecision(method: LabelMethod): Rational | undefined {
  return method === "scan" ? undefined : Rational.of(1, 1_000_000);
}

/** Runs a search until a vertex of a balanced simplex meets all that `precision` asks. */
export async function search(
  method: LabelMethod,
  oracle: PreferenceOracle,
  precision: Precision,
): Promise<LabelResult> {
  const { epsilon, mesh } = precision;
  if (epsilon?.sign === 0) {
    throw new InputError(
      `epsilon: ${method} only approximates, so epsilon must be positive; pivot solves a table of values exactly`,
    );
  }
  for await (const simplex of SEARCHES[method](oracle, precision)) {
    if (mesh && simplex.mesh.compare(mesh) > 0) continue;
    const best = await bestVertex(oracle, simplex, epsilon);
    const witness = best && simplex.witness();
    if (witness) return { ...best, witness, mesh: simplex.mesh };
  }
  throw oracle.setting.budget.notFound(`all that ${method} can reach`);
}

/** Lemma 13 allows any vertex. The one with the least envy costs no further query. */
async function bestVertex(oracle: PreferenceOracle, { divisions }: Simplex, atMost?: Rational) {
  let best: (Settlement & Pick<Found, "division">) | undefined;
  const { budget, voters } = oracle.setting;
  for (const division of divisions) {
    if (budget.due) await budget.checkpoint("measuring envy");
    const envies = await oracle.envy(division, divisions);
    const settled = leastEnvy(envies, oracle.setting, best?.epsilon ?? atMost);
    if (settled) best = { ...settled, division };
    if (best ? best.epsilon.sign === 0 : voters > MANY_VOTERS) break;
  }
  return best;
}
