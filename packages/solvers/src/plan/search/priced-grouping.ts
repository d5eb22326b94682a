// An assignment of agents to groups, with the cost that annealing gives it.
import type { Budget } from "../../core/run/budget.ts";
import { cancelCycles } from "../groups/cycle-cancelling.ts";
import { Grouping } from "../groups/grouping.ts";
import { NEGLIGIBLE, type Problem } from "../model/problem.ts";
import type { TimetableRules } from "../model/timetable-rules.ts";
import type { Weights } from "./cooling.ts";
import type { GroupTable, RankedTable } from "./group-table.ts";
import type { StateValues } from "./state-values.ts";

/** Repairing after one move stops at this many agents, so that its time is linear. */
const MAX_REPAIRS = 32;
/** The part of an agent's raised priority that is left after a period. Nearer 1, it lasts longer. */
const PRIORITY_DECAY = 0.97;

/** The rules of single agents, with the rows of the rota that they are held against. */
export interface AgentRules {
  readonly asked: TimetableRules;
  readonly rows: readonly Int16Array[];
}

/**
 * An agent costs her regret, which is what she has less than in her favourite group. She costs more
 * if her hardship is above the tolerated level, and for each rule of hers that is broken. Hardship
 * is what the aim keeps low for the worst off: her envy, or under `wishes` her share negated.
 */
export class PricedGrouping extends Grouping {
  /** The sum of the agents' costs, as of the last `price` and the exchanges since. */
  cost = 0;
  weights: Weights;
  readonly #values: StateValues;
  readonly #utility: RankedTable;
  readonly #hasWishes: readonly boolean[] | undefined;
  readonly #rules: AgentRules | undefined;
  /** The agents who have a regret, as `price` lists them. */
  readonly #regretful: Int32Array;
  /** Multiplies what each agent's excess of hardship costs. */
  readonly #priority: Float64Array;

  constructor(
    problem: Problem,
    assignment: readonly number[],
    { values, weights, rules }: { values: StateValues; weights: Weights; rules?: AgentRules },
  ) {
    super(problem, assignment);
    this.weights = weights;
    this.#values = values;
    this.#utility = values.utility.table;
    this.#hasWishes = problem.unwanted?.hasWishes;
    this.#rules = rules;
    this.#regretful = new Int32Array(assignment.length);
    this.#priority = new Float64Array(assignment.length).fill(1);
  }

  /** The cost of an agent in a group. */
  of(agent: number, group: number): number {
    const { weights } = this;
    const regret = this.#regret(agent, group);
    const excess = this.#hardship(agent, group, regret) - weights.tolerated;
    let cost = weights.share * regret;
    if (excess > NEGLIGIBLE) {
      cost += this.#priority[agent] * (weights.excess * excess + weights.anyExcess);
    }
    if (this.#rules) {
      cost += weights.violation * this.#violations(agent, group);
      cost += weights.change * this.#rules.asked.changed(agent, group, this.#rules.rows[group]);
    }
    return cost;
  }

  /** Brings `cost` up to date, and returns how many agents have a regret. */
  price(): number {
    const { groupOf } = this;
    const onlyRegretCosts = !this.#hasWishes && !this.#rules;
    let cost = 0;
    let count = 0;
    for (let i = 0; i < groupOf.length; i++) {
      if (this.#regret(i, groupOf[i]) > NEGLIGIBLE) this.#regretful[count++] = i;
      else if (onlyRegretCosts) continue;
      cost += this.of(i, groupOf[i]);
    }
    this.cost = cost;
    return count;
  }

  /** Finds the cheapest groups for the agents who are free to move. */
  regroup(budget: Budget): void {
    const { agents, groups } = this.#utility;
    const { share, excess, change } = this.weights;
    // Costs are scaled down to about those of shares, which is what rounding is judged against.
    const unit = Math.max(share + excess, change);
    const costs = new Float64Array(agents * groups);
    for (let agent = 0, pair = 0; agent < agents; agent++) {
      for (let group = 0; group < groups; group++) costs[pair++] = this.of(agent, group) / unit;
    }
    cancelCycles(this, costs, budget);
    this.price();
  }

  /** Makes an exchange if it changes the cost by less than `allowed`. */
  tryExchange(agent: number, to: number, allowed: number): boolean {
    const change = this.exchange(agent, to, this, allowed);
    if (change === Infinity) return false;
    this.cost += change;
    return true;
  }

  /**
   * After the values have changed, takes agents with a regret to their favourites, from the one at
   * `offset` on. It gives up once those whom it has passed cost more than `goal`.
   */
  repair(goal: number, offset: number): void {
    const count = this.price();
    let passed = 0;
    for (let k = 0; k < count && k < MAX_REPAIRS && passed <= goal; k++) {
      const agent = this.#regretful[(k + offset) % count];
      this.tryExchange(agent, this.#utility.favourite[agent], -NEGLIGIBLE);
      passed += this.of(agent, this.groupOf[agent]);
    }
  }

  /** Gives more weight to those who still have an excess, which leads out of a local minimum. */
  prioritise(): void {
    const { groupOf } = this;
    const priority = this.#priority;
    for (let i = 0; i < groupOf.length; i++) {
      const hardship = this.#hardship(i, groupOf[i], this.#regret(i, groupOf[i]));
      const hasExcess = hardship - this.weights.tolerated > NEGLIGIBLE;
      priority[i] = 1 + PRIORITY_DECAY * (priority[i] - 1) + (hasExcess ? 1 : 0);
    }
    this.price();
  }

  worstHardship(): number {
    const { groupOf } = this;
    let worst = -Infinity;
    for (let i = 0; i < groupOf.length; i++) {
      const hardship = this.#hardship(i, groupOf[i], this.#regret(i, groupOf[i]));
      if (hardship > worst) worst = hardship;
    }
    return worst;
  }

  worstEnvy(): number {
    if (!this.#hasWishes) return this.worstHardship();
    const { shares, excluded } = this.#values;
    const { values, agents, groups } = shares;
    let worst = 0;
    for (let i = 0; i < agents; i++) {
      const share = values[this.groupOf[i] * agents + i];
      for (let at = i; at < groups * agents; at += agents) {
        if (values[at] - share > worst && !excluded?.values[at]) worst = values[at] - share;
      }
    }
    return worst;
  }

  /** The sum over all agents of their entries for their own groups. */
  total({ values, agents }: GroupTable): number {
    let total = 0;
    for (let i = 0; i < agents; i++) total += values[this.groupOf[i] * agents + i];
    return total;
  }

  violations(): number {
    return this.groupOf.reduce((total, group, i) => total + this.#violations(i, group), 0);
  }

  /** How many agents have another timetable than in the plan that is kept. */
  changed(): number {
    const { asked, rows } = this.#rules as AgentRules;
    return this.groupOf.reduce(
      (total, group, i) => total + asked.changed(i, group, rows[group]),
      0,
    );
  }

  #regret(agent: number, group: number): number {
    const { best, values, agents } = this.#utility;
    return best[agent] - values[group * agents + agent];
  }

  #hardship(agent: number, group: number, regret: number): number {
    if (!this.#hasWishes) return regret;
    const { values, agents } = this.#values.shares;
    return this.#hasWishes[agent] ? -values[group * agents + agent] : -1;
  }

  #violations(agent: number, group: number): number {
    const { asked, rows } = this.#rules as AgentRules;
    const { excluded } = this.#values;
    const exclusions = excluded ? excluded.values[group * excluded.agents + agent] : 0;
    return exclusions + asked.brokenPins(agent, rows[group]);
  }
}
