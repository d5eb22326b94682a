import { list, type Random, range } from "@rookcut/common";
import { pivotOn } from "../linear/pivot-on.ts";
import type { Chamber, Geometry, Wall } from "./chamber.ts";
import { optimalTree } from "./optimal-tree.ts";
import { SPAN, type Terrain } from "./terrain.ts";
import type { Tree } from "./tree.ts";

/** Knives and money in homogeneous coordinates: `one` stands for 1, and is 0 in a direction. */
interface Vector {
  readonly one: bigint;
  readonly y: readonly bigint[];
  readonly knives: readonly bigint[];
}

/** An agent's running total in one layer is `constant + density × time` within one cell. */
interface Ramp {
  readonly constant: bigint;
  readonly density: bigint;
}

/**
 * The same path in integers: slow, but it sees differences that floats cannot, and its noise,
 * 2^−bits of an agent's scale, can be as small as the landing needs.
 */
export class ExactGeometry implements Geometry {
  subsidy = 0;
  falling = false;
  readonly #terrain: Terrain;
  readonly #q: number;
  /** Indexed by agent, layer and cell. */
  readonly #ramps: Ramp[][][];
  /** About the scale of every agent. */
  readonly #unit: bigint;

  constructor(terrain: Terrain, bits: number, random: Random) {
    const { market, bounds, source, part, offsets, sigma } = terrain;
    const shift = BigInt(bits + 32);
    this.#terrain = terrain;
    this.#q = market.group.order;
    this.#unit = BigInt(SPAN) << shift;
    this.#ramps = market.measures.map(({ totals, scale }) =>
      offsets.map((_, layer) => {
        let total = 0n;
        return source.map((cell, t) => {
          const k = layer * market.cells + cell;
          const value = layer < market.layers ? BigInt(totals[k + 1]) - BigInt(totals[k]) : 0n;
          const width = BigInt(bounds[t + 1] - bounds[t]);
          const noise = BigInt(sigma * random.integer(1, 2 ** 32));
          const pieces = BigInt(Math.round(1 / part[t]));
          const density =
            scale === 0n
              ? noise << BigInt(bits)
              : (value * this.#unit) / (scale * pieces * width) + noise;
          const constant = total - density * BigInt(bounds[t]);
          total += density * width;
          return { constant, density };
        });
      }),
    );
  }

