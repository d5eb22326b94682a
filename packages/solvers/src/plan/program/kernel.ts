// Chooses the columns of each integer search, by their reduced costs in the linear relaxation.
import { Random, range } from "@rookcut/common";
import { type Relaxation, TOLERANCE } from "./highs.ts";
import type { RotaModel } from "./model.ts";

/** A group with a fractional column must change, so its reduced costs count so many times less. */
const FRACTIONAL_PRIORITY = 10;
/**
 * The kernel takes all useful columns if they are at most so many times the count, which saves a
 * search.
 */
const MAX_OVERSHOOT = 2;

/**
 * The columns that an integer search may change. At first they are the y and the fractional ones.
 */
export class Kernel {
  /** The relaxation's values, rounded. */
  readonly rest: Float64Array;
  readonly #model: RotaModel;
  readonly #relaxed: Relaxation;
  readonly #taken = new Set<number>();
  /** The columns outside the kernel, with the most promising first. */
  #waiting: number[];

  constructor(model: RotaModel, relaxed: Relaxation) {
    const { program, variables } = model;
    const { values, reducedCosts } = relaxed;
    this.#model = model;
    this.#relaxed = relaxed;
    this.rest = values.map(Math.round);
    // Take the y and the fractional columns.
    const usable = range(values.length).filter(
      (j) => program.columns[j].integer && program.columns[j].upper > 0,
    );
    for (const j of usable) {
      if (!variables[j] || Math.abs(values[j] - this.rest[j]) > TOLERANCE) this.#taken.add(j);
    }
    // Rank the others by reduced cost, and break ties at random.
    const fractionalGroups = new Set([...this.#taken].map((j) => variables[j]?.group));
    const random = new Random(values.length);
    const keys = reducedCosts.map((cost, j) => {
      const key = Math.abs(cost) + TOLERANCE * (1 + random.next());
      return fractionalGroups.has(variables[j]?.group) ? key / FRACTIONAL_PRIORITY : key;
    });
    // A group that must have all its meetings changes only by taking another.
    const { least, most } = model.problem;
    const canStartChange = (j: number) => least < most || this.rest[j] < program.columns[j].upper;
    this.#waiting = usable
      .filter((j) => !this.#taken.has(j) && canStartChange(j))
      .sort((a, b) => keys[a] - keys[b]);
  }

  /**
   * Takes in about so many more columns of those within the gap, and says whether these were all.
   */
  grow(count: number, gap: number): boolean {
    const useful = this.#waiting.filter((j) => Math.abs(this.#relaxed.reducedCosts[j]) <= gap);
    const taken = useful.length <= MAX_OVERSHOOT * count ? useful : useful.slice(0, count);
    for (const j of taken) this.#taken.add(j);
    this.#waiting = useful.slice(taken.length);
    return this.#waiting.length === 0;
  }

  /** Whether the kernel has every column whose reduced cost is within the gap. */
  covers(gap: number): boolean {
    return this.#waiting.every((j) => Math.abs(this.#relaxed.reducedCosts[j]) > gap);
  }

  /** The kernel's columns, and those that its groups have now and may give up. */
  columns(): number[] {
    const { variables } = this.#model;
    const groups = new Set([...this.#taken].map((j) => variables[j]?.group));
    const isHeld = (j: number) => this.rest[j] > 0 && groups.has(variables[j]?.group);
    return range(this.rest.length).filter((j) => this.#taken.has(j) || isHeld(j));
  }
}
