// The cases of a proof, each a set of plans, and how a branch splits one. The checker makes the
// same children by itself, so they must be exactly those of docs/specification.md, in the same order.
import { gcd, list, range } from "@rookcut/common";
import { sizeBounds } from "../../core/assignment/flow.ts";
import type { Measure } from "../../core/cake/cake.ts";
import type { Problem } from "../model/problem.ts";
import type { Box, Boxes } from "./boxes.ts";

const NOBODY = -1;
export const UNDECIDED = -2;

/** The plans that agree with the branches taken so far. */
export interface Case {
  readonly box: Box;
  /** `owners[slot][layer]` is a group, `NOBODY` or `UNDECIDED`. */
  readonly owners: readonly (readonly number[])[];
  /** Entry `agent * groups + group` is 1 if the agent may not be in that group. */
  readonly barred: Uint8Array;
  /** The groups that a branch has told apart from the others. */
  readonly named: readonly number[];
}

/** Joined with spaces, it is a step of the proof. */
export type Branch =
  | readonly [kind: "cut", end: number, time: bigint]
  | readonly [kind: "rota", layer: number, slot: number]
  | readonly [kind: "agent", agent: number, group: number];

export class CaseSplitter {
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #sizes: readonly number[];
  readonly #blocks: ReadonlyMap<number, readonly number[]>;
  #identical: readonly (readonly number[])[] | undefined;

  constructor(problem: Problem, boxes: Boxes) {
    const { cake, groups, sizes, blocks } = problem;
    this.#problem = problem;
    this.#boxes = boxes;
    this.#sizes = sizeBounds(cake.measures.length, groups, sizes)[1];
    this.#blocks = new Map(blocks.flatMap((block) => block.map((i) => [i, block])));
  }

  /** All who must share an agent's group, herself included. */
  blockOf(agent: number): readonly number[] {
    return this.#blocks.get(agent) ?? [agent];
  }

  /** The case of all plans. */
  whole(): Case {
    const { cake, groups, timeline } = this.#problem;
    return {
      box: this.#boxes.whole(),
      owners: list(timeline.rules.slots, () => list(cake.layers, () => UNDECIDED)),
      barred: new Uint8Array(cake.measures.length * groups),
      named: [],
    };
  }

  children(parent: Case, branch: Branch): Case[] {
    if (branch[0] === "cut") {
      return this.#boxes
        .halves(parent.box, branch[1], branch[2])
        .map((box) => ({ ...parent, box }));
    }
    if (branch[0] === "agent") return this.#agentChildren(parent, branch[1], branch[2]);
    const [, layer, slot] = branch;
    return this.candidates(parent, layer, slot).map((group) => ({
      ...parent,
      owners: parent.owners.with(slot, parent.owners[slot].with(layer, group)),
      named: parent.named.includes(group) ? parent.named : [...parent.named, group],
    }));
  }

  /** Who may have an undecided layer in a slot, with one unnamed group for all of its size. */
  candidates({ owners, named }: Case, layer: number, slot: number): number[] {
    const { groups, cake } = this.#problem;
    const [inSlot, ofLayer] = [owners[slot], owners.map((row) => row[layer])];
    const sizesSeen = new Set<number>();
    const candidates = range(groups).filter((g) => {
      if (named.includes(g)) return !inSlot.includes(g) && !ofLayer.includes(g);
      if (sizesSeen.has(this.#sizes[g])) return false;
      sizesSeen.add(this.#sizes[g]);
      return true;
    });
    // With more layers than groups, each slot leaves that many layers idle.
    const spare = (line: readonly number[]) =>
      line.filter((owner) => owner === NOBODY).length < cake.layers - groups;
    const mayIdle = spare(inSlot) && (owners.length !== cake.layers || spare(ofLayer));
    return mayIdle ? [...candidates, NOBODY] : candidates;
  }

  /** The agent's block is in the group, or neither it nor any agent who could stand in for her is. */
  #agentChildren(parent: Case, agent: number, group: number): Case[] {
    const { groups, rules } = this.#problem;
    const block = this.blockOf(agent);
    const row = (i: number) => parent.barred.subarray(i * groups, (i + 1) * groups);
    this.#identical ??= identicalAgents(this.#problem);
    const interchangeable = this.#identical[agent].filter((i) => `${row(i)}` === `${row(agent)}`);
    const keptApart = rules.apart
      .filter((agents) => agents.some((i) => block.includes(i)))
      .flatMap((agents) => agents.filter((i) => !block.includes(i)))
      .flatMap((i) => this.blockOf(i));

    const [inside, outside] = [parent.barred.slice(), parent.barred.slice()];
    for (const i of block) {
      for (let g = 0; g < groups; g++) if (g !== group) inside[i * groups + g] = 1;
    }
    for (const i of keptApart) inside[i * groups + group] = 1;
    for (const i of [...block, ...interchangeable]) outside[i * groups + group] = 1;
    const named = [...parent.named, group];
    return [inside, outside].map((barred) => ({ ...parent, barred, named }));
  }
}

/** For an agent in no list of `together` or `apart`, all such agents who give the same share to every cell. */
function identicalAgents({ cake, blocks, rules }: Problem): number[][] {
  const listed = new Set([...blocks, ...rules.apart].flat());
  const classes = new Map<string, number[]>();
  return cake.measures.map((measure, i) => {
    if (listed.has(i)) return [];
    const totals = [...(measure as Measure).totals].map(BigInt);
    const common = totals.reduce(gcd) || 1n;
    const key = totals.map((total) => total / common).join();
    const members = classes.get(key) ?? [];
    classes.set(key, members);
    members.push(i);
    return members;
  });
}
