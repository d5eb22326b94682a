import type { Fraction } from "mathjs";
import { refuse, show } from "../read/errors.ts";
import { readList } from "../read/fields.ts";
import { readStrict } from "../read/keys.ts";
import { LIMITS } from "../read/limits.ts";
import { readAmount } from "../read/numbers.ts";
import type { Workload } from "../read/workload.ts";
import { checkLimit } from "./limits.ts";
import { type BoundProblem, boundProblem } from "./problem.ts";

export interface Proof {
  /** The unit of time of the steps. */
  readonly tick: Fraction;
  /** A tree, in which each step is followed by the proofs of its cases. */
  readonly steps: readonly string[];
}

/** The claim that no plan of a problem has less envy than `epsilon`. */
export interface LowerBound {
  readonly problem: BoundProblem;
  readonly epsilon: Fraction;
  readonly proof: Proof;
}

export function readLowerBound(
  value: unknown,
  plan: Parameters<typeof boundProblem>[0],
  workload: Workload,
): LowerBound {
  const fields = readStrict(value, "lowerBound", ["epsilon", "proof"]);
  const problem = boundProblem(plan);
  const epsilon = readAmount(fields.epsilon, "lowerBound.epsilon");
  const proof = readProof(fields.proof);
  // Every time of the problem is turned into ticks.
  const times = problem.instance.time.length + 2 * problem.open.length;
  workload.check("lowerBound.proof.tick", times, proof.tick.n * proof.tick.d);
  return { problem, epsilon, proof };
}

const INDEX = String.raw`\d{1,9}`;
const WHOLE = String.raw`\d{1,${LIMITS.knifeDigits}}`;
const STEPS = [
  `cut ${INDEX} -?${WHOLE}`,
  `rota ${INDEX} ${INDEX}`,
  `agent ${INDEX} ${INDEX}`,
  `crowd( ${INDEX})+`,
  String.raw`sum( ${WHOLE}\*${INDEX}:${INDEX}:${INDEX}| -?${WHOLE}\*${INDEX})+`,
];
const STEP = new RegExp(`^(${STEPS.join("|")})$`);

function readProof(value: unknown): Proof {
  const place = "lowerBound.proof";
  const fields = readStrict(value, place, ["tick", "steps"]);
  const tick = readAmount(fields.tick ?? 1, `${place}.tick`);
  if (tick.equals(0)) refuse(`${place}.tick`, "must be positive");
  const steps = readList(fields.steps, `${place}.steps`);
  checkLimit("steps", steps.length);
  for (const [at, step] of steps.entries()) {
    if (typeof step !== "string") {
      refuse(`${place}.steps[${at}]`, `expected text, but found ${show(step)}`);
    }
    checkLimit("characters in a step", step.length);
    if (!STEP.test(step)) refuse(`${place}.steps[${at}]`, `${show(step)} is no known step`);
  }
  return { tick, steps: steps as string[] };
}
