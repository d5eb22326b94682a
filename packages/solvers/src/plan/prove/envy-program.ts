// The least envy of some agents in given groups, over a case in which the rota is decided and each
// end stays in one cell. It is an exact linear program, whose dual is the proof's `sum`.
import { gcd, Rational } from "@rookcut/common";
import type { Measure } from "../../core/cake/cake.ts";
import { DualSimplex } from "../../core/linear/dual-simplex.ts";
import { difference, evaluate, type Form } from "../../core/linear/form.ts";
import { pieceForms } from "../../core/linear/region.ts";
import type { Problem } from "../model/problem.ts";
import type { Boxes, EndRun, Point } from "./boxes.ts";
import type { Case } from "./cases.ts";

export interface Optimum extends Point {
  readonly envy: Rational;
}

export class EnvyProgram {
  readonly #problem: Problem;
  readonly #boxes: Boxes;
  readonly #owners: Case["owners"];
  /** Each end as a form in the distances that the runs have moved, and then the envy. */
  readonly #ends: readonly Form[];
  readonly #cells: readonly number[];
  readonly #simplex: DualSimplex;
  /** By constraint: how the proof names its row, and how many of those rows it is. */
  readonly #rows = new Map<number, { of: readonly number[]; multiple: bigint }>();
  readonly #required = new Set<string>();
  readonly #worths = new Map<number, bigint[][]>();
  /** Roughly in the units of `EnvyBounds`. */
  work = 0;

  constructor(problem: Problem, boxes: Boxes, { owners }: Case, runs: readonly EndRun[]) {
    const { minSlot, maxSlot, break: breakLength, rules } = boxes.timeline;
    const moving = runs.filter(({ low, high }) => low < high);
    const form = (constant: bigint, run?: EndRun) => [
      constant,
      ...moving.map((each) => (each === run ? 1n : 0n)),
      0n,
    ];
    this.#problem = problem;
    this.#boxes = boxes;
    this.#owners = owners;
    this.#ends = runs.flatMap((run) => run.offsets.map((offset) => form(run.low + offset, run)));
    this.#cells = this.#ends.map(([earliest]) => boxes.cellAt(earliest));
    this.#simplex = new DualSimplex([...moving.map(() => 0n), 1n]);

    // Keep each run within the box, and at a lawful distance from the one before.
    for (const run of moving)
      this.#simplex.require(difference(form(run.high - run.low), form(0n, run)));
    for (const { first } of runs.slice(1)) {
      const link = first - 1;
      const distance = difference(this.#ends[first], this.#ends[link]);
      this.#require(difference(distance, form(link % 2 === 0 ? minSlot : breakLength)), [link], 1n);
      if (link % 2 === 0 && rules.maxSlot) {
        this.#require(difference(form(maxSlot), distance), [link], -1n);
      }
    }
  }

  /** Adds the row for an agent's envy of `other` while she is in `ownGroup`. False if it is there. */
  addEnvy(agent: number, ownGroup: number, other: number): boolean {
    const name = `${agent}:${ownGroup}:${other}`;
    if (this.#required.has(name)) return false;
    this.#required.add(name);
    const worth = this.#worth(agent);
    const scale = ((this.#problem.cake.measures[agent] as Measure).scale || 1n) * this.#boxes.unit;
    this.#require(
      difference(worth[ownGroup], worth[other]).with(-1, scale),
      [agent, ownGroup, other],
      scale,
    );
    return true;
  }

  /** Undefined if no slots of the box keep their distances. */
  solve(): Optimum | undefined {
    const point = this.#simplex.solve();
    const size = this.#ends[0].length;
    this.work += 100 * size * (size * size + this.#rows.size);
    return (
      point && {
        envy: Rational.of(point[size - 1], point[0]),
        numerators: this.#ends.map((end) => evaluate(end, point)),
        denominator: point[0],
      }
    );
  }

  /** After `solve` has found a positive envy: the step that proves it least, and whom it names. */
  step(): { leaf: string; agents: number[] } {
    const terms = this.#simplex.multipliers().flatMap(([constraint, multiplier]) => {
      const row = this.#rows.get(constraint);
      return row && multiplier > 0n ? [{ of: row.of, weight: multiplier * row.multiple }] : [];
    });
    const common = terms.reduce((all, { weight }) => gcd(all, weight), 0n);
    return {
      leaf: `sum ${terms.map(({ of, weight }) => `${weight / common}*${of.join(":")}`).join(" ")}`,
      agents: terms.flatMap(({ of }) => (of.length > 1 ? of[0] : [])),
    };
  }

  /** Adds a constraint that a `sum` can name. */
  #require(form: Form, of: readonly number[], multiple: bigint): void {
    this.#rows.set(this.#simplex.require(form), { of, multiple });
  }

  /** For each group, what its piece is worth to an agent, in her integers times the unit. */
  #worth(agent: number): bigint[][] {
    const known = this.#worths.get(agent);
    if (known) return known;
    const { time, unit } = this.#boxes;
    const { groups, cake } = this.#problem;
    const { totals } = cake.measures[agent] as Measure;
    const perTick = this.#cells.map((cell) => unit / (time[cell + 1] - time[cell]));
    const worth = pieceForms(this.#owners, groups, this.#ends[0].length, (k, layer) => {
      const [end, cell] = [this.#ends[k], this.#cells[k]];
      const at = layer * (time.length - 1) + cell;
      const slope = (BigInt(totals[at + 1]) - BigInt(totals[at])) * perTick[k];
      const constant = BigInt(totals[at]) * unit + slope * (end[0] - time[cell]);
      return { constant, slope, unknown: end.indexOf(1n, 1) };
    });
    this.work += 300 * this.#ends.length * this.#owners[0].length;
    this.#worths.set(agent, worth);
    return worth;
  }
}
