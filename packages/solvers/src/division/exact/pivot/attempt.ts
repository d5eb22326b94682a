import { type Random, range } from "@rookcut/common";
import type { Budget } from "../../../core/run/budget.ts";
import { Branching } from "./branching.ts";
import { type Chamber, firstChamber, type Geometry, type Start } from "./chamber.ts";
import { FloatGeometry } from "./float-geometry.ts";
import type { SearchSpace } from "./search-space.ts";
import { orders, startAt } from "./starts.ts";
import { hasManyAgents } from "./transport.ts";
import { WarmStarts } from "./warm-start.ts";

/**
 * A path from far away usually fails, but only a path can change the order. So one start in so many
 * gets so many pivots for each point that warm starts have tried.
 */
const LONG_PATH = { every: 16, pivots: 4 };

/** One search of one perturbed instance. */
export class Attempt {
  readonly #space: SearchSpace;
  readonly #geometry: Geometry;
  readonly #random: Random;
  readonly #budget: Budget;

  constructor(space: SearchSpace, geometry: Geometry, random: Random, budget: Budget) {
    this.#space = space;
    this.#geometry = geometry;
    this.#random = random;
    this.#budget = budget;
  }

  /** Newton's homotopy from one start after another. It usually succeeds, but need not. */
  async newton(pivots: number): Promise<Chamber | undefined> {
    const [{ problem }, geometry, budget] = [this.#space, this.#geometry, this.#budget];
    const stop = budget.steps + pivots;
    if (geometry instanceof FloatGeometry && hasManyAgents(problem)) {
      return this.#fromWarmStarts(geometry, stop);
    }
    // Without ridges the cap homotopy is a single short path, and so the faster one.
    if (problem.ridgeless) return undefined;
    for (const start of this.#equalSlots()) {
      if (budget.steps >= stop) return undefined;
      const end = await this.#newtonFrom(start, Math.min(stop, budget.steps + pivots / 2));
      if (end) return end;
    }
    return undefined;
  }

  /** A warm start is random, so an order is worth trying again. */
  async #fromWarmStarts({ values }: FloatGeometry, stop: number): Promise<Chamber | undefined> {
    const [{ problem }, budget] = [this.#space, this.#budget];
    const starts = new WarmStarts(this.#space, values, this.#random, budget);
    const short = 2 * problem.group.order ** 3 + 100;
    for (let count = 1; ; ) {
      for (const order of orders(problem, this.#random)) {
        if (budget.steps >= stop) return undefined;
        const { start, near } = await budget.run("approaching a solution", starts.next(order));
        const long = count++ % LONG_PATH.every === 0;
        if (!near && !long) continue;
        const pivots = long ? Math.max(short, LONG_PATH.pivots * starts.work) : short;
        const end = await this.#newtonFrom(start, Math.min(stop, budget.steps + pivots));
        if (end) return end;
      }
    }
  }

  #newtonFrom(start: Start, stop: number): Promise<Chamber | undefined> {
    return this.#branching().explore(firstChamber(this.#geometry, "newton", start), stop);
  }

  /** The cap homotopy from every order, along every branch. "Exhausted" once all are walked. */
  async cap(pivots: number): Promise<Chamber | "exhausted" | "overrun"> {
    const stop = this.#budget.steps + pivots;
    const branching = this.#branching();
    for (const start of this.#equalSlots()) {
      const end = await branching.explore(firstChamber(this.#geometry, "cap", start), stop);
      if (end) return end;
      if (this.#budget.steps >= stop) return "overrun";
    }
    return "exhausted";
  }

  #branching(): Branching {
    return new Branching(this.#space.problem, this.#geometry, this.#random, this.#budget);
  }

  *#equalSlots() {
    for (const order of orders(this.#space.problem, this.#random)) {
      yield startAt(this.#space, order, range(order.length + 1));
    }
  }
}
