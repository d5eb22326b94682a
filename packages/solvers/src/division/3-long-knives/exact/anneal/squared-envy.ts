// The objective of annealing, which is updated for the few groups that a move changes.

/**
 * What each group's piece is worth to each agent, in floats, and the weighted sum of the squares
 * of all envies. A change to some groups is first tried, and then kept or dropped.
 */
export class SquaredEnvy {
  /** By group, then by agent. */
  readonly worth: Float64Array;
  readonly groupOf: Int32Array;
  readonly members: number[][];
  /** What each agent's envy counts for. */
  readonly weights: Float64Array;
  cost = 0;
  readonly #n: number;
  /** Each agent's value of her own group, and her part of the cost. */
  readonly #ownWorth: Float64Array;
  #costs: Float64Array;
  /** While a change is tried: the same parts after it, and the changed groups' values before it. */
  #triedCosts: Float64Array;
  readonly #before: Float64Array;
  readonly #changed: Int32Array;
  readonly #isChanged: Uint8Array;
  #changes = 0;

  constructor(groupOf: readonly number[], q: number) {
    const n = groupOf.length;
    this.#n = n;
    this.groupOf = Int32Array.from(groupOf);
    this.members = Array.from({ length: q }, () => []);
    for (const [agent, group] of groupOf.entries()) this.members[group].push(agent);
    this.weights = new Float64Array(n).fill(1);
    this.worth = new Float64Array(n * q);
    this.#before = new Float64Array(n * q);
    this.#ownWorth = new Float64Array(n);
    this.#costs = new Float64Array(n);
    this.#triedCosts = new Float64Array(n);
    this.#changed = new Int32Array(q);
    this.#isChanged = new Uint8Array(q);
  }

  /** Computes the cost afresh, after `worth` was written directly. */
  recompute(): void {
    this.cost = 0;
    for (let agent = 0; agent < this.#n; agent++) {
      const group = this.groupOf[agent];
      this.#ownWorth[agent] = this.worth[group * this.#n + agent];
      this.#costs[agent] = this.costIn(agent, group);
      this.cost += this.#costs[agent];
    }
  }

  /** Raises each agent's weight by `gain` times her part of the cost, and then by `drift`. */
  reweigh(gain: number, drift: number): void {
    const { weights } = this;
    let total = 0;
    for (let i = 0; i < this.#n; i++) {
      const part = Math.min(Math.max(this.#costs[i] / this.cost || 0, 0), 1);
      weights[i] = weights[i] * (1 + gain * part) + drift;
      total += weights[i];
    }
    for (let i = 0; i < this.#n; i++) weights[i] *= this.#n / total;
    this.recompute();
  }

  costOf(agent: number): number {
    return this.#costs[agent];
  }

  /** An agent's part of the cost, were she in this group. */
  costIn(agent: number, group: number): number {
    const { worth } = this;
    const n = this.#n;
    const ownWorth = worth[group * n + agent];
    let cost = 0;
    for (let at = agent; at < worth.length; at += n) cost += squaredEnvy(worth[at] - ownWorth);
    return this.weights[agent] * cost;
  }

  /** Each agent takes the place of the next, and the last that of the first. */
  rotate(agents: readonly number[]): void {
    const groups = agents.map((agent) => this.groupOf[agent]);
    const positions = agents.map((agent, k) => this.members[groups[k]].indexOf(agent));
    for (const [k, agent] of agents.entries()) {
      const next = (k + 1) % agents.length;
      const cost = this.costIn(agent, groups[next]);
      this.members[groups[next]][positions[next]] = agent;
      this.groupOf[agent] = groups[next];
      this.#ownWorth[agent] = this.worth[groups[next] * this.#n + agent];
      this.cost += cost - this.#costs[agent];
      this.#costs[agent] = cost;
    }
  }

  /** Adds to a group's worth, for every agent, an entry of `plus` less one of `minus`. */
  add(group: number, plus: Float64Array, minus: Float64Array, at: number): void {
    const { worth } = this;
    const n = this.#n;
    const row = group * n;
    if (this.#isChanged[group]) {
      for (let i = 0; i < n; i++) worth[row + i] += plus[at + i] - minus[at + i];
      return;
    }
    this.#isChanged[group] = 1;
    this.#changed[this.#changes++] = group;
    const before = this.#before;
    for (let i = 0; i < n; i++) {
      const value = worth[row + i];
      before[row + i] = value;
      worth[row + i] = value + (plus[at + i] - minus[at + i]);
    }
  }

  /** Keeps what was added if the cost is then at most `limit`, and otherwise takes it back. */
  keepWithin(limit: number): boolean {
    const { worth, members } = this;
    const n = this.#n;
    const changed = this.#changed;
    const changes = this.#changes;
    const before = this.#before;
    const cost = this.#costAfterChange(limit);
    const kept = cost <= limit;
    for (let k = 0; k < changes; k++) {
      const row = changed[k] * n;
      this.#isChanged[changed[k]] = 0;
      if (kept) for (const agent of members[changed[k]]) this.#ownWorth[agent] = worth[row + agent];
      else for (let at = row; at < row + n; at++) worth[at] = before[at];
    }
    this.#changes = 0;
    if (!kept) return false;
    const costs = this.#costs;
    this.#costs = this.#triedCosts;
    this.#triedCosts = costs;
    this.cost = cost;
    return true;
  }

  /** The cost after the change, or Infinity as soon as it is sure to pass the limit. */
  #costAfterChange(limit: number): number {
    const { worth, members, groupOf } = this;
    const n = this.#n;
    const changed = this.#changed;
    const changes = this.#changes;
    const before = this.#before;
    const tried = this.#triedCosts;
    let total = 0;
    // The members of changed groups compare anew with every group.
    for (let k = 0; k < changes; k++) {
      const agents = members[changed[k]];
      for (let j = 0; j < agents.length; j++) {
        tried[agents[j]] = this.costIn(agents[j], changed[k]);
        total += tried[agents[j]];
      }
      if (total > limit) return Infinity;
    }
    // All others compare anew only with the changed groups.
    for (let i = 0; i < n; i++) {
      if (this.#isChanged[groupOf[i]]) continue;
      const ownWorth = this.#ownWorth[i];
      let rise = 0;
      for (let k = 0; k < changes; k++) {
        const at = changed[k] * n + i;
        rise += squaredEnvy(worth[at] - ownWorth) - squaredEnvy(before[at] - ownWorth);
      }
      tried[i] = this.#costs[i] + this.weights[i] * rise;
      total += tried[i];
    }
    return total;
  }
}

/** The square of a positive lead, or else 0. It has no branch, which the processor could not predict. */
function squaredEnvy(lead: number): number {
  return 0.5 * lead * (lead + Math.abs(lead));
}
