import { list, sum } from "@rookcut/common";

/** For each agent, the groups that she accepts. Undefined for the birthday agent. */
export type Choices = readonly (readonly number[] | undefined)[];

export interface Assignments {
  assignment: number[] | null;
  birthdayAssignments: number[][] | null;
}

/**
 * Lemma 4, as a flow: groups of the given sizes (by default almost equal) in which everyone is
 * where she accepts to be, for every pick of the birthday agent if there is one.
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

export function assign(
  choices: readonly (readonly number[])[],
  groups: number,
  sizes?: readonly number[],
): number[] | undefined {
  const n = choices.length;
  const [least, most] = sizeBounds(n, groups, sizes);
  const seating = new Seating(choices, groups);
  // Augmenting never lowers a group's size, so the least sizes are met first and then stay met.
  const waiting: number[] = [];
  const spare = n - sum(least);
  for (let i = 0; i < n; i++) {
    if (!seating.seat(i, least) && waiting.push(i) > spare) return undefined;
  }
  return waiting.every((i) => seating.seat(i, most)) ? seating.groupOf : undefined;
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

class Seating {
  readonly groupOf: number[];
  readonly #choices: readonly (readonly number[])[];
  readonly #sizes: number[];
  /** `movers[g][h]` holds agents who accept h and were put in g; some have since left. */
  readonly #movers: number[][][];
  /** For each g, the groups h that have such a list. */
  readonly #exits: number[][];
  /** In a search for a chain: who would enter each group that is reached, or −1. */
  readonly #newcomer: Int32Array;

  constructor(choices: readonly (readonly number[])[], groups: number) {
    this.groupOf = choices.map(() => -1);
    this.#choices = choices;
    this.#sizes = list(groups, () => 0);
    this.#movers = list(groups, () => new Array(groups));
    this.#exits = list(groups, () => []);
    this.#newcomer = new Int32Array(groups);
  }

  /** Seats one more agent, moving others along a shortest chain of groups if need be. */
  seat(agent: number, capacity: readonly number[]): boolean {
    const sizes = this.#sizes;
    for (const g of this.#choices[agent]) {
      if (sizes[g] >= capacity[g]) continue;
      this.#move(agent, g);
      return true;
    }
    const newcomer = this.#newcomer.fill(-1);
    const reached = [...this.#choices[agent]];
    for (const g of reached) newcomer[g] = agent;
    for (let k = 0; k < reached.length && reached.length < sizes.length; k++) {
      const g = reached[k];
      for (const h of this.#exits[g]) {
        if (newcomer[h] >= 0) continue;
        const movers = this.#movers[g][h];
        while (movers.length > 0 && this.groupOf[movers[movers.length - 1]] !== g) movers.pop();
        if (movers.length === 0) continue;
        newcomer[h] = movers[movers.length - 1];
        reached.push(h);
        if (sizes[h] >= capacity[h]) continue;
        for (let to = h; to >= 0; ) to = this.#move(newcomer[to], to);
        return true;
      }
    }
    return false;
  }

  /** Returns the group that she leaves, or −1. */
  #move(agent: number, to: number): number {
    const from = this.groupOf[agent];
    if (from >= 0) this.#sizes[from]--;
    this.#sizes[to]++;
    this.groupOf[agent] = to;
    const movers = this.#movers[to];
    for (const other of this.#choices[agent]) {
      if (other === to) continue;
      if (movers[other]) movers[other].push(agent);
      else {
        movers[other] = [agent];
        this.#exits[to].push(other);
      }
    }
    return from;
  }
}
