import { type Random, range } from "@rookcut/common";
import type { Budget } from "../budget.ts";
import { Branching } from "./branching.ts";
import { type Chamber, firstChamber, type Geometry } from "./chamber.ts";
import { approach } from "./crowd.ts";
import { FloatGeometry } from "./float-geometry.ts";
import { isCrowded } from "./market.ts";
import { orders, startAt } from "./starts.ts";
import type { Terrain } from "./terrain.ts";

/** One search of one perturbed instance. */
export class Attempt {
  readonly #terrain: Terrain;
  readonly #geometry: Geometry;
  readonly #random: Random;
  readonly #budget: Budget;

  constructor(terrain: Terrain, geometry: Geometry, random: Random, budget: Budget) {
    this.#terrain = terrain;
    this.#geometry = geometry;
    this.#random = random;
    this.#budget = budget;
  }

  /** Newton's homotopy from one start after another. It usually succeeds, but need not. */
  async shortcuts(pivots: number): Promise<Chamber | undefined> {
    const [terrain, geometry, budget] = [this.#terrain, this.#geometry, this.#budget];
    const { group } = terrain.market;
    const crowded = geometry instanceof FloatGeometry && isCrowded(terrain.market);
    // Without ridges the complete search is a single short path.
    if (terrain.market.ridgeless && !crowded) return undefined;
    const stop = budget.steps + pivots;
    const each = crowded ? 30 * group.order ** 3 : pivots / 2;
    // Jumps are random, so with them an order is worth trying again.
    do {
      for (const equal of this.#equalSlots()) {
        if (budget.steps >= stop) return undefined;
        const start = crowded
          ? await approach(terrain, geometry.values, equal, this.#random, budget)
          : equal;
        const first = firstChamber(geometry, "newton", start);
        const end = await this.#branching().explore(first, Math.min(stop, budget.steps + each));
        if (end) return end;
      }
    } while (crowded);
    return undefined;
  }

  /** The cap homotopy from every order, along every branch. "Exhausted" once all are walked. */
  async complete(pivots: number): Promise<Chamber | "exhausted" | "overrun"> {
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
    return new Branching(this.#terrain.market, this.#geometry, this.#random, this.#budget);
  }

  *#equalSlots() {
    for (const order of orders(this.#terrain.market, this.#random)) {
      yield startAt(this.#terrain, order, range(order.length + 1));
    }
  }
}
