import { type Random, range } from "@rookcut/common";
import TinyQueue from "tinyqueue";
import type { Budget } from "../../../core/run/budget.ts";
import { moved } from "../../long-knives/slot-orders.ts";
import { type Chamber, cross, type Geometry, reopen, type Wall } from "./chamber.ts";
import { allows, relativeName, type TransportProblem } from "./transport.ts";

/** A point at which one slot is empty. The path goes on wherever that slot can reopen. */
interface Ridge {
  readonly chamber: Chamber;
  readonly slot: number;
  readonly subsidy: number;
  /** The positions whose branch has been walked, in either direction. */
  readonly walked: Set<number>;
}

interface Branch {
  readonly ridge: Ridge;
  readonly position: number;
  /** Whether the money is known to rise along it. */
  readonly rising: boolean;
}

/** Lowest first. A branch on which the money rises waits, but is still walked in the end. */
const rank = ({ ridge, rising }: Branch) => ridge.subsidy * (rising ? 2 : 1);

/** Explores the graph of one homotopy's zeros, least money first, for a point with none. */
export class Branching {
  readonly #problem: TransportProblem;
  readonly #geometry: Geometry;
  readonly #random: Random;
  readonly #budget: Budget;
  readonly #ridges = new Map<string, Ridge>();
  readonly #queue = new TinyQueue<Branch>([], (a, b) => rank(a) - rank(b));

  constructor(problem: TransportProblem, geometry: Geometry, random: Random, budget: Budget) {
    this.#problem = problem;
    this.#geometry = geometry;
    this.#random = random;
    this.#budget = budget;
  }

  /**
   * The last chamber of a path to a solution. Undefined once every branch that can be reached from
   * `first` has been walked, or the budget's count of pivots has reached `stop`.
   */
  async explore(first: Chamber, stop: number): Promise<Chamber | undefined> {
    if (await this.#follow(first, this.#exit(first), stop)) return first;
    while (this.#queue.length > 0 && this.#budget.steps < stop) {
      const { ridge, position, rising } = this.#queue.pop() as Branch;
      if (ridge.walked.has(position)) continue;
      const chamber = reopen(ridge.chamber, ridge.slot, position);
      const wall = this.#exit(chamber);
      if (!rising && !this.#geometry.falling) {
        this.#queue.push({ ridge, position, rising: true });
        continue;
      }
      ridge.walked.add(position);
      if (await this.#follow(chamber, wall, stop)) return chamber;
    }
    return undefined;
  }

  /** Moves the chamber along its path, as far as a ridge or an end. True at a solution. */
  async #follow(chamber: Chamber, first: Wall | undefined, stop: number): Promise<boolean> {
    const budget = this.#budget;
    const geometry = this.#geometry;
    const { subsidy } = geometry;
    for (let wall = first; wall && budget.steps < stop; ) {
      if (budget.due) await budget.checkpoint("pivoting");
      // The money left is less than the noise, so this chamber may solve the original values.
      if (geometry.subsidy < 1) return true;
      if (wall.kind === "ridge") {
        this.#branchAt(chamber, wall.slot);
        break;
      }
      const end = cross(chamber, wall);
      if (end) return end === "solved";
      wall = this.#exit(chamber);
      // Newton's path may be a closed loop: the same wall at the same money means that it was.
      const back = Math.abs(geometry.subsidy - subsidy) < 1e-9 * subsidy;
      if (back && chamber.homotopy === "newton" && JSON.stringify(wall) === JSON.stringify(first)) {
        break;
      }
    }
    return false;
  }

  #exit(chamber: Chamber): Wall | undefined {
    this.#budget.steps++;
    return this.#geometry.exit(chamber);
  }

  #branchAt(chamber: Chamber, slot: number): void {
    const key = this.#keyOf(chamber, slot);
    const known = this.#ridges.get(key);
    if (known) {
      known.walked.add(slot);
      return;
    }
    const ridge = { chamber, slot, subsidy: this.#geometry.subsidy, walked: new Set([slot]) };
    this.#ridges.set(key, ridge);
    const { order } = chamber;
    for (const position of this.#random.shuffled(range(order.length))) {
      if (position !== slot && allows(this.#problem, moved(order, slot, position))) {
        this.#queue.push({ ridge, position, rising: false });
      }
    }
  }

  /** The same for all the chambers on one ridge and, where they share a graph, on its translates. */
  #keyOf({ homotopy, order, cells, capped, basis }: Chamber, slot: number): string {
    const rename = (name: number) =>
      homotopy === "cap" ? relativeName(this.#problem, name, order[slot]) : name;
    const edges = basis.ties.flatMap(({ agent, group }) =>
      [group, basis.primary[agent]].map((end) => agent * order.length + rename(end)),
    );
    const slots = order.map((name, s) => (capped[s] ? -1 - rename(name) : rename(name)));
    return `${slots.toSpliced(slot, 1)};${cells.toSpliced(slot, 1)};${[...new Set(edges)].sort((a, b) => a - b)}`;
  }
}
