// Slots and values as affine forms, for the linear programs that place the ends of slots.
import { commonDenominator, list, Rational } from "@rookcut/common";
import { Ruler } from "../cake/appraise.ts";
import type { Cake, Measure } from "../cake/cake.ts";
import type { Owners } from "../cake/division.ts";
import type { Form } from "./form.ts";

/** An end of a slot, at `low + x (high − low)` within one cell. With unknown 0, it stays at `low`. */
export interface End {
  readonly unknown: number;
  readonly low: Rational;
  readonly high: Rational;
}

/**
 * What each group's piece is worth, as forms with `size` entries. Slot s has the ends 2s and 2s + 1,
 * and `totalAt` gives the running total at an end as `constant + slope × unknown`.
 */
export function pieceForms(
  owners: Owners,
  groups: number,
  size: number,
  totalAt: (end: number, layer: number) => { constant: bigint; slope: bigint; unknown: number },
): bigint[][] {
  const forms = list(groups, () => new Array<bigint>(size).fill(0n));
  for (let end = 0; end < 2 * owners.length; end++) {
    for (const [layer, group] of owners[end >> 1].entries()) {
      if (group < 0) continue;
      // A running total counts for the group at a slot's end, and against it at the start.
      const { constant, slope, unknown } = totalAt(end, layer);
      forms[group][0] += end % 2 ? constant : -constant;
      if (unknown > 0) forms[group][unknown] += end % 2 ? slope : -slope;
    }
  }
  return forms;
}

/** The divisions with one rota and each end of a slot in one cell. All values are linear there. */
export class Region {
  readonly unknowns: number;
  /** The start and the end of each slot, times `timeUnit`. */
  readonly times: readonly (readonly [from: Form, to: Form])[];
  readonly timeUnit: bigint;
  /** `worth` is in the measure's own integers, times this. */
  readonly valueUnit: bigint;
  readonly owners: Owners;
  readonly #groups: number;
  readonly #ends: readonly End[];
  readonly #ruler: Ruler;

  /** `ends` has two for each slot. */
  constructor(time: Cake["time"], groups: number, owners: Owners, ends: readonly End[]) {
    const moments = ends.flatMap(({ low, high }) => [low, high]);
    this.#groups = groups;
    this.owners = owners;
    this.#ends = ends;
    this.#ruler = new Ruler(time, moments);
    this.unknowns = Math.max(...ends.map(({ unknown }) => unknown));
    this.valueUnit = this.#ruler.unit;
    this.timeUnit = commonDenominator(moments);
    const forms = ends.map(({ unknown, low, high }) => {
      const form = this.#zero();
      form[unknown] = high.minus(low).numeratorOver(this.timeUnit);
      form[0] = low.numeratorOver(this.timeUnit);
      return form;
    });
    this.times = owners.map((_, slot) => [forms[2 * slot], forms[2 * slot + 1]]);
  }

  /** What each group's piece is worth to an agent. */
  worth(measure: Measure): Form[] {
    return pieceForms(this.owners, this.#groups, this.unknowns + 1, (end, layer) => {
      const { unknown } = this.#ends[end];
      const constant = this.#ruler.total(measure, layer, 2 * end);
      const slope = unknown ? this.#ruler.total(measure, layer, 2 * end + 1) - constant : 0n;
      return { constant, slope, unknown };
    });
  }

  /** The constraints that no unknown is more than 1. */
  bounds(): Form[] {
    return list(this.unknowns, (k) =>
      this.#zero()
        .with(0, 1n)
        .with(k + 1, -1n),
    );
  }

  slotsAt(solution: readonly bigint[]): [from: Rational, to: Rational][] {
    const moments = this.#ends.map(({ unknown, low, high }) =>
      unknown ? low.plus(Rational.of(solution[unknown], solution[0]).times(high.minus(low))) : low,
    );
    return this.owners.map((_, slot) => [moments[2 * slot], moments[2 * slot + 1]]);
  }

  #zero(): bigint[] {
    return new Array<bigint>(this.unknowns + 1).fill(0n);
  }
}
