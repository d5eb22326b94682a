import { list, type Random } from "@rookcut/common";
import type { Chamber, Geometry, Start, Wall } from "./chamber.ts";
import { FloatLine } from "./float-line.ts";
import { type Blur, FloatValues } from "./float-values.ts";
import { isCrowded } from "./market.ts";
import { optimalTree } from "./optimal-tree.ts";
import type { Terrain } from "./terrain.ts";
import type { Tree } from "./tree.ts";
import { Watch } from "./watch.ts";

export class FloatGeometry implements Geometry {
  subsidy = 0;
  falling = false;
  readonly #terrain: Terrain;
  readonly #q: number;
  readonly #noise: number;
  readonly values: FloatValues;
  readonly #line: FloatLine;
  readonly #watch: Watch | undefined;
  /** The first wall found so far, how far along the line it is, and the knives and money there. */
  #wall: Wall | undefined;
  #distance = 0;
  readonly #knives: Float64Array;
  readonly #money: Float64Array;
  readonly #worth: Float64Array;

  constructor(terrain: Terrain, blur: Blur, random: Random) {
    const q = terrain.market.capacities.length;
    this.#terrain = terrain;
    this.#q = q;
    this.#noise = blur.noise;
    this.values = new FloatValues(terrain, blur, random);
    this.#line = new FloatLine(q, terrain.sigma, this.values);
    if (isCrowded(terrain.market)) {
      this.#watch = new Watch(this.values, terrain.market.masses.length, q);
    }
    [this.#knives, this.#money, this.#worth] = list(3, () => new Float64Array(q));
  }

  begin({ order, cells, knives: at }: Start): { tree: Tree; poorest: number } {
    const { market, sigma } = this.#terrain;
    const knives = this.#knives.map((_, k) => (k === 0 ? 1 : at[k] / at[this.#q]));
    this.values.enter(order, cells);
    const worth = market.masses.map((_, agent) => {
      this.values.appraise(agent, knives, this.#worth);
      return list(this.#q, (g) => this.#worth[g]);
    });
    const { tree, prices } = optimalTree(market, worth, (a, b) => a - b);
    this.#line.setOut(prices);
    return { tree, poorest: prices.indexOf(sigma > 0 ? Math.max(...prices) : Math.min(...prices)) };
  }

  exit(chamber: Chamber): Wall | undefined {
    const { order, cells, tree } = chamber;
    const watch = this.#watch;
    (watch ?? this.values).enter(order, cells);
    if (!this.#line.solve(chamber)) return undefined;
    this.#wall = undefined;
    this.#distance = Infinity;
    this.#trySlots(chamber);
    if (this.#distance === Infinity) return undefined;
    this.#reach();
    for (let agent = 0; agent < tree.home.length; agent++) {
      if (watch?.favourite(agent) !== tree.home[agent]) this.#tryAgent(agent, tree);
    }
    if (watch?.stale) watch.anchor(order, cells, this.#knives, this.#money);

    const { point, direction } = this.#line;
    this.subsidy = (point.subsidy + this.#distance * direction.subsidy) / this.#noise;
    this.falling = direction.subsidy < 0;
    return this.#wall;
  }

  /** Whether a wall that is this far away, and closes at this rate, is the nearest yet. */
  #nearest(slack: number, rate: number): boolean {
    if (!(rate < 0 && slack < -rate * this.#distance)) return false;
    this.#distance = slack / -rate;
    return true;
  }

  #trySlots({ homotopy, cells, capped }: Chamber): void {
    const { point, direction } = this.#line;
    const { bounds } = this.values;
    if (homotopy === "newton" && this.#nearest(point.tau, direction.tau)) {
      this.#wall = { kind: "money", side: 0 };
    }
    for (let slot = 0; slot < this.#q; slot++) {
      const sign = capped[slot] ? 1 : -1;
      if (homotopy === "cap" && this.#nearest(sign * point.y[slot], sign * direction.y[slot])) {
        this.#wall = { kind: "cap", slot };
      }
      if (!capped[slot] && this.#nearest(point.lengths[slot], direction.lengths[slot])) {
        this.#wall = { kind: "ridge", slot };
      }
    }
    for (let knife = 1; knife < this.#q; knife++) {
      const speed = direction.knives[knife];
      const side = speed > 0 ? 1 : 0;
      const bound = cells[knife] + side;
      // The ends of time are reached at ridges.
      if (bound === 0 || bound === bounds.length - 1) continue;
      if (
        this.#nearest(Math.sign(speed) * (bounds[bound] - point.knives[knife]), -Math.abs(speed))
      ) {
        this.#wall = { kind: "cell", knife, side };
      }
    }
  }

  /** Looks only at the nearest wall so far: few agents have changed their minds by then. */
  #tryAgent(agent: number, tree: Tree): void {
    const worth = this.#worth;
    const money = this.#money;
    const home = tree.home[agent];
    const distance = this.#distance;
    this.values.appraise(agent, this.#knives, worth);
    const own = worth[home] + money[home];
    for (let group = 0; group < this.#q; group++) {
      const slack = own - (worth[group] + money[group]);
      if (slack >= 0 || tree.has(agent, group)) continue;
      const { direction } = this.#line;
      const rate =
        this.values.difference(agent, home, group, direction.knives) +
        direction.money[home] -
        direction.money[group];
      if (this.#nearest(slack - rate * distance, rate)) this.#wall = { kind: "tie", agent, group };
    }
    if (this.#distance < distance) this.#reach();
  }

  #reach(): void {
    const { point, direction } = this.#line;
    for (let k = 0; k < this.#q; k++) {
      this.#knives[k] = point.knives[k] + this.#distance * direction.knives[k];
      this.#money[k] = point.money[k] + this.#distance * direction.money[k];
    }
    this.#watch?.lookAt(this.#knives, this.#money);
  }
}
