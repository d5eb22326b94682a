// One search of one perturbed instance: the starts from which each homotopy sets out.
import { type Random, range } from "@rookcut/common";
import type { Meters } from "../../../task.ts";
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

/** The pivots for a path from a near start. A path that needs more has lost the solution. */
const shortPath = (q: number) => 2 * q ** 3 + 100;

export class Attempt {
  readonly #space: SearchSpace;
  readonly #geometry: Geometry;
  readonly #random: Random;
  readonly #meters: Meters;

  constructor(space: SearchSpace, geometry: Geometry, random: Random, meters: Meters) {
    this.#space = space;
    this.#geometry = geometry;
    this.#random = random;
    this.#meters = meters;
  }

  /** Newton's homotopy from one start after another. It usually succeeds, but need not. */
  async newton(pivots: number): Promise<Chamber | undefined> {
    const [{ problem }, geometry, { counter }] = [this.#space, this.#geometry, this.#meters];
    const stop = counter.steps + pivots;
    if (geometry instanceof FloatGeometry && hasManyAgents(problem)) {
      return this.#fromWarmStarts(geometry, stop);
    }
    // Without ridges the cap homotopy is a single short path, and so the faster one.
    if (problem.ridgeless) return undefined;
    for (const start of this.#equalSlots()) {
      if (counter.steps >= stop) return undefined;
      // No start gets more than half, so that one long path leaves pivots for another.
      const end = await this.#newtonFrom(start, Math.min(stop, counter.steps + pivots / 2));
      if (end) return end;
    }
    return undefined;
  }

  /** A warm start is random, so an order is worth trying again. */
  async #fromWarmStarts({ values }: FloatGeometry, stop: number): Promise<Chamber | undefined> {
    const [{ problem }, { budget, counter }] = [this.#space, this.#meters];
    const starts = new WarmStarts(this.#space, values, this.#random, counter);
    const short = shortPath(problem.group.order);
    for (let count = 1; ; ) {
      for (const order of orders(problem, this.#random)) {
        if (counter.steps >= stop) return undefined;
        const { start, near } = await budget.run("approaching a solution", starts.next(order));
        const long = count++ % LONG_PATH.every === 0;
        if (!near && !long) continue;
        const pivots = long ? Math.max(short, LONG_PATH.pivots * starts.pointsTried) : short;
        const end = await this.#newtonFrom(start, Math.min(stop, counter.steps + pivots));
        if (end) return end;
      }
    }
  }

  #newtonFrom(start: Start, stop: number): Promise<Chamber | undefined> {
    return this.#branching().explore(firstChamber(this.#geometry, "newton", start), stop);
  }

  /** The cap homotopy from every order, along every branch. "Exhausted" once all are walked. */
  async cap(pivots: number): Promise<Chamber | "exhausted" | "overrun"> {
    const stop = this.#meters.counter.steps + pivots;
    const branching = this.#branching();
    for (const start of this.#equalSlots()) {
      const end = await branching.explore(firstChamber(this.#geometry, "cap", start), stop);
      if (end) return end;
      if (this.#meters.counter.steps >= stop) return "overrun";
    }
    return "exhausted";
  }

  #branching(): Branching {
    return new Branching(this.#space.problem, this.#geometry, this.#random, this.#meters);
  }

  *#equalSlots() {
    for (const order of orders(this.#space.problem, this.#random)) {
      yield startAt(this.#space, order, range(order.length + 1));
    }
  }
}
