// Walks the graph of one homotopy's zeros. Paths branch at ridges, and a best-first search takes
// the branch with the least subsidy, until it reaches a point with none.
import { type Random, range } from "@rookcut/common";
import TinyQueue from "tinyqueue";
import type { Meters } from "../../../task.ts";
import { moved } from "../../slot-orders.ts";
import { type Chamber, cross, type Geometry, reopen, type Wall } from "./chamber.ts";
import { allows, relativeName, type TransportProblem } from "./transport.ts";

/** A point at which one slot is empty. The path goes on wherever that slot can reopen. */
interface Ridge {
  readonly chamber: Chamber;
  readonly slot: number;
  readonly subsidyNorm: number;
  /** The positions whose branch has been walked, in either direction. */
  readonly walked: Set<number>;
}

interface Branch {
  readonly ridge: Ridge;
  readonly position: number;
  /** Whether the subsidy is known to rise along it. */
  readonly rising: boolean;
}

/**
 * A branch on which the subsidy rises is ranked as if it had this many times as much. More is
 * greedier, and delays the paths that must rise before they fall.
 */
const RISING_PENALTY = 2;
/** Two subsidies that differ by less than this part are taken for the same point of a path. */
const SAME_POINT = 1e-9;

const rank = ({ ridge, rising }: Branch) => ridge.subsidyNorm * (rising ? RISING_PENALTY : 1);

export class Branching {
  readonly #problem: TransportProblem;
  readonly #geometry: Geometry;
  readonly #random: Random;
  readonly #meters: Meters;
  readonly #ridges = new Map<string, Ridge>();
  readonly #queue = new TinyQueue<Branch>([], (a, b) => rank(a) - rank(b));

  constructor(problem: TransportProblem, geometry: Geometry, random: Random, meters: Meters) {
    this.#problem = problem;
    this.#geometry = geometry;
    this.#random = random;
    this.#meters = meters;
  }

  /**
   * The last chamber of a path to a solution. Undefined once every branch that can be reached from
   * `first` has been walked, or the count of pivots has reached `stop`.
   */
  async explore(first: Chamber, stop: number): Promise<Chamber | undefined> {
    if (await this.#follow(first, this.#exit(first), stop)) return first;
    while (this.#queue.length > 0 && this.#meters.counter.steps < stop) {
      const { ridge, position, rising } = this.#queue.pop() as Branch;
      if (ridge.walked.has(position)) continue;
      const chamber = reopen(ridge.chamber, ridge.slot, position);
      const wall = this.#exit(chamber);
      // Only the first pivot shows whether the subsidy rises. If so, the branch is queued again.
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
    const { budget, counter } = this.#meters;
    const geometry = this.#geometry;
    const { subsidyNorm } = geometry;
    for (let wall = first; wall && counter.steps < stop; ) {
      if (budget.due) await budget.checkpoint("pivoting");
      // The subsidy left is less than the noise, so this chamber may solve the original values.
      if (geometry.subsidyNorm < 1) return true;
      if (wall.kind === "ridge") {
        this.#branchAt(chamber, wall.slot);
        break;
      }
      const end = cross(chamber, wall);
      if (end) return end === "solved";
      wall = this.#exit(chamber);
      // Newton's path may be a closed loop: the same wall at the same subsidy means that it was.
      const back = Math.abs(geometry.subsidyNorm - subsidyNorm) < SAME_POINT * subsidyNorm;
      if (back && chamber.homotopy === "newton" && JSON.stringify(wall) === JSON.stringify(first)) {
        break;
      }
    }
    return false;
  }

  #exit(chamber: Chamber): Wall | undefined {
    this.#meters.counter.steps++;
    return this.#geometry.exit(chamber);
  }

  /** Queues the other positions of the empty slot, unless a path has reached this ridge before. */
  #branchAt(chamber: Chamber, slot: number): void {
    const key = this.#keyOf(chamber, slot);
    const known = this.#ridges.get(key);
    if (known) {
      known.walked.add(slot);
      return;
    }
    const ridge = {
      chamber,
      slot,
      subsidyNorm: this.#geometry.subsidyNorm,
      walked: new Set([slot]),
    };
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
