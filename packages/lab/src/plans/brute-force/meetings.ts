// The rules `open`, `places`, `cannot` and `pins`, once the slots are chosen.
import { Rational, range, sum } from "@rookcut/common";
import { type Interval, openStretches, type Problem } from "./problem.ts";
import type { Rota } from "./rotas.ts";

export class MeetingRules {
  readonly #problem: Problem;
  /** By layer and slot. */
  readonly #isOpen: boolean[][];
  /** By agent, layer and slot; undefined for an agent with no `cannot`. */
  readonly #isForbidden: (boolean[][] | undefined)[];

  constructor(problem: Problem, slots: readonly Interval[]) {
    const { activities, cannot, layers, values } = problem;
    this.#problem = problem;
    this.#isOpen = activities.map(({ open }) =>
      slots.map((slot) => !open || isCovered(slot, open)),
    );
    this.#isForbidden = values.map((_, agent) => {
      const entries = cannot.filter((entry) => entry.agent === agent);
      if (entries.length === 0) return undefined;
      return range(layers).map((layer) =>
        slots.map((slot) =>
          entries.some(
            (entry) =>
              (entry.layer ?? layer) === layer && (!entry.time || overlaps(slot, entry.time)),
          ),
        ),
      );
    });
  }

  keepsHours(rota: Rota): boolean {
    return rota.every((row) => row.every((layer, s) => layer === null || this.#isOpen[layer][s]));
  }

  /** Whether a group's timetable keeps her `cannot`. She envies only such groups. */
  suits(agent: number, row: Rota[number]): boolean {
    const isForbidden = this.#isForbidden[agent];
    return !isForbidden || row.every((layer, s) => layer === null || !isForbidden[layer][s]);
  }

  keepsPins(agent: number, g: number, row: Rota[number]): boolean {
    return this.#problem.pins.every(({ agent: pinned, layer, slot, group }) => {
      if (pinned !== agent) return true;
      if (layer == null) return group === g;
      return slot == null ? row.includes(layer) : row[slot] === layer;
    });
  }

  keepsPlaces(rota: Rota, sizes: readonly number[]): boolean {
    return this.#problem.activities.every(({ max, min, runs, required }, layer) => {
      const people = rota[0].map((_, s) => sum(sizes.filter((_, g) => rota[g][s] === layer)));
      const present = people.filter((count) => count > 0);
      return (
        present.every((count) => count >= (min ?? count) && count <= (max ?? count)) &&
        present.length <= (runs ?? Infinity) &&
        (!required || people.every((count, s) => count > 0 || !this.#isOpen[layer][s]))
      );
    });
  }
}

/** Taking the hours away leaves nothing of the slot. An empty slot must touch them. */
function isCovered([from, to]: Interval, hours: [Rational, Rational][]): boolean {
  if (!from.equals(to)) return openStretches({ time: [from, to], closed: hours }).length === 0;
  return hours.some(([start, end]) => start.compare(from) <= 0 && from.compare(end) <= 0);
}

const overlaps = (a: Interval, b: Interval) =>
  Rational.max(a[0], b[0]).compare(Rational.min(a[1], b[1])) < 0;
