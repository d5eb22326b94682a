import { NotFoundError, Random } from "@rookcut/common";
import { divisionOf } from "../cake/division.ts";
import { leastEpsilon } from "../cake/least-epsilon.ts";
import { Sketch } from "../long-knives/sketch.ts";
import { ownersOf, type Timetable } from "../long-knives/timetable.ts";
import { moreTimetables } from "../pivot/index.ts";
import type { Found, Task } from "../task.ts";
import { type Aim, costOf } from "./aim.ts";
import type { Grid } from "./grid.ts";
import { GridWalk, type Visit } from "./grid-walk.ts";
import { polish } from "./polish.ts";

// The fixed effort: counts, never seconds, so that a seed gives one result on every machine.
const MAX_STARTS = 48;
const MAX_POLISHES = 40;
const MAX_MOVES = 3_000;
/** Caps the polishes and the moves of a large instance, in multiplications. */
const POLISH_EFFORT = 3e6;
const WALK_EFFORT = 5e8;
/** By what share of itself envy may typically grow in one move, at the start of a walk. */
const HEAT = 0.3;

/** The best of `first` and of other fair divisions: by envy on the grid, and then by the aim. */
export async function refine(
  task: Task,
  first: Timetable,
  aim: Aim | undefined,
  grid: Grid | undefined,
): Promise<Found> {
  const refiner = new Refiner(task, first, aim, grid);
  try {
    await refiner.run();
  } catch (error) {
    // A time limit ends the search for better, but takes away nothing that was found.
    if (!(error instanceof NotFoundError)) throw error;
  }
  return refiner.best.found;
}

class Refiner {
  best: { found: Found; cost: number };
  readonly #task: Task;
  readonly #first: Timetable;
  readonly #aim: Aim | undefined;
  readonly #grid: Grid | undefined;
  readonly #sketch: Sketch;
  readonly #random: Random;
  #polishes: number;
  #moves: number;

  constructor(task: Task, first: Timetable, aim: Aim | undefined, grid: Grid | undefined) {
    const { groups: q, cake, seed } = task;
    this.#task = task;
    this.#first = first;
    this.#aim = aim;
    this.#grid = grid;
    this.#sketch = new Sketch(task);
    this.#random = new Random(seed, -1);
    const n = cake.measures.length;
    this.#polishes = Math.ceil(POLISH_EFFORT / (q * q * (n + (q * q) / 4) + 2_000));
    this.#moves = Math.ceil(WALK_EFFORT / (n * q * (cake.layers + 20) + 5_000));
    this.best = grid
      ? this.#exactly(new GridWalk(this.#sketch, grid, aim, first).current)
      : this.#scored(first);
  }

  async run(): Promise<void> {
    if (this.#task.groups === 1 || this.#perfect) return;
    await this.#startFrom(this.#first);
    let starts = 1;
    if (this.#perfect) return;
    for await (const timetable of moreTimetables(this.#task)) {
      await this.#startFrom(timetable);
      if (this.#perfect || ++starts === MAX_STARTS || (this.#grid && this.#moves <= 0)) return;
    }
  }

  get #perfect(): boolean {
    return this.#aim !== "welfare" && this.best.found.epsilon.sign === 0 && this.best.cost === 0;
  }

  async #startFrom(timetable: Timetable): Promise<void> {
    const polished = this.#aim ? await this.#descend(timetable, this.#aim) : timetable;
    if (this.#grid) await this.#walk(new GridWalk(this.#sketch, this.#grid, this.#aim, polished));
    else this.#offer(this.#scored(polished));
  }

  async #descend(timetable: Timetable, aim: Aim): Promise<Timetable> {
    let { cost } = this.#scored(timetable);
    for (let round = 0, idle = 0; round < MAX_POLISHES && idle < 4 && this.#polishes > 0; round++) {
      this.#polishes--;
      timetable = polish(this.#task, timetable, aim, this.#random);
      const after = this.#scored(timetable).cost;
      idle = after < cost - 1e-12 ? 0 : idle + 1;
      cost = after;
      await this.#breathe();
    }
    return timetable;
  }

  async #walk(walk: GridWalk): Promise<void> {
    const moves = Math.min(this.#moves, MAX_MOVES);
    this.#moves -= moves;
    let best = walk.current;
    for (let move = 0; move < moves && !(best.envy === 0 && !this.#aim); move++) {
      // Uphill moves get it out of local minima, and grow rarer towards the end.
      const tolerance = 1 + HEAT * (1 - move / moves) * -Math.log(1 - this.#random.next());
      if (walk.step(this.#random, tolerance)) {
        const { envy, cost } = walk.current;
        if (envy < best.envy || (envy === best.envy && cost < best.cost)) best = walk.current;
      }
      await this.#breathe();
    }
    this.#offer(this.#exactly(best));
  }

  #offer(candidate: Refiner["best"]): void {
    const order = candidate.found.epsilon.compare(this.best.found.epsilon);
    if (order < 0 || (order === 0 && candidate.cost < this.best.cost - 1e-12))
      this.best = candidate;
  }

  #scored(timetable: Timetable): Refiner["best"] {
    const sketch = this.#sketch;
    const worth = sketch.worth(
      timetable.cuts.map((cut) => sketch.totalsAt(cut)),
      ownersOf(timetable),
    );
    return { found: timetable, cost: costOf(this.#aim, timetable.cuts, worth) };
  }

  #exactly(visit: Visit): Refiner["best"] {
    return {
      found: leastEpsilon(this.#task, divisionOf(visit.group, visit.offsets, visit)),
      cost: visit.cost,
    };
  }

  #breathe(): Promise<void> | undefined {
    const { budget } = this.#task;
    return budget.due ? budget.breathe("looking for a better division") : undefined;
  }
}
