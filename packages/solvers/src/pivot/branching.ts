import { list, type Random, range } from "@rookcut/common";
import TinyQueue from "tinyqueue";
import type { Budget } from "../budget.ts";
import { type Chamber, cross, type Geometry, reopen } from "./chamber.ts";
import { SPAN, type Terrain } from "./terrain.ts";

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
  readonly priority: number;
}

/** How much worse a branch ranks if the money rises along it. */
const UPHILL = 2;

/** Explores the graph of paths from equal slots, best branch first, for a chamber with no money. */
export class Branching {
  readonly #terrain: Terrain;
  readonly #geometry: Geometry;
  readonly #random: Random;
  readonly #q: number;
  /** Whether translating all names by a group element maps the graph to itself. */
  readonly #symmetric: boolean;
  readonly #starts = new Set<string>();
  readonly #ridges = new Map<string, Ridge>();
  readonly #queue = new TinyQueue<Branch>([], (a, b) => a.priority - b.priority);

  constructor(terrain: Terrain, geometry: Geometry, random: Random) {
    const { capacities } = terrain.market;
    this.#terrain = terrain;
    this.#geometry = geometry;
    this.#random = random;
    this.#q = capacities.length;
    this.#symmetric = capacities.every((capacity) => capacity === capacities[0]);
  }

  /** The last chamber of a path that ends in a solution, if one is met within the pivots. */
  async run(budget: Budget, pivots: number): Promise<Chamber | "exhausted" | undefined> {
    const geometry = this.#geometry;
    const stop = budget.steps + pivots;
    while (budget.steps < stop) {
      const branch = this.#queue.pop();
      if (branch?.ridge.walked.has(branch.position)) continue;
      const chamber = branch
        ? reopen(branch.ridge.chamber, branch.ridge.slot, branch.position)
        : this.#nextStart();
      if (!chamber) return "exhausted";
      let wall = geometry.exit(chamber);
      budget.steps++;
      if (branch && !geometry.falling && branch.priority === branch.ridge.subsidy) {
        this.#queue.push({ ...branch, priority: UPHILL * branch.priority + Number.MIN_VALUE });
        continue;
      }
      branch?.ridge.walked.add(branch.position);

      for (; wall && budget.steps < stop; wall = geometry.exit(chamber)) {
        if (wall.kind === "ridge") {
          this.#branchAt(chamber, wall.slot);
          break;
        }
        const end = cross(chamber, wall);
        if (end === "solved") return chamber;
        if (end === "dead end") {
          this.#starts.add(this.#startKey(chamber.order));
          break;
        }
        if (++budget.steps % 16 === 0 && budget.due) await budget.breathe("pivoting");
      }
    }
    return undefined;
  }

  /** With one layer and unequal sizes, the groups must keep their sizes from left to right. */
  #allows(order: readonly number[]): boolean {
    const { layers, capacities } = this.#terrain.market;
    return layers > 1 || order.every((name, s) => capacities[name] === capacities[s]);
  }

  #nextStart(): Chamber | undefined {
    const q = this.#q;
    const { market, bounds } = this.#terrain;
    const pinned = market.layers === 1 && !this.#symmetric;
    const orders = pinned
      ? 1
      : range(this.#symmetric ? q - 1 : q).reduce((product, k) => product * (k + 1), 1);
    if (this.#starts.size >= orders) return undefined;
    let order = range(q);
    if (!pinned) {
      do order = this.#random.shuffled(order);
      while (this.#starts.has(this.#startKey(order)));
    }
    this.#starts.add(this.#startKey(order));

    const cells = list(
      q + 1,
      (k) => (k === q ? bounds.length - 1 : bounds.findIndex((bound) => bound * q > k * SPAN)) - 1,
    );
    const { tree, poorest } = this.#geometry.start(order, cells);
    const slot = order.indexOf(poorest);
    return { order, cells, capped: list(q, (s) => s !== slot), tree, entry: { kind: "cap", slot } };
  }

  #branchAt(chamber: Chamber, slot: number): void {
    const key = this.#ridgeKey(chamber, slot);
    const known = this.#ridges.get(key);
    if (known) {
      known.walked.add(slot);
      return;
    }
    const { subsidy } = this.#geometry;
    const ridge = { chamber, slot, subsidy, walked: new Set([slot]) };
    this.#ridges.set(key, ridge);
    const others = chamber.order.toSpliced(slot, 1);
    for (const position of this.#random.shuffled(range(this.#q))) {
      if (position === slot || !this.#allows(others.toSpliced(position, 0, chamber.order[slot])))
        continue;
      this.#queue.push({ ridge, position, priority: subsidy });
    }
  }

  #renamed(name: number, origin: number): number {
    return this.#symmetric ? this.#terrain.market.group.subtract(name, origin) : name;
  }

  #startKey(order: readonly number[]): string {
    return `${order.map((name) => this.#renamed(name, order[0]))}`;
  }

  /** The same for all the chambers on one ridge, and on its translates. */
  #ridgeKey({ order, cells, capped, tree }: Chamber, slot: number): string {
    const rename = (name: number) => this.#renamed(name, order[slot]);
    const edges = tree.ties.flatMap(({ agent, group }) =>
      [group, tree.home[agent]].map((end) => agent * this.#q + rename(end)),
    );
    const slots = order.map((name, s) => (capped[s] ? -1 - rename(name) : rename(name)));
    return `${slots.toSpliced(slot, 1)};${cells.toSpliced(slot, 1)};${[...new Set(edges)].sort((a, b) => a - b)}`;
  }
}
