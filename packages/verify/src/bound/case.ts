// The three branches. Each changes the case to one child after another, and then changes it back.
// If the case has a plan with envy below epsilon, then so has one of the children.
import { sizeBounds } from "../fairness/assignments.ts";
import type { Bounds } from "../fairness/hall.ts";
import { gcd } from "../read/gcd.ts";
import type { Values } from "../read/values.ts";
import type { Box, Ends } from "./ends.ts";
import type { BoundProblem } from "./problem.ts";

/** A layer in a slot may go to no group, if there are more layers than groups. */
export const NOBODY = -1;

/** The plans that agree with the branches taken so far. */
export class Case {
  box: Box;
  /** `owners[layer][slot]` is a group or `NOBODY`, or undefined while that is undecided. */
  readonly owners: (number | undefined)[][];
  /** For each agent, the groups that she may be in. */
  readonly places: (readonly number[])[];
  readonly groups: readonly number[];
  readonly sizes: Bounds;
  /** For each agent, all who must share her group, herself included. */
  readonly blocks: readonly (readonly number[])[];
  readonly #problem: BoundProblem;
  readonly #ends: Ends;
  /** The groups that a branch has told apart from the others. */
  readonly #named: number[] = [];
  readonly #tied: ReadonlySet<number>;
  /** For each agent, the first who gives the same share to every cell. */
  #tastes: readonly number[] | undefined;

  constructor(problem: BoundProblem, ends: Ends) {
    const { instance, groups, rules } = problem;
    this.#problem = problem;
    this.#ends = ends;
    this.groups = Array.from({ length: groups }, (_, g) => g);
    this.#tied = new Set([...rules.together, ...rules.apart].flat());
    this.box = ends.whole();
    this.owners = instance.layers.map(() => new Array(rules.slots).fill(undefined));
    this.places = instance.agents.map(() => this.groups);
    this.sizes = sizeBounds(instance.agents.length, groups, rules.sizes);
    this.blocks = blocksOf(instance.agents.length, rules.together);
  }

  /** The end is at most `time`, or it is later. */
  *cut(end: number, time: bigint): Iterable<void> {
    const { box } = this;
    for (const half of this.#ends.halves(box, end, time)) {
      this.box = half;
      yield;
    }
    this.box = box;
  }

  /** Who has an undecided layer in a slot. Unnamed groups of one size need one child in all. */
  *rota(layer: number, slot: number): Iterable<void> {
    const row = this.owners[layer];
    const column = this.owners.map((own) => own[slot]);
    const unnamed = this.groups.filter((g) => !this.#named.includes(g));
    const { most } = this.sizes;
    const children = this.groups.filter((g) =>
      unnamed.includes(g)
        ? g === unnamed.find((h) => most[h] === most[g])
        : !row.includes(g) && !column.includes(g),
    );
    // A slot has so many idle layers. With a slot for each layer, a layer is as often idle.
    const idle = column.length - this.groups.length;
    const full = (line: typeof row) => line.filter((owner) => owner === NOBODY).length >= idle;
    if (!full(column) && !(row.length === column.length && full(row))) children.push(NOBODY);
    for (const group of children) {
      row[slot] = group;
      this.#named.push(group);
      yield;
      this.#named.pop();
    }
    row[slot] = undefined;
  }

  /** She is in the group, or neither she nor any of her twins is. */
  *agent(agent: number, group: number): Iterable<void> {
    const block = this.blocks[agent];
    const inside = new Set(block);
    const rivals = this.#problem.rules.apart
      .filter((list) => list.some((i) => inside.has(i)))
      .flatMap((list) => list.filter((i) => !inside.has(i)));
    const rivalBlocks = [...new Set(rivals.map((i) => this.blocks[i]))];
    const twins = this.twinsOf(agent);
    this.#named.push(group);
    for (const _ of this.#restricted(block, (g) => g === group)) {
      yield* this.#restricted(rivalBlocks.flat(), (g) => g !== group);
    }
    yield* this.#restricted([...block, ...twins], (g) => g !== group);
    this.#named.pop();
  }

  /** Those who can swap groups with her in any plan of the case, with no change in its envy. */
  twinsOf(agent: number): number[] {
    if (this.#tied.has(agent)) return [];
    this.#tastes ??= tastesOf(this.#problem);
    const [tastes, places] = [this.#tastes, `${this.places[agent]}`];
    return [...tastes.keys()].filter(
      (i) => tastes[i] === tastes[agent] && !this.#tied.has(i) && `${this.places[i]}` === places,
    );
  }

  *#restricted(agents: readonly number[], allows: (group: number) => boolean): Iterable<void> {
    const before = new Map(agents.map((i) => [i, this.places[i]]));
    for (const [i, places] of before) this.places[i] = places.filter(allows);
    yield;
    for (const [i, places] of before) this.places[i] = places;
  }
}

function tastesOf({ instance }: BoundProblem): number[] {
  const first = new Map<string, number>();
  return instance.agents.map(({ values }, i) => {
    const { totals, scale } = values as Values;
    const integers = [scale, ...Array.from(totals as ArrayLike<number | bigint>, BigInt)];
    const divisor = integers.reduce((a, b) => gcd(a, b < 0n ? -b : b)) || 1n;
    const shares = integers.map((integer) => (integer / divisor).toString(16)).join();
    if (!first.has(shares)) first.set(shares, i);
    return first.get(shares) as number;
  });
}

function blocksOf(agents: number, together: readonly (readonly number[])[]): number[][] {
  const blocks = Array.from({ length: agents }, (_, i) => [i]);
  for (const [first, ...others] of together) {
    for (const other of others) {
      const [small, large] = [blocks[first], blocks[other]].sort((a, b) => a.length - b.length);
      if (small === large) continue;
      for (const i of small) {
        large.push(i);
        blocks[i] = large;
      }
    }
  }
  return blocks;
}
