// Ready-made additive valuations, with densities that are constant or linear in each cell.
import { type ExactNumber, Rational, refuse } from "@rookcut/common";
import { cellAt } from "../../core/cake/appraise.ts";
import { readInstance } from "../../core/cake/read-instance.ts";
import type { Piece, Valuation } from "./problem.ts";
import { REPLY_DIGITS } from "./replies.ts";

type Table = readonly (readonly ExactNumber[])[];

/** A valuation that answers at once and exactly, with a fraction. */
export interface Piecewise extends Valuation {
  value(piece: Piece): string;
  /** The integral of the density's absolute value. */
  readonly scale: string;
  readonly monotone: boolean;
}

/**
 * An exact additive valuation. `values[layer][cell]` is her total for the cell, spread evenly over
 * it, as in an instance.
 *
 * @example
 * const ada = { name: "Ada", ...piecewiseConstant([0, 30, 60], [[3, 1], [0, 2]]) };
 */
export function piecewiseConstant(time: readonly ExactNumber[], values: Table): Piecewise {
  const bounds = readBounds(time);
  const rows = readRows(values, "values", bounds.length - 1, "time cell");
  const flat = (total: Rational, t: number): Ramp => {
    const density = total.over(bounds[t + 1].minus(bounds[t]));
    return [density, density];
  };
  return additive(
    bounds,
    rows.map((row) => row.map(flat)),
  );
}

/**
 * An exact additive valuation. `densities[layer][t]` is her value per unit of time at `time[t]`,
 * and in between it is linear.
 *
 * @example
 * const bo = { name: "Bo", ...piecewiseLinear([0, 60], [[0, 4]]) }; // the later the better
 */
export function piecewiseLinear(time: readonly ExactNumber[], densities: Table): Piecewise {
  const bounds = readBounds(time);
  const rows = readRows(densities, "densities", bounds.length, "entry of time");
  return additive(
    bounds,
    rows.map((row) => row.slice(1).map((end, t): Ramp => [row[t], end])),
  );
}

/** The density at the start and at the end of a cell. */
type Ramp = readonly [Rational, Rational];

function additive(time: readonly Rational[], ramps: readonly (readonly Ramp[])[]): Piecewise {
  const half = Rational.of(1, 2);
  const widths = time.slice(1).map((end, t) => end.minus(time[t]));
  const area = ([a, b]: Ramp, width: Rational) => a.plus(b).times(half).times(width);
  let scale = Rational.ZERO;
  const totals = ramps.map((row) => {
    const running = [Rational.ZERO];
    for (const [t, ramp] of row.entries()) {
      running.push(running[t].plus(area(ramp, widths[t])));
      scale = scale.plus(absoluteMean(ramp).times(widths[t]));
    }
    return running;
  });

  // The running total at a moment. Time outside the cells is worth nothing.
  const upTo = (layer: number, moment: string) => {
    const knife = Rational.parse(moment, "piece", REPLY_DIGITS);
    const t = cellAt(time, knife);
    const inside = knife.minus(time[t]);
    if (inside.sign <= 0) return totals[layer][t];
    if (inside.compare(widths[t]) >= 0) return totals[layer][t + 1];
    const [a, b] = ramps[layer][t];
    const reached = a.equals(b) ? a : a.plus(b.minus(a).times(inside).over(widths[t]));
    return totals[layer][t].plus(area([a, reached], inside));
  };
  return {
    value(piece) {
      if (piece.length !== ramps.length) {
        refuse(
          "layers",
          `the cake has ${piece.length}, but a piecewise valuation has ${ramps.length}`,
        );
      }
      let total = Rational.ZERO;
      for (const [layer, intervals] of piece.entries()) {
        for (const { exact } of intervals) {
          total = total.plus(upTo(layer, exact[1]).minus(upTo(layer, exact[0])));
        }
      }
      return `${total}`;
    },
    scale: `${scale}`,
    monotone: ramps.flat(2).every((density) => density.sign >= 0),
  };
}

/** The mean of the density's absolute value over a cell. */
function absoluteMean(ramp: Ramp): Rational {
  const [a, b] = ramp.map((density) => (density.sign < 0 ? density.negated() : density));
  // A ramp that changes sign is two triangles.
  const twice =
    ramp[0].sign * ramp[1].sign < 0 ? a.times(a).plus(b.times(b)).over(a.plus(b)) : a.plus(b);
  return twice.over(Rational.of(2));
}

/** By the rules of an instance's `time`. */
function readBounds(time: readonly ExactNumber[]): readonly Rational[] {
  return readInstance({ time, layers: ["any"], agents: [{ name: "any" }] }).cake.time;
}

function readRows(table: Table, place: string, length: number, each: string): Rational[][] {
  if (!Array.isArray(table)) refuse(place, `expected a list for each layer`);
  return Array.from(table, (row, layer) => {
    if (!Array.isArray(row) || row.length !== length) {
      refuse(`${place}[${layer}]`, `expected ${length} numbers, one for each ${each}`);
    }
    return Array.from(row, (entry, t) => Rational.parse(entry, `${place}[${layer}][${t}]`));
  });
}
