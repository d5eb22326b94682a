// Voters who answer from a table of values: in floats, and exactly wherever two pieces are close.
import type { Division } from "@rookcut/common";
import { list, magnitude, Rational, refuse } from "@rookcut/common";
import { Appraiser, locate } from "../../core/cake/appraise.ts";
import { type Cake, floatTotals, type Measure } from "../../core/cake/cake.ts";
import { type Envies, enviesIn } from "../../core/cake/envy.ts";
import type { DivisionTask } from "../task.ts";
import { Favourites } from "./answers.ts";
import { PreferenceOracle } from "./oracle.ts";
import { USE_PIVOT_OR_WALK } from "./remedies.ts";

/** Far more than the rounding error of a piece's worth, even with 256 layers. */
const TOLERANCE = 1e-11;

export class TableOracle extends PreferenceOracle {
  readonly #cake: Cake;
  readonly #voters: { agent: number; measure: Measure }[];
  readonly #floats: ReturnType<typeof floatTotals>[];
  /** `shares[k][voter]` is a voter's k-th running total, as a share of her scale. */
  readonly #shares: Float64Array[] = [];
  readonly #worth: Float64Array[];

  constructor({ cake, ...task }: DivisionTask) {
    const { layers, time, measures } = cake;
    const voters = measures.length - 1;
    super({ ...task, layers, span: [time[0], time[time.length - 1]], voters });
    this.#cake = cake;
    this.#voters = measures
      .flatMap((measure, agent) => (measure ? { agent, measure } : []))
      .slice(0, voters);
    this.#floats = this.#voters.map(({ measure }) => floatTotals(measure));
    this.#worth = list(task.groups, () => new Float64Array(voters));
  }

  who(voter: number): string {
    return `agents[${this.#voters[voter].agent}]`;
  }

  onlyChooses(): boolean {
    return false;
  }

  lipschitz(): Rational {
    const { time, layers } = this.#cake;
    const cells = time.length - 1;
    let steepest = Rational.ZERO;
    for (let k = 0; k < layers * cells; k++) {
      this.setting.budget.stopIfLate();
      // The largest share that any voter has in this cell is `most / scale`.
      let [most, scale] = [0n, 1n];
      for (const { measure } of this.#voters) {
        const value = magnitude(BigInt(measure.totals[k + 1]) - BigInt(measure.totals[k]));
        if (value * scale > most * measure.scale) [most, scale] = [value, measure.scale];
      }
      const density = Rational.of(most, scale).over(time[(k % cells) + 1].minus(time[k % cells]));
      steepest = Rational.max(steepest, density);
    }
    return steepest.times(time[cells].minus(time[0]));
  }

  /** A table is monotone exactly when it has no negative value. */
  requireMonotone(): void {
    const cells = this.#cake.time.length - 1;
    for (const [voter, { measure }] of this.#voters.entries()) {
      const k = measure.totals.findIndex((total, k, all) => all[k + 1] < total);
      if (k < 0) continue;
      const place = `${this.who(voter)}.values[${Math.floor(k / cells)}][${k % cells}]`;
      const cause = "a negative value is not monotone, and two-knives needs monotone preferences";
      refuse(place, cause, USE_PIVOT_OR_WALK);
    }
  }

  async envy(division: Division<Rational>): Promise<Envies> {
    return enviesIn(this.#cake, division);
  }

  protected query(pieces: Division<Rational>): Favourites {
    const worth = this.#estimate(pieces);
    const favourites = new Favourites(this.#voters.length, pieces.length);
    let exact: Appraiser | undefined;
    for (let voter = 0; voter < favourites.voters; voter++) {
      let [best, most, next] = [0, -Infinity, -Infinity];
      for (let piece = 0; piece < worth.length; piece++) {
        const value = worth[piece][voter];
        if (value > most) {
          next = most;
          most = value;
          best = piece;
        } else if (value > next) next = value;
      }
      // Floats decide if the best piece has a clear lead, and otherwise integers do.
      if (most - next > TOLERANCE) {
        favourites.mark(voter, best);
        continue;
      }
      this.setting.budget.stopIfLate();
      exact ??= new Appraiser(this.#cake.time, pieces);
      for (const piece of exact.favourites(this.#voters[voter].measure)) {
        favourites.mark(voter, piece);
      }
    }
    return favourites;
  }

  /** `worth[piece][voter]`, good until the next call. */
  #estimate(pieces: Division<Rational>): Float64Array[] {
    const { time } = this.#cake;
    const places = new Map<Rational, { cell: number; part: number }>();
    const add = (worth: Float64Array, layer: number, knife: Rational, sign: number) => {
      let place = places.get(knife);
      if (!place) {
        const { cell, part } = locate(time, knife);
        place = { cell, part: part.toNumber() };
        places.set(knife, place);
      }
      const k = layer * (time.length - 1) + place.cell;
      const [before, after] = [this.#sharesAt(k), this.#sharesAt(k + 1)];
      const [early, late] = [sign * (1 - place.part), sign * place.part];
      for (let i = 0; i < worth.length; i++) worth[i] += early * before[i] + late * after[i];
    };
    for (const [piece, worth] of this.#worth.entries()) {
      worth.fill(0);
      for (const [layer, intervals] of pieces[piece].entries()) {
        for (const [from, to] of intervals) {
          add(worth, layer, from, -1);
          add(worth, layer, to, 1);
        }
      }
    }
    return this.#worth;
  }

  #sharesAt(k: number): Float64Array {
    this.#shares[k] ??= new Float64Array(this.#floats.map(({ totals, unit }) => totals[k] * unit));
    return this.#shares[k];
  }
}
