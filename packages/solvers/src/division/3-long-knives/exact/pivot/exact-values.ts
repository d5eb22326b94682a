// The agents' perturbed values in integers, with every scale about 2^bits times the noise.
import { list, type Random, range } from "@rookcut/common";
import type { Form } from "../../../../core/linear/form.ts";
import type { Budget } from "../../../../core/run/budget.ts";
import { ownersOf } from "../../encoding.ts";
import type { Chamber } from "./chamber.ts";
import { type SearchSpace, SPAN } from "./search-space.ts";

/** The most noise that a layer holds: up to 2^32 for each unit of time. */
export const NOISE = BigInt(SPAN) << 32n;

/** Within one cell, a running total is `constant + density × time`. */
interface Ramp {
  readonly constant: bigint;
  readonly density: bigint;
}

export class ExactValues {
  /** By agent, layer and cell. */
  readonly #ramps: Ramp[][][];
  /** `#owners[name][layer]` is the group that has the layer in the slot of that name. */
  readonly #owners: number[][];
  #entered: Pick<Chamber, "order" | "cells"> = { order: [], cells: [] };
  /** By agent, for the order and the cells that were last entered. Each is made when it is needed. */
  #forms: Form[][] = [];
  readonly #budget: Budget;

  constructor(
    { problem, bounds, source, pieces, offsets, sigma }: SearchSpace,
    bits: number,
    random: Random,
  ) {
    this.#budget = problem.budget;
    this.#owners = ownersOf({ group: problem.group, offsets, order: range(problem.group.order) });
    this.#ramps = problem.measures.map(({ totals, scale }) =>
      offsets.map((_, layer) => {
        problem.budget.stopIfLate();
        let total = 0n;
        return source.map((cell, t) => {
          const k = layer * problem.cells + cell;
          const value = layer < problem.layers ? BigInt(totals[k + 1]) - BigInt(totals[k]) : 0n;
          const width = BigInt(bounds[t + 1] - bounds[t]);
          const noise = BigInt(sigma * random.integer(1, 2 ** 32));
          // An agent of scale 0 accepts any division, so full-size noise stands in for her values.
          const density =
            scale === 0n
              ? noise << BigInt(bits)
              : ((value * NOISE) << BigInt(bits)) / (scale * BigInt(pieces[t]) * width) + noise;
          const constant = total - density * BigInt(bounds[t]);
          total += density * width;
          return { constant, density };
        });
      }),
    );
  }

  enter({ order, cells }: Pick<Chamber, "order" | "cells">): void {
    if (
      order === this.#entered.order &&
      cells.every((cell, k) => cell === this.#entered.cells[k])
    ) {
      return;
    }
    this.#entered = { order, cells: [...cells] };
    this.#forms = [];
  }

  /** What each group is worth to an agent, as a linear form in 1 and the knives 1 to q. */
  forms(agent: number): readonly Form[] {
    if (this.#forms[agent]) return this.#forms[agent];
    this.#budget.stopIfLate();
    const { order, cells } = this.#entered;
    const forms = order.map(() => list(order.length + 1, () => 0n));
    for (const [layer, ramps] of this.#ramps[agent].entries()) {
      for (const [slot, name] of order.entries()) {
        const form = forms[this.#owners[name][layer]];
        const [from, to] = [ramps[cells[slot]], ramps[cells[slot + 1]]];
        form[0] += to.constant - from.constant;
        form[slot + 1] += to.density;
        if (slot > 0) form[slot] -= from.density;
      }
    }
    this.#forms[agent] = forms;
    return forms;
  }
}
