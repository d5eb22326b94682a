/**
 * What each group's piece is worth to each agent, in floats, and the sum of the squares of all
 * envies. A change to some groups is first tried, and then kept or dropped.
 */
export class Envies {
  /** By group, then by agent. */
  readonly worth: Float64Array;
  readonly groupOf: Int32Array;
  readonly members: number[][];
  /** What each agent's envy counts for. */
  readonly weights: Float64Array;
  cost = 0;
  readonly #n: number;
  /** Each agent's value of her own group, and her part of the cost. */
  readonly #own: Float64Array;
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
    this.#own = new Float64Array(n);
    this.#costs = new Float64Array(n);
    this.#triedCosts = new Float64Array(n);
    this.#changed = new Int32Array(q);
    this.#isChanged = new Uint8Array(q);
  }

  /** Computes the cost afresh, after `worth` was written directly. */
  measure(): void {
    this.cost = 0;
    for (let agent = 0; agent < this.#n; agent++) {
      const group = this.groupOf[agent];
      this.#own[agent] = this.worth[group * this.#n + agent];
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
    this.measure();
  }

  costOf(agent: number): number {
    return this.#costs[agent];
  }

  /** Her part of the cost, were she in this group. */
  costIn(agent: number, group: number): number {
    const { worth } = this;
    const n = this.#n;
    const own = worth[group * n + agent];
    let cost = 0;
    for (let at = agent; at < worth.length; at += n) cost += squaredEnvy(worth[at] - own);
    return this.weights[agent] * cost;
  }

  /** Each agent takes the place of the next, and the last that of the first. */
  rotate(agents: readonly number[]): void {
    const groups = agents.map((agent) => this.groupOf[agent]);
    const places = agents.map((agent, k) => this.members[groups[k]].indexOf(agent));
    for (const [k, agent] of agents.entries()) {
      const next = (k + 1) % agents.length;
      const cost = this.costIn(agent, groups[next]);
      this.members[groups[next]][places[next]] = agent;
      this.groupOf[agent] = groups[next];
      this.#own[agent] = this.worth[groups[next] * this.#n + agent];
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
    const cost = this.#tried(limit);
    const kept = cost <= limit;
    for (let k = 0; k < changes; k++) {
      const row = changed[k] * n;
      this.#isChanged[changed[k]] = 0;
      if (kept) for (const agent of members[changed[k]]) this.#own[agent] = worth[row + agent];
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
  #tried(limit: number): number {
    const { worth, members, groupOf } = this;
    const n = this.#n;
    const changed = this.#changed;
    const changes = this.#changes;
    const before = this.#before;
    const tried = this.#triedCosts;
    let total = 0;
    for (let k = 0; k < changes; k++) {
      const group = members[changed[k]];
      for (let j = 0; j < group.length; j++) {
        tried[group[j]] = this.costIn(group[j], changed[k]);
        total += tried[group[j]];
      }
      if (total > limit) return Infinity;
    }
    for (let i = 0; i < n; i++) {
      if (this.#isChanged[groupOf[i]]) continue;
      const own = this.#own[i];
      let rise = 0;
      for (let k = 0; k < changes; k++) {
        const at = changed[k] * n + i;
        rise += squaredEnvy(worth[at] - own) - squaredEnvy(before[at] - own);
      }
      tried[i] = this.#costs[i] + this.weights[i] * rise;
      total += tried[i];
    }
    return total;
  }
}

/** Without a branch, which the processor could not predict. */
function squaredEnvy(lead: number): number {
  return 0.5 * lead * (lead + Math.abs(lead));
}
