// What a proof that holds says in short. None of this decides whether it holds.

import { exact } from "../read/numbers.ts";
import type { Values } from "../read/values.ts";
import type { BoundReason } from "../verdict.ts";
import type { BoundProblem } from "./problem.ts";

/** Notes what the steps of a proof rely on. */
export class Reasons {
  readonly #problem: BoundProblem;
  readonly #agents = new Set<number>();
  /** The most of any leaf so far; null once a step has been of another kind. */
  #crowd: BoundReason["crowd"] = { groups: 0, seats: 0 };
  #fewest = Infinity;

  constructor(problem: BoundProblem) {
    this.#problem = problem;
  }

  read(agent: number): void {
    this.#agents.add(agent);
  }

  crowded(agents: readonly number[], { groups, seats }: { groups: number; seats: number }): void {
    for (const agent of agents) this.read(agent);
    this.#fewest = Math.min(this.#fewest, new Set(agents).size);
    this.#crowd &&= {
      groups: Math.max(this.#crowd.groups, groups),
      seats: Math.max(this.#crowd.seats, seats),
    };
  }

  /** An `agent` step relies on the values of her twins. */
  placed(twins: readonly number[]): void {
    for (const twin of twins) this.read(twin);
    this.#crowd = null;
  }

  summed(): void {
    this.#crowd = null;
  }

  short(): BoundReason | null {
    const agents = [...this.#agents].sort((a, b) => a - b);
    if (agents.length === 0) return null;
    const tied = this.#problem.rules.together.flat().some((i) => this.#agents.has(i));
    return {
      agents: agents.map((i) => this.#problem.instance.agents[i].name),
      crowd: this.#fewest === agents.length && !tied ? this.#crowd : null,
      valued: this.#valued(agents),
    };
  }

  #valued(agents: readonly number[]): BoundReason["valued"] {
    const { time, layers, agents: all } = this.#problem.instance;
    const cells = time.length - 1;
    let [first, last] = [Infinity, -1];
    for (const agent of agents) {
      const { totals } = all[agent].values as Values;
      for (let at = 0; at + 1 < totals.length; at++) {
        if (totals[at + 1] < totals[at]) return null;
        if (totals[at + 1] > totals[at]) [first, last] = [Math.min(first, at), Math.max(last, at)];
      }
    }
    const layer = Math.floor(first / cells);
    if (layer !== Math.floor(last / cells)) return null;
    const [from, to] = [time[first % cells], time[(last % cells) + 1]];
    return { layer: layers[layer], from: exact(from), to: exact(to) };
  }
}
