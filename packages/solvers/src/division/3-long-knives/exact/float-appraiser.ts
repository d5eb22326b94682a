// A quick filter in floats, which spares most unfair rotas their exact check.
import type { Rational } from "@rookcut/common";
import { assignAll, sizeBounds } from "../../../core/assignment/flow.ts";
import { favouriteIn, locate, ROUNDING } from "../../../core/cake/appraise.ts";
import { floatTotals } from "../../../core/cake/cake.ts";
import type { Owners } from "../../../core/cake/division.ts";
import type { Task } from "../../../core/run/task.ts";

/** Agents between looks at the clock, each of which costs about as much as one small appraisal. */
const AGENTS_A_LOOK = 16;

/** Values one set of long knives in floats, under one rota after another. */
export class FloatAppraiser {
  readonly #task: Task;
  readonly #measures: (ReturnType<typeof floatTotals> | undefined)[];
  readonly #cells: number[];
  readonly #parts: number[];

  constructor(task: Task, cuts: readonly Rational[]) {
    const positions = cuts.map((cut) => locate(task.cake.time, cut));
    this.#task = task;
    this.#measures = task.cake.measures.map((measure) => measure && floatTotals(measure));
    this.#cells = positions.map(({ cell }) => cell);
    this.#parts = positions.map(({ part }) => part.toNumber());
  }

  /** False only if the division is not envy-free, whatever the rounding errors. */
  mayBeFair(owners: Owners): boolean {
    const { groups: q, sizes, budget } = this.#task;
    const room = [...sizeBounds(this.#measures.length, q, sizes)[1]];
    const worth = new Float64Array(q);
    const choices: (number[] | undefined)[] = [];
    for (const measure of this.#measures) {
      if (!measure) {
        choices.push(undefined);
        continue;
      }
      if (choices.length % AGENTS_A_LOOK === AGENTS_A_LOOK - 1) budget.stopIfLate();
      this.#appraise(measure.totals, owners, worth);
      // The agent may accept any group that is within rounding error of her best.
      const least = worth[favouriteIn(worth)] - ROUNDING / measure.unit;
      const groups: number[] = [];
      for (let g = 0; g < q; g++) if (worth[g] >= least) groups.push(g);
      // Usually some group is the only choice of too many, which takes no flow to see.
      if (groups.length === 1 && --room[groups[0]] < 0) return false;
      choices.push(groups);
    }
    return assignAll(choices, q, sizes) !== undefined;
  }

  #appraise(totals: ArrayLike<number>, owners: Owners, worth: Float64Array): void {
    const { layers, time } = this.#task.cake;
    worth.fill(0);
    for (let layer = 0; layer < layers; layer++) {
      let before = 0;
      for (let knife = 0; knife <= owners.length; knife++) {
        const at = layer * (time.length - 1) + this.#cells[knife];
        const total = totals[at] + this.#parts[knife] * (totals[at + 1] - totals[at]);
        if (knife > 0) worth[owners[knife - 1][layer]] += total - before;
        before = total;
      }
    }
  }
}
