// The grid of the option `round`.
import type { Division } from "@rookcut/common";
import { option, Rational, refuse } from "@rookcut/common";
import type { Cake } from "../core/cake/cake.ts";

/** Where a rounded knife may stand: on a multiple of the step, or at an end of time. */
export class Grid {
  readonly step: Rational;
  readonly #start: Rational;
  readonly #end: Rational;

  constructor({ time }: Cake, step: Rational) {
    this.step = step;
    this.#start = time[0];
    this.#end = time[time.length - 1];
    const span = this.#end.minus(this.#start);
    if (step.compare(span) > 0) {
      refuse(option("round"), `the step ${step} is longer than the time span, ${span}`);
    }
  }

  #nearest(moment: Rational): Rational {
    if (moment.equals(this.#start) || moment.equals(this.#end)) return moment;
    const multiple = this.step.times(Rational.of(moment.over(this.step).round()));
    return Rational.min(Rational.max(multiple, this.#start), this.#end);
  }

  /** Rounding keeps the order of all knives, and so the cover and the feasibility. */
  snap(division: Division<Rational>): Division<Rational> {
    return division.map((pieces) =>
      pieces.map((piece) =>
        piece
          .map(([from, to]): [Rational, Rational] => [this.#nearest(from), this.#nearest(to)])
          .filter(([from, to]) => !from.equals(to)),
      ),
    );
  }
}
