import { Rational } from "@rookcut/common";
import { type Markup, markup } from "../markup.ts";
import { exact } from "../numbers.ts";
import type { Axis } from "../timetable/axis.ts";
import type { Timetable } from "../timetable/timetable.ts";
import { INK, MUTED } from "./drawing.ts";
import { colourOf } from "./palette.ts";

/** Values are averaged over this many columns, so that a tiny cell cannot dwarf the others. */
const COLUMNS = 360;
const HEIGHT = 100;

/** Where the instance's cells lie in a strip. */
export interface Cells {
  /** Their boundaries, from 0 to 1. */
  readonly edges: readonly number[];
  /** The part of each that is not closed, and so is drawn. */
  readonly open: readonly number[];
}

export function cellsOf(axis: Axis, time: readonly Rational[]): Cells {
  const before = time.map((moment) => axis.openUntil(moment));
  return {
    edges: time.map((moment) => axis.position(moment)),
    open: time
      .slice(1)
      .map((end, t) => before[t + 1].minus(before[t]).over(end.minus(time[t])).toNumber()),
  };
}

/** For each layer, one agent's value per unit of time, with her groups' spans behind it. */
export function valueStrips(
  { axis, byLayer }: Timetable,
  { edges, open }: Cells,
  values: readonly unknown[][],
  groups: readonly number[],
): Markup[] {
  const densities = inProportion(values).map((cells) =>
    spread(
      cells.map((value, t) => value * open[t]),
      edges,
    ),
  );
  const seams = axis.open
    .slice(1)
    .map(([from]) => markup`M${COLUMNS * axis.position(from)} 0V${HEIGHT}`);
  const high = Math.max(0, ...densities.map((row) => Math.max(...row)));
  const low = Math.min(0, ...densities.map((row) => Math.min(...row)));
  const yOf = (density: number) =>
    Math.round(HEIGHT * (1 - (0.9 * (density - low)) / (high - low || 1)));
  const zero = yOf(0);
  return densities.map((row, layer) => {
    const bands = byLayer[layer]
      .filter(({ group }) => groups.includes(group))
      .map(({ time, group }) => {
        const [left, right] = time.map((knife) => COLUMNS * axis.position(knife));
        return markup`<rect x="${left}" width="${Math.max(right - left, 0.5)}" height="${HEIGHT}" fill="${colourOf(group)}"/>`;
      });
    const steps = row.map(yOf).map((y, x, all) => (y === all[x - 1] ? "" : `H${x}V${y}`));
    return markup`<svg viewBox="0 0 ${COLUMNS} ${HEIGHT}" preserveAspectRatio="none" aria-hidden="true">${bands}<path d="M0 ${zero}${steps.join("")}H${COLUMNS}V${zero}z" fill="${INK}" fill-opacity=".45"/><path d="M0 ${zero}H${COLUMNS}${seams}" stroke="${MUTED}" vector-effect="non-scaling-stroke"/></svg>`;
  });
}

/** As shares of the largest, since the values themselves may overflow a float. */
function inProportion(values: readonly unknown[][]): number[][] {
  const rows = values.map((row) => row.map(exact));
  const largest = rows
    .flat()
    .reduce(
      (most, value) => Rational.max(most, value.sign < 0 ? value.negated() : value),
      Rational.ZERO,
    );
  return rows.map((row) => row.map((value) => value.sign && value.over(largest).toNumber()));
}

function spread(cells: readonly number[], edges: readonly number[]): number[] {
  const columns = new Array<number>(COLUMNS).fill(0);
  for (const [cell, value] of cells.entries()) {
    const [left, right] = [COLUMNS * edges[cell], COLUMNS * edges[cell + 1]];
    const first = Math.min(Math.floor(left), COLUMNS - 1);
    if (right <= first + 1) {
      columns[first] += value;
      continue;
    }
    for (let x = first; x < Math.min(right, COLUMNS); x++) {
      columns[x] += (value * (Math.min(right, x + 1) - Math.max(left, x))) / (right - left);
    }
  }
  return columns;
}
