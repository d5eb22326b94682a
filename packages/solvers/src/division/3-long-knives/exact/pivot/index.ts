// `pivot`: our algorithm for Theorem 1. At any knives, subsidies to the groups can remove all envy.
// The search follows a piecewise linear path on which the knives move until no subsidy is left. One
// attempt works on values with fresh noise. docs/mathematics.md explains why some attempt succeeds.
import { Random } from "@rookcut/common";
import type { DivisionTask } from "../../../task.ts";
import { Attempt } from "./attempt.ts";
import { type LastChamber, lastChamber } from "./exact-division.ts";
import { FloatGeometry } from "./float-geometry.ts";
import { searchSpace } from "./search-space.ts";
import { type TransportProblem, transportProblem } from "./transport.ts";

/** For successive attempts in floats. More noise breaks ties better, but hides small values. */
const PERTURBATIONS = [
  { noise: 1e-7, magnifyTo: 0 },
  { noise: 1e-10, magnifyTo: 1e-4 },
  { noise: 1e-12, magnifyTo: 1e-6 },
];

/** After an overrun, an attempt has this many times the pivots. More wastes more on bad noise. */
export const GROWTH = 1.5;
/** This many overruns count as a failure, since too much noise can also make a path long. */
const OVERRUNS_A_FAILURE = 4;
/** After every so many overruns, one attempt takes the sign that is usually slower. */
const OPPOSITE_SIGN_EVERY = 3;
/** Integers are far slower, so they get only this part of the pivots while floats are merely slow. */
const INTEGERS_PART = 0.01;
/** In integers the noise is 2^−bits, and each level doubles the bits. More cost time in every step. */
const bitsAt = (level: number) => 8 * 2 ** Math.min(level, 13);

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

/** One attempt. "Exhausted" means that it walked every path, and "overrun" that its pivots ran out. */
export async function pivot(
  task: DivisionTask,
  request: PivotRequest,
  problem = transportProblem(task),
): Promise<LastChamber | "exhausted" | "overrun"> {
  const { counter, seed } = task;
  const { attempts, overruns, variety } = request;
  const random = new Random(seed, attempts, Number(variety));
  const space = searchSpace(problem, random, {
    oppositeSign: (overruns + 1) % OPPOSITE_SIGN_EVERY === 0,
    shuffled: variety || attempts > 0,
  });
  const level = levelOf(request);
  const geometry = inIntegers(request)
    ? new (await import("./exact-geometry.ts")).ExactGeometry(space, bitsAt(level), random)
    : new FloatGeometry(space, PERTURBATIONS[level % PERTURBATIONS.length], random);
  const stop = counter.steps + request.total;
  const pivots = () => Math.min(request.pivots, stop - counter.steps);
  const attempt = new Attempt(space, geometry, random, task);
  const end = (await attempt.newton(pivots())) ?? (await attempt.cap(pivots()));
  return typeof end === "object" ? lastChamber(space, end) : end;
}

/** The pivots that the next attempt should have for each homotopy. */
export function allowance({ group, masses }: TransportProblem, history: History): number {
  const [q, n] = [group.order, masses.length];
  const floatsMaySucceed = history.failures < PERTURBATIONS.length;
  const part = inIntegers(history) && floatsMaySucceed ? INTEGERS_PART : 1;
  // The first allowance grows with the ridges that a path meets, and with the agents that it moves.
  return (4 * q ** 3 + 15 * n * q + 500) * GROWTH ** history.overruns * part;
}

/** A pivot takes nq² multiplications to find a wall, q³ to find the line, and a fixed overhead. */
export function pivotsFor({ group, masses }: TransportProblem, multiplications: number): number {
  const q = group.order;
  return Math.ceil(multiplications / (q * q * (masses.length + q) + 5000));
}

/** The higher the level, the less noise. */
const levelOf = ({ failures, overruns }: History) =>
  Math.max(failures, Math.floor(overruns / OVERRUNS_A_FAILURE));

/** Exact attempts take turns with the floats, which are far faster. */
const inIntegers = (history: History) =>
  levelOf(history) >= PERTURBATIONS.length && history.attempts % 2 === 0;
