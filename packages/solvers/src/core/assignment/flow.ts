// Lemma 4 of the paper: puts each agent in a group that she accepts, within bounds on the groups'
// sizes. It is a maximum flow, found by shortest augmenting paths.
import { list, sum } from "@rookcut/common";

/** For each agent, the groups that she accepts. Undefined for the birthday agent. */
export type Choices = readonly (readonly number[] | undefined)[];

/** A group for each agent or, with a birthday agent, one such list for each group she may pick. */
export interface Assignments {
  assignment: number[] | null;
  birthdayAssignments: number[][] | null;
}

/**
 * Groups of the given sizes (by default almost equal) in which every agent has one of her choices,
 * for every pick of the birthday agent if there is one. Undefined if there are none.
 */
export function assignAll(
  choices: Choices,
  groups: number,
  sizes?: readonly number[],
): Assignments | undefined {
  const birthday = choices.indexOf(undefined);
  const known = choices as readonly (readonly number[])[];
  if (birthday < 0) {
    const assignment = assign(known, groups, sizes);
    return assignment && { assignment, birthdayAssignments: null };
  }
  const birthdayAssignments: number[][] = [];
  for (let pick = 0; pick < groups; pick++) {
    const assignment = assign(known.with(birthday, [pick]), groups, sizes);
    if (!assignment) return undefined;
    birthdayAssignments.push(assignment);
  }
  return { assignment: null, birthdayAssignments };
}

/** The same, where every agent's choices are known. */
export function assign(
  choices: readonly (readonly number[])[],
  groups: number,
  sizes?: readonly number[],
): number[] | undefined {
  const n = choices.length;
  const [least, most] = sizeBounds(n, groups, sizes);
  const partial = new PartialAssignment(choices, groups);
  // Augmenting never lowers a group's size, so the least sizes are met first and then stay met.
  const waiting: number[] = [];
  const spare = n - sum(least);
  for (let agent = 0; agent < n; agent++) {
    if (partial.augment(agent, least)) continue;
    waiting.push(agent);
    if (waiting.length > spare) return undefined;
  }
  return waiting.every((agent) => partial.augment(agent, most)) ? partial.groupOf : undefined;
}

/** The least and the greatest size of each group. */
export function sizeBounds(
  agents: number,
  groups: number,
  sizes?: readonly number[],
): [least: readonly number[], most: readonly number[]] {
  const all = (size: number) => sizes ?? list(groups, () => size);
  return [all(Math.floor(agents / groups)), all(Math.ceil(agents / groups))];
}

/** The flow so far. Its residual graph is kept on the groups alone, since agents may be many. */
class PartialAssignment {
  /** −1 for an agent who has no group yet. */
  readonly groupOf: number[];
  readonly #choices: readonly (readonly number[])[];
  readonly #sizes: number[];
  /** `candidates[g][h]` holds agents who accept h and were put in g; some have since left. */
  readonly #candidates: number[][][];
  /** For each g, the groups h that have such a list. */
  readonly #neighbours: number[][];
  /** In a search for a path: the agent who would enter each group that is reached, or −1. */
  readonly #entering: Int32Array;

  constructor(choices: readonly (readonly number[])[], groups: number) {
    this.groupOf = choices.map(() => -1);
    this.#choices = choices;
    this.#sizes = list(groups, () => 0);
    this.#candidates = list(groups, () => new Array(groups));
    this.#neighbours = list(groups, () => []);
    this.#entering = new Int32Array(groups);
  }

  /** Adds an agent, and moves others along a shortest augmenting path if her groups are full. */
  augment(agent: number, capacity: readonly number[]): boolean {
    const sizes = this.#sizes;
    for (const g of this.#choices[agent]) {
      if (sizes[g] >= capacity[g]) continue;
      this.#move(agent, g);
      return true;
    }
    // Search breadth first from her groups for one that has room.
    const entering = this.#entering.fill(-1);
    const reached = [...this.#choices[agent]];
    for (const g of reached) entering[g] = agent;
    for (let k = 0; k < reached.length && reached.length < sizes.length; k++) {
      const g = reached[k];
      for (const h of this.#neighbours[g]) {
        if (entering[h] >= 0) continue;
        const candidates = this.#candidates[g][h];
        while (candidates.length > 0 && this.groupOf[candidates[candidates.length - 1]] !== g)
          candidates.pop();
        if (candidates.length === 0) continue;
        entering[h] = candidates[candidates.length - 1];
        reached.push(h);
        if (sizes[h] >= capacity[h]) continue;
        // Move the path's agents, from its end back to the new agent.
        for (let to = h; to >= 0; ) to = this.#move(entering[to], to);
        return true;
      }
    }
    return false;
  }

  /** Returns the group that the agent leaves, or −1. */
  #move(agent: number, to: number): number {
    const from = this.groupOf[agent];
    if (from >= 0) this.#sizes[from]--;
    this.#sizes[to]++;
    this.groupOf[agent] = to;
    const candidates = this.#candidates[to];
    for (const other of this.#choices[agent]) {
      if (other === to) continue;
      if (candidates[other]) candidates[other].push(agent);
      else {
        candidates[other] = [agent];
        this.#neighbours[to].push(other);
      }
    }
    return from;
  }
}
