// An assignment of agents to groups, with the cost that annealing gives it.
import { Grouping } from "../groups/grouping.ts";
import { NEGLIGIBLE, type Problem } from "../model/problem.ts";
import type { Weights } from "./cooling.ts";
import type { RankedTable } from "./group-table.ts";

/** Repairing after one move stops at this many agents, so that its time is linear. */
const MAX_REPAIRS = 32;
/** The part of an agent's raised priority that is left after a period. Nearer 1, it lasts longer. */
const PRIORITY_DECAY = 0.97;

/**
 * An agent costs what she has less than in her favourite group. If her envy is above the tolerated
 * level, she costs more for the excess.
 */
export class PricedGrouping extends Grouping {
  /** The sum of the agents' costs, as of the last `price` and the exchanges since. */
  cost = 0;
  weights: Weights;
  readonly #table: RankedTable;
  /** The agents who would cost less in another group, as `price` lists them. */
  readonly #misplaced: Int32Array;
  /** Multiplies what each agent's excess costs. */
  readonly #priority: Float64Array;

  constructor(
    problem: Problem,
    assignment: readonly number[],
    table: RankedTable,
    weights: Weights,
  ) {
    super(problem, assignment);
    this.weights = weights;
    this.#table = table;
    this.#misplaced = new Int32Array(assignment.length);
    this.#priority = new Float64Array(assignment.length).fill(1);
  }

  /** The cost of an agent in a group. */
  of(agent: number, group: number): number {
    const { share, tolerated, excess: perExcess, anyExcess } = this.weights;
    const envy = this.#envyIn(agent, group);
    const excess = envy - tolerated;
    return excess > NEGLIGIBLE
      ? share * envy + this.#priority[agent] * (perExcess * excess + anyExcess)
      : share * envy;
  }

  /** Brings `cost` up to date, and returns how many agents are misplaced. */
  price(): number {
    const { groupOf } = this;
    let cost = 0;
    let count = 0;
    for (let i = 0; i < groupOf.length; i++) {
      if (this.#envyIn(i, groupOf[i]) <= NEGLIGIBLE) continue;
      cost += this.of(i, groupOf[i]);
      this.#misplaced[count++] = i;
    }
    this.cost = cost;
    return count;
  }

  /** Makes an exchange if it changes the cost by less than `allowed`. */
  tryExchange(agent: number, to: number, allowed: number): boolean {
    const change = this.exchange(agent, to, this, allowed);
    if (change === Infinity) return false;
    this.cost += change;
    return true;
  }

  /**
   * After the values have changed, takes misplaced agents to their favourites, from the one at
   * `offset` on. It gives up once those whom it has passed cost more than `goal`.
   */
  repair(goal: number, offset: number): void {
    const count = this.price();
    let passed = 0;
    for (let k = 0; k < count && k < MAX_REPAIRS && passed <= goal; k++) {
      const agent = this.#misplaced[(k + offset) % count];
      this.tryExchange(agent, this.#table.favourite[agent], -NEGLIGIBLE);
      passed += this.of(agent, this.groupOf[agent]);
    }
  }

  /** Gives more weight to those who still have an excess, which leads out of a local minimum. */
  prioritise(): void {
    const { groupOf } = this;
    const priority = this.#priority;
    for (let i = 0; i < groupOf.length; i++) {
      const excess = this.#envyIn(i, groupOf[i]) - this.weights.tolerated;
      priority[i] = 1 + PRIORITY_DECAY * (priority[i] - 1) + (excess > NEGLIGIBLE ? 1 : 0);
    }
    this.price();
  }

  worstEnvy(): number {
    const { groupOf } = this;
    let worst = 0;
    for (let i = 0; i < groupOf.length; i++) {
      const envy = this.#envyIn(i, groupOf[i]);
      if (envy > worst) worst = envy;
    }
    return worst;
  }

  totalShare(): number {
    const { values, agents } = this.#table;
    let total = 0;
    for (let i = 0; i < agents; i++) total += values[this.groupOf[i] * agents + i];
    return total;
  }

  #envyIn(agent: number, group: number): number {
    const { best, values, agents } = this.#table;
    return best[agent] - values[group * agents + agent];
  }
}
