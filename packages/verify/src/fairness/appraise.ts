import type { Fraction } from "mathjs";
import type { Instance } from "../read/instance.ts";
import type { Division, Interval } from "../read/intervals.ts";
import { LIMITS } from "../read/limits.ts";
import { commonMultiple, distance, fraction, quotient } from "../read/numbers.ts";
import type { Values } from "../read/values.ts";
import type { Workload } from "../read/workload.ts";

/** What some bundles are worth to one agent, as integers in a unit of her own. */
export interface Appraisal {
  /** One entry for each bundle. */
  readonly worth: readonly bigint[];
  readonly total: bigint;
  readonly scale: bigint;
}

/** Intervals of layers that are valued together: a group's piece, or one meeting. */
type Bundle = readonly { readonly layer: number; readonly interval: Interval }[];

/** One bundle for each group. */
export function bundlesOf(division: Division): Bundle[] {
  return division.map((pieces) =>
    pieces.flatMap((piece, layer) => piece.map((interval) => ({ layer, interval }))),
  );
}

/**
 * Her value up to a knife interpolates two of her running totals, with weights that are the same
 * for every agent. So fractions are cleared once, here, and agents cost only integer products.
 */
export function appraiser(
  { instance, workload }: { readonly instance: Instance; readonly workload: Workload },
  bundles: readonly Bundle[],
): (values: Values) => Appraisal {
  const { time, agents } = instance;
  const cells = time.length - 1;
  const positions = new Map(
    [...new Set(bundles.flat().flatMap(({ interval }) => interval))].map((knife) => [
      knife,
      locate(time, knife),
    ]),
  );
  const denominators = [...positions.values()].map(({ part }) => part.d);
  const unit = commonMultiple(denominators, "division", 2 * LIMITS.knifeDigits);
  workload.check("instance.agents", agents.length + positions.size, unit);

  const forms = bundles.map((bundle) => {
    const weights = new Map<number, bigint>();
    const add = (index: number, weight: bigint) =>
      weights.set(index, (weights.get(index) ?? 0n) + weight);
    for (const { layer, interval } of bundle) {
      for (const [k, knife] of interval.entries()) {
        const { cell, part } = positions.get(knife) as Position;
        const [sign, inside] = [k === 0 ? -1n : 1n, part.n * (unit / part.d)];
        add(layer * cells + cell, sign * (unit - inside));
        add(layer * cells + cell + 1, sign * inside);
      }
    }
    return [...weights]
      .filter(([, weight]) => weight !== 0n)
      .map(([index, weight]) => ({ index, weight }));
  });

  return ({ totals, scale }) => ({
    worth: forms.map((form) => {
      let worth = 0n;
      for (const { index, weight } of form) worth += weight * BigInt(totals[index]);
      return worth;
    }),
    total: BigInt(totals[totals.length - 1]) * unit,
    scale: scale * unit,
  });
}

interface Position {
  cell: number;
  /** The part of the cell that lies before the knife. */
  part: Fraction;
}

function locate(time: readonly Fraction[], knife: Fraction): Position {
  const cell = cellAt(time, knife);
  const [start, end] = [time[cell], time[cell + 1]];
  if (knife.lte(start)) return { cell, part: fraction(0n) };
  if (knife.gte(end)) return { cell, part: fraction(1n) };
  return { cell, part: quotient(distance(start, knife), distance(start, end)) };
}

/** The last cell that has begun by this moment, or else the first. */
export function cellAt(time: readonly Fraction[], moment: Fraction): number {
  let [cell, after] = [0, time.length - 1];
  while (after - cell > 1) {
    const middle = (cell + after) >> 1;
    if (time[middle].lte(moment)) cell = middle;
    else after = middle;
  }
  return cell;
}
