// The path in floats: the ratio test that finds the first wall along a chamber's line.
import { list, type Random } from "@rookcut/common";
import type { TransportBasis } from "./basis.ts";
import type { Chamber, Geometry, Start, Wall } from "./chamber.ts";
import { FloatLine } from "./float-line.ts";
import { FloatValues, type Perturbation } from "./float-values.ts";
import { MarginCache } from "./margin-cache.ts";
import { optimalBasis } from "./optimal-basis.ts";
import type { SearchSpace } from "./search-space.ts";
import { positionOf } from "./starts.ts";
import { hasManyAgents, TINY } from "./transport.ts";

export class FloatGeometry implements Geometry {
  subsidyNorm = 0;
  falling = false;
  readonly #space: SearchSpace;
  readonly #q: number;
  readonly #noise: number;
  readonly values: FloatValues;
  readonly #line: FloatLine;
  readonly #margins: MarginCache | undefined;
  /** The first wall found so far, how far along the line it is, and the knives and subsidies there. */
  #wall: Wall | undefined;
  #distance = 0;
  readonly #knives: Float64Array;
  readonly #subsidy: Float64Array;
  readonly #worth: Float64Array;

  constructor(space: SearchSpace, perturbation: Perturbation, random: Random) {
    const q = space.problem.capacities.length;
    this.#space = space;
    this.#q = q;
    this.#noise = perturbation.noise;
    this.values = new FloatValues(space, perturbation, random);
    this.#line = new FloatLine(q, space.sigma, this.values, this.#noise < TINY);
    if (hasManyAgents(space.problem)) {
      this.#margins = new MarginCache(this.values, space.problem.masses.length, q);
    }
    [this.#knives, this.#subsidy, this.#worth] = list(3, () => new Float64Array(q));
  }

  begin(start: Start): { basis: TransportBasis; firstUncapped: number } {
    const { problem, sigma } = this.#space;
    const knives = positionOf(start);
    this.values.enter(start.order, start.cells);
    const worth = new Float64Array(problem.masses.length * this.#q);
    for (let agent = 0; agent < problem.masses.length; agent++) {
      this.values.appraise(agent, knives, this.#worth);
      worth.set(this.#worth, agent * this.#q);
    }
    const { basis, prices } = optimalBasis(problem, worth, (a, b) => a - b);
    this.#line.startFrom(prices);
    return {
      basis,
      firstUncapped: prices.indexOf(sigma > 0 ? Math.max(...prices) : Math.min(...prices)),
    };
  }

  exit(chamber: Chamber): Wall | undefined {
    const { order, cells, basis } = chamber;
    const margins = this.#margins;
    (margins ?? this.values).enter(order, cells);
    if (!this.#line.solve(chamber)) return undefined;

    // The slots' few walls give a first bound on the distance.
    this.#wall = undefined;
    this.#distance = Infinity;
    this.#trySlots(chamber);
    if (this.#distance === Infinity) return undefined;

    // Only an agent who envies at that distance can have a nearer wall.
    if (margins) this.#tryDoubtful(chamber, margins);
    else {
      this.#moveToWall();
      for (let agent = 0; agent < basis.primary.length; agent++) this.#tryAgent(agent, basis);
    }

    const { point, direction } = this.#line;
    this.subsidyNorm = (point.subsidyNorm + this.#distance * direction.subsidyNorm) / this.#noise;
    this.falling = direction.subsidyNorm < 0;
    return this.#wall;
  }

  /** Whether a wall that is this far away, and closes at this rate, is the nearest yet. */
  #nearest(slack: number, rate: number): boolean {
    if (!(rate < 0 && slack < -rate * this.#distance)) return false;
    this.#distance = slack / -rate;
    return true;
  }

  /** Tries all walls but the ties. */
  #trySlots({ homotopy, cells, capped }: Chamber): void {
    const { point, direction } = this.#line;
    const { bounds } = this.values;
    if (homotopy === "newton" && this.#nearest(point.tau, direction.tau)) {
      this.#wall = { kind: "tau", side: 0 };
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

  /** An agent with the same favourite at both ends of the way meets no wall on it. */
  #tryDoubtful({ order, cells, basis }: Chamber, margins: MarginCache): void {
    const { point } = this.#line;
    margins.moveTo(point.knives, point.subsidy);
    const atEntry = margins.doubtful;
    this.#moveToWall();
    for (let k = 0; k < atEntry || k < margins.doubtful; k++) {
      const agent = margins.agents[k];
      if (!margins.keeps(agent) || margins.favourites[agent] !== basis.primary[agent]) {
        this.#tryAgent(agent, basis);
      }
    }
    if (margins.stale) margins.refresh(order, cells, this.#knives, this.#subsidy);
  }

  /** Values are linear along the line, so an agent who ties before the nearest wall envies at it. */
  #tryAgent(agent: number, basis: TransportBasis): void {
    const worth = this.#worth;
    const subsidy = this.#subsidy;
    const primary = basis.primary[agent];
    const distance = this.#distance;
    this.values.appraise(agent, this.#knives, worth);
    const ownWorth = worth[primary] + subsidy[primary];
    for (let group = 0; group < this.#q; group++) {
      const slack = ownWorth - (worth[group] + subsidy[group]);
      if (slack >= 0 || basis.has(agent, group)) continue;
      const { direction } = this.#line;
      const rate =
        this.values.difference(agent, primary, group, direction.knives) +
        direction.subsidy[primary] -
        direction.subsidy[group];
      if (this.#nearest(slack - rate * distance, rate)) this.#wall = { kind: "tie", agent, group };
    }
    if (this.#distance < distance) this.#moveToWall();
  }

  /** Puts the knives and the subsidies at the nearest wall so far. */
  #moveToWall(): void {
    const { point, direction } = this.#line;
    for (let k = 0; k < this.#q; k++) {
      this.#knives[k] = point.knives[k] + this.#distance * direction.knives[k];
      this.#subsidy[k] = point.subsidy[k] + this.#distance * direction.subsidy[k];
    }
    this.#margins?.moveTo(this.#knives, this.#subsidy);
  }
}
