// The agents' perturbed values in floats. Within a chamber, a group's worth to an agent is a linear
// form in the knives. Knife 0 never moves, so its entry in a vector holds the constant's multiplier.
import { list, type Random, range } from "@rookcut/common";
import { cellShares } from "../../../../core/cake/cake.ts";
import type { Budget } from "../../../../core/run/budget.ts";
import { ownersOf } from "../../encoding.ts";
import { type SearchSpace, SPAN } from "./search-space.ts";
import { TINY } from "./transport.ts";

/** How the values are changed for the search, in shares of an agent's scale. */
export interface Perturbation {
  readonly noise: number;
  /** Values below `TINY` are multiplied by one factor, which takes the largest of them to this. */
  readonly magnifyTo: number;
}

/** The agents whose forms are averaged. More give a mean that helps little more, and cost time. */
const MEAN_SAMPLE = 256;
/** Knives between looks at the clock, while all forms are written afresh. */
const KNIVES_A_LOOK = 16;

export class FloatValues {
  /** The cell boundaries, on time scaled to [0, 1]. */
  readonly bounds: Float64Array;
  /** The form of agent i and group g starts at `(i * q + g) * q`. */
  readonly forms: Float64Array;
  readonly #q: number;
  readonly #layers: number;
  readonly #budget: Budget;
  /** Running totals at each boundary, by agent and then by layer. */
  readonly #totals: Float64Array[];
  /** `#owners[name][layer]` is the group that has the layer in the slot of that name. */
  readonly #owners: Uint8Array[];
  /** The order and the cells that the forms are for. */
  #order: readonly number[] = [];
  readonly #cells: Int32Array;

