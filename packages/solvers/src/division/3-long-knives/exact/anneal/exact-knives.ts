// From annealing's knives in floats to exact ones nearby, by a small linear program.
import { list, Rational } from "@rookcut/common";
import type { Measure } from "../../../../core/cake/cake.ts";
import { type Owners, slotsBetween } from "../../../../core/cake/division.ts";
import { DualSimplex } from "../../../../core/linear/dual-simplex.ts";
import { difference } from "../../../../core/linear/form.ts";
import type { Steps } from "../../../../core/run/budget.ts";
import type { Task } from "../../../../core/run/task.ts";
import { equalCuts } from "../equal-slots.ts";
import { longKnifeRegion } from "../even-program.ts";
import { fairDivision, fairOptimum, type LongKnifeDivision } from "../long-knife-division.ts";

/** A division that is envy-free in floats. */
export interface FloatDivision {
  readonly owners: Owners;
  /** Each knife's cell, and the part of that cell before it. */
  readonly knives: "equal" | readonly { cell: number; part: number }[];
  readonly groupOf: ArrayLike<number>;
  /** By group, then by agent. */
  readonly worth: Float64Array;
}

/**
 * Exact knives are sought within one such part of a cell from where the floats put them. A wider
 * range forgives more rounding error, and needs more constraints.
 */
const PARTS = 1e6;
/** A lead over another group that is less than this may well be lost within that range. */
const CLOSE = 1e-7;

/** Exactly envy-free knives near the floats' own, unless rounding errors hid some envy. */
export function* exactKnives(
  task: Task,
  { owners, knives, groupOf, worth }: FloatDivision,
): Steps<LongKnifeDivision | undefined> {
  if (knives === "equal") {
    return yield* fairDivision(task, { slots: slotsBetween(equalCuts(task)), owners });
  }
  const { cake, groups: q } = task;
  // Confine each knife to its range, and keep the knives in order.
  const region = longKnifeRegion(cake, owners, (k) => {
    const { cell, part } = knives[k];
    const [start, end] = cake.time.slice(cell, cell + 2);
    const at = (parts: number) =>
      start.plus(end.minus(start).times(Rational.of(Math.min(Math.max(parts, 0), PARTS), PARTS)));
    const nearest = Math.round(part * PARTS);
    return { low: at(nearest - 1), high: at(nearest + 1) };
  });
  const program = new DualSimplex(list(region.unknowns, () => 1n));
  for (const bound of region.bounds()) program.require(bound);
  for (const [from, to] of region.times) program.require(difference(to, from));

  // Require the close comparisons now. `fairOptimum` adds any other that turns out to be broken.
  const measures = cake.measures as Measure[];
  const n = measures.length;
  for (const [agent, measure] of measures.entries()) {
    const ownGroup = groupOf[agent];
    const close = list(q, (g) => g).filter(
      (g) => g !== ownGroup && worth[ownGroup * n + agent] - worth[g * n + agent] < CLOSE,
    );
    const forms = close.length > 0 ? region.worth(measure) : [];
    for (const g of close) program.require(difference(forms[ownGroup], forms[g]));
    yield;
  }
  return yield* fairOptimum(task, region, program, { measures, groupOf });
}