  start(order: readonly number[], cells: readonly number[]): { tree: Tree; poorest: number } {
    const { market, sigma } = this.#terrain;
    const q = this.#q;
    const equal = { one: BigInt(q), y: [], knives: list(q + 1, (k) => BigInt(k) * BigInt(SPAN)) };
    const worth = market.masses.map((_, agent) => this.#worth(agent, { order, cells }, equal));
    const { tree, prices } = optimalTree(market, worth, (a, b) => a - b);
    return {
      tree,
      poorest: range(q).reduce((a, b) => (prices[b] > prices[a] === sigma > 0 ? b : a)),
    };
  }

  exit(chamber: Chamber): Wall | undefined {
    const line = this.#line(chamber);
    if (!line) return undefined;
    const [slackAt, rateAlong] = line.map((vector) => this.#slacks(chamber, vector));
    let first: { wall: Wall; slack: bigint; speed: bigint } | undefined;
    for (const wall of this.#walls(chamber)) {
      const speed = -rateAlong(wall);
      if (speed <= 0n) continue;
      const slack = slackAt(wall);
      if (!first || slack * first.speed < first.slack * speed) first = { wall, slack, speed };
    }
    if (!first) return undefined;
    const [before, trend] = line.map(({ y }) =>
      y.reduce((total, own, s) => (chamber.capped[s] ? total + own : total), 0n),
    );
    const after = before * first.speed + trend * first.slack;
    this.subsidy = Number((after << 80n) / (line[0].one * first.speed * this.#unit)) / 2 ** 80;
    this.falling = trend < 0n;
    return first.wall;
  }

  /** Where the line meets the entry wall, and the direction that leaves it behind. */
  #line(chamber: Chamber): [Vector, Vector] | undefined {
    const q = this.#q;
    const walls = [
      ...chamber.tree.ties.map((tie): Wall => ({ kind: "tie", ...tie })),
      chamber.entry,
    ];
    // All is linear in (y, τ, 1), so unit vectors give the columns of the equations.
    const columns = list(q + 2, (c) => {
      const vector = this.#vector(
        chamber,
        list(q + 2, (k) => (k === c ? 1n : 0n)),
      );
      return [
        vector.knives[q] - vector.one * BigInt(SPAN),
        ...walls.map(this.#slacks(chamber, vector)),
      ];
    });
    const rows = list(q + 1, (r) => [...columns.map((column) => column[r]), r === q ? -1n : 0n]);
    let determinant = 1n;
    for (let k = 0; k <= q; k++) {
      const r = rows.findIndex((row, r) => r >= k && row[k] !== 0n);
      if (r < 0) return undefined;
      [rows[k], rows[r]] = [rows[r], rows[k]];
      determinant = pivotOn(
        rows,
        k,
        rows.map((row) => row[k]),
        determinant,
      );
    }
    return [
      this.#vector(chamber, [...rows.map((row) => -row[q + 1]), determinant]),
      this.#vector(chamber, [...rows.map((row) => -row[q + 2]), 0n]),
    ];
  }

  #vector({ capped }: Chamber, coordinates: readonly bigint[]): Vector {
    const [cap, one] = coordinates.slice(this.#q);
    const y = coordinates.slice(0, this.#q);
    const knives = [0n];
    for (const [s, own] of y.entries()) knives.push(knives[s] + cap + (capped[s] ? 0n : own));
    return { one, y, knives };
  }

  *#walls({ cells, capped, tree }: Chamber): Iterable<Wall> {
    const lastCell = this.#terrain.source.length - 1;
    for (let slot = 0; slot < this.#q; slot++) {
      yield { kind: "cap", slot };
      if (!capped[slot]) yield { kind: "ridge", slot };
      if (slot > 0 && cells[slot] > 0) yield { kind: "cell", knife: slot, side: 0 };
      if (slot > 0 && cells[slot] < lastCell) yield { kind: "cell", knife: slot, side: 1 };
      for (const agent of tree.home.keys()) yield { kind: "tie", agent, group: slot };
    }
  }

  /** Each wall's linear form, at one vector. */
  #slacks(chamber: Chamber, vector: Vector): (wall: Wall) => bigint {
    const { order, cells, capped, tree } = chamber;
    const { bounds, sigma } = this.#terrain;
    const { one, y, knives } = vector;
    const money = list(this.#q, () => 0n);
    for (const [s, name] of order.entries()) if (capped[s]) money[name] = BigInt(sigma) * y[s];
    const worths: bigint[][] = [];
    return (wall) => {
      switch (wall.kind) {
        case "cap":
          return capped[wall.slot] ? y[wall.slot] : -y[wall.slot];
        case "ridge":
          return knives[wall.slot + 1] - knives[wall.slot];
        case "cell": {
          const past = knives[wall.knife] - one * BigInt(bounds[cells[wall.knife] + wall.side]);
          return wall.side === 0 ? past : -past;
        }
        case "tie": {
          worths[wall.agent] ??= this.#worth(wall.agent, chamber, vector);
          const [worth, home] = [worths[wall.agent], tree.home[wall.agent]];
          return worth[home] + money[home] - worth[wall.group] - money[wall.group];
        }
      }
    };
  }

  #worth(
    agent: number,
    place: { order: readonly number[]; cells: readonly number[] },
    { one, knives }: Vector,
  ): bigint[] {
    const { market, offsets } = this.#terrain;
    const worth = list(this.#q, () => 0n);
    for (const [layer, ramps] of this.#ramps[agent].entries()) {
      let before = 0n;
      for (const [s, name] of place.order.entries()) {
        const { constant, density } = ramps[place.cells[s + 1]];
        const after = constant * one + density * knives[s + 1];
        worth[market.group.add(name, offsets[layer])] += after - before;
        before = after;
      }
    }
    return worth;
  }
}
