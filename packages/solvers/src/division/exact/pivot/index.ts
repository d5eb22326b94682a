import { Random } from "@rookcut/common";
import type { Task } from "../../../core/run/task.ts";
import { Attempt } from "./attempt.ts";
import { type LastChamber, lastChamber } from "./exact-division.ts";
import { FloatGeometry } from "./float-geometry.ts";
import { searchSpace } from "./search-space.ts";
import { type TransportProblem, transportProblem } from "./transport.ts";

/** For successive attempts in floats. More noise breaks ties better, but hides small values. */
const PERTURBATIONS = [
  { noise: 1e-7, tiny: 0 },
  { noise: 1e-10, tiny: 1e-4 },
  { noise: 1e-12, tiny: 1e-6 },
];

/** How the earlier attempts went, which decides the noise and the length of the next. */
export interface History {
  readonly attempts: number;
  /**
   * Those that ended in a chamber with no exact division, or walked a whole graph with no solution:
   * the noise was too large, or too small for floats.
   */
  readonly failures: number;
  /** Those that used up their whole allowance. */
  readonly overruns: number;
}

export interface PivotRequest extends History {
  readonly kind: "pivot";
  /** Whether other divisions than the first are wanted. */
  readonly variety: boolean;
  /** The most pivots for each homotopy, and for both together. */
  readonly pivots: number;
  readonly total: number;
}

/**
 * One attempt at Theorem 1 of the paper, with fresh noise. docs/method.md explains it, and why
 * some attempt succeeds.
 */
export async function pivot(
  task: Task,
  request: PivotRequest,
  problem = transportProblem(task),
): Promise<LastChamber | "exhausted" | "overrun"> {
  const { budget, seed } = task;
  const { attempts, overruns, variety } = request;
  const random = new Random(seed, attempts, Number(variety));
  const space = searchSpace(problem, random, {
    oppositeSign: overruns % 3 === 2,
    shuffled: variety || attempts > 0,
  });
  const level = levelOf(request);
  const geometry = inIntegers(request)
    ? new (await import("./exact-geometry.ts")).ExactGeometry(
        space,
        8 * 2 ** Math.min(level, 13),
        random,
      )
    : new FloatGeometry(space, PERTURBATIONS[level % PERTURBATIONS.length], random);
  const stop = budget.steps + request.total;
  const pivots = () => Math.min(request.pivots, stop - budget.steps);
  const attempt = new Attempt(space, geometry, random, budget);
  const end = (await attempt.newton(pivots())) ?? (await attempt.cap(pivots()));
  return typeof end === "object" ? lastChamber(space, end) : end;
}

/** The pivots that the next attempt should have for each homotopy. */
export function allowance({ group, masses }: TransportProblem, history: History): number {
  const [q, n] = [group.order, masses.length];
  // Until floats have failed, and not merely been slow, the far slower integers get few pivots.
  const share = inIntegers(history) && history.failures < PERTURBATIONS.length ? 0.01 : 1;
  return (4 * q ** 3 + 15 * n * q + 500) * 1.5 ** history.overruns * share;
}

export function pivotsFor({ group, masses }: TransportProblem, multiplications: number): number {
  const q = group.order;
  return Math.ceil(multiplications / (q * q * (masses.length + q) + 5000));
}

const levelOf = ({ failures, overruns }: History) => Math.max(failures, overruns >> 2);

/** Exact attempts take turns with the floats, which are far faster. */
const inIntegers = (history: History) =>
  levelOf(history) >= PERTURBATIONS.length && history.attempts % 2 === 0;
