// `anneal`: simulated annealing for an envy-free division. Unlike the proof of Theorem 1 it may take
// any Latin rectangle, and needs only one assignment. Nothing promises that it succeeds.
import { list, Random } from "@rookcut/common";
import { FloatTotals } from "../../../../core/floats/totals.ts";
import type { Steps } from "../../../../core/run/budget.ts";
import type { Task } from "../../../../core/run/task.ts";
import { Arrangement } from "./arrangement.ts";
import type { FloatDivision } from "./exact-knives.ts";
import { AnnealingRun } from "./run.ts";

export { exactKnives } from "./exact-knives.ts";

/** Runs take these in turn. Cool runs suit most instances, and warm ones suit agents who are alike. */
const TEMPERATURES = [0.3, 1.2, 0.7];

/** Patience grows by its first value in this many turns. Faster growth leaves fewer fresh starts. */
const TURNS_A_PATIENCE = 6;
/** Keeps these random numbers apart from those of other searches with the same seed. */
const STREAM = -2;

export interface AnnealRequest {
  readonly kind: "anneal";
  /** The turn. Each has other random numbers, and later ones have more patience. */
  readonly index: number;
  /** No new run starts after this much work, in numbers read. */
  readonly work: number;
}

/** A division that floats find envy-free, from run after run with random starts. */
export function anneal(task: Task, request: AnnealRequest): Promise<FloatDivision | undefined> {
  return task.budget.run("annealing", runs(task, request));
}

function* runs(task: Task, { index, work }: AnnealRequest): Steps<FloatDivision | undefined> {
  const { cake, groups: q, sizes, seed } = task;
  const totals = new FloatTotals(cake, task.budget);
  const groupOf =
    sizes?.flatMap((size, g) => list(size, () => g)) ?? list(totals.agents, (i) => i % q);
  for (let spent = 0, count = 0; spent < work; count++) {
    const random = new Random(seed, STREAM, index, count);
    const arrangement = new Arrangement(totals, groupOf, q, random);
    const temperature = TEMPERATURES[(index + count) % TEMPERATURES.length];
    const run = new AnnealingRun(arrangement, random, {
      temperature,
      patience: 1 + index / TURNS_A_PATIENCE,
    });
    const onEqualSlots = yield* run.onEqualSlots();
    if (onEqualSlots || (yield* run.withFreeKnives()))
      return floatDivision(arrangement, onEqualSlots);
    spent += arrangement.work;
  }
  return undefined;
}

function floatDivision(arrangement: Arrangement, onEqualSlots: boolean): FloatDivision {
  const { totals, objective, knives, columns } = arrangement;
  return {
    owners: columns.map((_, slot) => list(totals.layers, (l) => arrangement.owner(slot, l))),
    knives: onEqualSlots ? "equal" : knives.map((x) => totals.locate(x)),
    groupOf: objective.groupOf,
    worth: objective.worth,
  };
}
