// The labels of `walk`'s slabs, and the complementary pivoting that follows a path through one.
import { list, type Random, sum } from "@rookcut/common";
import type { Budget } from "../../../core/run/budget.ts";
import type { Setting } from "../../2-preferences/oracle.ts";
import { demand } from "../balance.ts";
import type { Labelling, Lengths } from "../labels.ts";
import { exchange } from "./exchange.ts";
import type { DirectedFacet, Facet } from "./facets.ts";
import { across, coarseEdge, type Vertex } from "./freudenthal.ts";

/** Added to each count of voters. Larger breaks ties more surely, but exact balance fails oftener. */
const NOISE = 1e-5;

/** Whether the bottom of slab 0 is labelled as if voters liked long slots (1) or short (−1). */
export type StartSign = 1 | -1;

/** Where a path leaves a slab: by its top, its bottom, or the ridge where that slot is empty. */
interface Exit {
  readonly facet: Facet;
  readonly weights: readonly number[];
  readonly side: "top" | "bottom" | number;
}

/**
 * A simplicial homotopy in slabs, each the knives' grid times [0, 1], labelled in floats. Slab 0
 * deforms the slots' own lengths into the voters' answers. Each later slab deforms the answers on
 * one grid into those on a grid twice as fine, so its bottom has the zeros of the top before it.
 */
export class Homotopy {
  readonly #labelling: Labelling;
  readonly #budget: Budget;
  readonly #random: Random;
  readonly #target: readonly number[];
  /** One label for each orbit, so that the noise is equivariant too. */
  readonly #labels = new Map<string, number[]>();
  readonly #startSign: StartSign;
  readonly #steps: bigint;
  #pivotsLeft = 0;

  /** `steps` is the size of the first grid. */
  constructor(
    labelling: Labelling,
    setting: Setting,
    { steps, startSign, random }: { steps: bigint; startSign: StartSign; random: Random },
  ) {
    this.#steps = steps;
    this.#labelling = labelling;
    this.#budget = setting.budget;
    this.#random = random;
    this.#startSign = startSign;
    // With one agent there is no voter and the target is 0, so any positive one stands in.
    this.#target = demand(setting).map((due) => due.toNumber() || 1);
  }

  steps(level: number): bigint {
    return this.#steps << BigInt(level);
  }

  allow(pivots: number): void {
    this.#pivotsLeft = pivots;
  }

  get outOfPivots(): boolean {
    return this.#pivotsLeft === 0;
  }

  /** Pivots from one balanced facet to the next. Undefined if out of pivots, or lost by rounding. */
  async follow({ level, order, vertices, apex }: DirectedFacet): Promise<Exit | undefined> {
    const budget = this.#budget;
    const labels: number[][] = [];
    for (const vertex of vertices) labels.push(await this.#label(level, order, vertex));
    while (!this.outOfPivots) {
      this.#pivotsLeft--;
      if (budget.due) await budget.checkpoint(`walking on a grid of ${this.steps(level)} steps`);
      // The apex's label enters the basis, and the vertex whose label leaves is replaced.
      labels.splice(apex.index, 0, await this.#label(level, order, apex.vertex));
      const step = exchange(labels, apex.index, this.#target);
      if (!step) return undefined;
      const chain = vertices.toSpliced(apex.index, 0, apex.vertex);
      labels.splice(step.leaving, 1);
      vertices = chain.toSpliced(step.leaving, 1);
      apex = across(chain, step.leaving);

      // The path leaves the slab if the new apex lies outside it.
      const { lengths, height } = apex.vertex;
      const side = height > 1 ? "top" : height < 0 ? "bottom" : lengths.indexOf(-1n);
      if (side !== -1) return { facet: { level, order, vertices }, weights: step.weights, side };
    }
    return undefined;
  }

  /** On top of a slab, the voters' answers. Below, linear labels in slab 0, or the coarser grid's. */
  async #label(level: number, order: readonly number[], vertex: Vertex): Promise<number[]> {
    const { lengths, height } = vertex;
    if (height === 1) return this.#answers(order, lengths);
    if (level === 0) {
      const even = Number(this.steps(0)) / order.length;
      const slope = (this.#startSign * sum(this.#target)) / order.length;
      const excess = (g: number) => Number(lengths[order.indexOf(g)]) / even - 1;
      return this.#target.map((due, g) => due + slope * excess(g));
    }
    const [left, right] = coarseEdge(lengths);
    const [a, b] = [await this.#answers(order, left), await this.#answers(order, right)];
    return a.map((count, g) => (count + b[g]) / 2);
  }

  /** The noisy label of a point, by way of the translate whose first non-empty slot is named 0. */
  async #answers(order: readonly number[], lengths: Lengths): Promise<number[]> {
    const { group } = this.#labelling;
    const origin = order[lengths.findIndex((length) => length > 0n)];
    const names = order.map((name) => group.subtract(name, origin));
    const key = lengths.map((length, s) => (length > 0n ? `${names[s]}:${length},` : "")).join("");
    let label = this.#labels.get(key);
    if (!label) {
      const counts = await this.#labelling.label(names, lengths);
      label = counts.map((count) => count + NOISE * this.#random.next());
      this.#labels.set(key, label);
    }
    return list(order.length, (g) => label[group.subtract(g, origin)]);
  }
}
