import { Rational, sum, withinLimit } from "@rookcut/common";
import { LIMITS, openStretches, type Problem } from "./problem.ts";

/** A moment at which a slot may start or end, and its open stretch. */
interface Moment {
  readonly at: Rational;
  readonly stretch: number;
}

/** A slot's two ends, as indices of `moments`. */
export type Slot = readonly [from: number, to: number];

/** All the lists of slots that meet the rules `slots`, `length`, `step`, `break` and `fill`. */
export class SlotLists {
  readonly moments: readonly Moment[];
  readonly #problem: Problem;
  /** `#next[end + 1]` lists the slots that may follow one with that end, and `#next[0]` the first. */
  readonly #next: Slot[][];
  readonly #counts = new Map<string, number>();

  constructor(problem: Problem) {
    const { minSlot, maxSlot } = problem;
    const moments = momentsOf(problem);
    this.moments = moments;
    this.#problem = problem;
    const starting = moments.map((start, from) =>
      moments.flatMap((end, to): Slot[] => {
        if (to < from || end.stretch !== start.stretch) return [];
        const length = end.at.minus(start.at);
        const fits =
          length.compare(minSlot ?? length) >= 0 && length.compare(maxSlot ?? length) <= 0;
        return fits ? [[from, to]] : [];
      }),
    );
    this.#next = [-1, ...moments.keys()].map((end) =>
      starting.flatMap((slots, from) => (this.#mayFollow(end, from) ? slots : [])),
    );
  }

  /** The ways to place `left` more slots after one that ends at `end`. */
  count(left = this.#problem.slots, end = -1): number {
    const { fill, groups, layers, meetings, repeats } = this.#problem;
    // No rota has more slots that are all full.
    if (!meetings && left > repeats * Math.max(groups, layers)) return 0;
    if (left === 0) return Number(!fill || end === this.moments.length - 1);
    const key = `${left} ${end}`;
    const count =
      this.#counts.get(key) ?? sum(this.#next[end + 1].map(([, to]) => this.count(left - 1, to)));
    this.#counts.set(key, count);
    return count;
  }

  *lists(left = this.#problem.slots, end = -1): Generator<Slot[]> {
    if (this.count(left, end) === 0) return;
    if (left === 0) yield [];
    for (const slot of left > 0 ? this.#next[end + 1] : []) {
      for (const rest of this.lists(left - 1, slot[1])) yield [slot, ...rest];
    }
  }

  #mayFollow(end: number, from: number): boolean {
    const { fill, break: pause } = this.#problem;
    if (end < 0) return !fill || from === 0;
    const [before, after] = [this.moments[end], this.moments[from]];
    const excess = after.at.minus(before.at).compare(pause);
    if (excess < 0 || !fill) return excess >= 0;
    // A stretch's last moment is next to the first of the stretch that follows it.
    return before.stretch === after.stretch ? excess === 0 : from === end + 1;
  }
}

function momentsOf(problem: Problem): Moment[] {
  const { step } = problem;
  const moments: Moment[] = [];
  for (const [stretch, [start, end]] of openStretches(problem).entries()) {
    const [first, last] = [start.over(step).floor() + 1n, end.over(step).ceil() - 1n];
    const count = BigInt(moments.length) + last - first + 3n;
    withinLimit("rules.step", count, "moments on the brute force's grid", LIMITS.moments);
    moments.push({ at: start, stretch });
    for (let k = first; k <= last; k++) moments.push({ at: step.times(Rational.of(k)), stretch });
    moments.push({ at: end, stretch });
  }
  return moments;
}
