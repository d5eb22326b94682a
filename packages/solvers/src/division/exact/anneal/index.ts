import { list, Random } from "@rookcut/common";
import { Totals } from "../../../core/floats/totals.ts";
import type { Steps } from "../../../core/run/budget.ts";
import type { Task } from "../../../core/run/task.ts";
import { Arrangement } from "./arrangement.ts";
import type { FloatDivision } from "./exact-knives.ts";
import { Run } from "./run.ts";

export { exactKnives } from "./exact-knives.ts";

/** Runs take these in turn. Cool runs suit most instances, and warm ones suit agents who are alike. */
const TEMPERATURES = [0.3, 1.2, 0.7];

export interface AnnealRequest {
  readonly kind: "anneal";
  /** Each has its own random numbers, and later ones have more patience. */
  readonly index: number;
  /** No new run starts after this much. */
  readonly work: number;
}

/**
 * Looks among all Latin rectangles for a division that floats find envy-free, in run after run from
 * random starts. Nothing promises that it finds one.
 */
export function anneal(task: Task, request: AnnealRequest): Promise<FloatDivision | undefined> {
  return task.budget.run("annealing", runs(task, request));
}

function* runs(task: Task, { index, work }: AnnealRequest): Steps<FloatDivision | undefined> {
  const { cake, groups: q, sizes, seed } = task;
  const totals = new Totals(cake, task.budget);
  const places =
    sizes?.flatMap((size, g) => list(size, () => g)) ?? list(totals.agents, (i) => i % q);
  for (let spent = 0, count = 0; spent < work; count++) {
    const random = new Random(seed, -2, index, count);
    const arrangement = new Arrangement(totals, places, q, random);
    const temperature = TEMPERATURES[(index + count) % TEMPERATURES.length];
    const run = new Run(arrangement, random, { temperature, patience: 1 + index / 6 });
    const even = yield* run.onEqualSlots();
    if (even || (yield* run.withFreeKnives())) return floatDivision(arrangement, even);
    spent += arrangement.work;
  }
  return undefined;
}

function floatDivision(arrangement: Arrangement, even: boolean): FloatDivision {
  const { totals, envies, knives, columns } = arrangement;
  return {
    owners: columns.map((_, slot) => list(totals.layers, (l) => arrangement.owner(slot, l))),
    knives: even ? "equal" : knives.map((x) => totals.locate(x)),
    groupOf: envies.groupOf,
    worth: envies.worth,
  };
}