  constructor(space: SearchSpace, perturbation: Perturbation, random: Random) {
    const { problem, offsets } = space;
    const q = problem.capacities.length;
    this.bounds = new Float64Array(space.bounds.map((bound) => bound / SPAN));
    this.forms = new Float64Array(problem.masses.length * q * q);
    this.#q = q;
    this.#layers = offsets.length;
    this.#budget = problem.budget;
    this.#totals = perturbedTotals(space, this.bounds, perturbation, random);
    this.#owners = ownersOf({ group: problem.group, offsets, order: range(q) }).map(
      (row) => new Uint8Array(row),
    );
    this.#cells = new Int32Array(q);
  }

  /** Brings the forms to a chamber, redoing only the knives that have changed cells. */
  enter(order: readonly number[], cells: readonly number[]): void {
    const fresh = order !== this.#order;
    if (fresh) this.#reorder(order);
    for (let knife = 1; knife < this.#q; knife++) {
      if (knife % KNIVES_A_LOOK === 0 && fresh) this.#budget.stopIfLate();
      if (fresh) this.#moveKnife(knife, cells[knife], cells[knife], 0);
      else if (cells[knife] !== this.#cells[knife])
        this.#moveKnife(knife, this.#cells[knife], cells[knife], 1);
    }
  }

  /** Writes what each group is worth to an agent at these knives. */
  appraise(agent: number, knives: Float64Array, worth: Float64Array): void {
    const { forms } = this;
    const q = this.#q;
    let g = 0;
    // Four independent sums run in parallel in the processor; this loop is most of a large search.
    for (; g + 4 <= q; g += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let k = 0, at = (agent * q + g) * q; k < q; k++, at++) {
        const x = knives[k];
        a += forms[at] * x;
        b += forms[at + q] * x;
        c += forms[at + 2 * q] * x;
        d += forms[at + 3 * q] * x;
      }
      worth[g] = a;
      worth[g + 1] = b;
      worth[g + 2] = c;
      worth[g + 3] = d;
    }
    for (; g < q; g++) {
      let a = 0;
      for (let k = 0, at = (agent * q + g) * q; k < q; k++) a += forms[at + k] * knives[k];
      worth[g] = a;
    }
  }

  /** Group g's worth to an agent, less group h's. */
  difference(agent: number, g: number, h: number, knives: Float64Array): number {
    const { forms } = this;
    const q = this.#q;
    let total = 0;
    for (let k = 0; k < q; k++) {
      total += (forms[(agent * q + g) * q + k] - forms[(agent * q + h) * q + k]) * knives[k];
    }
    return total;
  }

  /** The mean of a sample of the agents' forms. */
  meanForms(): Float64Array {
    const { forms } = this;
    const mean = new Float64Array(this.#q * this.#q);
    const agents = forms.length / mean.length;
    const count = Math.min(agents, MEAN_SAMPLE);
    for (let k = 0; k < count; k++) {
      const base = Math.floor((k * agents) / count) * mean.length;
      for (let at = 0; at < mean.length; at++) mean[at] += forms[base + at] / count;
    }
    return mean;
  }

  /**
   * When no knife moves by more than 1: the most by which the change in a group's lead over any
   * other differs between an agent's forms and the given ones.
   */
  slope(agent: number, group: number, mean: Float64Array): number {
    const { forms } = this;
    const q = this.#q;
    const base = agent * q * q;
    const at = group * q;
    let most = 0;
    for (let other = 0; other < q * q; other += q) {
      if (other === at) continue;
      let total = 0;
      for (let k = 1; k < q; k++) {
        total += Math.abs(
          forms[base + at + k] - mean[at + k] - forms[base + other + k] + mean[other + k],
        );
      }
      if (total > most) most = total;
    }
    return most;
  }

  /** Leaves in the forms only the totals at the end of time. */
  #reorder(order: readonly number[]): void {
    const { forms } = this;
    const q = this.#q;
    const last = this.#owners[order[q - 1]];
    const totals = this.#totals[this.bounds.length - 1];
    this.#order = order;
    forms.fill(0);
    for (let base = 0, at = 0; base < forms.length; base += q * q) {
      for (let layer = 0; layer < this.#layers; layer++) {
        forms[base + last[layer] * q] = totals[at++];
      }
    }
  }

  /**
   * In each layer, a running total at a knife counts for the group before it and against the one
   * after. Puts in the totals of cell `to`, and takes out `old` times those of cell `from`.
   */
  #moveKnife(knife: number, from: number, to: number, old: number): void {
    const { forms, bounds } = this;
    const q = this.#q;
    const layers = this.#layers;
    const left = this.#owners[this.#order[knife - 1]];
    const right = this.#owners[this.#order[knife]];
    const [fromStart, fromEnd, toStart, toEnd] = [from, from + 1, to, to + 1].map(
      (t) => this.#totals[t],
    );
    const fromBound = bounds[from];
    const toBound = bounds[to];
    const perFrom = old / (bounds[from + 1] - fromBound);
    const perTo = 1 / (bounds[to + 1] - toBound);
    for (let base = 0, at = 0; base < forms.length; base += q * q) {
      for (let layer = 0; layer < layers; layer++, at++) {
        const lost = (fromEnd[at] - fromStart[at]) * perFrom;
        const gained = (toEnd[at] - toStart[at]) * perTo;
        const constant = toStart[at] - gained * toBound - (old * fromStart[at] - lost * fromBound);
        const before = base + left[layer] * q;
        const after = base + right[layer] * q;
        forms[before] += constant;
        forms[before + knife] += gained - lost;
        forms[after] -= constant;
        forms[after + knife] -= gained - lost;
      }
    }
    this.#cells[knife] = to;
  }
}

/** The running totals at each boundary of the search's cells, with noise added to every density. */
function perturbedTotals(
  space: SearchSpace,
  bounds: Float64Array,
  perturbation: Perturbation,
  random: Random,
): Float64Array[] {
  const { problem, source, pieces, sigma } = space;
  const { cells, measures } = problem;
  const layers = space.offsets.length;
  const width = measures.length * layers;
  const shares = new Float64Array(problem.layers * cells);
  const gain = problem.largestTiny > 0 ? perturbation.magnifyTo / problem.largestTiny : 0;
  const all = new Float64Array(bounds.length * width);
  for (const [agent, measure] of measures.entries()) {
    problem.budget.stopIfLate();
    cellShares(measure, shares);
    if (gain > 1) {
      for (const [k, share] of shares.entries()) if (Math.abs(share) < TINY) shares[k] *= gain;
    }
    // An agent of scale 0 accepts any division, so full-size noise can stand in for her values.
    const size = sigma * (measure.scale === 0n ? 1 : perturbation.noise);
    for (let t = 0; t < source.length; t++) {
      const most = size * (bounds[t + 1] - bounds[t]);
      const part = 1 / pieces[t];
      for (let layer = 0, at = t * width + agent * layers; layer < layers; layer++, at++) {
        const share = layer < problem.layers ? shares[layer * cells + source[t]] * part : 0;
        all[at + width] = all[at] + share + most * random.next();
      }
    }
  }
  return list(bounds.length, (t) => all.subarray(t * width, (t + 1) * width));
}
